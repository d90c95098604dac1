using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>A point as a curve of degree 0, so that inversion with a tolerance is an intersection.</summary>
internal readonly struct SinglePoint(Point3 point, int dimension) : ICurveData
{
    public int Dimension => dimension;

    public int Degree => 0;

    public bool IsRational => false;

    public PolynomialBasis Basis => PolynomialBasis.Bezier;

    public Point3 Coordinates(int index) => point;

    public double Weight(int index) => 1;
}
