namespace ResultantGen.Curves;

/// <summary>Local coordinates (point - Origin) * Scale, in which curves have about unit size. Scale is a power of two.</summary>
internal readonly record struct Frame(Point3 Origin, double Scale)
{
    public static Frame Around<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData => Around(ref curve, ref curve);

    public static Frame Around<TFirst, TSecond>(ref TFirst first, ref TSecond second)
        where TFirst : struct, ICurveData
        where TSecond : struct, ICurveData
    {
        Point3 origin = Anchor(ref first);
        return new(origin, Doubles.UnitScale(Math.Max(Extent(ref first, origin), Extent(ref second, origin))));
    }

    /// <summary>The point near a curve from which its generated formulas measure offsets.</summary>
    public static Point3 Anchor<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData =>
        curve.IsRational && curve.Basis == PolynomialBasis.Power ? CurveBounds.Anchor(curve) : curve.Coordinates(0);

    /// <summary>The size of a curve's coefficients about an origin; infinite if that overflows.</summary>
    public static double Extent<TCurve>(ref TCurve curve, Point3 origin)
        where TCurve : struct, ICurveData
    {
        bool bezier = curve.Basis == PolynomialBasis.Bezier;
        double weightScale = bezier ? 1 : WeightScale(ref curve);
        double extent = 0;
        for (int i = 0; i <= curve.Degree; i++)
            extent = Arithmetic.Max(
                extent,
                (weightScale * curve.Coordinates(i) - (bezier ? 1 : weightScale * curve.Weight(i)) * origin).MaxNorm
            );
        return extent;
    }

    /// <summary>The power of two that brings the greatest weight into [1, 2).</summary>
    public static double WeightScale<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData
    {
        if (!curve.IsRational)
            return 1;
        double greatest = 0;
        for (int i = 0; i <= curve.Degree; i++)
            greatest = Arithmetic.Max(greatest, Math.Abs(curve.Weight(i)));
        return Doubles.UnitScale(greatest);
    }

    /// <summary>The local coordinates, each rounded once.</summary>
    public Point3 ToLocal(Point3 point) => Scale < 1 ? Scale * point - Scale * Origin : Scale * (point - Origin);

    public Ball ToLocal(Point3 point, int axis) => ToLocal(point[axis], Origin[axis]);

    // Shrinking first keeps the difference from overflowing, and growing last keeps the terms from it.
    private Ball ToLocal(double value, double origin) =>
        Scale < 1
            ? new(DoubleDouble.Difference(value * Scale, origin * Scale), value == origin ? 0 : Doubles.Tiny)
            : new(DoubleDouble.Difference(value, origin).Scale(Scale));
}
