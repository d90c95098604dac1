using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>The exact rung for low degrees, which makes no garbage. It returns false to leave a case to the last rung.</summary>
/// <remarks>
/// One curve, the carrier, is a line, a conic or a cubic, and so has an inversion formula and at most one double point.
/// The hits are the roots of its implicit polynomial along the other curve. If that is zero, both move on one curve.
/// </remarks>
[SkipLocalsInit]
internal static class ScratchIntersection
{
    private const int MaxCarrierDegree = 3;
    private const int MaxRoots = ScratchPolynomial.MaxDegree;

    /// <summary>The directions of two tangents are known to 60 bits, so a cross product that keeps 8 of those has its sign.</summary>
    private const int MaxCancellation = 52;

    public static bool TryIntersect<TA, TB>(ref TA first, ref TB second, ref HitList hits)
        where TA : struct, IPlaneCurveData
        where TB : struct, IPlaneCurveData
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        var frame = new ScratchFrame();
        frame.Include(ref first);
        frame.Include(ref second);
        if (
            !ScratchCurve.TryLoad(ref first, frame, out ScratchCurve a)
            || !ScratchCurve.TryLoad(ref second, frame, out ScratchCurve b)
        )
            return false;
        return a.Degree < b.Degree
            ? TryMeet(b, a, true, ref hits) || TryMeet(a, b, false, ref hits)
            : TryMeet(a, b, false, ref hits) || TryMeet(b, a, true, ref hits);
    }

    public static bool TryIntersect<TCurve>(ref TCurve curve, in Line2 line, Extent extent, ref HitList hits)
        where TCurve : struct, IPlaneCurveData
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        var frame = new ScratchFrame();
        frame.Include(ref curve);
        frame.Include(line.Origin.InSpace);
        frame.Include(line.Direction.InSpace);
        if (!ScratchCurve.TryLoad(ref curve, frame, out ScratchCurve a))
            return false;
        ScratchPolynomial x = new(frame[line.Origin.X], frame[line.Direction.X]);
        ScratchPolynomial y = new(frame[line.Origin.Y], frame[line.Direction.Y]);
        return TryMeet(a, new(x, y, new(1), extent), false, ref hits);
    }

    public static bool TrySelfIntersect<TCurve>(ref TCurve curve, ref HitList hits)
        where TCurve : struct, IPlaneCurveData
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        var frame = new ScratchFrame();
        frame.Include(ref curve);
        hits.Clear();
        if (!ScratchCurve.TryLoad(ref curve, frame, out ScratchCurve a))
            return false;
        if (a.Degree > 1 && a.IsStraight(out Homogeneous<ScratchInteger> line))
            return TryOnLine(a, a, line, isSelf: true, false, ref hits);
        if (a.Degree != MaxCarrierDegree)
            return a.Degree < MaxCarrierDegree;

        Homogeneous<ScratchInteger> node = a.DoublePoint(out ScratchPolynomial parameters);
        Span<ScratchRoot> roots = stackalloc ScratchRoot[2];
        int count = ScratchRoot.Isolate(parameters, roots);
        return count == 2 ? TryAddCrossing(a, ref roots[0], a, ref roots[1], node, false, ref hits) : count >= 0;
    }

    /// <summary>The hits with b as the carrier.</summary>
    private static bool TryMeet(in ScratchCurve a, in ScratchCurve b, bool isSwapped, ref HitList hits)
    {
        hits.Clear();
        if (b.Degree == 0)
            return TryAtPoint(a, b, b[0], null, isSwapped, ref hits);
        if (b.Degree > 1 && b.IsStraight(out Homogeneous<ScratchInteger> line))
        {
            if (a.Degree == 0 || !a.IsStraight(out Homogeneous<ScratchInteger> other))
                return false;
            return line.Cross(other) is { IsZero: false } point
                ? TryAtPoint(a, b, point, null, isSwapped, ref hits)
                : TryOnLine(a, b, line, isSelf: false, isSwapped, ref hits);
        }
        if (b.Degree > MaxCarrierDegree || a.Degree * b.Degree > ScratchPolynomial.MaxDegree)
            return false;

        var eliminant = new ScratchEliminant(b, a);
        if (eliminant.Height.IsZero)
            return TryOnCarrier(b, eliminant, isSwapped, ref hits)
                && (b.Degree < MaxCarrierDegree || TryAtDoublePoint(a, b, eliminant, isSwapped, ref hits));

        Span<ScratchRoot> roots = stackalloc ScratchRoot[eliminant.Height.Degree];
        int count = ScratchRoot.Isolate(eliminant.Height, roots);
        bool maySeeDoublePoint = false;
        foreach (ref ScratchRoot s in roots.Slice(0, Math.Max(count, 0)))
        {
            int sheet = s.Sign(eliminant.Denominator);
            maySeeDoublePoint |= sheet == 0 && b.Degree == MaxCarrierDegree;
            if (sheet != 0 && HitAt(ref s, sheet, a, b, eliminant) is { } hit)
                hits.Add(hit, isSwapped);
        }
        return count >= 0 && (!maySeeDoublePoint || TryAtDoublePoint(a, b, eliminant, isSwapped, ref hits));
    }

    /// <summary>The hit at a simple point of the carrier, where its inversion formula has a denominator of a sign.</summary>
    private static CurveHit? HitAt(
        ref ScratchRoot s,
        int sheet,
        in ScratchCurve a,
        in ScratchCurve b,
        in ScratchEliminant eliminant
    )
    {
        ScratchPolynomial remaining = eliminant.Denominator - eliminant.Numerator;
        int afterStart = b.Extent == Extent.Line ? 1 : sheet * s.Sign(eliminant.Numerator);
        int beforeEnd = b.Extent == Extent.Segment && afterStart >= 0 ? sheet * s.Sign(remaining) : 1;
        if (afterStart < 0 || beforeEnd < 0)
            return null;
        double t =
            afterStart == 0 ? 0
            : beforeEnd == 0 ? 1
            : b.Extent.Interior(s.Ratio(eliminant.Numerator, eliminant.Denominator));

        // The sides on which a arrives and leaves. Along the carrier's tangent and past its end, a half has none.
        (int order, int rise) = s.Germ(eliminant.Height.Derivative());
        (int left, int inwardOrder, int inward) = (b.Degree == 1 ? rise : rise * sheet, 0, sheet);
        if (order > 0 && b.Extent == Extent.Segment && afterStart * beforeEnd == 0)
        {
            Homogeneous<ScratchInteger> end = new(b.X.At((long)t, 0), b.Y.At((long)t, 0), b.W.At((long)t, 0));
            if (a.Tangent(ref s, end).Order <= order)
                (inwardOrder, inward) = s.Germ(t == 0 ? eliminant.Numerator : remaining);
        }
        int leaves = s.IsEnd || inward != sheet ? 0 : left;
        int arrives = s.IsStart || Before(inwardOrder, inward) != sheet ? 0 : Before(order + 1, left);
        return new(
            s.ToDouble(),
            t,
            order == 0 ? HitKind.Transversal : HitKind.Tangent,
            (Crossing)Math.Sign(leaves - arrives)
        );
    }

    /// <summary>The sign just before a root of some order, from that just after.</summary>
    private static int Before(int order, int after) => order % 2 == 0 ? after : -after;

    /// <summary>The stretches of a curve that lies on the carrier, whose parameter is then a function of its own.</summary>
    private static bool TryOnCarrier(
        in ScratchCurve carrier,
        in ScratchEliminant eliminant,
        bool isSwapped,
        ref HitList hits
    )
    {
        ScratchPolynomial common = ScratchPolynomial.Gcd(eliminant.Numerator, eliminant.Denominator);
        (ScratchPolynomial numerator, ScratchPolynomial denominator) = (
            eliminant.Numerator.Over(common),
            eliminant.Denominator.Over(common)
        );
        if (numerator.Degree <= 0 && denominator.Degree <= 0)
        {
            // A point, which only a ray or a line is asked about.
            if (carrier.Extent == Extent.Line || numerator[0].Sign * denominator[0].Sign >= 0)
                hits.Add(new(0, ScratchInteger.Ratio(numerator[0], denominator[0]), HitKind.Tangent, Crossing.None));
            return carrier.Extent != Extent.Segment;
        }
        var moving = new Motion(numerator, denominator, stackalloc ScratchRoot[Motion.MaxStops]);
        var parameter = new Motion(new(0, 1), new(1), stackalloc ScratchRoot[2], carrier.Extent);
        return SharedStretches.TryAdd(moving, parameter, isSelf: false, isSwapped, ref hits);
    }

    /// <summary>The stretches of two curves on one line, by a coordinate that changes along it.</summary>
    private static bool TryOnLine(
        in ScratchCurve a,
        in ScratchCurve b,
        Homogeneous<ScratchInteger> line,
        bool isSelf,
        bool isSwapped,
        ref HitList hits
    )
    {
        var first = new Motion(line.Y.IsZero ? a.Y : a.X, a.W, stackalloc ScratchRoot[Motion.MaxStops]);
        var second = new Motion(line.Y.IsZero ? b.Y : b.X, b.W, stackalloc ScratchRoot[Motion.MaxStops]);
        return SharedStretches.TryAdd(first, second, isSelf, isSwapped, ref hits);
    }

    /// <summary>The hits at the carrier's double point, but for those on a shared stretch.</summary>
    private static bool TryAtDoublePoint(
        in ScratchCurve a,
        in ScratchCurve b,
        in ScratchEliminant eliminant,
        bool isSwapped,
        ref HitList hits
    )
    {
        Homogeneous<ScratchInteger> point = b.DoublePoint(out ScratchPolynomial parameters);

        // The slope of that quadratic tells the point's two parameters apart.
        ScratchPolynomial slope = parameters.Derivative();
        return TryAtPoint(
            a,
            b,
            point,
            eliminant.Height.IsZero
                ? new(
                    eliminant.Numerator.Times(slope[1]) + eliminant.Denominator.Times(slope[0]),
                    eliminant.Denominator,
                    slope
                )
                : null,
            isSwapped,
            ref hits
        );
    }

    /// <summary>The hits at one point: every parameter that it has on one curve, with every one on the other.</summary>
    private static bool TryAtPoint(
        in ScratchCurve a,
        in ScratchCurve b,
        Homogeneous<ScratchInteger> point,
        in Branches? shared,
        bool isSwapped,
        ref HitList hits
    )
    {
        Span<ScratchRoot> onA = stackalloc ScratchRoot[a.Degree + 1];
        Span<ScratchRoot> onB = stackalloc ScratchRoot[b.Degree + 1];
        int columns = b.ParametersOf(point, onB);
        int rows = columns <= 0 ? columns : a.ParametersOf(point, onA);
        for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++)
        {
            if (b.Degree == 0)
                hits.Add(new(onA[i].ToDouble(), 0, HitKind.Tangent, Crossing.None), isSwapped);
            else if (
                shared?.AreSame(ref onA[i], ref onB[j]) != true
                && !TryAddCrossing(a, ref onA[i], b, ref onB[j], point, isSwapped, ref hits)
            )
                return false;
        }
        return rows >= 0;
    }

    /// <summary>Adds a hit at a known point, unless the tangents there may be parallel.</summary>
    private static bool TryAddCrossing(
        in ScratchCurve a,
        ref ScratchRoot s,
        in ScratchCurve b,
        ref ScratchRoot t,
        Homogeneous<ScratchInteger> point,
        bool isSwapped,
        ref HitList hits
    )
    {
        (var u, var v) = (a.Tangent(ref s, point), b.Tangent(ref t, point));
        ScratchInteger turn = v.X * u.Y - v.Y * u.X;
        if (turn.IsZero || turn.BitLength < (v.X * u.Y).BitLength - MaxCancellation)
            return false;
        HitKind kind = u.Order == 1 && v.Order == 1 ? HitKind.Transversal : HitKind.Tangent;
        hits.Add(
            new(s.ToDouble(), t.ToDouble(), kind, (Crossing)(turn.Sign * Travel(s, u.Order) * Travel(t, v.Order))),
            isSwapped
        );
        return true;

        // The net sense in which a curve moves along its tangent. At a cusp it comes back.
        static int Travel(in ScratchRoot parameter, int order) =>
            order % 2 == 1 || parameter.IsStart ? 1
            : parameter.IsEnd ? -1
            : 0;
    }

    /// <summary>A function of the carrier's parameter, and the same along a curve that lies on the carrier, as a fraction.</summary>
    private readonly record struct Branches(
        ScratchPolynomial Numerator,
        ScratchPolynomial Denominator,
        ScratchPolynomial OnCarrier
    )
    {
        public bool AreSame(ref ScratchRoot s, ref ScratchRoot t)
        {
            (var above, var below) = (s.Germ(Numerator), s.Germ(Denominator));
            return above.Order >= below.Order
                && (above.Order > below.Order ? 0 : above.Sign * below.Sign) == t.Sign(OnCarrier);
        }
    }
}
