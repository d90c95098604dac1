using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>Where a curve meets a line, a ray or the zeros of an equation, in integers: a problem in one variable.</summary>
internal static class ExactLevelSet
{
    /// <summary>Writes the hits on f = 0, and returns their number.</summary>
    public static int Write(ExactCurve curve, Multivariate f, Span<ImplicitHit> hits)
    {
        IntegerPolynomial values = curve.Substitute(f);
        ImplicitHit[] found = values.IsZero
            ? [new(0, curve.IsPoint ? HitKind.Tangent : HitKind.Overlap, Crossing.None)]
            : [.. curve.RootsOf(values).Select(root => Hit(curve, values, f.Degree, root))];
        Check.Room(hits.Length, found.Length, nameof(hits));
        found.CopyTo(hits);
        return found.Length;
    }

    public static IEnumerable<CurveHit> Of(ExactCurve curve, in Line2 line, bool isRay)
    {
        // With the direction (dx, dy) / dw, the line's parameter is along / length.
        curve = curve.InFrame(new(line.Origin.InSpace, 1));
        ExactCurve direction = ExactCurve.Of(line.Direction);
        IntegerPolynomial heights = direction.X * curve.Y - direction.Y * curve.X;
        IntegerPolynomial along = (direction.X * curve.X + direction.Y * curve.Y) * direction.W;
        IntegerPolynomial length = (direction.X * direction.X + direction.Y * direction.Y) * curve.W;
        if (heights.IsZero)
            return OnLine(curve, along, length, isRay);
        return from root in curve.RootsOf(heights)
            where !isRay || root.Sign(along) * root.Sign(length) >= 0
            let hit = Hit(curve, heights, 1, root)
            select new CurveHit(hit.S, root.Evaluate(along, length), hit.Kind, hit.Crossing);
    }

    /// <summary>The hit at a root of values / W^degree.</summary>
    private static ImplicitHit Hit(ExactCurve curve, IntegerPolynomial values, int degree, RealRoot root)
    {
        int change = Math.Sign(ExactContact.Halves(root).Sum(half => half * root.SignBeside(values, half)));
        return new(
            ExactCurve.Parameter(root),
            root.Multiplicity == 1 ? HitKind.Transversal : HitKind.Tangent,
            (Crossing)(degree % 2 == 0 ? change : change * root.Sign(curve.W))
        );
    }

    /// <summary>The stretches of a straight curve over which the line's parameter is finite, monotone and in range.</summary>
    private static List<CurveHit> OnLine(
        ExactCurve curve,
        IntegerPolynomial along,
        IntegerPolynomial length,
        bool isRay
    )
    {
        if (curve.IsPoint)
        {
            double t = new RealRoot(default).Evaluate(along, length);
            return isRay && along[0].Sign * length[0].Sign < 0 ? [] : [new(0, t, HitKind.Tangent, Crossing.None)];
        }

        IntegerPolynomial s = IntegerPolynomial.Variable;
        IntegerPolynomial slope = ExactCurve.Slope(along, length);
        List<RealRoot> cuts = RootIsolation.InUnitInterval(s * (s - IntegerPolynomials.One) * slope * length * along);
        int Sign(RealRoot cut, int half) => cut.SignBeside(along, half) * cut.SignBeside(length, half);
        bool InRange(RealRoot cut, int half) =>
            ExactContact.Halves(cut).Contains(half) && (!isRay || Sign(cut, half) > 0);
        double Position(RealRoot cut, int half) =>
            cut.IsRootOf(length) ? Sign(cut, half) * double.PositiveInfinity : cut.Evaluate(along, length);

        var hits = new List<CurveHit>();
        RealRoot start = cuts[0];
        foreach (RealRoot cut in cuts)
        {
            (bool before, bool after) = (InRange(cut, -1), InRange(cut, 1));
            if (before && after && !cut.IsRootOf(length) && cut.SignBeside(slope, -1) == cut.SignBeside(slope, 1))
                continue;
            double parameter = ExactCurve.Parameter(cut);
            if (before)
                hits.Add(
                    CurveHit.Between(ExactCurve.Parameter(start), Position(start, 1), parameter, Position(cut, -1))
                );
            else if (!after && cut.IsRootOf(along))
                hits.Add(new(parameter, 0, HitKind.Tangent, Crossing.None));
            start = cut;
        }
        return hits;
    }
}
