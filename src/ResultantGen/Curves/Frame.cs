using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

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
        return new(origin, FloatingPoint.UnitScale(Math.Max(Extent(ref first, origin), Extent(ref second, origin))));
    }

    /// <summary>The point near a curve from which its generated formulas measure offsets.</summary>
    public static Point3 Anchor<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData =>
        curve.IsRational && curve.Basis == PolynomialBasis.Power ? WeightiestTerm(curve) : curve.Coordinates(0);

    /// <summary>The quotient of the term with the greatest weight: a point that moves with a curve in the power basis.</summary>
    public static Point3 WeightiestTerm<TCurve>(TCurve curve)
        where TCurve : struct, ICurveData
    {
        int weightiest = 0;
        for (int i = 1; i <= curve.Degree; i++)
            weightiest = Math.Abs(curve.Weight(i)) > Math.Abs(curve.Weight(weightiest)) ? i : weightiest;
        Point3 anchor = curve.Coordinates(weightiest) / curve.Weight(weightiest);
        return anchor.IsFinite ? anchor : default;
    }

    /// <summary>The size of a curve's coefficients about an origin; infinite if that overflows.</summary>
    public static double Extent<TCurve>(ref TCurve curve, Point3 origin)
        where TCurve : struct, ICurveData => Extent(ref curve, curve.Degree + 1, origin);

    public static double Extent<TShape>(ref TShape shape, int count, Point3 origin)
        where TShape : struct, IShapeData
    {
        bool bezier = shape.Basis == PolynomialBasis.Bezier;
        double weightScale = bezier ? 1 : WeightScale(ref shape, count);
        double extent = 0;
        for (int i = 0; i < count; i++)
            extent = Arithmetic.Max(
                extent,
                (weightScale * shape.Coordinates(i) - (bezier ? 1 : weightScale * shape.Weight(i)) * origin).MaxNorm
            );
        return extent;
    }

    /// <summary>The power of two that brings the greatest weight into [1, 2).</summary>
    public static double WeightScale<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData => WeightScale(ref curve, curve.Degree + 1);

    public static double WeightScale<TShape>(ref TShape shape, int count)
        where TShape : struct, IShapeData
    {
        if (!shape.IsRational)
            return 1;
        double greatest = 0;
        for (int i = 0; i < count; i++)
            greatest = Arithmetic.Max(greatest, Math.Abs(shape.Weight(i)));
        return FloatingPoint.UnitScale(greatest);
    }

    public Point3 FromLocal(Point3 local) => Origin + local / Scale;

    /// <summary>The local coordinates, each rounded once.</summary>
    public Point3 ToLocal(Point3 point) => Scale < 1 ? Scale * point - Scale * Origin : Scale * (point - Origin);

    public Ball ToLocal(Point3 point, int axis) => ToLocal(point[axis], Origin[axis]);

    // Shrinking first keeps the difference from overflowing, and growing last keeps the terms from it.
    private Ball ToLocal(double value, double origin) =>
        Scale < 1
            ? new(DoubleDouble.Difference(value * Scale, origin * Scale), value == origin ? 0 : FloatingPoint.Tiny)
            : new(DoubleDouble.Difference(value, origin).Scale(Scale));
}
