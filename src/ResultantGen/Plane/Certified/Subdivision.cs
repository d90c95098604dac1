using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>Splits that subdivision may spend for each hit that the degrees allow. It stops sooner where an eliminant follows.</summary>
internal static class SplitBudget
{
    public const int Few = 6;
    public const int Many = 200;
}

/// <summary>The geometric rung: splits both curves in four, tests all sixteen pairs in lanes, and goes on until each cell is proved empty or proved to hold one hit.</summary>
/// <remarks>
/// It needs no implicit form, so it serves high degrees and the curves whose Bézout determinant vanishes: straight and
/// degree-raised ones. It gives up on tangencies and overlaps, and leaves hits at ends to <see cref="EndContacts{TA, TPolygonA, TB, TPolygonB}"/>.
/// Parts whose tangents are never parallel meet at most once, because the chord between two hits would be parallel to both.
/// </remarks>
[SkipLocalsInit]
internal struct Subdivision<TA, TPolygonA, TB, TPolygonB, TPair>(double tolerance)
    where TA : struct, IPolygonSource<TPolygonA>
    where TPolygonA : struct, IPolygonKernel<TPolygonA>
    where TB : struct, IPolygonSource<TPolygonB>
    where TPolygonB : struct, IPolygonKernel<TPolygonB>
    where TPair : struct, IPairKernel<TPair, TA, TB>
{
    /// <summary>This allows 20 levels.</summary>
    private const double LeastWidth = 1e-11;

    /// <summary>How far the rounded end of a part can be from the true one, after all levels.</summary>
    private const double EndError = 32 * FloatingPoint.Unit;

    private int _splitsLeft;
    private bool _isSelf;
    private bool _isJoined;
    private double _size;

    /// <summary>A size above 0 is that from the pair kernel, which has already tried the curves as a whole and found no joint.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryIntersect(
        ref TA first,
        ref TB second,
        double tolerance,
        int splits,
        ref HitList hits,
        double size = 0
    )
    {
        hits.Clear();
        var pair = new Subdivision<TA, TPolygonA, TB, TPolygonB, TPair>(tolerance)
        {
            _splitsLeft = splits,
            _size = size,
            _isJoined = size == 0 && Joint.Find(ref first, ref second, tolerance) is not null,
        };
        return Hull<TPolygonA>.TryLoad(ref first, first.Anchor, out Hull<TPolygonA> a)
            && Hull<TPolygonB>.TryLoad(ref second, first.Anchor, out Hull<TPolygonB> b)
            && (
                size > 0
                    ? pair.Split(ref first, ref second, ref a, ref b, ref hits)
                    : pair.Visit(ref first, ref second, ref a, ref b, ref hits)
            );
    }

    public static bool TrySelfIntersect(TA curve, double tolerance, int splits, ref HitList hits)
    {
        var self = new Subdivision<TA, TPolygonA, TA, TPolygonA, NoPair<TA, TA>>(tolerance)
        {
            _isSelf = true,
            _isJoined = true,
            _splitsLeft = splits,
        };
        return Hull<TPolygonA>.TryLoad(ref curve, curve.Anchor, out Hull<TPolygonA> whole)
            && self.Visit(ref curve, ref curve, ref whole, ref whole, ref hits);
    }

    /// <summary>Bit 4i + j is set unless part i of the first curve and part j of the second are proved apart.</summary>
    [MethodImpl(Compile.Apart)]
    private static int NearPairs(
        ref TPolygonA a,
        ReadOnlySpan<Double4> aLanes,
        ref TPolygonB b,
        ReadOnlySpan<Double4> bLanes,
        double distance
    )
    {
        aLanes = aLanes.Slice(0, Quarters<TPolygonA>.Room(ref a));
        bLanes = bLanes.Slice(0, Quarters<TPolygonB>.Room(ref b));
        ReadOnlySpan<double> aParts = MemoryMarshal.Cast<Double4, double>(aLanes),
            bParts = MemoryMarshal.Cast<Double4, double>(bLanes);
        int apart = 0;
        for (int k = 0; k < 4; k++)
        {
            int row = Quarters<TPolygonB>.Apart(ref b, bLanes, aParts.Slice(k, 32), 0, distance);
            int column = Quarters<TPolygonA>.Apart(ref a, aLanes, bParts.Slice(k, 32), 1, distance);

            // The product spreads the four bits of a column to every fourth place.
            apart |= (row << (4 * k)) | ((((column & 7) * 0x49 & 0x111) | ((column & 8) << 9)) << k);
        }
        return ~apart & 0xFFFF;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Visit(ref TA first, ref TB second, ref Hull<TPolygonA> a, ref Hull<TPolygonB> b, ref HitList hits) =>
        TrySettle(ref first, ref second, ref a, ref b, ref hits)
        || Split(ref first, ref second, ref a, ref b, ref hits);

    private bool Split(ref TA first, ref TB second, ref Hull<TPolygonA> a, ref Hull<TPolygonB> b, ref HitList hits)
    {
        // All four parts of a much smaller curve would stay near the same part of the other.
        (bool splitsA, bool splitsB) = (4 * a.Size >= b.Size, 4 * b.Size >= a.Size);
        if (--_splitsLeft < 0 || (splitsA && a.End - a.Start < LeastWidth) || (splitsB && b.End - b.Start < LeastWidth))
            return false;
        Span<Double4> aLanes = Double4.Align(
            stackalloc Double4[Quarters<TPolygonA>.Room(ref a.Polygon) + Quarters<TPolygonB>.Room(ref b.Polygon) + 1]
        );
        Span<Double4> bLanes = aLanes.Slice(Quarters<TPolygonA>.Room(ref a.Polygon));
        double distance = tolerance * (1 + 8 * FloatingPoint.Unit) + a.PartError + b.PartError;
        Quarters<TPolygonA>.Load(ref a.Polygon, splitsA, distance, aLanes);
        Quarters<TPolygonB>.Load(ref b.Polygon, splitsB, distance, bLanes);

        int wanted =
            (splitsA ? 0xFFFF : 0x000F) & (splitsB ? 0xFFFF : 0x1111) & (IsOnePart(ref a, ref b) ? 0x8CEF : 0xFFFF);
        for (
            int near = wanted & NearPairs(ref a.Polygon, aLanes, ref b.Polygon, bLanes, distance);
            near != 0;
            near &= near - 1
        )
        {
            int pair = Bits.Lowest(near);
            Hull<TPolygonA> p;
            Hull<TPolygonB> q;
            if (splitsA)
                a.Pick(aLanes, pair >> 2, out p);
            else
                p = a;
            if (splitsB)
                b.Pick(bLanes, pair & 3, out q);
            else
                q = b;
            if (!Visit(ref first, ref second, ref p, ref q, ref hits))
                return false;
        }
        return true;
    }

    private readonly bool IsOnePart(ref Hull<TPolygonA> a, ref Hull<TPolygonB> b) => _isSelf && a.Start == b.Start;

    private bool TrySettle(ref TA first, ref TB second, ref Hull<TPolygonA> a, ref Hull<TPolygonB> b, ref HitList hits)
    {
        // With all tangents at acute angles, the distance between two points of one part grows as they separate.
        if (IsOnePart(ref a, ref b))
            return a.LeastProduct(ref b, cross: false) > 0;
        if (_isSelf && a.End == b.Start)
            return EndContacts<TA, TPolygonA, TB, TPolygonB>.PartAt(new Joint(1, 0), ref a, ref b, tolerance);
        if (_isJoined && Joint.Find(ref first, ref second, tolerance, a.Ends, b.Ends) is { } joint)
            return EndContacts<TA, TPolygonA, TB, TPolygonB>.TryJoint(
                joint,
                ref first,
                ref second,
                ref a,
                ref b,
                tolerance,
                ref hits
            );

        // Newton's method starts where the chords cross, and is not worth trying unless they do.
        Point2 gap = b.Polygon.First - a.Polygon.First;
        double reciprocal = 1 / Point2.Cross(a.Polygon.Chord, b.Polygon.Chord);
        (double u, double v) = (
            Point2.Cross(gap, b.Polygon.Chord) * reciprocal,
            Point2.Cross(gap, a.Polygon.Chord) * reciprocal
        );
        if (
            tolerance > 0
            && (
                EndContacts<TA, TPolygonA, TB, TPolygonB>.TryEnd(
                    ref first,
                    ref second,
                    ref a,
                    ref b,
                    u,
                    v,
                    tolerance,
                    false,
                    ref hits
                )
                || EndContacts<TB, TPolygonB, TA, TPolygonA>.TryEnd(
                    ref second,
                    ref first,
                    ref b,
                    ref a,
                    v,
                    u,
                    tolerance,
                    true,
                    ref hits
                )
            )
        )
            return true;
        if (!(Arithmetic.MaxAbs(u - 0.5, v - 0.5) <= 0.5) || a.LeastProduct(ref b, cross: true) == 0)
            return false;
        (double s, double t) = (a.Start + u * (a.End - a.Start), b.Start + v * (b.End - b.Start));
        NewtonRoot root = default;
        Double4 at = new(s, s, t, t);
        NewtonOutcome search = PairLanes<TA, TB, TPair>.CanRefine(_size)
            ? PairLanes<TA, TB, TPair>.Find(ref first, ref second, _size, ref at, ref root, out _)
            : NewtonOutcome.Uncertain;
        if (
            search is NewtonOutcome.Lost or NewtonOutcome.Outside
            || (
                search == NewtonOutcome.Uncertain
                && !(
                    NewtonRoot.TryApproach(ref first, ref second, ref s, ref t)
                    && NewtonRoot.TryFind(ref first, ref second, s, t, out root)
                )
            )
        )
            return false;
        if (root.IsInside(Inward(a.Start, 1), Inward(a.End, -1), Inward(b.Start, 1), Inward(b.End, -1), tolerance))
        {
            hits.Add(root.Hit);
            return true;
        }

        // A root that is in the cell but too near its edge will be so in every smaller cell.
        const double Margin = 2e-14;
        if (root.IsInside(a.Start - Margin, a.End + Margin, b.Start - Margin, b.End + Margin, 0))
            _splitsLeft = 0;
        return false;
    }

    private static double Inward(double end, int direction) => end is 0 or 1 ? end : end + direction * EndError;
}
