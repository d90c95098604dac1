using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Modular;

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
            if (Reconstruct(lifted, modulus, Margin) is var (numerators, denominator))
                yield return (Array.ConvertAll(numerators, c => new Integer(c)), denominator);
        }
        throw new InvalidOperationException("The images modulo primes belong to no fractions that pass the check.");
    }

    /// <summary>Short fractions with the given residues, or null. After the first few, their common denominator is known.</summary>
    public static Fractions? Reconstruct(Integer[] residues, BigInteger modulus, int margin)
    {
        BigInteger denominator = 1;
        int bits = modulus.BitLength();
        BigInteger Numerator(Integer residue)
        {
            Work.Spend(2, bits, denominator.BitLength());
            BigInteger value = residue.Value * denominator % modulus;
            return 2 * BigInteger.Abs(value) > modulus ? value - value.Sign * modulus : value;
        }
        bool IsShort(BigInteger value) => value.BitLength() < bits - margin;

        foreach (BigInteger value in residues.Select(Numerator).Where(value => !IsShort(value)))
        {
            // Euclid's algorithm, stopped half way (Wang).
            Work.Spend(64, bits, bits);
            (BigInteger previous, BigInteger remainder, BigInteger before, BigInteger factor) = (modulus, value, 0, 1);
            while (2 * remainder.BitLength() > bits - margin)
            {
                BigInteger quotient = BigInteger.DivRem(previous, remainder, out BigInteger next);
                (previous, remainder, before, factor) = (remainder, next, factor, before - quotient * factor);
            }
            if (2 * factor.BitLength() > bits - margin)
                return null;
            denominator *= BigInteger.Abs(factor);
        }
        BigInteger[] numerators = Array.ConvertAll(residues, Numerator);
        return Array.TrueForAll(numerators, IsShort) ? new(numerators, denominator) : null;
    }
}
