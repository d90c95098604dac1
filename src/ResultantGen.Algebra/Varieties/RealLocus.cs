using System.Numerics;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Algebra.Varieties;

/// <summary>The real points of a complex curve, surface or larger variety, where they are finitely many.</summary>
/// <remarks>
/// Over a greatest set of free variables the variety is a finite covering, away from where a leading coefficient or a
/// discriminant vanishes. So a real point above any open cell of the rest belongs to a whole sheet of them. If there is
/// none, every real point is singular or has a leading coefficient vanish, and that is a smaller variety.
/// </remarks>
internal static class RealLocus
{
    /// <summary>The minors of the equations only shorten the descent, so very many are left out.</summary>
    private const int MaxMinors = 60;

    /// <summary>Equations with the same real solutions and finitely many complex ones; null if the real ones are infinitely many.</summary>
    public static Multivariate[]? Confine(Multivariate[] equations, int variables)
    {
        while (true)
        {
            equations = [.. equations.Where(p => !p.IsZero).Select(p => p.SquareFreePart())];
            List<OrderedPolynomial> basis = Ideal.Basis(equations);
            if (QuotientRing.Count(basis, variables) is not null)
                return equations;
            if (equations.Length == 0)
                return null;

            int[] bound = BoundVariables(basis, variables);
            int[] free = [.. Enumerable.Range(0, variables).Except(bound)];
            Sheets[] sheets = Array.ConvertAll(bound, x => SheetsOf(basis, [.. bound.Where(v => v != x), x], free));
            Multivariate[] branching = [.. sheets.SelectMany(sheet => new[] { sheet.Leading, sheet.Discriminant })];
            Multivariate[] placed = Array.ConvertAll(equations, p => Arranged(p, [.. bound, .. free]));
            if (Samples(branching, free.Length).Any(sample => HasRealPoint(placed, bound.Length, sample)))
                return null;

            // The eliminants' own minor is a product, and vanishes on no sheet: that is why the descent ends.
            Multivariate leading = Restored(sheets[0].Leading, free);
            Multivariate[] eliminants = [.. bound.Select((x, i) => Restored(sheets[i].Eliminant, [x, .. free]))];
            IEnumerable<Multivariate> minors = Minors(equations, bound.Length, variables)
                .Append(Product(bound.Select((x, i) => eliminants[i].Derivative(x))));
            equations = [.. equations, .. eliminants, .. minors.Select(minor => leading * minor)];
        }
    }

    /// <summary>The fewest variables that meet every leading monomial. The others are free.</summary>
    private static int[] BoundVariables(List<OrderedPolynomial> basis, int variables) =>
        Enumerable
            .Range(0, variables)
            .Append(variables)
            .SelectMany(size => Subsets(variables, size))
            .First(subset => basis.TrueForAll(member => subset.Any(v => member.Leading[v] > 0)));

    private static IEnumerable<int[]> Subsets(int count, int size)
    {
        Work.Spend(1);
        return size == 0
            ?
            [
                [],
            ]
            : Enumerable
                .Range(size - 1, Math.Max(0, count - size + 1))
                .SelectMany(last => Subsets(last, size - 1).Select(rest => (int[])[.. rest, last]));
    }

    /// <summary>The polynomial with the listed variables renumbered from 0.</summary>
    private static Multivariate Arranged(Multivariate p, int[] order) =>
        p.Rename(monomial => Exponents.Create(order.Length, i => monomial[order[i]]));

    private static Multivariate Restored(Multivariate p, int[] order) =>
        p.Compose(Array.ConvertAll(order, Multivariate.Variable));

    private static Multivariate Product(IEnumerable<Multivariate> factors) =>
        factors.Aggregate(SparseIntegers.One, (product, factor) => product * factor);

    /// <summary>From a basis in three blocks: the other bound variables, the last of them, and the free ones.</summary>
    private static Sheets SheetsOf(List<OrderedPolynomial> basis, int[] bound, int[] free)
    {
        int others = bound.Length - 1;
        List<OrderedPolynomial> blocks = Buchberger.Basis(
            basis.Select(member => Arranged(member.ToMultivariate(), [.. bound, .. free])),
            (a, b) =>
                Exponents.CompareDegRevLex(a.Take(others), b.Take(others)) is not 0 and var order ? order
                : a[others] != b[others] ? a[others] - b[others]
                : Exponents.CompareDegRevLex(a, b)
        );
        Exponents[] heads = [.. blocks.Select(member => member.Leading.Take(bound.Length))];
        IEnumerable<Multivariate> leading = Enumerable
            .Range(0, blocks.Count)
            .Where(i => !heads.Take(i).Any(head => head.Divides(heads[i])))
            .Select(i => blocks[i].ToMultivariate().Collect(bound.Length)[heads[i]].SquareFreePart());
        Multivariate eliminant = blocks[0].ToMultivariate().Rename(monomial => monomial.Skip(others)).SquareFreePart();
        return new(
            eliminant,
            leading.Aggregate(SparseIntegers.One, (product, factor) => product * factor.Without(product)),
            Projection(eliminant)
        );
    }

    /// <summary>Vanishes where a square-free polynomial's roots in the first variable meet or leave for infinity.</summary>
    private static Multivariate Projection(Multivariate p) =>
        (p.DegreeIn(0) < 2 ? p.InFirst().Leading : SparseResultants.Of(p, p.Derivative(0))).SquareFreePart();

    /// <summary>A point in each connected part of the space where none of some polynomials vanishes.</summary>
    private static IEnumerable<Dyadic[]> Samples(Multivariate[] polynomials, int variables)
    {
        // Most systems with infinitely many real points show one here, before any costly projection.
        var random = new SeededIntegers(8);
        for (int i = 0; i < 8; i++)
        {
            Dyadic[] point = [.. Enumerable.Range(0, variables).Select(_ => new Dyadic(random.Next().Value, -i))];
            if (polynomials.All(p => !p.Evaluate(point, c => new Dyadic(c.Value)).IsZero))
                yield return point;
        }
        foreach (Dyadic[] point in OpenCells(Product(polynomials).SquareFreePart(), variables))
            yield return point;
    }

    /// <summary>The open cells of a cylindrical decomposition, for which discriminants and leading coefficients suffice (McCallum).</summary>
    private static IEnumerable<Dyadic[]> OpenCells(Multivariate p, int variables) =>
        variables == 0
            ?
            [
                [],
            ]
            : from rest in OpenCells(Projection(p), variables - 1)
            from first in Between(RootIsolation.OnRealLine(p.At(1, rest).ToUnivariate()))
            select (Dyadic[])[first, .. rest];

    private static IEnumerable<Dyadic> Between(List<RealRoot> roots)
    {
        var one = new Dyadic(BigInteger.One);
        return roots.Count == 0
            ? [default]
            : roots
                .Zip(roots.Skip(1), (below, above) => (below.Upper + above.Lower).Scale(-1))
                .Append(roots[0].Lower - one)
                .Append(roots[roots.Count - 1].Upper + one);
    }

    private static bool HasRealPoint(Multivariate[] equations, int bound, Dyadic[] free) =>
        RealSolver.Represent(Ideal.Basis(equations.Select(p => p.At(bound, free))), bound) is { } fibre
        && RootIsolation.OnRealLine(fibre.Values).Count > 0;

    private static IEnumerable<Multivariate> Minors(Multivariate[] equations, int size, int variables)
    {
        (int[] Rows, int[] Columns)[] choices =
        [
            .. (
                from rows in Subsets(equations.Length, size)
                from columns in Subsets(variables, size)
                select (rows, columns)
            ).Take(MaxMinors),
        ];
        return choices.Select(choice =>
            Determinant.Of(
                Array.ConvertAll(choice.Rows, i => Array.ConvertAll(choice.Columns, equations[i].Derivative))
            )
        );
    }

    /// <param name="Eliminant">The square-free equation of one bound variable, which is its first, and the free ones.</param>
    /// <param name="Leading">In the free variables: vanishes where the basis does not specialise.</param>
    /// <param name="Discriminant">That of the eliminant.</param>
    private sealed record Sheets(Multivariate Eliminant, Multivariate Leading, Multivariate Discriminant);
}
