using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>A linear map of a variety onto a hypersurface of its degree, and the way back (Bajaj).</summary>
/// <param name="Forms">The hypersurface's coordinates in the variety's.</param>
/// <param name="Hypersurface">Its square-free equation.</param>
/// <param name="Inverse">The variety's coordinates in the hypersurface's.</param>
internal sealed record BirationalProjection(RationalMap Forms, Multivariate Hypersurface, RationalMap Inverse)
{
    private const int MaxDraws = 40;

    private const double MaxSize = 30_000;

    /// <summary>With several equations the remainders can swell past any use, and tilting is then quicker.</summary>
    private const long SequenceBudget = 100_000;

    /// <summary>Whether a projection should take at most about a minute.</summary>
    /// <remarks>Measured times follow the hypersurface's terms, their length, which grows as the degree, and each further variable dropped.</remarks>
    public static bool IsWithinLimit(double degree, int dimension, int codimension) =>
        codimension <= 1
        || ResultantFormula.Dimension(dimension + 2, (long)Math.Min(degree, MaxSize))
            * degree
            * Math.Pow(4, codimension - 2)
            <= MaxSize;

    /// <summary>Projects a variety that is neither empty nor the whole space.</summary>
    public static BirationalProjection Of(Ideal ideal)
    {
        (int n, int dropped) = (ideal.Variables, ideal.Codimension - 1);
        if (ideal.Equations is [var only])
            return new(RationalMap.Identity(n), only, RationalMap.Identity(n));

        // Leaving out coordinates gives the simplest formulas, so that comes before any general direction.
        var random = new SeededIntegers(1);
        for (int draw = 0; draw < n + MaxDraws; draw++)
        {
            // Variable i takes the place (i + turn) mod n, and the first places are dropped.
            int turn = draw < n ? dropped + draw : dropped;
            Multivariate[] shear =
            [
                .. Enumerable
                    .Range(0, n)
                    .Select(place =>
                        Multivariate.Of(
                            Enumerable
                                .Range(0, draw < n || place < dropped ? 0 : dropped)
                                .Select(v => (Exponents.Power(v), random.Next()))
                        )
                    ),
            ];
            Multivariate[] original =
            [
                .. Enumerable.Range(turn, n).Select(i => Multivariate.Variable(i % n) - shear[i % n]),
            ];
            if (
                Along([.. ideal.Equations.Select(p => p.Compose(original))], dropped, ideal)
                is not var (hypersurface, inverse)
            )
                continue;

            Multivariate[] placed =
            [
                .. Enumerable.Range(0, n).Select(place => Multivariate.Variable((place + 2 * n - turn) % n)),
            ];
            IEnumerable<Multivariate> forms = Enumerable
                .Range(dropped, n - dropped)
                .Select(place => placed[place] + shear[place].Compose(placed));
            return new(
                new([.. forms, SparseIntegers.One]),
                hypersurface,
                new RationalMap([.. original, SparseIntegers.One]).After(inverse)
            );
        }
        throw new InvalidOperationException($"None of {MaxDraws} directions projects this variety one to one.");
    }

    /// <summary>Drops the first variables, unless that lowers the degree or cannot be undone.</summary>
    private static (Multivariate Hypersurface, RationalMap Inverse)? Along(
        Multivariate[] equations,
        int dropped,
        Ideal ideal
    )
    {
        int kept = ideal.Dimension + 1;
        foreach (Func<Multivariate[], int, Multivariate> eliminate in new[] { ByResultant, ByGroebnerBasis })
        {
            Multivariate hypersurface = eliminate(equations, dropped).SquareFreePart();

            // A resultant can have too many factors, but never too few.
            if (hypersurface.IsZero || hypersurface.Degree > ideal.Degree)
                continue;
            if (hypersurface.Degree < ideal.Degree)
                return null;

            bool Lifts(RationalMap? inverse) =>
                inverse is not null
                && MultivariateGcd.Of(inverse.W, hypersurface).IsConstant
                && VanishOn(hypersurface, equations, inverse, kept);
            RationalMap? BySequence(Multivariate[] system) =>
                Work.Within(SequenceBudget, () => RemainderSequence.Solve(system, dropped, hypersurface, kept));
            IEnumerable<RationalMap?> Attempts()
            {
                yield return BySequence(equations);
                Multivariate[] system = equations;
                if (eliminate == ByGroebnerBasis)
                    yield return BySequence(system = Thinned(equations, dropped, kept));
                yield return ByTilting(system, dropped, kept, eliminate);
            }
            if (Attempts().FirstOrDefault(Lifts) is { } found)
                return (hypersurface, found);
        }
        return null;
    }

    /// <summary>Sylvester's or Macaulay's, for two or three equations; zero where neither applies.</summary>
    private static Multivariate ByResultant(Multivariate[] equations, int dropped) =>
        dropped is 1 or 2 && equations.Length == dropped + 1 && !SparseResultants.Degrees(equations).Contains(0)
            ? SparseResultants.Of(equations)
            : default;

    private static Multivariate ByGroebnerBasis(Multivariate[] equations, int dropped) =>
        Buchberger.Eliminate(equations, dropped).Aggregate(default(Multivariate), MultivariateGcd.Of);

    /// <summary>Adds square-free eliminants, which take away the multiplicity that makes a Gröbner basis swell (Seidenberg).</summary>
    private static Multivariate[] Thinned(Multivariate[] equations, int dropped, int kept)
    {
        Multivariate Eliminant(int x)
        {
            Multivariate[] swap = RationalMap.Identity(dropped + kept).Coordinates;
            (swap[x], swap[dropped]) = (swap[dropped], swap[x]);
            return ByGroebnerBasis([.. equations.Select(p => p.Compose(swap))], dropped)
                .SquareFreePart()
                .Rename(monomial => monomial.Skip(-dropped))
                .Compose(swap);
        }
        IEnumerable<Multivariate> eliminants = Enumerable
            .Range(0, dropped + 1)
            .Select(Eliminant)
            .Where(p => !p.IsConstant);
        List<OrderedPolynomial> basis = Ideal.Basis([.. equations, .. eliminants]);
        return [.. (Ideal.InLexOrder(basis, dropped + kept) ?? basis).Select(member => member.ToMultivariate())];
    }

    /// <summary>The inverse from derivatives, which also serves where the equations touch and no remainder is linear.</summary>
    /// <remarks>Projecting to y + ε x in place of y gives h(y + ε x, ε) = 0 on the variety, and so x = -h_ε / h_y at ε = 0.</remarks>
    private static RationalMap? ByTilting(
        Multivariate[] equations,
        int dropped,
        int kept,
        Func<Multivariate[], int, Multivariate> eliminate
    )
    {
        RationalMap inverse = RationalMap.Identity(kept);
        for (int x = dropped - 1; x >= 0; x--)
        {
            Multivariate[] tilted = RationalMap.Identity(dropped + kept).Coordinates;
            tilted[dropped] -= Multivariate.Variable(x) * Multivariate.Variable(dropped + kept);
            Multivariate h = eliminate([.. equations.Select(p => p.Compose(tilted))], dropped).SquareFreePart();
            h = h.Without(Multivariate.Variable(kept));
            RationalMap fraction = new([-h.Derivative(kept).At(kept, 0), h.Derivative(0).At(kept, 0)]);
            if (fraction.W.IsZero)
                return null;
            inverse = fraction.InLowestTerms().Beside(inverse);
        }
        return inverse;
    }

    /// <summary>Whether the equations hold on the hypersurface, tried exactly where a line with 40-bit coefficients meets it.</summary>
    private static bool VanishOn(Multivariate hypersurface, Multivariate[] equations, RationalMap inverse, int kept)
    {
        var random = new SeededIntegers(1L << 40);
        IntegerPolynomial[] line =
        [
            .. Enumerable.Range(0, kept).Select(_ => new IntegerPolynomial(random.Next(), random.Next())),
        ];
        IntegerPolynomial OnLine(Multivariate p) => p.Evaluate(line, c => new IntegerPolynomial(c));
        IntegerPolynomial[] point = [.. inverse.Coordinates.Select(OnLine)];
        IntegerPolynomial roots = OnLine(hypersurface).Primitive();
        return equations.All(p =>
            IntegerPolynomials.Divide(p.Homogenize(inverse.Count).Evaluate(point, c => new IntegerPolynomial(c)), roots)
                is not null
        );
    }
}
