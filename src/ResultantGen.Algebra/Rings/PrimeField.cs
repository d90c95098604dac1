using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>Arithmetic modulo a prime below 2^31, in which a product and a sum still fit a long.</summary>
internal readonly struct PrimeField(long prime)
{
    private static readonly List<long> s_primes = [int.MaxValue];

    public long Prime { get; } = prime;

    /// <summary>One field after another, without end.</summary>
    public static IEnumerable<PrimeField> All => Enumerable.Range(0, int.MaxValue).Select(Nth);

    /// <summary>Fields for a few samples. The first primes are ones that a caller's numbers might be multiples of.</summary>
    public static IEnumerable<PrimeField> Unusual => All.Skip(17);

    /// <summary>The images of some integers in one field after another. Reducing by a product of primes first saves divisions.</summary>
    public static IEnumerable<(PrimeField Field, long[][] Images)> Reduce(params IntegerPolynomial[] polynomials)
    {
        for (int first = 0, count = 1; ; first += count, count = Math.Min(2 * count, 32))
        {
            PrimeField[] fields = [.. Enumerable.Range(first, count).Select(Nth)];
            BigInteger product = fields.Aggregate(BigInteger.One, (total, field) => total * field.Prime);
            BigInteger[][] shortened = Array.ConvertAll(polynomials, p =>
                Array.ConvertAll(p.ToArray(p.Length), c => c.Value % product)
            );
            foreach (PrimeField field in fields)
                yield return (field, Array.ConvertAll(shortened, row => Array.ConvertAll(row, field.Residue)));
        }
    }

    public long Residue(BigInteger value) => ((long)(value % Prime) + Prime) % Prime;

    /// <summary>a b + c.</summary>
    public long MultiplyAdd(long a, long b, long c = 0) => (long)((ulong)(a * b + c) % (ulong)Prime);

    /// <summary>The sum of products, with the halves of each summed apart so that it is reduced only at the end.</summary>
    public long Dot(ReadOnlySpan<long> left, ReadOnlySpan<long> right)
    {
        (long high, long low) = (0, 0);
        right = right.Slice(0, left.Length);
        for (int i = 0; i < left.Length; i++)
        {
            long product = left[i] * right[i];
            high += product >> 31;
            low += product & int.MaxValue;
        }
        return MultiplyAdd(MultiplyAdd(high, 1), 1L << 31, low);
    }

    public long Negate(long value) => value == 0 ? 0 : Prime - value;

    public long Inverse(long value)
    {
        (long a, long b, long x, long y) = (value, Prime, 1, 0);
        while (b != 0)
            (a, b, x, y) = (b, a % b, y, x - a / b * y);
        return (x + Prime) % Prime;
    }

    /// <summary>One step of Chinese remaindering with symmetric residues; returns whether it changed anything.</summary>
    public bool Lift(Integer[] lifted, BigInteger modulus, long[] image)
    {
        long inverse = Inverse(Residue(modulus));
        bool changed = false;
        for (int i = 0; i < lifted.Length; i++)
        {
            long digit = MultiplyAdd((image[i] - Residue(lifted[i].Value) + Prime) % Prime, inverse);
            changed |= digit != 0;
            lifted[i] = lifted[i].Value + modulus * (digit > Prime / 2 ? digit - Prime : digit);
        }
        return changed;
    }

    /// <summary>The primes below 2^31, descending.</summary>
    private static PrimeField Nth(int index)
    {
        lock (s_primes)
        {
            for (long candidate = s_primes[s_primes.Count - 1] - 2; s_primes.Count <= index; candidate -= 2)
            {
                if (IsPrime((uint)candidate))
                    s_primes.Add(candidate);
            }
            return new(s_primes[index]);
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
