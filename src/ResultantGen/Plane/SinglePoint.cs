namespace ResultantGen.Plane;

/// <summary>A point as a curve of degree 0, so that inversion with a tolerance is an intersection.</summary>
internal readonly struct SinglePoint(Point2 point) : IPlaneCurveData
{
    public int Degree => 0;

    public bool IsRational => false;

    public PolynomialBasis Basis => PolynomialBasis.Bezier;

    public Point2 Point(int index) => point;

    public double Weight(int index) => 1;
}
