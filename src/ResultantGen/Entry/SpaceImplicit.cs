using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Curves;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;
using ResultantGen.Space;

namespace ResultantGen.CompilerServices;

/// <summary>The equations of a space curve in a local frame: Goldman's quadrics, or else planes and cylinders.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SpaceImplicit
{
    /// <summary>Below this twist the quadrics all but coincide with the square of one plane, and say little in doubles.</summary>
    private const double LeastTwist = 1e-4;

    private readonly Frame _frame;
    private readonly Cylinders _cylinders;

    /// <summary>How many of the equations are planes; -1 for Goldman's quadrics.</summary>
    private readonly sbyte _planes;

    /// <summary>Four factors for each plane, Goldman's too, and then the coefficients of each cylinder.</summary>
    private readonly Numbers _numbers;

    /// <summary>In their place, the equations from exact arithmetic.</summary>
    private readonly Lazy<RoundedPolynomial[]>? _exact;

    private SpaceImplicit(Frame frame, int degree, int count, int planes, Cylinders cylinders, in Numbers numbers) =>
        (_frame, Degree, Count, _planes, _cylinders, _numbers) = (
            frame,
            degree,
            count,
            (sbyte)planes,
            cylinders,
            numbers
        );

    private SpaceImplicit(Frame frame, int degree, Cylinders cylinders, CurveEquations equations)
        : this(frame, degree, equations.Hyperplanes.Count + equations.CylinderCount, 0, cylinders, default) =>
        _exact = new(() => [.. equations.All(useResolvents: false).Select(p => new RoundedPolynomial(p))]);

    /// <summary>The true degree of the curve; 0 for the default value.</summary>
    public int Degree { get; }

    /// <summary>The number of equations.</summary>
    public int Count { get; }

    /// <summary>The origin of the local coordinates.</summary>
    public Point3 Origin => _frame.Origin;

    /// <summary>The power of two that takes an offset from the origin to local coordinates.</summary>
    public double Scale => _frame.Scale;

    /// <summary>The equations of a line or a conic.</summary>
    public static SpaceImplicit OfFlat<TCurve, TShadow>(ref TCurve curve)
        where TCurve : struct, ISpaceCurveKernel<TCurve, TShadow>
        where TShadow : struct, IPlaneCurveKernel<TShadow>
    {
        Frame frame = Frame.Around(ref curve);
        return OfFlat<TCurve, TShadow>(ref curve, frame, Flat.Of(ref curve, curve.Degree + 1, frame));
    }

    /// <summary>The equations of a cubic.</summary>
    public static SpaceImplicit OfCubic<TCurve, TShadow>(ref TCurve curve)
        where TCurve : struct, ISpaceCurveKernel<TCurve, TShadow>, IResolventKernel
        where TShadow : struct, IPlaneCurveKernel<TShadow>, IBezoutKernel =>
        TryResolvents(ref curve, out SpaceImplicit form) ? form : OfCylinders<TCurve, TShadow>(ref curve);

    /// <summary>The equations of a cubic whose moving lines are not generated.</summary>
    public static SpaceImplicit OfCubic<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveKernel<TCurve>, IResolventKernel =>
        TryResolvents(ref curve, out SpaceImplicit form) ? form : Of(ref curve);

    /// <summary>The equations of a curve of any degree, from the moving lines of its shadows.</summary>
    public static SpaceImplicit OfCylinders<TCurve, TShadow>(ref TCurve curve)
        where TCurve : struct, ISpaceCurveKernel<TCurve, TShadow>
        where TShadow : struct, IPlaneCurveKernel<TShadow>, IBezoutKernel
    {
        (Frame frame, int n) = (Frame.Around(ref curve), curve.Degree);
        if (Flat.Of(ref curve, n + 1, frame) is { Dimension: < 3 } flat)
            return OfFlat<TCurve, TShadow>(ref curve, frame, flat);

        var cylinders = Cylinders.ByExtent(ref curve, frame.Origin);
        double[]? numbers = new double[(n + 1) * new Monomials(2, n).Count];
        if (
            !TryScale(ref curve, frame, out TCurve scaled)
            || !cylinders.TryExpand(scaled.Shadow(cylinders.C), scaled.Shadow(cylinders.B), numbers)
        )
            numbers = cylinders.OfTrueDegree(ref curve, frame, out n);
        return numbers is null ? Of(ref curve) : new(frame, n, n + 1, 0, cylinders, new(numbers));
    }

    /// <summary>The equations of any curve, from exact arithmetic.</summary>
    public static SpaceImplicit Of<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData
    {
        Frame frame = Frame.Around(ref curve);
        ExactCurve exact = ExactCurve.Of(ref curve).InFrame(frame);
        var cylinders = Cylinders.ByExtent(ref curve, frame.Origin);
        return exact.IsPoint
            ? throw new InvalidOperationException("The curve is a single point, so it has no implicit equations.")
            : new(frame, exact.Degree / exact.Correspondence, cylinders, new CurveEquations(exact, cylinders.Axes));
    }

    /// <summary>Whether a point lies exactly on the whole algebraic curve.</summary>
    public bool Contains<TCurve>(ref TCurve curve, Point3 point)
        where TCurve : struct, ICurveData
    {
        // A slope is at most the degree, so this is far above the error of any equation.
        double reach = 1 + Degree * ToLocal(point).SumNorm;
        if (_exact is null && Math.Abs(Evaluate(point)) > 1e-8 * Math.Pow(reach, Degree))
            return false;
        if (ScratchInversion.HasPreimage(ref curve, point) is true)
            return true;

        (ExactCurve exact, ExactCurve target) = (ExactCurve.Of(ref curve), ExactCurve.Of(point));
        bool IsLimit(IntegerPolynomial own, int axis) =>
            (own[exact.Degree] * target.W[0] - target.Numerators[axis][0] * exact.W[exact.Degree]).IsZero;
        return exact.Preimage(target).Degree > 0 || exact.Numerators.Select(IsLimit).All(isLimit => isLimit);
    }

    /// <summary>The exact equations in x, y and z.</summary>
    public Polynomial[] ToPolynomials<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData =>
        [
            .. new CurveEquations(ExactCurve.Of(ref curve), _planes < 0 ? null : _cylinders.Axes)
                .All(useResolvents: _planes < 0)
                .Select(WithSignOfRounded)
                .Select(new VariableOrder([], "x", "y", "z").Named),
        ];

    /// <summary>The rounded value of one equation.</summary>
    public double Evaluate(int equation, Point3 point) => Value(CheckIndex(equation), ToLocal(point));

    /// <summary>The rounded gradient of one equation.</summary>
    public Point3 Gradient(int equation, Point3 point) => Scale * Slope(CheckIndex(equation), ToLocal(point));

    /// <summary>The value of the greatest magnitude among all equations.</summary>
    public double Evaluate(Point3 point)
    {
        (Point3 local, double greatest) = (ToLocal(point), 0);
        for (int equation = 0; equation < Count; equation++)
            greatest = Value(equation, local) is var value && Math.Abs(value) <= Math.Abs(greatest) ? greatest : value;
        return greatest;
    }

    private static bool TryScale<TCurve>(ref TCurve curve, Frame frame, out TCurve scaled)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        scaled = curve.Scale(frame.Scale, Frame.WeightScale(ref curve));
        return Frame.Anchor(ref scaled) == frame.Scale * frame.Origin;
    }

    [SkipLocalsInit]
    private static bool TryResolvents<TCurve>(ref TCurve curve, out SpaceImplicit form)
        where TCurve : struct, ICurveKernel<TCurve>, IResolventKernel
    {
        Frame frame = Frame.Around(ref curve);
        bool isScaled = TryScale(ref curve, frame, out TCurve scaled);
        Span<double> planes = stackalloc double[16];
        (Bound bound, double twist) = scaled.Resolvents(planes);
        double scale = FloatingPoint.UnitScale(bound.Size);
        foreach (ref double factor in planes)
            factor *= scale;
        form = new(frame, 3, 3, -1, default, new(planes));
        return isScaled && Math.Abs(twist) > LeastTwist && bound.Error < 1e-10 * bound.Size;
    }

    /// <summary>Two planes through a line, or one plane and the cylinder over a shadow, which is a copy of the curve.</summary>
    [SkipLocalsInit]
    private static SpaceImplicit OfFlat<TCurve, TShadow>(ref TCurve curve, Frame frame, in Flat flat)
        where TCurve : struct, ISpaceCurveKernel<TCurve, TShadow>
        where TShadow : struct, IPlaneCurveKernel<TShadow>
    {
        (Cylinders axes, Point3 vector) = (Cylinders.ByExtent(ref curve, frame.Origin), flat.Vector);
        Span<double> numbers = stackalloc double[Math.Max(8, 4 + new Monomials(2, curve.Degree).Count)];
        if (flat.Dimension == 1 && vector[axes.A] != 0)
        {
            flat.WritePlane(Point3.Cross(vector, Point3.Axis(axes.C)), numbers);
            flat.WritePlane(Point3.Cross(vector, Point3.Axis(axes.B)), numbers.Slice(4));
            return new(frame, 1, 2, 2, axes, new(numbers.Slice(0, 8)));
        }

        axes = vector[axes.C] != 0 ? axes : new(axes.A, axes.C, axes.B);
        if (flat.Dimension != 2 || vector[axes.C] == 0)
            return Of(ref curve);
        TShadow shadow = curve.Shadow(axes.C);
        ImplicitFrame form = PlaneImplicitization.Implicitize(ref shadow, numbers.Slice(4));
        if (form.Origin != frame.Origin.Shadow(axes.C) || !(form.Scale < 1e6 * frame.Scale))
            return Of(ref curve);
        flat.WritePlane(vector, numbers);
        numbers = numbers.Slice(0, 4 + new Monomials(2, form.Degree).Count);
        axes.FromShadow(form.Degree, numbers.Slice(4), form.Scale / frame.Scale, form.Error);
        return new(frame, form.Degree, 2, 1, axes, new(numbers));
    }

    /// <summary>Both make their leading coefficient positive, but one that is all but zero may lead in the exact equation alone.</summary>
    private Multivariate WithSignOfRounded(Multivariate exact, int equation)
    {
        if (_exact is not null || _planes < 0)
            return exact;
        SpaceImplicit form = this;
        Point3 probe = Enumerable
            .Range(0, 64)
            .Select(k => new Point3(k % 4 - 1.375, k / 4 % 4 - 1.625, k / 16 - 1.25))
            .OrderByDescending(local => Math.Abs(form.Value(equation, local)))
            .First();
        Dyadic Coordinate(int axis) =>
            Dyadic.FromDouble(form.Origin[axis])
            + Dyadic.FromDouble(probe[axis]).Scale(-FloatingPoint.Exponent(form.Scale));
        Dyadic value = exact.Evaluate([Coordinate(0), Coordinate(1), Coordinate(2)], c => new Dyadic(c.Value));
        return value.Sign * Value(equation, probe) < 0 ? -exact : exact;
    }

    private int CheckIndex(int equation)
    {
        Check.Initialized(Degree > 0, null);
        return equation >= 0 && equation < Count
            ? equation
            : throw new ArgumentOutOfRangeException(
                nameof(equation),
                equation,
                $"The curve has {Count} equations, counted from 0."
            );
    }

    private Point3 ToLocal(Point3 point)
    {
        Check.Initialized(Degree > 0, null);
        return _frame.ToLocal(Check.Finite(point, nameof(point)));
    }

    private unsafe double Value(int equation, Point3 local)
    {
        if (_exact is not null)
            return _exact.Value[equation].Evaluate(local);
        fixed (double* numbers = &_numbers.First)
        {
            return _planes < 0 ? Quadric(numbers, equation, local, default).Value
                : equation < _planes ? PlaneAt(numbers + 4 * equation, local, default).Value
                : new Monomials(2, Degree).Evaluate(
                    Cylinder(numbers, equation),
                    _cylinders.Project(equation - _planes, local)
                );
        }
    }

    private unsafe Point3 Slope(int equation, Point3 local)
    {
        if (_exact is not null)
            return _exact.Value[equation].Gradient(local);
        fixed (double* numbers = &_numbers.First)
        {
            if (_planes < 0)
                return new(
                    Quadric(numbers, equation, local, Point3.Axis(0)).Slope,
                    Quadric(numbers, equation, local, Point3.Axis(1)).Slope,
                    Quadric(numbers, equation, local, Point3.Axis(2)).Slope
                );
            if (equation < _planes)
                return new(numbers[4 * equation], numbers[4 * equation + 1], numbers[4 * equation + 2]);
            Point3 projection = _cylinders.Project(equation - _planes, local);
            Point3 gradient = new Monomials(2, Degree).Gradient(Cylinder(numbers, equation), projection);
            return _cylinders.Lift(equation - _planes, gradient);
        }
    }

    private unsafe ReadOnlySpan<double> Cylinder(double* numbers, int equation)
    {
        int count = new Monomials(2, Degree).Count;
        return new(numbers + 4 * _planes + (equation - _planes) * count, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Dual Quadric(double* planes, int equation, Point3 local, Point3 direction) =>
        Resolvents.Quadric(
            equation,
            PlaneAt(planes, local, direction),
            PlaneAt(planes + 4, local, direction),
            PlaneAt(planes + 8, local, direction),
            PlaneAt(planes + 12, local, direction)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Dual PlaneAt(double* plane, Point3 local, Point3 direction)
    {
        var normal = new Point3(plane[0], plane[1], plane[2]);
        return new(Point3.Dot(normal, local) + plane[3], Point3.Dot(normal, direction));
    }

    /// <summary>Some doubles, in place up to those of a cubic.</summary>
    private unsafe struct Numbers
    {
        private const int Room = 16;

        private readonly double[]? _array;
        private fixed double _inPlace[Room];

        public Numbers(double[] array) => _array = array;

        public Numbers(ReadOnlySpan<double> numbers)
        {
            _array = numbers.Length > Room ? numbers.ToArray() : null;
            for (int i = 0; i < numbers.Length && _array is null; i++)
                _inPlace[i] = numbers[i];
        }

        [System.Diagnostics.CodeAnalysis.UnscopedRef]
        public readonly ref readonly double First => ref _array is null ? ref _inPlace[0] : ref _array[0];
    }
}
