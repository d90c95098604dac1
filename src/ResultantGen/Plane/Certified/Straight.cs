using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>A segment, ray or line as a partner, against which the exact sides of a Bézier curve's points settle most contacts.</summary>
/// <remarks>
/// The heights of the control points are the Bernstein coefficients of the curve's height. Zeros at an end are a root
/// there, of that multiplicity, and if the rest have one sign there is no other. With a tolerance, a height or a
/// distance within <see cref="Joint.Slack"/> is a zero, and every other one has to be clear of the tolerance.
/// </remarks>
[SkipLocalsInit]
internal readonly struct Straight
{
    // The direction is head - tail, which is not rounded.
    private readonly Point2 _origin;
    private readonly Point2 _tail;
    private readonly Point2 _head;
    private readonly Extent _extent;
    private readonly double _tolerance;
    private readonly bool _isFirst;

    public Straight(in Line2 line, Extent extent) => (_origin, _head, _extent) = (line.Origin, line.Direction, extent);

    private Straight(Point2 start, Point2 end, double tolerance, bool isFirst) =>
        (_origin, _tail, _head, _tolerance, _isFirst) = (start, start, end, tolerance, isFirst);

    private Point2 Direction => _head - _tail;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSegment<TCurve>(ref TCurve curve)
        where TCurve : struct, IPlaneCurveData =>
        curve.Degree == 1 && !curve.IsRational && curve.Basis == PolynomialBasis.Bezier;

    /// <summary>Tries each curve that is a segment as the straight one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryIntersect<TA, TB>(ref TA a, ref TB b, double tolerance, ref HitList hits)
        where TA : struct, IPlaneCurveData
        where TB : struct, IPlaneCurveData =>
        (IsSegment(ref b) && new Straight(b.Point(0), b.Point(1), tolerance, isFirst: false).TryMeet(ref a, ref hits))
        || (
            IsSegment(ref a) && new Straight(a.Point(0), a.Point(1), tolerance, isFirst: true).TryMeet(ref b, ref hits)
        );

    /// <summary>Finds all hits with a curve, or returns false.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TryMeet<TCurve>(ref TCurve curve, ref HitList hits)
        where TCurve : struct, IPlaneCurveData
    {
        hits.Clear();

        // In this range no difference from the origin overflows, and no bound below does.
        int n = curve.Degree;
        if (
            curve.Basis != PolynomialBasis.Bezier
            || Direction.MaxNorm is not (> 1e-100 and < 1e100)
            || _origin.MaxNorm > 1e100
        )
            return false;

        // Heights are distances times the length of the direction.
        double reach = _tolerance == 0 ? 0 : _tolerance * Direction.Length();
        (double start, double low, double high) = (0, double.MaxValue, double.MinValue);
        (int first, int last) = (-1, -1);
        for (int i = 0; i <= n; i++)
        {
            double height = Orientation.Cross(_tail, _head, _origin, curve.Point(i));
            if (Math.Abs(height) <= Joint.Slack * reach)
                continue;

            // A zero between two others counts as a height; one at an end does not.
            if (first < 0)
                (first, start) = (i, height);
            else if (last < i - 1)
                (low, high) = (Arithmetic.Min(low, 0), Arithmetic.Max(high, 0));
            (last, low, high) = (i, Arithmetic.Min(low, height), Arithmetic.Max(high, height));
        }

        if (first < 0)
            return IsSegment(ref curve) && TryAlong(curve.Point(0), curve.Point(1), ref hits);
        if (low < 0 && high > 0)
            return IsSegment(ref curve)
                && Arithmetic.Min(high, -low) > 2 * reach + 1e-250
                && TryAcross(curve.Point(0), curve.Point(1), start, start < 0 ? high : low, ref hits);

        (int side, double least) = high > 0 ? (1, low) : (-1, -high);
        double clearance = reach == 0 ? double.PositiveInfinity : least / reach;
        return (
            clearance > 2
            && (first == 0 || TryEnd(ref curve, 0, first, side, clearance, ref hits))
            && (last == n || TryEnd(ref curve, 1, n - last, side, clearance, ref hits))
        );
    }

    /// <summary>A point's coordinate on the axis that is nearest to the direction, increasing along it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Place(Point2 point)
    {
        Point2 direction = Direction;
        (double step, double place) =
            Math.Abs(direction.X) >= Math.Abs(direction.Y) ? (direction.X, point.X) : (direction.Y, point.Y);
        return step < 0 ? -place : place;
    }

    /// <summary>The places at which the extent begins and ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Start, double End) Range() =>
        (
            _extent == Extent.Line ? double.NegativeInfinity : Place(_origin),
            _extent == Extent.Segment ? Place(_head) : double.PositiveInfinity
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAt(double place, double other) => Math.Abs(place - other) <= Joint.Slack * _tolerance;

    /// <summary>The parameter of a place within the extent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Parameter(double place) =>
        IsAt(place, Place(_origin)) ? 0
        : IsAt(place, Range().End) ? 1
        : _extent.Interior((place - Place(_origin)) / Direction.MaxNorm);

    /// <summary>The hit at an end of the curve, where some control points are on the line and the rest are on one side.</summary>
    private bool TryEnd<TCurve>(
        ref TCurve curve,
        int end,
        int multiplicity,
        int side,
        double clearance,
        ref HitList hits
    )
        where TCurve : struct, IPlaneCurveData
    {
        Point2 point = curve.Point(end * curve.Degree);
        (double place, (double start, double stop)) = (Place(point), Range());
        (bool isAtStart, bool isAtStop) = (IsAt(place, start), IsAt(place, stop));
        Point2 next = Joint.Neighbour(ref curve, end, out int index);
        if (_tolerance > 0)
        {
            double room =
                isAtStart || isAtStop ? stop - start : Arithmetic.Min(Math.Abs(place - start), Math.Abs(place - stop));
            if (!LeavesWithin(ref curve, multiplicity, clearance, Arithmetic.Min(room, (next - point).MaxNorm)))
                return false;
        }
        if (!isAtStart && !isAtStop && (place < start || place > stop))
            return true;

        // Along the line and past the end of a segment there are no sides.
        bool isPast = _extent == Extent.Segment && index < multiplicity && (Place(next) < place ? isAtStart : isAtStop);
        HitKind kind = multiplicity == 1 ? HitKind.Transversal : HitKind.Tangent;
        hits.Add(
            new(end, Parameter(place), kind, isPast ? Crossing.None : (Crossing)(end == 0 ? side : -side)),
            _isFirst
        );
        return true;
    }

    /// <summary>Whether a curve is out of the tolerance before it has gone a part of some distance, or turned.</summary>
    /// <remarks>
    /// With legs of at most L and weights in a ratio of at most ω, the curve moves by n ω L s up to the parameter s, and
    /// the other legs add less than 2 n ω² L s to the first. At s = distance / (8 n ω² L) both are small parts of the
    /// distance, and the height is over 7/8 s^multiplicity / ω times the least one. By the rule of signs, the height
    /// equals the tolerance only once for each end on the line.
    /// </remarks>
    private bool LeavesWithin<TCurve>(ref TCurve curve, int multiplicity, double clearance, double distance)
        where TCurve : struct, IPlaneCurveData
    {
        (double leg, double lightest, double heaviest) = (0, curve.Weight(0), curve.Weight(0));
        for (int i = 1; i <= curve.Degree; i++)
        {
            leg = Arithmetic.Max(leg, (curve.Point(i) - curve.Point(i - 1)).SumNorm);
            (lightest, heaviest) = (
                Arithmetic.Min(lightest, curve.Weight(i)),
                Arithmetic.Max(heaviest, curve.Weight(i))
            );
        }
        double evenness = lightest / heaviest;
        double s = evenness * evenness * distance / (8 * curve.Degree * leg);
        for (int i = 0; i < multiplicity; i++)
            clearance *= s;
        return evenness * clearance > 2 && distance > 4 * _tolerance;
    }

    /// <summary>A segment whose ends have heights of opposite signs.</summary>
    private bool TryAcross(Point2 p, Point2 q, double pHeight, double qHeight, ref HitList hits)
    {
        // The heights of the two ends over that segment, with the signs that are positive if the hit is between them.
        double rise = qHeight - pHeight;
        int sense = rise < 0 ? -1 : 1;
        double before = sense * Orientation.Cross(p, q, p, _origin);
        double after = _extent == Extent.Segment ? sense * Orientation.Cross(q, p, p, _head) : double.MaxValue;
        double reach = _tolerance == 0 ? 0 : _tolerance * (q - p).Length();
        double inside = _extent == Extent.Line ? double.MaxValue : Arithmetic.Min(before, after);
        if (inside < -2 * reach)
            return true;

        bool isAtEnd = Math.Abs(inside) <= Joint.Slack * reach;
        if (
            !(
                (isAtEnd ? Arithmetic.Max(before, after) : inside) > 2 * reach
                && Math.Abs(before) + Math.Abs(rise) < 1e250
            )
        )
            return false;
        double t = isAtEnd ? (before < after ? 0 : 1) : _extent.Interior(before / Math.Abs(rise));
        hits.Add(new(FloatingPoint.Interior(-pHeight / rise), t, HitKind.Transversal, (Crossing)sense), _isFirst);
        return true;
    }

    /// <summary>A segment on the line.</summary>
    private bool TryAlong(Point2 p, Point2 q, ref HitList hits)
    {
        (double from, double to, (double start, double stop)) = (Place(p), Place(q), Range());
        double lower = Arithmetic.Max(Arithmetic.Min(from, to), start);
        double upper = Arithmetic.Min(Arithmetic.Max(from, to), stop);
        if (Arithmetic.Min(Math.Abs(to - from), stop - start) < 4 * _tolerance || Math.Abs(to - from) > 1e100)
            return false;
        if (IsAt(lower, upper))
            hits.Add(new(Fraction(lower, from, to), Parameter(lower), HitKind.Tangent, Crossing.None), _isFirst);
        else if (Math.Abs(upper - lower) <= 2 * _tolerance)
            return false;
        else if (lower < upper)
            hits.Add(
                CurveHit.Between(
                    Fraction(lower, from, to),
                    Parameter(lower),
                    Fraction(upper, from, to),
                    Parameter(upper)
                ),
                _isFirst
            );
        return true;
    }

    private double Fraction(double place, double from, double to) =>
        IsAt(place, from) ? 0
        : IsAt(place, to) ? 1
        : FloatingPoint.Interior((place - from) / (to - from));
}
