using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The length along a curve, and its inverse.</summary>
[SkipLocalsInit]
internal static class CurveLength
{
    /// <summary>By how much of itself a length may exceed the curve's, as one does that was summed in another order.</summary>
    public const double Excess = 1e-9;

    /// <summary>The length between two parameters in [0, 1], in either order.</summary>
    public static double Between(in Hodograph hodograph, double t0, double t1)
    {
        if (t0 == t1)
            return 0;
        var arcs = new SmoothArcs(
            hodograph,
            Math.Min(t0, t1),
            Math.Max(t0, t1),
            stackalloc Double4[SmoothArcs.Size(hodograph)]
        );
        double sum = 0;
        while (arcs.MoveNext())
            sum += arcs.HalfWidth * Integral(arcs.Velocity, hodograph.IsRational, 1);
        double length = sum / hodograph.Scale;
        return FloatingPoint.IsFinite(length)
            ? length
            : throw new OverflowException("The length is too large for a double.");
    }

    /// <summary>The parameter at a length from the start. If the curve is no longer than that, 1 and the curve's length.</summary>
    public static (double T, double Length) Walk(in Hodograph hodograph, double length)
    {
        if (length == 0)
            return default;
        var arcs = new SmoothArcs(hodograph, 0, 1, stackalloc Double4[SmoothArcs.Size(hodograph)]);
        (double target, double sum) = (length * hodograph.Scale, 0);
        for (double start = 0; arcs.MoveNext(); start = arcs.End)
        {
            double whole = Integral(arcs.Velocity, hodograph.IsRational, 1);
            if (sum + arcs.HalfWidth * whole > target)
            {
                double reach = Reach(arcs.Velocity, hodograph.IsRational, (target - sum) / arcs.HalfWidth, whole);
                return (Math.Min(start + 2 * arcs.HalfWidth * reach, 1), length);
            }
            sum += arcs.HalfWidth * whole;
        }
        return (1, sum / hodograph.Scale);
    }

    public static ArgumentOutOfRangeException Beyond(double length, double whole) =>
        new(
            nameof(length),
            length,
            FormattableString.Invariant($"A length is from 0 to that of the curve, {whole:R}.")
        );

    /// <summary>The part of an arc over which the integral reaches a target, by Newton's method kept inside a bracket.</summary>
    private static double Reach(ReadOnlySpan<Double4> velocity, bool isRational, double target, double whole)
    {
        (double lower, double upper, double part) = (0, 1, target / whole);
        for (int iteration = 0; iteration < 100; iteration++)
        {
            double excess = Integral(velocity, isRational, part) - target;
            double step = excess / (2 * Speed(velocity, isRational, 2 * part - 1).X);
            (lower, upper) = excess < 0 ? (part, upper) : (lower, part);

            // The speed changes by a modest factor over the part, so the step leaves about its own square.
            if (Math.Abs(step) <= 1e-8 * Math.Min(part, 1 - part))
                return part - step;
            if (Math.Abs(excess) <= 4 * FloatingPoint.Unit * whole)
                break;
            part = part - step > lower && part - step < upper ? part - step : (lower + upper) / 2;
        }
        return part;
    }

    /// <summary>The integral of the speed over z, from -1 through a part of the arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Integral(ReadOnlySpan<Double4> velocity, bool isRational, double part)
    {
        // The weights add up to 2 only roughly, and a straight segment should have its plain length.
        if (velocity.Length == 1)
            return 2 * part * velocity[0].XYZ.Length();
        Double4 sum = 0;
        foreach (ref readonly (Double4 Nodes, Double4 Weights) group in GaussLegendre.Groups.AsSpan())
            sum = Double4.Fma(
                group.Weights,
                Speed(velocity, isRational, Double4.Fma(part, group.Nodes, part - 1)),
                sum
            );
        return part * (sum.X + sum.Y + (sum.Z + sum.W));
    }

    /// <summary>The speed at four places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Speed(ReadOnlySpan<Double4> velocity, bool isRational, Double4 at)
    {
        ReadOnlySpan<(double X, double Y, double Z, double W)> terms = MemoryMarshal.Cast<
            Double4,
            (double, double, double, double)
        >(velocity);
        ref readonly var top = ref terms[terms.Length - 1];
        (Double4 x, Double4 y, Double4 z, Double4 w) = (top.X, top.Y, top.Z, top.W);
        for (int k = terms.Length - 2; k >= 0; k--)
        {
            ref readonly var term = ref terms[k];
            (x, y, z, w) = (
                Double4.Fma(x, at, term.X),
                Double4.Fma(y, at, term.Y),
                Double4.Fma(z, at, term.Z),
                Double4.Fma(w, at, term.W)
            );
        }
        Double4 norm = Double4.Sqrt(Double4.Fma(x, x, Double4.Fma(y, y, z * z)));
        return isRational ? norm / (w * w) : norm;
    }
}
