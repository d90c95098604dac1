using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Plane;

namespace ResultantGen.CompilerServices;

/// <summary>The precision ladder behind <c>Intersect</c>: each rung proves its answer or hands on to the next.</summary>
/// <remarks>Inlined into a small caller, a method would spend that caller's budget, and leave the operators on lanes as calls.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PlaneIntersection
{
    /// <summary>Intersects two curves for which an eliminant was generated.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Intersect<TA, TPolygonA, TB, TPolygonB, TPair, TEliminant, TBernstein>(
        ref TA a,
        ref TB b,
        Span<CurveHit> hits,
        double tolerance
    )
        where TA : struct, IPlaneCurveKernel<TA>, IPolygonSource<TPolygonA>
        where TPolygonA : struct, IPolygonKernel<TPolygonA>
        where TB : struct, IPlaneCurveKernel<TB>, IPolygonSource<TPolygonB>
        where TPolygonB : struct, IPolygonKernel<TPolygonB>
        where TPair : struct, IPairKernel<TPair, TA, TB>
        where TEliminant : struct, IEliminantKernel<TA, TB>
        where TBernstein : struct, IBernsteinKernel<double>
    {
        var list = new HitList(hits);
        if (TryCheaply<TA, TB, TPair>(ref a, ref b, tolerance, ref list, out Joint? joint, out double size))
            return list.Finish();

        // The eliminant knows nothing of distances, and at a shared end it is zero, a sign that no bound can certify.
        bool eliminates = tolerance == 0 && joint is null;
        int splits = SplitBudget.Few * (a.Degree * b.Degree + 4);
        bool decided =
            TryPolygons<TA, TPolygonA, TB, TPolygonB, TPair>(ref a, ref b, tolerance, joint, size, splits, ref list)
            || (eliminates && EliminantRoots<TA, TB, TEliminant>.TryInDoubles<TBernstein>(ref a, ref b, ref list))
            || (eliminates && EliminantRoots<TA, TB, TEliminant>.TryInDoubleDouble(ref a, ref b, ref list));
        return decided ? list.Finish() : Climb<TA, TPolygonA, TB, TPolygonB>(ref a, ref b, tolerance, ref list);
    }

    /// <summary>Intersects two curves whose eliminant is too large to generate.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Intersect<TA, TPolygonA, TB, TPolygonB, TPair>(
        ref TA a,
        ref TB b,
        Span<CurveHit> hits,
        double tolerance
    )
        where TA : struct, IPlaneCurveKernel<TA>, IPolygonSource<TPolygonA>
        where TPolygonA : struct, IPolygonKernel<TPolygonA>
        where TB : struct, IPlaneCurveKernel<TB>, IPolygonSource<TPolygonB>
        where TPolygonB : struct, IPolygonKernel<TPolygonB>
        where TPair : struct, IPairKernel<TPair, TA, TB>
    {
        var list = new HitList(hits);
        int splits = SplitBudget.Many * a.Degree * b.Degree;
        bool decided =
            TryCheaply<TA, TB, TPair>(ref a, ref b, tolerance, ref list, out Joint? joint, out double size)
            || TryPolygons<TA, TPolygonA, TB, TPolygonB, TPair>(ref a, ref b, tolerance, joint, size, splits, ref list);
        return decided ? list.Finish() : Climb<TA, TPolygonA, TB, TPolygonB>(ref a, ref b, tolerance, ref list);
    }

    /// <summary>Intersects a curve with itself.</summary>
    public static int SelfIntersect<TCurve, TPolygon>(ref TCurve curve, Span<CurveHit> hits, double tolerance)
        where TCurve : struct, IPolygonSource<TPolygon>
        where TPolygon : struct, IPolygonKernel<TPolygon>
    {
        Check.Tolerance(tolerance);
        var list = new HitList(hits);

        // Exact arithmetic has a formula for the double point of a cubic, which costs no more than a few splits.
        bool hasFormula = tolerance == 0 && curve.Degree <= 3;
        int splits = hasFormula ? SplitBudget.Few : SplitBudget.Many * curve.Degree * curve.Degree / 8;
        return
            Subdivision<TCurve, TPolygon, TCurve, TPolygon, NoPair<TCurve, TCurve>>.TrySelfIntersect(
                curve,
                tolerance,
                splits,
                ref list
            ) || (tolerance == 0 && ScratchIntersection.TrySelfIntersect(ref curve, ref list))
            ? list.Finish()
            : LastRungs.SelfIntersect(ref curve, tolerance, ref list);
    }

    /// <summary>Intersects a curve with a ray.</summary>
    public static int Intersect<TCurve, TBernstein>(ref TCurve curve, in Ray2 ray, Span<CurveHit> hits)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double> =>
        Intersect<TCurve, TBernstein>(ref curve, new Line2(ray.Origin, ray.Direction), Extent.Ray, nameof(ray), hits);

    /// <summary>Intersects a curve with an infinite line.</summary>
    public static int Intersect<TCurve, TBernstein>(ref TCurve curve, in Line2 line, Span<CurveHit> hits)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double> =>
        Intersect<TCurve, TBernstein>(ref curve, line, Extent.Line, nameof(line), hits);

    /// <summary>The type and place of a cubic's double point.</summary>
    public static DoublePoint FindDoublePoint<TCurve>(ref TCurve cubic)
        where TCurve : struct, IPlaneCurveData => ExactDoublePoint.Of(ExactCurve.Of(ref cubic));

    private static int Intersect<TCurve, TBernstein>(
        ref TCurve curve,
        in Line2 line,
        Extent extent,
        string name,
        Span<CurveHit> hits
    )
        where TCurve : struct, IPlaneCurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double>
    {
        Check.Finite(line.Origin, name);
        if (Check.Finite(line.Direction, name).SumNorm == 0)
            throw new ArgumentException("The direction is zero.", name);

        var list = new HitList(hits);
        var straight = new Straight(line, extent);
        bool isSegment = Straight.IsSegment(ref curve);
        bool isRay = extent == Extent.Ray;
        bool decided =
            (isSegment && straight.TryMeet(ref curve, ref list))
            || LevelSetRoots.TryLine<TCurve, TBernstein>(ref curve, line, isRay, ref list)
            || (!isSegment && straight.TryMeet(ref curve, ref list))
            || ScratchIntersection.TryIntersect(ref curve, line, extent, ref list);
        if (!decided)
        {
            list.Clear();
            list.AddRange(ExactLevelSet.Of(ExactCurve.Of(ref curve), line, isRay));
        }
        return list.Finish();
    }

    private static bool IsCopy<TOuter, TPolygon, TInner>(
        ref TOuter outer,
        ref TInner inner,
        double tolerance,
        bool outerIsFirst,
        ref HitList hits
    )
        where TOuter : struct, IPlaneCurveKernel<TOuter>, IPolygonSource<TPolygon>
        where TPolygon : struct, IPolygonKernel<TPolygon>
        where TInner : struct, IPlaneCurveKernel<TInner>
    {
        return Containment.TryFind(ref outer, ref inner, tolerance, outerIsFirst, out CurveHit overlap)
            && IsSimple<TOuter, TPolygon>(ref outer, tolerance)
            && hits.Become(overlap);
    }

    /// <summary>Whether a curve is proved never to come back to within three tolerances of itself.</summary>
    private static bool IsSimple<TCurve, TPolygon>(ref TCurve curve, double tolerance)
        where TCurve : struct, IPolygonSource<TPolygon>
        where TPolygon : struct, IPolygonKernel<TPolygon>
    {
        var loops = new HitList([]);
        return Subdivision<TCurve, TPolygon, TCurve, TPolygon, NoPair<TCurve, TCurve>>.TrySelfIntersect(
                curve,
                3 * tolerance,
                SplitBudget.Many,
                ref loops
            ) && loops.IsEmpty;
    }

    /// <summary>The rungs that read control points: their sides of a segment, their equality, and subdivision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryPolygons<TA, TPolygonA, TB, TPolygonB, TPair>(
        ref TA a,
        ref TB b,
        double tolerance,
        Joint? joint,
        double size,
        int splits,
        ref HitList hits
    )
        where TA : struct, IPolygonSource<TPolygonA>
        where TPolygonA : struct, IPolygonKernel<TPolygonA>
        where TB : struct, IPolygonSource<TPolygonB>
        where TPolygonB : struct, IPolygonKernel<TPolygonB>
        where TPair : struct, IPairKernel<TPair, TA, TB> =>
        Straight.TryIntersect(ref a, ref b, tolerance, ref hits)
        || (
            joint is { } ends
            && ends.JoinsCopies(ref a, ref b, tolerance)
            && (a.Point(a.Degree) - a.Point(0)).MaxNorm > 4 * tolerance
            && IsSimple<TA, TPolygonA>(ref a, tolerance)
            && hits.Become(ends.S == ends.T ? CurveHit.Overlap(0, 0, 1, 1) : CurveHit.Overlap(0, 1, 1, 0))
        )
        || Subdivision<TA, TPolygonA, TB, TPolygonB, TPair>.TryIntersect(
            ref a,
            ref b,
            tolerance,
            splits,
            ref hits,
            size
        );

    /// <summary>The rungs for what no bound decides: overlaps, tangencies, and hits at ends.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Climb<TA, TPolygonA, TB, TPolygonB>(ref TA a, ref TB b, double tolerance, ref HitList hits)
        where TA : struct, IPlaneCurveKernel<TA>, IPolygonSource<TPolygonA>
        where TPolygonA : struct, IPolygonKernel<TPolygonA>
        where TB : struct, IPlaneCurveKernel<TB>, IPolygonSource<TPolygonB>
        where TPolygonB : struct, IPolygonKernel<TPolygonB>
    {
        bool decided =
            tolerance == 0
                ? ScratchIntersection.TryIntersect(ref a, ref b, ref hits)
                : IsCopy<TA, TPolygonA, TB>(ref a, ref b, tolerance, true, ref hits)
                    || IsCopy<TB, TPolygonB, TA>(ref b, ref a, tolerance, false, ref hits);
        return decided ? hits.Finish() : LastRungs.Intersect(ref a, ref b, tolerance, ref hits);
    }

    /// <summary>Settles curves that only share an end, that are plainly apart, or that plainly cross once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCheaply<TA, TB, TPair>(
        ref TA a,
        ref TB b,
        double tolerance,
        ref HitList hits,
        out Joint? joint,
        out double size
    )
        where TA : struct, IPlaneCurveKernel<TA>
        where TB : struct, IPlaneCurveKernel<TB>
        where TPair : struct, IPairKernel<TPair, TA, TB>
    {
        Check.Tolerance(tolerance);
        (size, joint) = (0, null);
        if (Straight.IsSegment(ref a) && Straight.IsSegment(ref b))
            return a.Bounds.IsFartherThan(tolerance, b.Bounds);
        joint = Joint.Find(ref a, ref b, tolerance);
        if (joint is not null)
            return tolerance == 0 && joint.GetValueOrDefault().TrySettle(ref a, ref b, ref hits);
        if (default(TPair).Degree == 0)
            return a.Bounds.IsFartherThan(tolerance, b.Bounds);
        return PairLanes<TA, TB, TPair>.AreApart(ref a, ref b, tolerance, out size)
            || (
                PairLanes<TA, TB, TPair>.CanRefine(size)
                && PairLanes<TA, TB, TPair>.TrySettle(ref a, ref b, size, tolerance, ref hits)
            );
    }
}
