using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The vectors Mean + a A + b B + c C for a, b and c from -1 to 1, which hold all the values of a derivative.</summary>
internal readonly record struct SlopeBox(Point3 Mean, Point3 A = default, Point3 B = default, Point3 C = default);

/// <summary>Bounds on the points of a part and on its derivatives by its own parameters, in axes that follow it.</summary>
[SkipLocalsInit]
internal struct Enclosure
{
    public OrientedBox Box;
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

    public void Measure(SubNet part, Point3 first, Point3 second)
    {
        ReadOnlySpan<Point3> points = part.Points;
        ReadOnlySpan<Double4> net = part.Net;
        (int m, int n) = (part.Loops.DegreeU, part.Loops.DegreeV);
        Span<Double4> own = stackalloc Double4[points.Length];
        var box = new OrientedBox(first, second);
        for (int k = 0; k < own.Length; k++)
            box.Include(own[k] = box.Heights(points[k]));
        Box = box;

        (Double4 uu, Double4 vv, Double4 uv) = (default, default, default);
        for (int k = n + 1; k < own.Length - n - 1; k++)
            uu = Double4.Max(uu, Double4.Abs(own[k - n - 1] + own[k + n + 1] - (own[k] + own[k])));
        for (int row = 0; row < own.Length; row += n + 1)
        for (int k = row + 1; k <= row + n; k++)
        {
            Double4 leg = own[k] - own[k - 1];
            if (k > row + 1)
                vv = Double4.Max(vv, Double4.Abs(leg - (own[k - 1] - own[k - 2])));
            if (row > 0)
                uv = Double4.Max(uv, Double4.Abs(leg - (own[k - n - 1] - own[k - n - 2])));
        }
        (BendU, BendV, Twist) = (m * (m - 1) / 8.0 * Norm(uu), n * (n - 1) / 8.0 * Norm(vv), m * n / 4.0 * Norm(uv));

        // The homogeneous net about the centre, with positive weights.
        (Double4 centre, double sign) = (0.5 * (box.Low + box.High) - new Double4(0, 0, 0, 1), net[0].W < 0 ? -1 : 1);
        (double lightest, double heaviest) = (double.MaxValue, 0);
        for (int k = 0; k < own.Length; k++)
        {
            double weight = sign * net[k].W;
            own[k] = (own[k] - centre) * weight;
            (lightest, heaviest) = (Arithmetic.Min(lightest, weight), Arithmetic.Max(heaviest, weight));
        }
        part.Loops.Legs(own, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);
        (double least, double most) = (1 / heaviest, 1 / lightest);
        SlopeU = Slopes(lowU, highU, m * least, m * most);
        SlopeV = Slopes(lowV, highV, n * least, n * most);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Norm(Double4 x) => Math.Sqrt(Double4.Dot(x, x));

    /// <summary>P' = (X' - P W') / W, from the range of the legs and that of the degree over W.</summary>
    private readonly SlopeBox Slopes(Double4 low, Double4 high, double least, double most)
    {
        Double4 drag = 0.5 * Arithmetic.MaxAbs(low.W, high.W) * (Box.High - Box.Low);
        (low, high) = (low - drag, high + drag);
        (low, high) = (Double4.Min(least * low, most * low), Double4.Max(least * high, most * high));
        Double4 radius = 0.5 * (high - low) + 64 * FloatingPoint.Unit * most;
        return new(
            Box.FromHeights(0.5 * (low + high)),
            radius.X * Box.Axis(0),
            radius.Y * Box.Axis(1),
            radius.Z * Box.Axis(2)
        );
    }
}
