using System.ComponentModel;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Curves;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>The equations of a space curve in a local frame: Goldman's quadrics, or else exact ones, rounded.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SpaceImplicit
{
    /// <summary>Below this twist the quadrics all but coincide with the square of one plane, and say little in doubles.</summary>
    private const double LeastTwist = 1e-4;

    private readonly Frame _frame;
    private readonly (Affine A, Affine B, Affine C, Affine E) _planes;
    private readonly Lazy<RoundedPolynomial[]>? _others;

    private SpaceImplicit(Frame frame, ReadOnlySpan<double> planes, double scale) =>
        (_frame, Degree, Count, _planes) = (
            frame,
            3,
            3,
            (new(planes, 0, scale), new(planes, 4, scale), new(planes, 8, scale), new(planes, 12, scale))
        );

    private SpaceImplicit(Frame frame, int degree, CurveEquations equations) =>
        (_frame, Degree, Count, _others) = (
            frame,
            degree,
            equations.Hyperplanes.Count + equations.CylinderCount,
            new(() => [.. equations.All(useResolvents: false).Select(p => new RoundedPolynomial(p))])
        );

    /// <summary>The true degree of the curve; 0 for the default value.</summary>
    public int Degree { get; }

    /// <summary>The number of equations.</summary>
    public int Count { get; }

    /// <summary>The origin of the local coordinates.</summary>
    public Point3 Origin => _frame.Origin;

    /// <summary>The power of two that takes an offset from the origin to local coordinates.</summary>
    public double Scale => _frame.Scale;

    /// <summary>The equations of a cubic.</summary>
    public static SpaceImplicit OfCubic<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveKernel<TCurve>, IResolventKernel
    {
        Frame frame = Frame.Around(ref curve);
        TCurve scaled = curve.Scale(frame.Scale, Frame.WeightScale(ref curve));
        Span<double> planes = stackalloc double[16];
        (Bound bound, double twist) = scaled.Resolvents(planes);
        return
            Math.Abs(twist) > LeastTwist
            && bound.Error < 1e-10 * bound.Size
            && Frame.Anchor(ref scaled) == frame.Scale * frame.Origin
            ? new(frame, planes, FloatingPoint.UnitScale(bound.Size))
            : Of(ref curve);
    }

    /// <summary>The equations of any curve, from exact arithmetic.</summary>
    public static SpaceImplicit Of<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData
    {
        Frame frame = Frame.Around(ref curve);
        ExactCurve exact = ExactCurve.Of(ref curve).InFrame(frame);
        return exact.IsPoint
            ? throw new InvalidOperationException("The curve is a single point, so it has no implicit equations.")
            : new(frame, exact.Degree / exact.Correspondence, new CurveEquations(exact, ByExtent(ref curve)));
    }

    /// <summary>Whether a point lies exactly on the whole algebraic curve.</summary>
    public bool Contains<TCurve>(ref TCurve curve, Point3 point)
        where TCurve : struct, ICurveData
    {
        ToLocal(0, point);
        (ExactCurve exact, ExactCurve target) = (ExactCurve.Of(ref curve), ExactCurve.Of(point));
        bool IsLimit(IntegerPolynomial own, int axis) =>
            (own[exact.Degree] * target.W[0] - target.Numerators[axis][0] * exact.W[exact.Degree]).IsZero;
        return exact.Preimage(target).Degree > 0 || exact.Numerators.Select(IsLimit).All(isLimit => isLimit);
    }

    /// <summary>The exact equations in x, y and z.</summary>
    public Polynomial[] ToPolynomials<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData =>
        [
            .. new CurveEquations(ExactCurve.Of(ref curve), ByExtent(ref curve))
                .All(useResolvents: _others is null)
                .Select(new VariableOrder([], "x", "y", "z").Named),
        ];

    /// <summary>The rounded value of one equation.</summary>
    public double Evaluate(int equation, Point3 point)
    {
        Point3 local = ToLocal(equation, point);
        return _others?.Value[equation].Evaluate(local) ?? Quadric(equation, local, default).Value;
    }

    /// <summary>The rounded gradient of one equation.</summary>
    public Point3 Gradient(int equation, Point3 point)
    {
        Point3 local = ToLocal(equation, point);
        return Scale
            * (
                _others?.Value[equation].Gradient(local)
                ?? new(
                    Quadric(equation, local, Point3.Axis(0)).Slope,
                    Quadric(equation, local, Point3.Axis(1)).Slope,
                    Quadric(equation, local, Point3.Axis(2)).Slope
                )
            );
    }

    /// <summary>The value of the greatest magnitude among all equations.</summary>
    public double Evaluate(Point3 point)
    {
        double greatest = Evaluate(0, point);
        for (int equation = 1; equation < Count; equation++)
            greatest =
                Evaluate(equation, point) is var value && Math.Abs(value) > Math.Abs(greatest) ? value : greatest;
        return greatest;
    }

    /// <summary>The axes, the one along which the curve moves most first, so that no cylinder is seen edge on.</summary>
    private static IEnumerable<int> ByExtent<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData
    {
        Integer[][] rows = ExactCurve.Of(ref curve).InFrame(Frame.Around(ref curve)).Rows;
        return Enumerable
            .Range(0, 3)
            .OrderByDescending(axis => rows[axis].Max(c => System.Numerics.BigInteger.Abs(c.Value)));
    }

    private Point3 ToLocal(int equation, Point3 point)
    {
        Check.Initialized(Degree > 0, null);
        return equation >= 0 && equation < Count
            ? _frame.ToLocal(Check.Finite(point, nameof(point)))
            : throw new ArgumentOutOfRangeException(
                nameof(equation),
                equation,
                $"The curve has {Count} equations, counted from 0."
            );
    }

    private Dual Quadric(int equation, Point3 local, Point3 direction) =>
        Resolvents.Quadric(
            equation,
            _planes.A.At(local, direction),
            _planes.B.At(local, direction),
            _planes.C.At(local, direction),
            _planes.E.At(local, direction)
        );

    private readonly struct Affine(ReadOnlySpan<double> planes, int start, double scale)
    {
        private readonly Point3 _normal = scale * new Point3(planes[start], planes[start + 1], planes[start + 2]);
        private readonly double _constant = scale * planes[start + 3];

        public Dual At(Point3 point, Point3 direction) =>
            new(Point3.Dot(_normal, point) + _constant, Point3.Dot(_normal, direction));
    }
}
