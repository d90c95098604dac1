using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>A vector of fractions over one denominator.</summary>
internal readonly record struct Fractions(BigInteger[] Numerators, BigInteger Denominator)
{
    private int Bits => Numerators.Append(Denominator).Max(c => c.BitLength());

    /// <summary>The sum of the weights times the vectors, over a further denominator, in lowest terms.</summary>
    public static Fractions Combine(
        IEnumerable<(BigInteger Weight, Fractions Vector)> terms,
        BigInteger denominator,
        int length
    )
    {
        List<(BigInteger Weight, Fractions Vector)> list = [.. terms];
        BigInteger common = BigIntegers.Lcm(list.Select(term => term.Vector.Denominator));
        var sum = new BigInteger[length];
        foreach ((BigInteger weight, Fractions vector) in list)
        {
            BigInteger factor = weight * (common / vector.Denominator);
            Work.Spend(length, factor.BitLength(), vector.Denominator.BitLength());
            for (int i = 0; i < length; i++)
                sum[i] += factor * vector.Numerators[i];
        }
        BigInteger content = BigIntegers.Gcd(sum.Prepend(common * denominator));
        return new(Array.ConvertAll(sum, c => c / content), common * denominator / content);
    }

    public Rational Dot(Fractions other)
    {
        Work.Spend(Numerators.Length, Bits, other.Bits);
        return new(
            Numerators.Zip(other.Numerators, BigInteger.Multiply).Aggregate(BigInteger.Zero, BigInteger.Add),
            Denominator * other.Denominator
        );
    }
}
