using System.Runtime.CompilerServices;

namespace ResultantGen.Plane;

/// <summary>The geometric rung: splits both curves until each cell is proved empty or proved to hold one hit.</summary>
/// <remarks>
/// It needs no implicit form, so it serves high degrees and the curves whose Bézout determinant vanishes: straight and
/// degree-raised ones. It gives up on tangencies, overlaps, and hits at an end that is not shared. Parts whose
/// tangents are never parallel meet at most once, because the chord between two hits would be parallel to both.
/// </remarks>
[SkipLocalsInit]
internal struct Subdivision<TA, TPolygonA, TB, TPolygonB>(TA first, TB second, double tolerance)
    where TA : struct, IPolygonSource<TPolygonA>
    where TPolygonA : struct, IPolygonKernel<TPolygonA>
    where TB : struct, IPolygonSource<TPolygonB>
    where TPolygonB : struct, IPolygonKernel<TPolygonB>
{
    /// <summary>Narrower cells would have ends that are not exact in doubles.</summary>
    private const double LeastWidth = 1.0 / (1L << 40);

    private TA _first = first;
    private TB _second = second;
    private int _splitsLeft;
    private bool _isSelf;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryIntersect(ref TA first, ref TB second, double tolerance, int splits, ref HitList hits)
    {
        hits.Clear();
        var pair = new Subdivision<TA, TPolygonA, TB, TPolygonB>(first, second, tolerance) { _splitsLeft = splits };
        return Hull<TPolygonA>.TryLoad(ref first, first.Anchor, out Hull<TPolygonA> a)
            && Hull<TPolygonB>.TryLoad(ref second, first.Anchor, out Hull<TPolygonB> b)
            && pair.Visit(ref a, ref b, ref hits);
    }

    public static bool TrySelfIntersect(TA curve, double tolerance, int splits, ref HitList hits)
    {
        var self = new Subdivision<TA, TPolygonA, TA, TPolygonA>(curve, curve, tolerance)
        {
            _isSelf = true,
            _splitsLeft = splits,
        };
        return Hull<TPolygonA>.TryLoad(ref curve, curve.Anchor, out Hull<TPolygonA> whole)
            && VisitSelf(ref self, ref whole, ref hits);
    }

    private static bool VisitSelf(
        ref Subdivision<TA, TPolygonA, TA, TPolygonA> self,
        ref Hull<TPolygonA> part,
        ref HitList hits
    )
    {
        // With all tangents at acute angles, the distance between two points grows as they part.
        if (part.LeastProduct(ref part, cross: false) > 0)
            return true;
        if (!self.MaySplit(part.End - part.Start))
            return false;
        part.Split(out Hull<TPolygonA> left, out Hull<TPolygonA> right);
        return VisitSelf(ref self, ref left, ref hits)
            && VisitSelf(ref self, ref right, ref hits)
            && self.Visit(ref left, ref right, ref hits);
    }

    private bool MaySplit(double width) => --_splitsLeft >= 0 && width > LeastWidth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Visit(ref Hull<TPolygonA> a, ref Hull<TPolygonB> b, ref HitList hits) =>
        a.IsFartherThan(tolerance, ref b) || TrySettle(ref a, ref b, ref hits) || Split(ref a, ref b, ref hits);

    private bool Split(ref Hull<TPolygonA> a, ref Hull<TPolygonB> b, ref HitList hits)
    {
        if (a.Size >= b.Size)
        {
            if (!MaySplit(a.End - a.Start))
                return false;
            a.Split(out Hull<TPolygonA> left, out Hull<TPolygonA> right);
            return Visit(ref left, ref b, ref hits) && Visit(ref right, ref b, ref hits);
        }
        if (!MaySplit(b.End - b.Start))
            return false;
        b.Split(out Hull<TPolygonB> lower, out Hull<TPolygonB> upper);
        return Visit(ref a, ref lower, ref hits) && Visit(ref a, ref upper, ref hits);
    }

    private bool TrySettle(ref Hull<TPolygonA> a, ref Hull<TPolygonB> b, ref HitList hits)
    {
        if (_isSelf && a.End == b.Start)
            return MeetOnlyAt(new Joint(1, 0), ref a, ref b);
        if (a.Ends * b.Ends != 0 && Joint.Find(ref _first, ref _second, a.Ends, b.Ends) is { } joint)
        {
            if (!MeetOnlyAt(joint, ref a, ref b))
                return false;
            hits.Add(joint.Hit(ref _first, ref _second, tolerance));
            return true;
        }

        // Newton's method starts where the chords cross, and is not worth trying unless they do.
        Point2 gap = b.Polygon.First - a.Polygon.First;
        double reciprocal = 1 / Point2.Cross(a.Polygon.Chord, b.Polygon.Chord);
        (double u, double v) = (
            Point2.Cross(gap, b.Polygon.Chord) * reciprocal,
            Point2.Cross(gap, a.Polygon.Chord) * reciprocal
        );
        if (!(Arithmetic.MaxAbs(u - 0.5, v - 0.5) <= 0.5) || a.LeastProduct(ref b, cross: true) == 0)
            return false;
        (double s, double t) = (a.Start + u * (a.End - a.Start), b.Start + v * (b.End - b.Start));
        if (
            !NewtonRoot.TryApproach(ref _first, ref _second, ref s, ref t)
            || !NewtonRoot.TryFind(ref _first, ref _second, s, t, out NewtonRoot root)
        )
            return false;
        if (root.IsInside(a.Start, a.End, b.Start, b.End, tolerance))
        {
            hits.Add(root.Hit);
            return true;
        }

        // A root that is in the cell but too near its edge will be so in every smaller cell.
        const double Margin = 1e-14;
        if (root.IsInside(a.Start - Margin, a.End + Margin, b.Start - Margin, b.End + Margin, 0))
            _splitsLeft = 0;
        return false;
    }

    /// <summary>Whether parts that share an end meet, or come within the tolerance, only around it.</summary>
    private readonly bool MeetOnlyAt(Joint joint, ref Hull<TPolygonA> a, ref Hull<TPolygonB> b)
    {
        if (tolerance > 0 && !(a.LeastProduct(ref a, cross: false) > 0 && b.LeastProduct(ref b, cross: false) > 0))
            return false;

        // They recede from each other, or they part so widely that neither far end is near the other curve.
        double agreement = a.LeastProduct(ref b, cross: false);
        return (joint.S == joint.T ? agreement < 0 : agreement > 0)
            || Math.Abs(a.LeastProduct(ref b, cross: true)) > 4 * tolerance * Math.Max(a.Size, b.Size);
    }
}
