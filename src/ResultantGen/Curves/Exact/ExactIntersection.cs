using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Curves;

/// <summary>The last rung of the ladder: where two curves meet, in integers.</summary>
/// <remarks>
/// The curves meet at the common zeros of x(s) - x(t), y(s) - y(t) and any z(s) - z(t). A common factor is a correspondence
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
        return Solve(a, b, a.Gaps(b), isSelf: false);
    }

    public static IEnumerable<CurveHit> OfSelf(ExactCurve a)
    {
        Bivariate diagonal = Bivariate.Variable - Bivariates.InT(IntegerPolynomial.Variable);
        return a.IsPoint ? [] : Solve(a, a, [.. a.Gaps(a).Select(gap => gap.Over(diagonal))], isSelf: true);
    }

    /// <summary>Two of three gaps, mixed so that they share only what all three do, and the third.</summary>
    public static (Bivariate F, Bivariate G, Bivariate Third) Mix(Bivariate[] gaps)
    {
        Bivariate[] sorted = [.. gaps.OrderBy(gap => gap.IsZero)];
        if (sorted.Length == 2 || sorted[2].IsZero)
            return gaps.Length == 2 ? (gaps[0], gaps[1], default) : (sorted[0], sorted[1], default);
        for (int slope = 0; ; slope++)
        {
            Bivariate g = gaps[1] + slope * gaps[2];
            if (gaps[2].Divide(Bivariates.Gcd(gaps[0], g), IntegerPolynomials.Divide) is not null)
                return (gaps[0], g, gaps[2]);
        }
    }

    private static HitKind KindInSpace(ExactCurve a, ExactCurve b, CommonZero point) =>
        Enumerable.Range(0, 3).Any(axis => point.Sign(a.Turn(b, axis, (axis + 1) % 3)) != 0)
            ? HitKind.Transversal
            : HitKind.Tangent;

    /// <summary>The hits; of a curve with itself, only those that begin with s &lt; t.</summary>
    private static List<CurveHit> Solve(ExactCurve a, ExactCurve b, Bivariate[] gaps, bool isSelf)
    {
        (Bivariate f, Bivariate g, Bivariate rest) = Mix(gaps);
        Bivariate common = Bivariates.GcdInS(f, g);
        Coincidence? coincidence = null;
        if (common.Degree > 0)
            (coincidence, f, g) = (new Coincidence(a, b, common), f.Over(common), g.Over(common));

        var inT = new Lazy<Subresultants>(() => new(f.Transpose(), g.Transpose(), a.W));
        ExactCrossings? crossings = ExactCrossings.Of(a, b, f, g, rest, common);
        List<CommonZero> points = crossings?.AtEnds ?? CommonZero.InUnitSquare(new(f, g, b.W), inT.Value, a.W, b.W);
        points.RemoveAll(point => point.Sign(rest) != 0);
        List<CurveHit> hits = crossings?.Inside.FindAll(hit => !isSelf || hit.S < hit.T) ?? [];
        if (coincidence is not null)
        {
            points = coincidence.IsolatedPoints(points);
            foreach (
                (CommonZero start, CommonZero end) in coincidence.Stretches().Where(stretch => IsWanted(stretch.Start))
            )
                hits.Add(CurveHit.Between(Round(start.S), Round(start.T), Round(end.S), Round(end.T)));
        }

        foreach (CommonZero point in points.Where(IsWanted))
        {
            (HitKind kind, Crossing crossing) =
                a.Dimension == 2
                    ? new ExactContact(a, b, point, () => inT.Value.Eliminant).Classify()
                    : (KindInSpace(a, b, point), Crossing.None);
            hits.Add(new(Round(point.S), Round(point.T), kind, crossing));
        }
        return hits;

        bool IsWanted(CommonZero zero) => !isSelf || zero.S.CompareTo(zero.T) < 0;

        static double Round(RealRoot root) => ExactCurve.Parameter(root);
    }
}
