using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Roots;

/// <summary>Real roots by Descartes' rule of signs, with Newton steps onto clusters.</summary>
/// <remarks>
/// Bisection alone takes one step for each bit that two roots share, and coordinates with mixed exponents give
/// roots that share thousands. A Newton step that keeps all the sign variations doubles the bits instead.
/// </remarks>
internal static class RootIsolation
{
    /// <summary>The distinct roots of a nonzero polynomial in [0, 1], ascending, in disjoint closed intervals.</summary>
    public static List<RealRoot> InUnitInterval(IntegerPolynomial p) =>
        p.Degree < 1 || (Variations(p) == 0 && !p[0].IsZero && !p.At(new Dyadic(1)).IsZero)
            ? []
            : Isolate(p, factor => new(factor, default, new Dyadic(1), 2));

    /// <summary>All distinct real roots of a nonzero polynomial, in the same way.</summary>
    public static List<RealRoot> OnRealLine(IntegerPolynomial p) => Isolate(p, factor =>
        {
            // Fujiwara's bound: no root is twice as large as the greatest (c_(n-k) / c_n)^(1/k).
            int Excess(int k) =>
                Math.Max(0, factor[factor.Degree - k].Value.BitLength() - factor.Leading.Value.BitLength() + k) / k;
            int bits = 2 + Enumerable.Range(1, factor.Degree).Select(Excess).DefaultIfEmpty().Max();
            var unit = IntegerPolynomial.Create(factor.Length, i => factor[i].Value << (bits * i));
            return new(Restrict(unit, -1, 2, 0), new Dyadic(-1, bits), new Dyadic(2, bits), 2);
        });

    /// <summary>A point above (direction 1) or below (-1) a root, with no root of a nonzero guard up to it.</summary>
    public static Dyadic Beside(RealRoot root, int direction, IntegerPolynomial guard, int leastBits = 1)
    {
        guard = guard.Over(ModularGcd.Of(guard, guard.Derivative()));
        int own = root.IsRootOf(guard) ? 1 : 0;
        for (int bits = leastBits; ; bits *= 2)
        {
            while (root.Width.Magnitude > -bits)
                root.Refine();
            BigInteger first = root.Lower.InUnitsOf(-bits) - 1;
            IntegerPolynomial local = Restrict(guard, first, 4, bits);
            if (Variations(local) == own && !local[0].IsZero && !local.At(new Dyadic(1)).IsZero)
                return new Dyadic(direction > 0 ? first + 4 : first, -bits);
        }
    }

    private static List<RealRoot> Isolate(IntegerPolynomial p, Func<IntegerPolynomial, Cell> start)
    {
        var roots = new List<RealRoot>();
        foreach ((IntegerPolynomial factor, int multiplicity) in p.SquareFreeFactors())
            Isolate(factor, multiplicity, start, roots);

        // Comparing two roots separates their intervals, and sorting by insertion compares all neighbours.
        for (int i = 1; i < roots.Count; i++)
        for (int j = i; j > 0 && roots[j - 1].CompareTo(roots[j]) > 0; j--)
            (roots[j - 1], roots[j]) = (roots[j], roots[j - 1]);
        return roots;
    }

    private static void Isolate(
        IntegerPolynomial squareFree,
        int multiplicity,
        Func<IntegerPolynomial, Cell> start,
        List<RealRoot> roots
    )
    {
        int before = roots.Count;
        var pending = new Stack<Cell>();
        pending.Push(start(squareFree));
        while (pending.Count > 0)
        {
            Cell cell = pending.Pop();
            Dyadic upper = cell.Lower + cell.Width;
            if (cell.Local[0].IsZero || cell.Local.At(new Dyadic(1)).IsZero)
            {
                // Start again without this root, so that no interval ends on one.
                Dyadic exact = cell.Local[0].IsZero ? cell.Lower : upper;
                roots.RemoveRange(before, roots.Count - before);
                roots.Add(new RealRoot(exact, multiplicity));
                Isolate(squareFree.Over(IntegerPolynomials.WithRoot(exact)), multiplicity, start, roots);
                return;
            }

            int variations = Variations(cell.Local);
            if (variations == 1)
                roots.Add(new RealRoot(squareFree, cell.Lower, upper, multiplicity));
            else if (
                variations > 1
                && variations == cell.ParentVariations
                && TowardsCluster(cell, variations) is { } narrow
            )
                pending.Push(narrow);
            else if (variations > 1)
            {
                int bits = Math.Max(2, cell.NewtonBits / 2);
                pending.Push(cell.Part(1, 1, 1, bits) with { ParentVariations = variations });
                pending.Push(cell.Part(0, 1, 1, bits) with { ParentVariations = variations });
            }
        }
    }

    /// <summary>A small part of the cell that keeps all its variations, and so all its roots; or null.</summary>
    private static Cell? TowardsCluster(Cell cell, int variations)
    {
        // Newton's step for p / p', whose roots are simple whatever the size of the cluster.
        int bits = cell.NewtonBits + 2;
        Dyadic AtMiddle(IntegerPolynomial p) => p.At(new Dyadic(1, -1)).Truncate(bits + 32);
        IntegerPolynomial derivative = cell.Local.Derivative();
        (Dyadic value, Dyadic slope) = (AtMiddle(cell.Local), AtMiddle(derivative));
        Dyadic denominator = slope * slope - value * AtMiddle(derivative.Derivative());
        Dyadic numerator = value * slope;
        if (denominator.IsZero || numerator.Magnitude > denominator.Magnitude + 1)
            return null;

        BigInteger count = BigInteger.One << bits;
        BigInteger first = count / 2 - numerator.ScaledQuotient(denominator, bits) - 2;
        Cell part = cell.Part(BigInteger.Max(0, BigInteger.Min(first, count - 4)), 4, bits, 2 * cell.NewtonBits);
        return Variations(part.Local) == variations ? part with { ParentVariations = variations } : null;
    }

    /// <summary>A positive multiple of p((first + count x) / 2^bits).</summary>
    private static IntegerPolynomial Restrict(IntegerPolynomial p, BigInteger first, int count, int bits)
    {
        var scaled = IntegerPolynomial.Create(p.Length, i => p[i].Value << (bits * (p.Degree - i)));
        IntegerPolynomial shifted = first.IsZero ? scaled : scaled.Shift(first);
        return count == 1
            ? shifted
            : IntegerPolynomial.Create(p.Length, i => shifted[i].Value * BigInteger.Pow(count, i));
    }

    /// <summary>A bound on the number of roots in (0, 1), of the same parity.</summary>
    private static int Variations(IntegerPolynomial p)
    {
        Work.Spend((long)p.Length * p.Length / 2);
        Integer[] form = p.ToArray(p.Length);
        Coefficients.PowerToForm(form.AsSpan());
        (int variations, int previous) = (0, 0);
        foreach (Integer c in form)
        {
            variations += c.Sign * previous < 0 ? 1 : 0;
            previous = c.IsZero ? previous : c.Sign;
        }
        return variations;
    }

    /// <summary>An interval, and the polynomial reparametrized so that the interval is [0, 1].</summary>
    private readonly record struct Cell(IntegerPolynomial Local, Dyadic Lower, Dyadic Width, int NewtonBits)
    {
        /// <summary>Variations that the last step failed to lessen are the sign of a cluster.</summary>
        public int ParentVariations { get; init; }

        public Cell Part(BigInteger first, int count, int bits, int newtonBits)
        {
            Dyadic unit = Width.Scale(-bits);
            return new(Restrict(Local, first, count, bits), Lower + new Dyadic(first) * unit, count * unit, newtonBits);
        }
    }
}
