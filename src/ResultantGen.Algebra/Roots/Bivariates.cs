using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Roots;

/// <summary>Integer polynomials in s, whose coefficients are polynomials in t.</summary>
internal static class Bivariates
{
    public static Bivariate InS(IntegerPolynomial p) => p.Map(c => new IntegerPolynomial(c));

    public static Bivariate InT(IntegerPolynomial p) => new(p);

    public static int DegreeInT(this Bivariate f)
    {
        int degree = -1;
        foreach (IntegerPolynomial c in f.Span)
            degree = Math.Max(degree, c.Degree);
        return degree;
    }

    /// <summary>f(t, s).</summary>
    public static Bivariate Transpose(this Bivariate f) => Bivariate.Create(f.DegreeInT() + 1, j => f.Map(c => c[j]));

    /// <summary>A positive multiple of f(s, t) for one s.</summary>
    public static IntegerPolynomial AtS(this Bivariate f, Dyadic s) =>
        IntegerPolynomials.ClearDenominators(f.Transpose().Map(c => c.At(s)))[0];

    public static Enclosure At(this Bivariate f, Enclosure s, Enclosure t) => f.Map(c => c.At(t)).Evaluate(s);

    /// <summary>The quotient by a known factor.</summary>
    public static Bivariate Over(this Bivariate f, Bivariate factor) =>
        f.Divide(factor, IntegerPolynomials.Divide)
        ?? throw new ArgumentException("The division is not exact.", nameof(factor));

    /// <summary>The polynomial less the leading coefficients that vanish at one t.</summary>
    public static Bivariate Trim(this Bivariate f, RealRoot t) =>
        f.IsZero || !t.IsRootOf(f.Leading) ? f : new Bivariate(f.ToArray(f.Degree)).Trim(t);

    /// <summary>The gcd, with its factors that are free of s.</summary>
    public static Bivariate Gcd(Bivariate f, Bivariate g)
    {
        if (f.IsZero || g.IsZero)
            return f + g;
        IntegerPolynomial content = f.Span.ToArray().Concat(g.Span.ToArray()).Aggregate(ModularGcd.Of);
        return GcdInS(f, g).Times(content);
    }

    /// <summary>The gcd of two polynomials that are not both zero, less its factors that are free of s.</summary>
    /// <remarks>
    /// At a t so large that a leading coefficient survives, the gcd is of no lower degree. Its digits to the base t are
    /// a guess, which division proves, and which is right for every t past some bound (Char, Geddes and Gonnet).
    /// </remarks>
    public static Bivariate GcdInS(Bivariate f, Bivariate g)
    {
        if (f.IsZero || g.IsZero)
            return (f + g).Primitive();
        for (int bits = 8 + Math.Min(f.BitLength(), g.BitLength()); ; bits *= 2)
        {
            Integer t = BigInteger.One << bits;
            (IntegerPolynomial p, IntegerPolynomial q) = (f.Map(c => c.Evaluate(t)), g.Map(c => c.Evaluate(t)));
            IntegerPolynomial image = ModularGcd.Of(p, q);
            if (image.Degree == 0)
                return InT(IntegerPolynomials.One);
            Bivariate guess = image.Times(p.Content(q.Content())).Map(c => Digits(c.Value, bits)).Primitive();
            if (
                f.Divide(guess, IntegerPolynomials.Divide) is not null
                && g.Divide(guess, IntegerPolynomials.Divide) is not null
            )
                return guess;
        }
    }

    /// <summary>The length of the longest coefficient.</summary>
    public static int BitLength(this Bivariate f)
    {
        int bits = 0;
        foreach (IntegerPolynomial row in f.Span)
        foreach (Integer c in row.Span)
            bits = Math.Max(bits, c.Value.BitLength());
        return bits;
    }

    /// <summary>The polynomial less its factors that are free of s.</summary>
    public static Bivariate Primitive(this Bivariate f)
    {
        IntegerPolynomial common = f.Span.ToArray().Aggregate(default(IntegerPolynomial), ModularGcd.Of);
        return f.Map(c => c.Over(common)).WithoutContent();
    }

    /// <summary>A polynomial of lower degree in t that is a constant multiple of f wherever the modulus vanishes.</summary>
    public static Bivariate Reduce(this Bivariate f, IntegerPolynomial modulus)
    {
        if (f.DegreeInT() < modulus.Degree)
            return f;
        for (int degree = f.DegreeInT(); degree >= modulus.Degree; degree--)
        {
            IntegerPolynomial shifted = modulus.Raise(degree);
            f = f.Map(c => c.Times(modulus.Leading) - shifted.Times(c[shifted.Degree]));
        }
        return f.WithoutContent();
    }

    /// <summary>The positive multiple with coprime integer coefficients.</summary>
    public static Bivariate WithoutContent(this Bivariate f)
    {
        BigInteger content = f.Span.ToArray().Aggregate(BigInteger.Zero, (seed, c) => c.Content(seed));
        return f.Map(c => c.Over(content));
    }

    /// <summary>The polynomial with the least coefficients that has a value at 2^bits.</summary>
    private static IntegerPolynomial Digits(BigInteger value, int bits)
    {
        var digits = new List<Integer>();
        for (BigInteger rest; !value.IsZero; value = rest)
        {
            rest = (value + (BigInteger.One << (bits - 1))) >> bits;
            digits.Add(value - (rest << bits));
        }
        return new([.. digits]);
    }
}
