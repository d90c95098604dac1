using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>A curve's velocity N / W², with N in three lanes and W in the fourth, in Bernstein form of one degree.</summary>
/// <remarks>It is made from differences of control points, so equal ones give exact zeros, and brought to unit size.</remarks>
[SkipLocalsInit]
internal readonly ref struct Hodograph
{
    private readonly Span<Double4> _bernstein;

    /// <summary>Takes room for <see cref="Size"/> coefficients.</summary>
    public Hodograph(scoped in WeightedPolygon curve, Span<Double4> room)
    {
        _bernstein = room;
        IsRational = curve.IsRational;
        Scale = curve is { IsBezier: true, IsRational: false }
            ? Differences(curve.Points, room)
            : Wronskian(curve, room);
    }

    public ReadOnlySpan<Double4> Bernstein => _bernstein;

    public bool IsRational { get; }

    /// <summary>The power of two by which the curve's lengths were multiplied.</summary>
    public double Scale { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size(in WeightedPolygon curve) =>
        curve.IsRational ? Math.Max(2 * curve.Degree - 1, 2) : curve.Degree;

    /// <summary>The unit tangent. Where the curve stands still, that with which it leaves, or at 1 arrives.</summary>
    public Point3 Tangent(double t)
    {
        (int order, Point3 lowest) = Lowest(t);
        return (Sense(t, order) * lowest).Unit() + default(Point3);
    }

    /// <summary>The curvature times the binormal, or its limit from the same side as the tangent's.</summary>
    /// <returns>The magnitude, which may be infinite, and a positive multiple of the binormal.</returns>
    public (double Magnitude, Point3 Binormal) Curvature(double t)
    {
        // With N = a s^k + ... + b s^j and b the first that is not along a, W² N × N' / |N|³ goes as s^(j - 1 - 2k).
        (int k, Point3 a) = Lowest(t);
        (double weight, double scale) = (Taylor(t, 0).W, FloatingPoint.UnitScale(a.MaxNorm));
        for (int j = k + 1; j <= 2 * k + 1 && j < _bernstein.Length; j++)
        {
            Point3 turn = Point3.Cross(scale * a, scale * Taylor(t, j).XYZ);
            if (turn == default)
                continue;
            double speed = (scale * a).Length();
            double magnitude = (j - k) * turn.Length() / (speed * speed * speed) * (scale * weight * weight) * Scale;
            return (j == 2 * k + 1 ? magnitude : double.PositiveInfinity, Sense(t, k + j - 1) * turn);
        }
        return default;
    }

    /// <summary>The sign of a power of the step from a parameter, which goes backward from the end.</summary>
    private static int Sense(double t, int power) => t == 1 && power % 2 == 1 ? -1 : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Differences(ReadOnlySpan<Point3> points, Span<Double4> bernstein)
    {
        double scale = ScaleOf(points, points[0]);
        for (int i = 0; i < bernstein.Length; i++)
            bernstein[i] = Lanes(bernstein.Length * Leg(points[i], points[i + 1], scale), 1);
        return scale;
    }

    /// <summary>X'W - XW', whose rule is the same for binary forms and for power coefficients.</summary>
    private static double Wronskian(in WeightedPolygon curve, Span<Double4> bernstein)
    {
        int n = curve.Degree;
        ReadOnlySpan<Point3> points = curve.Points;
        double scale = curve.IsBezier
            ? ScaleOf(points, points[0])
            : ScaleOf(points.Slice(curve.IsRational ? 0 : 1), default);
        double heaviest = 0;
        foreach (double weight in curve.Weights)
            heaviest = Math.Max(heaviest, Math.Abs(weight));
        double weightScale = FloatingPoint.UnitScale(heaviest);
        Span<double> w = stackalloc double[n + 1];
        for (int i = 0; i <= n; i++)
            w[i] = weightScale * curve.Weights[i] * (curve.IsBezier ? Coefficients.Binomial(n, i) : 1);

        bernstein.Clear();
        for (int j = 1; j <= n; j++)
        for (int i = 0; i < (curve.IsRational ? j : 1); i++)
        {
            Point3 term = curve.IsBezier
                ? w[i] * w[j] * Leg(points[i], points[j], scale)
                : w[i] * (scale * points[j]) - (w[j] == 0 ? default : w[j] * (scale * points[i]));
            bernstein[i + j - 1] += Lanes((j - i) * term, 0);
        }

        // A form rises in degree by its product with t + (1 - t). That is W's way, and a line's N's.
        Span<Double4> weights = stackalloc Double4[bernstein.Length];
        for (int i = 0; i < weights.Length; i++)
            weights[i] = Lanes(default, i <= n ? w[i] : 0);
        for (int last = n + 1; last < weights.Length && curve.IsBezier; last++)
        for (int i = last; i > 0; i--)
            weights[i] += weights[i - 1];
        if (n == 1 && curve.IsBezier)
            bernstein[1] = bernstein[0];

        for (int i = 0; i < weights.Length; i++)
            bernstein[i] += weights[i];
        if (!curve.IsBezier)
            Coefficients.PowerToForm(bernstein);
        for (int i = 1; i < bernstein.Length - 1; i++)
            bernstein[i] /= (double)Coefficients.Binomial(bernstein.Length - 1, i);
        return curve.IsBezier ? scale : scale / weightScale;
    }

    /// <summary>The power of two that brings some points to about unit distance from an origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ScaleOf(ReadOnlySpan<Point3> points, Point3 origin)
    {
        double size = 0;
        foreach (ref readonly Point3 point in points)
            size = Arithmetic.Max(size, (point - origin).MaxNorm);
        return FloatingPoint.UnitScale(size);
    }

    /// <summary>A scaled difference. A scale below 1 comes first, where the difference could overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Point3 Leg(Point3 from, Point3 to, double scale) =>
        scale < 1 ? scale * to - scale * from : scale * (to - from);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Lanes(Point3 n, double w) => new(n.X, n.Y, n.Z, w);

    /// <summary>The first Taylor coefficient of N at a parameter that is not zero, and its order.</summary>
    private (int Order, Point3 Value) Lowest(double t)
    {
        for (int order = 0; order < _bernstein.Length; order++)
        {
            Double4 value = Taylor(Check.Finite(t, nameof(t)), order);
            if (order == 0)
                Check.NoPole(value.W, t);
            if (!value.XYZ.IsFinite)
                throw new OverflowException("The derivative is too large for a double.");
            if (value.XYZ != default)
                return (order, value.XYZ);
        }
        throw new InvalidOperationException("The curve is a single point, which has no direction.");
    }

    private Double4 Taylor(double t, int order)
    {
        Span<Double4> level = stackalloc Double4[_bernstein.Length];
        _bernstein.CopyTo(level);
        for (int k = 1; k <= order; k++)
        for (int i = 0; i < level.Length - k; i++)
            level[i] = level[i + 1] - level[i];
        Casteljau.KeepFrom(level.Slice(0, level.Length - order), t);
        return (double)Coefficients.Binomial(level.Length - 1, order) * level[0];
    }
}
