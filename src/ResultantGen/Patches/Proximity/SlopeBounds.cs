using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The vectors Mean + a A + b B + c C for a, b and c from -1 to 1, which hold all the values of a derivative.</summary>
internal readonly record struct SlopeBox(Point3 Mean, Point3 A = default, Point3 B = default, Point3 C = default);

/// <summary>Bounds on the derivatives of a part by its own parameters, in the axes of its hull.</summary>
[SkipLocalsInit]
internal struct SlopeBounds
{
    public SlopeBox SlopeU,
        SlopeV;

    /// <summary>About how far the control points stray from straight lines along u and along v, and from a parallelogram.</summary>
    public double BendU,
        BendV,
        Twist;

    public readonly double Bend => BendU + BendV + Twist;

    /// <summary>Whether splitting across u flattens the part more than splitting across v.</summary>
    public readonly bool BendsAlongU
    {
        get
        {
            (double u, double v) = (SlopeU.Mean.SumNorm, SlopeV.Mean.SumNorm);
            return (BendU - BendV) * (u + v) + Twist * (u - v) >= 0 && (u + v > 0 || BendU >= BendV);
        }
    }

    public void Measure(in OrientedBox hull, NetLoops loops, ReadOnlySpan<Double4> net, ReadOnlySpan<Double4> heights)
    {
        (int m, int n) = (loops.DegreeU, loops.DegreeV);
        loops.Bends(heights, out Double4 uu, out Double4 vv, out Double4 uv);
        (BendU, BendV, Twist) = (m * (m - 1) / 8.0 * Norm(uu), n * (n - 1) / 8.0 * Norm(vv), m * n / 4.0 * Norm(uv));

        // The homogeneous net about the centre, with positive weights.
        Span<Double4> own = stackalloc Double4[net.Length];
        (Double4 centre, Double4 sign) = (
            0.5 * (hull.Low + hull.High) - new Double4(0, 0, 0, 1),
            net[0].W < 0 ? -1 : 1
        );
        (Double4 lightest, Double4 heaviest) = (double.MaxValue, default);
        for (int k = 0; k < own.Length; k++)
        {
            Double4 weight = sign * net[k].W;
            own[k] = (heights[k] - centre) * weight;
            (lightest, heaviest) = (Double4.Min(lightest, weight), Double4.Max(heaviest, weight));
        }
        loops.Legs(own, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);
        (Double4 least, Double4 most) = (1 / heaviest, 1 / lightest);
        SlopeU = Slopes(hull, lowU, highU, m * least, m * most);
        SlopeV = n == 0 ? default : Slopes(hull, lowV, highV, n * least, n * most);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Norm(Double4 x) => Math.Sqrt(Double4.Dot(x, x));

    /// <summary>P' = (X' - P W') / W, from the range of the legs and that of the degree over W.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SlopeBox Slopes(in OrientedBox hull, Double4 low, Double4 high, Double4 least, Double4 most)
    {
        Double4 drag = 0.5 * Double4.Max(-low, high).W * (hull.High - hull.Low);
        (low, high) = (low - drag, high + drag);
        (low, high) = (Double4.Min(least * low, most * low), Double4.Max(least * high, most * high));
        (Double4 mean, Double4 radius) = (0.5 * (low + high), 0.5 * (high - low) + 64 * FloatingPoint.Unit * most);
        (Point3 a, Point3 b, Point3 c) = (hull.First, hull.Second, hull.Third);
        return new(mean.X * a + mean.Y * b + mean.Z * c, radius.X * a, radius.Y * b, radius.Z * c);
    }
}
