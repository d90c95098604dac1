using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>The rungs that always answer, in either dimension: tracing with a tolerance, and integers without.</summary>
internal static class LastRungs
{
    public static int Intersect<TA, TB>(ref TA a, ref TB b, double tolerance, ref HitList hits)
        where TA : struct, ICurveData
        where TB : struct, ICurveData
    {
        hits.Clear();
        if (!ProximitySearch.TryIntersect(ref a, ref b, tolerance, ref hits))
            hits.AddRange(ExactIntersection.Of(ExactCurve.Of(ref a), ExactCurve.Of(ref b)));
        return hits.Finish();
    }

    public static int SelfIntersect<TCurve>(ref TCurve curve, double tolerance, ref HitList hits)
        where TCurve : struct, ICurveData
    {
        hits.Clear();
        if (!ProximitySearch.TrySelfIntersect(ref curve, tolerance, ref hits))
            hits.AddRange(ExactIntersection.OfSelf(ExactCurve.Of(ref curve)));
        return hits.Finish();
    }
}
