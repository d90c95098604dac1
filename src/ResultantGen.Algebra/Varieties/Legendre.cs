using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>Solves x² = a y² + b z² in integers by Lagrange's descent, which finds points far too large for a search.</summary>
internal static class Legendre
{
    /// <summary>What trial division up to here leaves is taken for a prime. If it is none, a solution may be missed.</summary>
    private const int LargestDivisor = 1 << 16;

    /// <summary>A solution other than zero, for a and b that are not zero; null if none is found.</summary>
    public static (BigInteger X, BigInteger Y, BigInteger Z)? Solve(BigInteger a, BigInteger b)
    {
        (a, BigInteger aRoot, List<BigInteger> aPrimes) = Split(a);
        (b, BigInteger bRoot, List<BigInteger> bPrimes) = Split(b);
        bool isSwapped = BigInteger.Abs(a) > BigInteger.Abs(b);
        return (isSwapped ? Descend(b, a, aPrimes) : Descend(a, b, bPrimes)) is var (x, y, z)
            ? (x * aRoot * bRoot, (isSwapped ? z : y) * bRoot, (isSwapped ? y : z) * aRoot)
            : null;
    }

    /// <summary>With r² - a = b q, the norm x² - a y² is multiplicative, so a solution for the smaller q gives one for b.</summary>
    private static (BigInteger X, BigInteger Y, BigInteger Z)? Descend(
        BigInteger a,
        BigInteger b,
        List<BigInteger> primes
    )
    {
        if (a.IsOne || b.IsOne)
            return a.IsOne ? (1, 1, 0) : (1, 0, 1);
        if (a.Sign < 0 && b.Sign < 0)
            return null;

        (BigInteger r, BigInteger modulus) = (0, 1);
        foreach (BigInteger prime in primes)
        {
            if (SquareRoot((a % prime + prime) % prime, prime) is not { } root)
                return null;
            r += modulus * ((root - r % prime + prime) * BigInteger.ModPow(modulus, prime - 2, prime) % prime);
            modulus *= prime;
        }
        r = BigInteger.Min(r, modulus - r);
        BigInteger q = BigInteger.DivRem(r * r - a, b, out BigInteger remainder);
        return remainder.IsZero && Solve(a, q) is var (x, y, z) ? (r * x + a * y, x + r * y, q * z) : null;
    }

    /// <summary>The value as a square-free part, with its primes, times the square of a root.</summary>
    private static (BigInteger Part, BigInteger Root, List<BigInteger> Primes) Split(BigInteger value)
    {
        (BigInteger rest, BigInteger root, List<BigInteger> primes) = (BigInteger.Abs(value), 1, []);
        for (long divisor = 2; divisor < LargestDivisor && divisor * divisor <= rest; divisor += divisor == 2 ? 1 : 2)
        {
            Work.Spend(divisor % 8 == 1 ? 1 + rest.BitLength() / 256 : 0);
            bool isOdd = false;
            for (; (rest % divisor).IsZero; isOdd = !isOdd)
                (rest, root) = (rest / divisor, isOdd ? root * divisor : root);
            if (isOdd)
                primes.Add(divisor);
        }
        if (rest.Root(2) is var last && last * last == rest)
            root *= last;
        else
            primes.Add(rest);
        return (value / (root * root), root, primes);
    }

    /// <summary>Cipolla's method: if t² - a is no square, (t + √(t² - a)) to the power (p + 1) / 2 is a root of a.</summary>
    private static BigInteger? SquareRoot(BigInteger a, BigInteger prime)
    {
        if (a <= 1)
            return a;
        Work.Spend(prime.BitLength(), prime.BitLength(), prime.BitLength());
        BigInteger Character(BigInteger value) => BigInteger.ModPow(value, prime / 2, prime);
        for (int t = 0; t < 200 && (t > 0 || Character(a).IsOne); t++)
        {
            BigInteger square = (t * t + prime - a) % prime;
            if (Character(square) != prime - 1)
                continue;
            (BigInteger x, BigInteger y, BigInteger u, BigInteger v) = (1, 0, t, 1);
            for (BigInteger exponent = (prime + 1) / 2; !exponent.IsZero; exponent >>= 1)
            {
                if (!exponent.IsEven)
                    (x, y) = ((x * u + y * v * square) % prime, (x * v + y * u) % prime);
                (u, v) = ((u * u + v * v * square) % prime, 2 * u * v % prime);
            }
            return x;
        }
        return null;
    }
}
