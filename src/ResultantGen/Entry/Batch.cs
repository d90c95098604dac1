using System.ComponentModel;
using System.Runtime.InteropServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>What the generated methods over spans need around their lanes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Batch
{
    /// <summary>Checks that an input has some values for each result, and shares no memory with the results.</summary>
    public static void Match<TInput, TResult>(
        ReadOnlySpan<TInput> input,
        int valuesEach,
        Span<TResult> results,
        string name
    )
        where TInput : struct
        where TResult : struct
    {
        if (input.Length != (long)valuesEach * results.Length)
            throw new ArgumentException(
                $"{results.Length} results need {(long)valuesEach * results.Length} values here, not {input.Length}. Slice the spans to match.",
                name
            );

        // What lanes leave open is computed again from the input.
        if (
            typeof(TInput) == typeof(double)
            && typeof(TResult) == typeof(double)
            && MemoryMarshal.Cast<TInput, double>(input).Overlaps(MemoryMarshal.Cast<TResult, double>(results))
        )
            throw new ArgumentException(
                "The input shares memory with the results. Give the results a span of their own.",
                name
            );
    }

    /// <summary>Whether lanes left a result to the scalar method.</summary>
    public static bool IsOpen(double value) => !FloatingPoint.IsFinite(value);

    /// <inheritdoc cref="IsOpen(double)"/>
    public static bool IsOpen(int sign) => sign == 0;

    /// <inheritdoc cref="IsOpen(double)"/>
    public static bool IsOpen(Point2 point) => !point.IsFinite;

    /// <inheritdoc cref="IsOpen(double)"/>
    public static bool IsOpen(Point3 point) => !point.IsFinite;

    /// <summary>Copies the values of one item out of a span that has a row for each value.</summary>
    public static ReadOnlySpan<double> Column(ReadOnlySpan<double> rows, int index, Span<double> values)
    {
        for (int k = 0, count = rows.Length / values.Length; k < values.Length; k++)
            values[k] = rows[k * count + index];
        return values;
    }

    /// <summary>The size of a curve's coefficients, to which the rounding of its points is relative.</summary>
    public static double Extent<TCurve>(TCurve curve)
        where TCurve : struct, ICurveData => Frame.Extent(ref curve, default);

    /// <summary>Whether the line of a ray certainly passes by the sphere around a box.</summary>
    public static bool Misses(in Bounds3 box, in Ray3 ray)
    {
        (Point3 radius, Point3 d) = (0.5 * (box.Max - box.Min), ray.Direction);
        Point3 centre = box.Min - ray.Origin + radius;
        Point3 moment = Point3.Cross(centre, d);
        double speed = Point3.Dot(d, d);
        return speed is > 1e-100 and < 1e100
            && Point3.Dot(moment, moment) is var square and < 1e300
            && square > speed * (1.01 * Point3.Dot(radius, radius) + 1e-27 * Point3.Dot(centre, centre) + 1e-100);
    }

    /// <inheritdoc cref="Misses(in Bounds3, in Ray3)"/>
    public static bool Misses(in Bounds3 box, in Ray2 ray) =>
        Misses(box, new Ray3(ray.Origin.InSpace, ray.Direction.InSpace));

    /// <summary>The hit that comes first along the ray, if there is one.</summary>
    public static bool TryFirst(ReadOnlySpan<CurveHit> hits, out CurveHit first)
    {
        first = hits.IsEmpty ? default : hits[0];
        foreach (CurveHit hit in hits)
            first = Math.Min(hit.T, hit.TEnd) < Math.Min(first.T, first.TEnd) ? hit : first;
        return !hits.IsEmpty;
    }
}
