namespace ResultantGen.Plane;

/// <summary>The last rung of the ladder: where two curves meet, in integers.</summary>
/// <remarks>
/// The curves meet at the common zeros of x(s) - x(t) and y(s) - y(t). A common factor of the two is a correspondence
/// between curves on one algebraic curve, and gives the overlaps; the cofactors give the isolated points.
/// </remarks>
internal static class ExactIntersection
{
    public static IEnumerable<CurveHit> Of(ExactCurve a, ExactCurve b)
    {
        if (a.IsPoint)
            return b.ParametersOf(a).Select(t => new CurveHit(0, t, HitKind.Tangent, Crossing.None));
        if (b.IsPoint)
            return a.ParametersOf(b).Select(s => new CurveHit(s, 0, HitKind.Tangent, Crossing.None));
        return Solve(a, b, a.GapX(b), a.GapY(b), _ => true);
    }

    public static IEnumerable<CurveHit> OfSelf(ExactCurve a)
    {
        Bivariate diagonal = Bivariate.Variable - Bivariates.InT(IntegerPolynomial.Variable);
        return a.IsPoint
            ? []
            : Solve(a, a, a.GapX(a).Over(diagonal), a.GapY(a).Over(diagonal), zero => zero.S.CompareTo(zero.T) < 0);
    }

    /// <summary>An overlap whose ends stay in order however short it is.</summary>
    public static CurveHit Overlap(double s, double t, double sEnd, double tEnd) =>
        s < sEnd ? CurveHit.Overlap(s, t, sEnd, tEnd)
        : s < 0.5 ? CurveHit.Overlap(s, t, Doubles.Next(s, 1), tEnd)
        : CurveHit.Overlap(Doubles.Next(s, -1), t, sEnd, tEnd);

    private static List<CurveHit> Solve(
        ExactCurve a,
        ExactCurve b,
        Bivariate f,
        Bivariate g,
        Func<CommonZero, bool> wanted
    )
    {
        var inS = new Subresultants(f, g, b.W);
        Coincidence? coincidence = null;
        if (inS.Eliminant.IsZero)
        {
            Bivariate common = inS.Gcd();
            coincidence = new Coincidence(a, b, common);
            (f, g) = (f.Over(common), g.Over(common));
            inS = new Subresultants(f, g);
        }

        var inT = new Subresultants(f.Transpose(), g.Transpose(), a.W);
        List<CommonZero> points = CommonZero.InUnitSquare(inS, inT, a.W, b.W);
        var hits = new List<CurveHit>();
        if (coincidence is not null)
        {
            points = coincidence.IsolatedPoints(points);
            foreach (
                (CommonZero start, CommonZero end) in coincidence.Stretches().Where(stretch => wanted(stretch.Start))
            )
                hits.Add(Overlap(Round(start.S), Round(start.T), Round(end.S), Round(end.T)));
        }

        foreach (CommonZero point in points.Where(wanted))
        {
            (HitKind kind, Crossing crossing) = new ExactContact(a, b, point, inT.Eliminant).Classify();
            hits.Add(new(Round(point.S), Round(point.T), kind, crossing));
        }
        return hits;

        static double Round(RealRoot root) => ExactCurve.Parameter(root);
    }
}
