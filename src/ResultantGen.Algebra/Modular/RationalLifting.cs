using System.Numerics;

namespace ResultantGen.Algebra;

/// <summary>A vector of fractions from its images modulo primes, by Chinese remaindering and Wang's reconstruction.</summary>
internal static class RationalLifting
{
    /// <summary>Small fractions explain random residues this many bits too seldom to be worth a check.</summary>
    private const int Margin = 12;

    /// <summary>Ever better guesses for the caller to check.</summary>
    /// <param name="imageIn">The vector modulo a prime, or null if that prime is unfit.</param>
    /// <param name="maxBits">A length of the modulus that is ample for the true vector.</param>
    public static IEnumerable<(Integer[] Numerators, BigInteger Denominator)> Guesses(
        Func<PrimeField, long[]?> imageIn,
        long maxBits
    )
    {
        (Integer[]? lifted, BigInteger modulus, int nextAttempt) = (null, BigInteger.One, 0);
        foreach (PrimeField field in PrimeField.All.TakeWhile((_, index) => 30L * index <= maxBits))
        {
            if (imageIn(field) is not { } image)
                continue;
            Work.Spend(image.Length, modulus.BitLength(), 0);
            field.Lift(lifted ??= new Integer[image.Length], modulus, image);
            modulus *= field.Prime;
            if (modulus.BitLength() < nextAttempt)
                continue;
            nextAttempt = modulus.BitLength() * 33 / 32;
            if (CommonDenominator(lifted, modulus) is { } denominator)
                yield return ([.. lifted.Select(c => new Integer(Least(c.Value * denominator, modulus)))], denominator);
        }
        throw new InvalidOperationException("The images modulo primes belong to no fractions that pass the check.");
    }

    private static BigInteger? CommonDenominator(Integer[] residues, BigInteger modulus)
    {
        (BigInteger bound, BigInteger denominator) = (BigInteger.One << (modulus.BitLength() - Margin) / 2, 1);
        foreach (Integer residue in residues)
        {
            (BigInteger a, BigInteger b) = (modulus, BigInteger.Abs(Least(residue.Value * denominator, modulus)));
            (BigInteger x, BigInteger y) = (0, 1);
            while (b > bound)
            {
                BigInteger quotient = BigInteger.DivRem(a, b, out BigInteger remainder);
                (a, b, x, y) = (b, remainder, y, x + quotient * y);
            }
            if ((denominator *= y) > bound)
                return null;
        }
        return denominator;
    }

    private static BigInteger Least(BigInteger value, BigInteger modulus) =>
        (value %= modulus) * (2 * value.Sign) > modulus ? value - value.Sign * modulus : value;
}
