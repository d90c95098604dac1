using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Splines;

/// <summary>The correctly rounded Bézier points of a span, from double-double with a bound.</summary>
/// <remarks>
/// No bound can place a value that is zero or halfway between two doubles, and even knots give those all the time. But then
/// the value is a fraction with a small denominator, which is either at such a place or well away from it.
/// </remarks>
[SkipLocalsInit]
internal static class SpanRounding
{
    /// <summary>Within this factor of 1, what underflows is far below the bound.</summary>
    private const double Range = 1e60;

    /// <summary>Past this, a denominator is not worth finding. It only picks the method.</summary>
    private const double GreatestDenominator = 1 << 30;

    private interface IMixture<T>
    {
        /// <summary>The value at a place strictly inside an interval, from this at its start and another at its end.</summary>
        T Mix(in T other, double start, double place, double end);
    }

    /// <summary>Fills the Bézier points, of any degree from that of the span up. Returns false if exact arithmetic must.</summary>
    /// <param name="knots">The 2n knots around the span.</param>
    /// <param name="points">The n + 1 control points that shape it, each with its weight in the last lane.</param>
    /// <param name="bezier">The results, in the same form.</param>
    public static bool TryRound(ReadOnlySpan<double> knots, ReadOnlySpan<Double4> points, Span<Double4> bezier)
    {
        int degree = points.Length - 1;
        if (!(knots[degree] - knots[degree - 1] > 1 / Range && knots[2 * degree - 1] - knots[0] < Range))
            return false;
        Span<Homogeneous> values = stackalloc Homogeneous[bezier.Length];
        Double4 size = 0;
        for (int i = 0; i <= degree; i++)
        {
            (Double4 point, Double4 magnitude) = (points[i], Double4.Abs(points[i]));
            if (
                (
                    Double4.Greater(magnitude, Range)
                    | (Double4.Greater(1 / Range, magnitude) & Double4.Greater(magnitude, 0))
                ) != 0
            )
                return false;
            size = Double4.Max(size, magnitude);
            values[i] = new(new DoubleDouble4(new Double4(point.X, point.Y, point.Z, 1), 0) * (DoubleDouble)point.W);
        }
        Convert(knots, values);

        // A value goes through at most 2n mixtures. Each costs its numerator and its weight three units of their sizes.
        Double4 error = 16 * bezier.Length * DoubleDouble.Unit * size;
        Span<Denominator> denominators = stackalloc Denominator[bezier.Length];
        denominators.Fill(new(1));
        bool hasDenominators = false;
        for (int k = 0; k < bezier.Length; k++)
        {
            (DoubleDouble4 weighted, DoubleDouble4 point) = (values[k].Value, values[k].Value.Project());
            Double4 high = new(point.High.X, point.High.Y, point.High.Z, weighted.High.W);
            Double4 low = new(point.Low.X, point.Low.Y, point.Low.Z, weighted.Low.W);
            (Double4 lower, Double4 upper) = (high + (low - error), high + (low + error));
            bezier[k] = upper;
            if (Double4.Greater(upper, lower) == 0)
                continue;
            if (!hasDenominators)
                Convert(knots, denominators);
            hasDenominators = true;

            // What no mixture went into is a control point as it was given.
            if (denominators[k].Value == 1)
                bezier[k] = high + 0;
            else if (!TrySettle(points, denominators[k].Value, lower, upper, error, out bezier[k]))
                return false;
        }
        return true;
    }

    /// <summary>Inserts both ends of the span until each is there n times, and then raises the degree to fill the values.</summary>
    private static void Convert<T>(ReadOnlySpan<double> knots, Span<T> values)
        where T : struct, IMixture<T>
    {
        int n = knots.Length / 2;
        (double start, double end) = (knots[n - 1], knots[n]);
        for (int round = 1; round < n; round++)
        for (int i = 0; i < n - round && knots[i + round - 1] < start; i++)
            values[i] = values[i].Mix(values[i + 1], knots[i + round - 1], start, knots[i + n]);
        for (int round = 1; round < n; round++)
        for (int i = n; i > round && knots[i + n - round] > end; i--)
            values[i] = values[i - 1].Mix(values[i], start, end, knots[i + n - round]);
        for (int degree = n + 1; degree < values.Length; degree++)
        {
            values[degree] = values[degree - 1];
            for (int i = degree - 1; i > 0; i--)
                values[i] = values[i].Mix(values[i - 1], 0, i, degree);
        }
    }

    /// <summary>Proves, in each lane that could round two ways, that the value is zero or exactly halfway.</summary>
    /// <remarks>
    /// With integers c that sum to the denominator, a coordinate less a place m is Σ c w (x - m) / Σ c w, and a weight less
    /// m is Σ c (w - m) / Σ c. Each numerator is a multiple of the lowest bit of its terms.
    /// </remarks>
    private static bool TrySettle(
        ReadOnlySpan<Double4> points,
        double denominator,
        Double4 lower,
        Double4 upper,
        Double4 error,
        out Double4 rounded
    )
    {
        rounded = upper;
        Span<double> lanes = stackalloc double[4];
        for (int lane = 0; lane < 4; lane++)
        {
            bool isZero = lower[lane] <= 0 && upper[lane] >= 0;
            double half = (upper[lane] - lower[lane]) / 2;
            lanes[lane] = isZero ? 0 : lower[lane] + half;
            if (half == 0)
                continue;
            double grain = Math.Min(LowestBit(points, lane), isZero ? double.MaxValue : half);
            double divisor = lane == 3 ? denominator : denominator * upper.W / LowestBit(points, 3);
            if (!(grain > 4 * error[lane] * divisor))
                return false;
        }
        rounded = new(lanes[0], lanes[1], lanes[2], lanes[3]);
        return true;
    }

    /// <summary>The greatest power of two of which one lane of every point is a multiple.</summary>
    private static double LowestBit(ReadOnlySpan<Double4> points, int lane)
    {
        double least = double.MaxValue;
        foreach (Double4 point in points)
        {
            double value = Math.Abs(point[lane]);
            long bits = BitConverter.DoubleToInt64Bits(value);
            double rest = bits << 12 == 0 ? 0 : BitConverter.Int64BitsToDouble(bits & (bits - 1));
            least = value == 0 ? least : Math.Min(least, value - rest);
        }
        return least;
    }

    /// <summary>The denominator of a / b in lowest terms, or infinity. The remainder of two doubles is exact.</summary>
    private static double Reduced(double a, double b)
    {
        (double divisor, double rest) = (a, b % a);
        while (rest != 0 && divisor * GreatestDenominator > b)
            (divisor, rest) = (rest, divisor % rest);
        return divisor * GreatestDenominator > b ? b / divisor : double.PositiveInfinity;
    }

    private readonly record struct Homogeneous(DoubleDouble4 Value) : IMixture<Homogeneous>
    {
        public Homogeneous Mix(in Homogeneous other, double start, double place, double end)
        {
            DoubleDouble width = DoubleDouble.Difference(end, start);
            return new(
                Value * (DoubleDouble.Difference(end, place) / width)
                    + other.Value * (DoubleDouble.Difference(place, start) / width)
            );
        }
    }

    /// <summary>A common denominator of the shares that the control points have in a value.</summary>
    private readonly record struct Denominator(double Value) : IMixture<Denominator>
    {
        public Denominator Mix(in Denominator other, double start, double place, double end)
        {
            (DoubleDouble part, DoubleDouble width) = (
                DoubleDouble.Difference(place, start),
                DoubleDouble.Difference(end, start)
            );
            return new(
                part.Low == 0 && width.Low == 0 && Math.Max(Value, other.Value) < GreatestDenominator
                    ? Value * Reduced(Value, other.Value) * Reduced(part.High, width.High)
                    : double.PositiveInfinity
            );
        }
    }
}
