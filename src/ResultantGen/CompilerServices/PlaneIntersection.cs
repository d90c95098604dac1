using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Plane;

namespace ResultantGen.CompilerServices;

/// <summary>The precision ladder behind <c>Intersect</c>: each rung proves its answer or hands on to the next.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PlaneIntersection
{
    // Splits that subdivision may spend for each hit that the degrees allow. It stops sooner where an eliminant follows.
    internal const int FewSplits = 12;
    internal const int ManySplits = 400;

    /// <summary>Intersects two curves for which an eliminant was generated.</summary>
    public static int Intersect<TA, TPolygonA, TB, TPolygonB, TEliminant, TBernstein>(
        ref TA a,
        ref TB b,
        Span<CurveHit> hits,
        double tolerance
    )
        where TA : struct, IPlaneCurveKernel<TA>, IPolygonSource<TPolygonA>
        where TPolygonA : struct, IPolygonKernel<TPolygonA>
        where TB : struct, IPlaneCurveKernel<TB>, IPolygonSource<TPolygonB>
        where TPolygonB : struct, IPolygonKernel<TPolygonB>
        where TEliminant : struct, IEliminantKernel<TA, TB>
        where TBernstein : struct, IBernsteinKernel<double>
    {
        var list = new HitList(hits);
        if (TryCheaply(ref a, ref b, tolerance, ref list, out bool joined))
            return list.Finish();

        // The eliminant knows nothing of distances, and at a shared end it is zero, a sign that no bound can certify.
        bool eliminates = tolerance == 0 && !joined;
        bool decided =
            (eliminates && EliminantRoots<TA, TB, TEliminant>.TryInDoubles<TBernstein>(ref a, ref b, ref list))
            || Subdivision<TA, TPolygonA, TB, TPolygonB>.TryIntersect(
                ref a,
                ref b,
                tolerance,
                FewSplits * (a.Degree * b.Degree + 4),
                ref list
            )
            || (eliminates && EliminantRoots<TA, TB, TEliminant>.TryInDoubleDouble(ref a, ref b, ref list));
        return decided ? list.Finish() : LastRungs.Intersect(ref a, ref b, tolerance, ref list);
    }

    /// <summary>Intersects two curves whose eliminant is too large to generate.</summary>
    public static int Intersect<TA, TPolygonA, TB, TPolygonB>(ref TA a, ref TB b, Span<CurveHit> hits, double tolerance)
        where TA : struct, IPlaneCurveKernel<TA>, IPolygonSource<TPolygonA>
        where TPolygonA : struct, IPolygonKernel<TPolygonA>
        where TB : struct, IPlaneCurveKernel<TB>, IPolygonSource<TPolygonB>
        where TPolygonB : struct, IPolygonKernel<TPolygonB>
    {
        var list = new HitList(hits);
        bool decided =
            TryCheaply(ref a, ref b, tolerance, ref list, out _)
            || Subdivision<TA, TPolygonA, TB, TPolygonB>.TryIntersect(
                ref a,
                ref b,
                tolerance,
                ManySplits * a.Degree * b.Degree,
                ref list
            );
        return decided ? list.Finish() : LastRungs.Intersect(ref a, ref b, tolerance, ref list);
    }

    /// <summary>Intersects a curve with itself.</summary>
    public static int SelfIntersect<TCurve, TPolygon>(ref TCurve curve, Span<CurveHit> hits, double tolerance)
        where TCurve : struct, IPolygonSource<TPolygon>
        where TPolygon : struct, IPolygonKernel<TPolygon>
    {
        Check.Tolerance(tolerance);
        var list = new HitList(hits);
        int splits = ManySplits * curve.Degree * curve.Degree / 8;
        return Subdivision<TCurve, TPolygon, TCurve, TPolygon>.TrySelfIntersect(curve, tolerance, splits, ref list)
            ? list.Finish()
            : LastRungs.SelfIntersect(ref curve, tolerance, ref list);
    }

    /// <summary>Intersects a curve with a ray.</summary>
    public static int Intersect<TCurve, TBernstein>(ref TCurve curve, in Ray2 ray, Span<CurveHit> hits)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double> =>
        Intersect<TCurve, TBernstein>(ref curve, new Line2(ray.Origin, ray.Direction), isRay: true, nameof(ray), hits);

    /// <summary>Intersects a curve with an infinite line.</summary>
    public static int Intersect<TCurve, TBernstein>(ref TCurve curve, in Line2 line, Span<CurveHit> hits)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double> =>
        Intersect<TCurve, TBernstein>(ref curve, line, isRay: false, nameof(line), hits);

    /// <summary>The type and place of a cubic's double point.</summary>
    public static DoublePoint FindDoublePoint<TCurve>(ref TCurve cubic)
        where TCurve : struct, IPlaneCurveData => ExactDoublePoint.Of(ExactCurve.Of(ref cubic));

    private static int Intersect<TCurve, TBernstein>(
        ref TCurve curve,
        in Line2 line,
        bool isRay,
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
        if (!LevelSetRoots.TryLine<TCurve, TBernstein>(ref curve, line, isRay, ref list))
        {
            list.Clear();
            list.AddRange(ExactLevelSet.Of(ExactCurve.Of(ref curve), line, isRay));
        }
        return list.Finish();
    }

    /// <summary>Settles curves whose boxes are apart, and curves that share an end and are parted by a line there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCheaply<TA, TB>(ref TA a, ref TB b, double tolerance, ref HitList hits, out bool joined)
        where TA : struct, IPlaneCurveKernel<TA>
        where TB : struct, IPlaneCurveKernel<TB>
    {
        Check.Tolerance(tolerance);
        joined = false;
        if (a.Bounds.IsFartherThan(tolerance, b.Bounds))
            return true;
        if (Joint.Find(ref a, ref b) is not { } joint)
            return false;
        joined = true;
        if (tolerance > 0 || !joint.Separates(ref a, ref b))
            return false;
        hits.Add(joint.Hit(ref a, ref b, 0));
        return true;
    }
}
