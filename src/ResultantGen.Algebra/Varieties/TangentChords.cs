using ResultantGen.Algebra.Curves;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Surfaces;

namespace ResultantGen.Algebra.Varieties;

/// <summary>Bajaj's map onto a cubic: the chords between two tangent sections, each rational because it is singular.</summary>
internal static class TangentChords
{
    private const long Candidates = 200_000_000;
    private const int MaxPoints = 400;
    private const int MaxPairs = 60;

    /// <summary>Joins each point to those before it, until a pair gives a map of full rank.</summary>
    public static Cover Of(Hypersurface form, IEnumerable<Integer[]> given)
    {
        var random = new SeededIntegers(2);
        IEnumerable<Pencil> tangents = given
            .Concat(SmallPoints.Of(form.Base, Candidates).Take(MaxPoints).Select(form.FromBase))
            .Where(point => Sweeps(form, point))
            .Select(point => Pencil.Tangent(form, point));

        // A lone point's own section supplies more.
        var seen = new List<Pencil>();
        IEnumerable<Pencil> further = Enumerable
            .Range(0, 8)
            .TakeWhile(_ => seen.Count > 0)
            .Select(_ =>
                Nullspace.Primitive(
                    seen[seen.Count - 1].On(form).InLowestTerms().At(Array.ConvertAll(form.Unit(0), _ => random.Next()))
                )
            )
            .Where(point => Sweeps(form, point))
            .Select(point => Pencil.Tangent(form, point));

        int pairs = 0;
        foreach (Pencil second in tangents.TakeWhile(_ => pairs < MaxPairs).Concat(further))
        {
            foreach (Pencil first in seen.Take(4))
            {
                // The second section needs only one parameter. Its first two directions are simplest, but may be special.
                Integer[] Direction(int i) =>
                    second.Parameters == 1 || pairs < 2
                        ? second.Basis[i]
                        : Hypersurface.Combine(second.Basis, [.. second.Basis.Select(_ => random.Next())]);
                if (Join(form, first, new(second.Centre, [Direction(0), Direction(1)])) is { } cover)
                    return cover;
                pairs++;
            }
            seen.Add(second);
        }
        throw Obstacles.NoRationalPoint("cubic");
    }

    /// <summary>Whether the tangent lines at a point reach anything else: not at an Eckardt point, where the section is a cone.</summary>
    private static bool Sweeps(Hypersurface form, Integer[] point) =>
        !form.IsSingularAt(point)
        && Pencil.Tangent(form, point) is var tangent
        && HasRank(tangent.On(form), tangent.Parameters);

    private static bool HasRank(RationalMap map, int parameters) => map.Rank(parameters) == parameters;

    private static Cover? Join(Hypersurface form, Pencil first, Pencil second)
    {
        int parameters = first.Parameters + 1;
        if (!HasRank(second.On(form), 1))
            return null;
        (RationalMap m, RationalMap n) = (first.On(form).InLowestTerms(), second.On(form).InLowestTerms());
        RationalMap chords = form.Chord(m, n.Map(p => p.Rename(monomial => monomial.Skip(-first.Parameters))));
        if (!HasRank(chords, parameters))
            return null;
        chords = chords.InLowestTerms();

        // To reach a point X from N(v), M must be the third point of that line, which leaves one unknown.
        var random = new SeededIntegers(1L << 20);
        RationalMap target = new([
            .. chords
                .At([.. Enumerable.Range(0, parameters).Select(_ => random.Next())])
                .Select(c => new Multivariate(c)),
        ]);
        RationalMap reached = form.Chord(m.After(first.ParametersOf(form.Chord(target, n)).InLowestTerms()), n);
        static IntegerCurve Curve(RationalMap map) =>
            new(map.Coordinates.Take(map.Count).Select(p => p.ToUnivariate()), map.W.ToUnivariate());
        int correspondence = reached.W.IsZero ? 0 : Curve(reached).Preimage(Curve(target)).DistinctRoots();
        if (correspondence != 1)
            return correspondence > 1 ? new(chords, correspondence, null) : null;

        RationalMap?[] fractions = [.. Enumerable.Range(0, parameters).Select(i => MovingSurfaces.Inverse(chords, i))];
        return fractions.Contains(null) ? null : new(chords, 1, fractions.Aggregate((a, b) => a!.Beside(b!)));
    }
}
