using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>The gcd of integer polynomials from its images modulo primes (Brown), so that no coefficient swells.</summary>
internal static class ModularGcd
{
    /// <summary>The primitive gcd, up to sign; zero only if both arguments are.</summary>
    public static IntegerPolynomial Of(IntegerPolynomial f, IntegerPolynomial g)
    {
        if (f.IsZero || g.IsZero)
            return (f.IsZero ? g : f).Primitive();
        if (f.Degree == 0 || g.Degree == 0)
            return IntegerPolynomials.One;

        (f, g) = f.Degree >= g.Degree ? (f, g) : (g, f);
        BigInteger leading = BigInteger.Zero;
        BigInteger modulus = BigInteger.One;
        Integer[]? lifted = null;
        foreach ((PrimeField field, long[][] images) in PrimeField.Reduce(f, g))
        {
            (long[] fImage, long[] gImage) = (images[0], images[1]);
            Work.Spend(1 + (long)f.Length * g.Length / 16);
            if (fImage[f.Degree] == 0 || gImage[g.Degree] == 0)
                continue;
            long[] image = MonicGcd(fImage, gImage, field);
            if (image.Length == 1)
                return IntegerPolynomials.One;
            if (
                lifted is null
                && image.Length == g.Length
                && g.Primitive() is var whole
                && IntegerPolynomials.Divide(f, whole) is not null
            )
                return whole;

            // An image can only be too large, so one of lower degree discredits all before it.
            if (lifted is null || image.Length < lifted.Length)
                (lifted, modulus) = (new Integer[image.Length], BigInteger.One);
            else if (image.Length > lifted.Length)
                continue;
            if (leading.IsZero)
                leading = BigInteger.GreatestCommonDivisor(f.Leading.Value, g.Leading.Value);

            long scale = field.Residue(leading);
            bool changed = field.Lift(lifted, modulus, Array.ConvertAll(image, c => field.MultiplyAdd(c, scale)));
            modulus *= field.Prime;
            if (changed)
                continue;
            IntegerPolynomial candidate = new IntegerPolynomial([.. lifted]).Primitive();
            if (
                IntegerPolynomials.Divide(f, candidate) is not null
                && IntegerPolynomials.Divide(g, candidate) is not null
            )
                return candidate;
        }
        throw new InvalidOperationException("The primes ran out.");
    }

    /// <summary>The number of distinct roots of a monic polynomial modulo a prime. It overwrites the polynomial.</summary>
    public static int DistinctRoots(long[] p, PrimeField field) =>
        p.Length == 1
            ? 0
            : p.Length - MonicGcd(p, p.Skip(1).Select((c, i) => field.MultiplyAdd(c, i + 1)).ToArray(), field).Length;

    private static long[] MonicGcd(Span<long> f, Span<long> g, PrimeField field)
    {
        while (true)
        {
            long inverse = field.Inverse(g[g.Length - 1]);
            foreach (ref long c in g)
                c = field.MultiplyAdd(c, inverse);
            for (; f.Length >= g.Length || (f.Length > 0 && f[f.Length - 1] == 0); f = f.Slice(0, f.Length - 1))
            {
                long factor = field.Prime - f[f.Length - 1];
                for (int i = 0, offset = f.Length - g.Length; offset >= 0 && i < g.Length; i++)
                    f[offset + i] = field.MultiplyAdd(factor, g[i], f[offset + i]);
            }
            if (f.IsEmpty)
                return g.ToArray();
            Span<long> remainder = f;
            f = g;
            g = remainder;
        }
    }
}
