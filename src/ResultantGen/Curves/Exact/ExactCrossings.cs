using ResultantGen.Algebra.Roots;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The isolated meetings of two curves without an eliminant, if all but those at an end are plain crossings.</summary>
/// <remarks>Once an overlap is divided out, that is what remains as a rule, and the eliminants are nearly all of the cost.</remarks>
/// <param name="AtEnds">The common zeros with a parameter of 0 or 1, less poles.</param>
/// <param name="Inside">The other meetings. None lies on the common factor.</param>
internal sealed record ExactCrossings(List<CommonZero> AtEnds, List<CurveHit> Inside)
{
    /// <summary>Up to this product of degrees, eliminating is as fast. It only picks the method.</summary>
    private const int MostEliminated = 16;

    /// <summary>From the gaps that <see cref="ExactIntersection.Mix"/> gives, less their common factor; null if undecided.</summary>
    public static ExactCrossings? Of(
        ExactCurve a,
        ExactCurve b,
        Bivariate f,
        Bivariate g,
        Bivariate rest,
        Bivariate common
    )
    {
        if (a.Degree * b.Degree <= MostEliminated || f.IsZero || g.IsZero)
            return null;

        // Every gap vanishes at a pair of poles, and so do the cofactors unless the common factor does.
        List<CommonZero> atEnds = CommonZero.OnEdges(f, g);
        List<RealRoot> polesOfB = RootIsolation.InUnitInterval(b.W);
        IEnumerable<CommonZero> poles = RootIsolation
            .InUnitInterval(a.W)
            .SelectMany(s => polesOfB.Select(t => new CommonZero(s, t)))
            .Where(pair => pair.Sign(common) != 0);
        if (SimpleZeros.Of(f, g, [.. atEnds, .. poles]) is not { } zeros)
            return null;

        // A simple zero of the cofactors alone is a simple zero of the gaps, so the tangents are not parallel there.
        var inside = new List<CurveHit>();
        BallBivariate third = new(rest);
        BallBivariate[] nonzero = [new(common), new(Bivariates.InS(a.W)), new(Bivariates.InT(b.W))];
        BallBivariate? turn = a.Dimension == 2 ? new(a.Turn(b, 0, 1)) : null;
        foreach ((Ball s, Ball t) in zeros.Where(zero => third.At(zero.S, zero.T).Sign == 0))
        {
            int? sign = turn?.At(s, t).Sign;
            if (!rest.IsZero || sign == 0 || nonzero.Any(p => p.At(s, t).Sign == 0))
                return null;
            inside.Add(new(s.Center.High, t.Center.High, HitKind.Transversal, (Crossing)(sign ?? 0)));
        }
        atEnds.RemoveAll(zero => zero.S.IsRootOf(a.W) || zero.T.IsRootOf(b.W));
        return new(atEnds, inside);
    }
}
