using System.Runtime.Serialization;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen;

/// <summary>The degree and the knots of a B-spline, clamped or not.</summary>
[Serializable]
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(KnotVectorJsonConverter))]
#endif
public sealed class KnotVector : ISerializable
{
    /// <summary>By this part of the spans at a seam, knots may differ from those a period away and still count as periodic.</summary>
    private const double SeamSlack = 1e-6;

    private readonly double[] _knots;
    private readonly double[] _breaks;

    // For each span, the index of the last knot at its start.
    private readonly int[] _spanKnots;

    /// <summary>Takes the full vector of the textbooks, DXF and IGES: degree + 1 more knots than control points.</summary>
    /// <param name="degree">The degree of the spline, which is its order less one.</param>
    /// <param name="knots">Finite and ascending, each as often as it counts: up to degree + 1 times, where the spline may jump.</param>
    /// <exception cref="ArgumentException">The degree is below 1, or the knots describe no spline of it.</exception>
    public KnotVector(int degree, ReadOnlySpan<double> knots)
        : this(degree, knots, omitsEnds: false) { }

    private KnotVector(SerializationInfo info, StreamingContext context)
        : this(
            StoredEntries.Read<int?>(info, nameof(Degree)) ?? throw StoredEntries.Missing(nameof(Degree)),
            StoredEntries.Read<double[]>(info, nameof(Values)) ?? throw StoredEntries.Missing(nameof(Values))
        ) { }

    private KnotVector(int degree, ReadOnlySpan<double> knots, bool omitsEnds)
    {
        CheckOrder(degree, knots, omitsEnds ? 2L * degree : 2L * degree + 2);
        (Degree, _knots) = (degree, omitsEnds ? [knots[0], .. knots, knots[knots.Length - 1]] : knots.ToArray());
        _spanKnots = [.. Enumerable.Range(degree, PointCount - degree).Where(i => _knots[i] < _knots[i + 1])];
        _breaks = [.. _spanKnots.Select(i => _knots[i]), _knots[PointCount]];
        if (SpanCount == 0)
            throw Fault($"The domain starts and ends at {End}, so the spline has no segment.", nameof(knots));
        CheckRepeats(knots, omitsEnds ? degree : degree + 1);
    }

    /// <summary>The degree of the spline.</summary>
    public int Degree { get; }

    /// <summary>The number of control points that the knots call for.</summary>
    public int PointCount => _knots.Length - Degree - 1;

    /// <summary>The number of intervals of positive length in the domain. Each becomes one Bézier segment.</summary>
    public int SpanCount => _spanKnots.Length;

    /// <summary>The least parameter of the domain.</summary>
    public double Start => _breaks[0];

    /// <summary>The greatest parameter of the domain.</summary>
    public double End => _breaks[SpanCount];

    /// <summary>The distinct knots of the domain. Span i runs from break i to break i + 1.</summary>
    public ReadOnlySpan<double> Breaks => _breaks;

    /// <summary>The full vector, as the constructor takes it.</summary>
    public ReadOnlySpan<double> Values => _knots;

    /// <summary>Takes the vector of openNURBS, Rhino and Maya, which leaves out the first and the last knot.</summary>
    /// <param name="degree">The degree of the spline, which is its order less one.</param>
    /// <param name="knots">Finite and ascending: degree - 1 more knots than control points.</param>
    /// <exception cref="ArgumentException">The degree is below 1, or the knots describe no spline of it.</exception>
    public static KnotVector FromOpenNurbs(int degree, ReadOnlySpan<double> knots) =>
        new(degree, knots, omitsEnds: true);

    /// <summary>Breaks at 0, 1, 2, …, for a spline that runs from its first control point to its last.</summary>
    /// <param name="degree">At least 1.</param>
    /// <param name="pointCount">The number of control points, above the degree.</param>
    /// <exception cref="ArgumentException">A number is too small.</exception>
    public static KnotVector Clamped(int degree, int pointCount) =>
        new(degree, [.. Evenly(degree, pointCount).Select(knot => FloatingPoint.Clamp(knot, 0, pointCount - degree))]);

    /// <summary>Breaks at 0, 1, 2, …, unclamped. The spline closes if its last points repeat the first, as many as its degree.</summary>
    /// <param name="degree">At least 1.</param>
    /// <param name="pointCount">The number of control points, above the degree.</param>
    /// <exception cref="ArgumentException">A number is too small.</exception>
    public static KnotVector Uniform(int degree, int pointCount) => new(degree, [.. Evenly(degree, pointCount)]);

    /// <summary>The spline's parameter for that of a segment. The ends of a span give its breaks exactly.</summary>
    /// <param name="span">The index of the segment.</param>
    /// <param name="t">Its parameter, in [0, 1].</param>
    /// <exception cref="ArgumentException">An argument is out of its range.</exception>
    public double FromLocal(int span, double t) =>
        span >= 0 && span < SpanCount
            ? FloatingPoint.Clamp(
                Arithmetic.Lerp(_breaks[span], _breaks[span + 1], Check.Parameter(t, nameof(t))),
                _breaks[span],
                _breaks[span + 1]
            )
            : throw new ArgumentOutOfRangeException(nameof(span), span, $"The spans are 0 to {SpanCount - 1}.");

    /// <summary>The segment that a parameter falls in, and its own parameter there. A break starts a span, if any is left.</summary>
    /// <param name="parameter">From <see cref="Start"/> to <see cref="End"/>.</param>
    /// <exception cref="ArgumentException">The parameter is outside the domain.</exception>
    public (int Span, double T) ToLocal(double parameter) => ToLocal(parameter, nameof(parameter));

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context)
    {
        info.AddValue(nameof(Degree), Degree);
        info.AddValue(nameof(Values), Values.ToArray());
    }

    internal (int Span, double T) ToLocal(double parameter, string name)
    {
        if (!(parameter >= Start && parameter <= End))
            throw Fault($"The parameter {parameter} is outside the domain [{Start}, {End}].", name);
        int found = Array.BinarySearch(_breaks, parameter);
        int span = Math.Min(found >= 0 ? found : ~found - 1, SpanCount - 1);
        return (span, (parameter - _breaks[span]) / Width(span));
    }

    internal void CheckInside(double parameter, string name)
    {
        if (!(parameter > Start && parameter < End))
            throw Fault($"The parameter {parameter} is not strictly inside the domain [{Start}, {End}].", name);
    }

    internal double Width(int span) => _breaks[span + 1] - _breaks[span];

    /// <summary>The first of the Degree + 1 control points that shape a span.</summary>
    internal int FirstPoint(int span) => _spanKnots[span] - Degree;

    /// <summary>The 2 Degree knots that shape a span, which lies between the middle two.</summary>
    internal ReadOnlySpan<double> Around(int span) => _knots.AsSpan(FirstPoint(span) + 1, 2 * Degree);

    /// <summary>If the knots repeat around both ends but for rounding: the control points that shape the start, and how far on those of the end are.</summary>
    internal (int First, int Count, int Period)? Seam()
    {
        (int first, int repeats) = (FirstPoint(0), _spanKnots[0] + 1 - Array.IndexOf(_knots, Start));
        (int count, int period) = (Degree + 1 - repeats, _spanKnots[SpanCount - 1] - _spanKnots[0] + repeats);
        double slack =
            SeamSlack * Math.Min(Width(0), Width(SpanCount - 1))
            + 16 * FloatingPoint.Unit * Arithmetic.MaxAbs(Start, End);
        for (int i = first + 1; i < first + count + Degree && count > 0; i++)
        {
            if (!(Math.Abs(_knots[i] - Start - (_knots[i + period] - End)) <= slack))
                return null;
        }
        return count > 0 ? (first, count, period) : null;
    }

    /// <summary>The mirror image over the same domain.</summary>
    internal KnotVector Reverse()
    {
        double Mirror(double knot) => knot - Start < End - knot ? End - (knot - Start) : Start + (End - knot);
        double[] mirrored = [.. Enumerable.Reverse(_knots).Select(Mirror)];
        for (int i = 1, j = _knots.Length - 1; i < mirrored.Length; i++, j--)
        {
            if (_knots[j - 1] < _knots[j] && !(mirrored[i - 1] < mirrored[i]))
                throw new NotSupportedException(
                    FormattableString.Invariant(
                        $"The knots {_knots[j - 1]:R} and {_knots[j]:R} are too close to be told apart at the other end of the domain."
                    )
                );
        }
        return new(Degree, mirrored);
    }

    private static ArgumentException Fault(FormattableString message, string name) =>
        new(FormattableString.Invariant(message), name);

    private static void CheckDegree(int degree)
    {
        if (degree < 1)
            throw new ArgumentOutOfRangeException(nameof(degree), degree, "The degree must be at least 1.");
    }

    private static IEnumerable<double> Evenly(int degree, int pointCount)
    {
        CheckDegree(degree);
        return pointCount > degree
            ? Enumerable.Range(-degree, pointCount + degree + 1).Select(knot => (double)knot)
            : throw Fault($"Degree {degree} needs more than {pointCount} control points.", nameof(pointCount));
    }

    private static void CheckOrder(int degree, ReadOnlySpan<double> knots, long least)
    {
        CheckDegree(degree);
        if (knots.Length < least)
            throw Fault($"Degree {degree} needs at least {least} knots, not {knots.Length}.", nameof(knots));
        for (int i = 0; i < knots.Length; i++)
        {
            if (!FloatingPoint.IsFinite(knots[i]))
                throw Fault($"Knot {i} is {knots[i]}, which is not finite.", nameof(knots));
            if (i > 0 && knots[i] < knots[i - 1])
                throw Fault($"Knots must ascend, but knot {i} is {knots[i]} after {knots[i - 1]}.", nameof(knots));
        }
        if (!FloatingPoint.IsFinite(knots[knots.Length - 1] - knots[0]))
            throw new ArgumentException("The knots span more than a double can hold. Scale them down.", nameof(knots));
    }

    private void CheckRepeats(ReadOnlySpan<double> knots, int mostAtAnEnd)
    {
        for (int i = 0, repeats = 0; i < knots.Length; i++)
        {
            repeats = i > 0 && knots[i] == knots[i - 1] ? repeats + 1 : 1;
            int most = knots[i] > Start && knots[i] < End ? Degree + 1 : mostAtAnEnd;
            if (repeats > most)
                throw Fault(
                    $"The knot {knots[i]} is repeated more than {most} times. Check the degree, {Degree}, and the knot convention.",
                    nameof(knots)
                );
        }
    }
}
