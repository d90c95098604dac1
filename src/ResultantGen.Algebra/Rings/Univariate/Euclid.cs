namespace ResultantGen.Algebra.Rings;

/// <summary>Division with a remainder, and Euclid's algorithm, for polynomials over a prime field.</summary>
internal static class Euclid
{
    public static (Univariate<Residue> Quotient, Univariate<Residue> Remainder) Divide(
        Univariate<Residue> dividend,
        Univariate<Residue> divisor
    )
    {
        Residue[] rest = dividend.ToArray(dividend.Length);
        var quotient = new Residue[Math.Max(0, dividend.Length - divisor.Degree)];
        Residue reciprocal = divisor.Leading.Reciprocal();
        for (int shift = quotient.Length - 1; shift >= 0; shift--)
        {
            Residue factor = quotient[shift] = rest[shift + divisor.Degree] * reciprocal;
            for (int i = 0; i < divisor.Length; i++)
                rest[shift + i] -= factor * divisor[i];
        }
        return (new(quotient), new(rest));
    }

    /// <summary>The monic gcd of a nonzero f and g, and what g must be multiplied by to give it modulo f.</summary>
    public static (Univariate<Residue> Gcd, Univariate<Residue> Cofactor) Gcd(
        Univariate<Residue> f,
        Univariate<Residue> g
    )
    {
        (Univariate<Residue> before, Univariate<Residue> cofactor) = (default, new(f.Leading.FromInteger(1)));
        while (!g.IsZero)
        {
            (Univariate<Residue> quotient, Univariate<Residue> remainder) = Divide(f, g);
            (f, g, before, cofactor) = (g, remainder, cofactor, before - quotient * cofactor);
        }
        Residue scale = f.Leading.Reciprocal();
        return (f.Times(scale), before.Times(scale));
    }
}
