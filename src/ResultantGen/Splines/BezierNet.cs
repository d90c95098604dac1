using ResultantGen.CompilerServices;

namespace ResultantGen.Splines;

/// <summary>The points and weights of one segment of a spline, for the searches that need no formula of its type.</summary>
internal readonly struct BezierNet(BezierChain chain, int segment) : ICurveData
{
    public int Dimension => 3;

    public int Degree => chain.Order - 1;

    public bool IsRational => true;

    public PolynomialBasis Basis => PolynomialBasis.Bezier;

    public Point3 Coordinates(int index) => chain.Polygon(segment).Points[index];

    public double Weight(int index) => chain.Polygon(segment).Weights[index];
}
