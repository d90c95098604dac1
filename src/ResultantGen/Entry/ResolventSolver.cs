using System.ComponentModel;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>What the generated resolvents of three cubics fall back on.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ResolventSolver
{
    /// <summary>The rounded resolvents if their error is small, and otherwise the exact ones rounded.</summary>
    public static (double, double, double) Evaluate(
        ReadOnlySpan<double> f,
        ReadOnlySpan<double> g,
        ReadOnlySpan<double> h,
        (double R1, double R2, double R3) rounded,
        double error
    )
    {
        if (error < ResultantSolver.ValueAccuracy * Arithmetic.MaxAbs(rounded.R1, rounded.R2, rounded.R3))
            return rounded;
        Dyadic[] exact = Resolvents.Quadrics(Resolvents.Determinants(Exactly(f, g, h)));
        return (exact[0].ToDouble(), exact[1].ToDouble(), exact[2].ToDouble());
    }

    /// <summary>The exact signs.</summary>
    public static (int, int, int) Sign(
        ReadOnlySpan<double> f,
        ReadOnlySpan<double> g,
        ReadOnlySpan<double> h,
        (double R1, double R2, double R3) rounded,
        double error
    )
    {
        if (Math.Abs(rounded.R1) > error && Math.Abs(rounded.R2) > error && Math.Abs(rounded.R3) > error)
            return (Math.Sign(rounded.R1), Math.Sign(rounded.R2), Math.Sign(rounded.R3));
        Dyadic[] exact = Resolvents.Quadrics(Resolvents.Determinants(Exactly(f, g, h)));
        return (exact[0].Sign, exact[1].Sign, exact[2].Sign);
    }

    /// <summary>Writes the real roots of the gcd, and returns their number.</summary>
    public static int CommonRoots(
        ReadOnlySpan<double> f,
        ReadOnlySpan<double> g,
        ReadOnlySpan<double> h,
        Span<double> roots
    )
    {
        IntegerPolynomial common = IntegerPolynomials
            .ClearDenominators([.. Exactly(f, g, h).Select(row => new Univariate<Dyadic>(row))])
            .Aggregate(ModularGcd.Of);
        if (common.IsZero)
            throw new ArgumentException("The cubics are all zero, so every number is a common root.", nameof(f));
        List<RealRoot> found = RootIsolation.OnRealLine(common);
        Check.Room(roots.Length, found.Count, nameof(roots));
        for (int i = 0; i < found.Count; i++)
            roots[i] = found[i].Evaluate(IntegerPolynomial.Variable, IntegerPolynomials.One);
        return found.Count;
    }

    /// <summary>Checks that no coefficient is NaN or infinite.</summary>
    public static void CheckFinite(ReadOnlySpan<double> f, ReadOnlySpan<double> g, ReadOnlySpan<double> h)
    {
        for (int k = 0; k < f.Length; k++)
            _ = (Check.Finite(f[k], nameof(f)), Check.Finite(g[k], nameof(g)), Check.Finite(h[k], nameof(h)));
    }

    private static Dyadic[][] Exactly(ReadOnlySpan<double> f, ReadOnlySpan<double> g, ReadOnlySpan<double> h)
    {
        CheckFinite(f, g, h);
        Ladder.LastRung = Rung.Exact;
        return
        [
            .. new[] { f.ToArray(), g.ToArray(), h.ToArray() }.Select(row => Array.ConvertAll(row, Dyadic.FromDouble)),
        ];
    }
}
