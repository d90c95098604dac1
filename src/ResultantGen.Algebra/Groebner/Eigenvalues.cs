using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Groebner;

/// <summary>Counts the distinct values of a variable at finitely many solutions, modulo primes (Wiedemann).</summary>
internal static class Eigenvalues
{
    /// <summary>The number of distinct eigenvalues of multiplication by the last variable. A bad prime can only lower it.</summary>
    public static int Count(QuotientRing ring)
    {
        Fractions[] rows = [.. ring.Monomials.Select(m => ring.NormalForm(m * Exponents.Power(ring.Variables - 1)))];
        var random = new SeededIntegers(1L << 40);
        int In(PrimeField field)
        {
            long[] Image(Fractions row)
            {
                long inverse = field.Inverse(field.Residue(row.Denominator));
                return Array.ConvertAll(row.Numerators, c => field.MultiplyAdd(field.Residue(c), inverse));
            }
            long[][] matrix = Array.ConvertAll(rows, Image);
            long[] vector = Array.ConvertAll(rows, _ => field.Residue(random.Next().Value));
            var sequence = new long[2 * rows.Length];
            for (int k = 0; k < sequence.Length; k++)
            {
                Work.Spend(rows.Length * rows.Length / 64);
                (sequence[k], vector) = (vector[0], Array.ConvertAll(matrix, row => field.Dot(row, vector)));
            }
            return ModularGcd.DistinctRoots(Recurrence(field, sequence), field);
        }
        return PrimeField.Unusual.Where(field => rows.All(row => field.Residue(row.Denominator) != 0)).Take(2).Max(In);
    }

    /// <summary>The least polynomial that annihilates a sequence (Berlekamp and Massey).</summary>
    public static long[] Recurrence(PrimeField field, long[] sequence)
    {
        long[] reversed = [.. Enumerable.Reverse(sequence)];
        long[] current = [1, .. new long[sequence.Length]];
        (long[] earlier, long earlierMiss, int earlierAt, int length) = ([1], 1, -1, 0);
        for (int k = 0; k < sequence.Length; k++)
        {
            long miss = field.Dot(current.AsSpan(0, length + 1), reversed.AsSpan(sequence.Length - 1 - k));
            if (miss == 0)
                continue;
            long[] before = [.. current.Take(length + 1)];
            long factor = field.MultiplyAdd(field.Negate(miss), field.Inverse(earlierMiss));
            for (int i = 0; i < earlier.Length; i++)
                current[i + k - earlierAt] = field.MultiplyAdd(factor, earlier[i], current[i + k - earlierAt]);
            if (2 * length <= k)
                (earlier, earlierMiss, earlierAt, length) = (before, miss, k, k + 1 - length);
        }
        return [.. current.Take(length + 1).Reverse()];
    }
}
