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

        (f, g) = f.Degree >= g.Degree ? (f, g) : (g, f);
        BigInteger leading = BigInteger.Zero;
        BigInteger modulus = BigInteger.One;
        Integer[]? lifted = null;
        foreach ((long prime, long[] fImage, long[] gImage) in Images(f, g))
        {
            Work.Spend(1 + (long)f.Length * g.Length / 16);
            if (fImage[f.Degree] == 0 || gImage[g.Degree] == 0)
                continue;
            long[] image = MonicGcd(fImage, gImage, prime);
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
        throw new InvalidOperationException("The primes ran out.");
    }

    /// <summary>The images modulo one prime after another. Reducing by a product of primes first saves divisions.</summary>
    private static IEnumerable<(long Prime, long[] F, long[] G)> Images(IntegerPolynomial f, IntegerPolynomial g)
    {
        for (int first = 0, count = 1; ; first += count, count = Math.Min(2 * count, 32))
        {
            long[] primes = [.. Enumerable.Range(first, count).Select(Prime)];
            BigInteger product = primes.Aggregate(BigInteger.One, (total, prime) => total * prime);
            BigInteger[] Remainders(IntegerPolynomial p) =>
                Array.ConvertAll(p.ToArray(p.Length), c => c.Value % product);
            (BigInteger[] fShort, BigInteger[] gShort) = (Remainders(f), Remainders(g));
            foreach (long prime in primes)
                yield return (
                    prime,
                    Array.ConvertAll(fShort, c => Residue(c, prime)),
                    Array.ConvertAll(gShort, c => Residue(c, prime))
                );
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
