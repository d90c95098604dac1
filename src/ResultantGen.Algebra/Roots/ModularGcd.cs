using System.Numerics;

namespace ResultantGen.Algebra;

/// <summary>The gcd of integer polynomials from its images modulo primes (Brown), so that no coefficient swells.</summary>
internal static class ModularGcd
{
    private static readonly List<long> s_primes = [int.MaxValue];

    /// <summary>The primitive gcd, up to sign; zero only if both arguments are.</summary>
    public static IntegerPolynomial Of(IntegerPolynomial f, IntegerPolynomial g)
    {
        if (f.IsZero || g.IsZero)
            return (f.IsZero ? g : f).Primitive();
        if (f.Degree == 0 || g.Degree == 0)
            return IntegerPolynomials.One;

        BigInteger leading = BigInteger.Zero;
        BigInteger modulus = BigInteger.One;
        Integer[]? lifted = null;
        for (int index = 0; ; index++)
        {
            long prime = Prime(index);
            long[] fImage = Reduce(f, prime);
            long[] gImage = Reduce(g, prime);
            if (fImage[f.Degree] == 0 || gImage[g.Degree] == 0)
                continue;
            long[] image = MonicGcd(fImage, gImage, prime);
            if (image.Length == 1)
                return IntegerPolynomials.One;

            // An image can only be too large, so one of lower degree discredits all before it.
            if (lifted is null || image.Length < lifted.Length)
                (lifted, modulus) = (new Integer[image.Length], BigInteger.One);
            else if (image.Length > lifted.Length)
                continue;
            if (leading.IsZero)
                leading = BigInteger.GreatestCommonDivisor(f.Leading.Value, g.Leading.Value);

            bool changed = Lift(lifted, modulus, image, Residue(leading, prime), prime);
            modulus *= prime;
            if (changed)
                continue;
            IntegerPolynomial candidate = new IntegerPolynomial([.. lifted]).Primitive();
            if (
                IntegerPolynomials.Divide(f, candidate) is not null
                && IntegerPolynomials.Divide(g, candidate) is not null
            )
                return candidate;
        }
    }

    /// <summary>One step of Chinese remaindering with symmetric residues; returns whether it changed anything.</summary>
    private static bool Lift(Integer[] lifted, BigInteger modulus, long[] image, long scale, long prime)
    {
        long inverse = Inverse(Residue(modulus, prime), prime);
        bool changed = false;
        for (int i = 0; i < lifted.Length; i++)
        {
            long digit = (image[i] * scale % prime - Residue(lifted[i].Value, prime) + prime) % prime * inverse % prime;
            changed |= digit != 0;
            lifted[i] = lifted[i].Value + modulus * (digit > prime / 2 ? digit - prime : digit);
        }
        return changed;
    }

    private static long[] MonicGcd(Span<long> f, Span<long> g, long prime)
    {
        while (true)
        {
            long inverse = Inverse(g[g.Length - 1], prime);
            foreach (ref long c in g)
                c = c * inverse % prime;
            for (; f.Length >= g.Length || (f.Length > 0 && f[f.Length - 1] == 0); f = f.Slice(0, f.Length - 1))
            {
                long factor = prime - f[f.Length - 1];
                for (int i = 0, offset = f.Length - g.Length; offset >= 0 && i < g.Length; i++)
                    f[offset + i] = (f[offset + i] + factor * g[i]) % prime;
            }
            if (f.IsEmpty)
                return g.ToArray();
            Span<long> remainder = f;
            f = g;
            g = remainder;
        }
    }

    private static long[] Reduce(IntegerPolynomial p, long prime)
    {
        var image = new long[p.Length];
        for (int i = 0; i < image.Length; i++)
            image[i] = Residue(p[i].Value, prime);
        return image;
    }

    private static long Residue(BigInteger value, long prime) => ((long)(value % prime) + prime) % prime;

    private static long Inverse(long value, long prime)
    {
        (long a, long b, long x, long y) = (value, prime, 1, 0);
        while (b != 0)
            (a, b, x, y) = (b, a % b, y, x - a / b * y);
        return (x + prime) % prime;
    }

    /// <summary>The primes below 2^31, descending.</summary>
    private static long Prime(int index)
    {
        lock (s_primes)
        {
            for (long candidate = s_primes[s_primes.Count - 1] - 2; s_primes.Count <= index; candidate -= 2)
            {
                if (IsPrime((uint)candidate))
                    s_primes.Add(candidate);
            }
            return s_primes[index];
        }
    }

    private static bool IsPrime(uint odd)
    {
        for (uint divisor = 3; divisor * divisor <= odd; divisor += 2)
        {
            if (odd % divisor == 0)
                return false;
        }
        return true;
    }
}
