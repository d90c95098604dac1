using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>The gcd in several variables, by evaluating the last and interpolating it again (Brown).</summary>
internal static class MultivariateGcd
{
    /// <summary>The primitive gcd; zero only if both arguments are.</summary>
    public static Multivariate Of(Multivariate f, Multivariate g)
    {
        if (f.IsZero || g.IsZero)
            return (f.IsZero ? g : f).Primitive();
        if (f.IsConstant || g.IsConstant)
            return SparseIntegers.One;

        // As polynomials in the other variables, with coefficients in the last.
        int last = Math.Max(f.VariableCount, g.VariableCount) - 1;
        (IntegerPolynomial fContent, IntegerPolynomial gContent) = (Content(f, last), Content(g, last));
        Multivariate common = ModularGcd.Of(fContent, gContent).InVariable(last);
        (f, g) = (f.Over(fContent.InVariable(last)).Primitive(), g.Over(gContent.InVariable(last)).Primitive());
        return (f.IsConstant || g.IsConstant ? common : common * OfPrimitive(f, g, last)).Primitive();
    }

    private static Multivariate OfPrimitive(Multivariate f, Multivariate g, int last)
    {
        // The gcd's leading coefficient divides this, so images that are scaled to it belong to one polynomial.
        (IntegerPolynomial fLeading, IntegerPolynomial gLeading) = (
            Coefficients(f, last).First(),
            Coefficients(g, last).First()
        );
        IntegerPolynomial scale = ModularGcd.Of(fLeading, gLeading).Times(fLeading.Content(gLeading.Content()));

        (Multivariate interpolant, IntegerPolynomial nodes) = (default, IntegerPolynomials.One);
        for (int step = 0; ; step++)
        {
            var point = new Integer(step % 2 == 0 ? step / 2 + 2 : -step / 2 - 3);
            if (fLeading.Evaluate(point).IsZero || gLeading.Evaluate(point).IsZero)
                continue;
            Multivariate image = Of(f.At(last, point.Value), g.At(last, point.Value));
            if (image.IsConstant)
                return image;

            // An image can only be too large, so a smaller one discredits all before it.
            int order = interpolant.IsZero
                ? -1
                : Exponents.CompareLex(image.Leading.Monomial, interpolant.Leading.Monomial.Take(last));
            if (order > 0 || Integer.Divide(scale.Evaluate(point), image.Leading.Coefficient) is not { } factor)
                continue;
            if (order < 0)
                (interpolant, nodes) = (default, IntegerPolynomials.One);

            Multivariate miss = image.Times(factor) - interpolant.At(last, point.Value);
            if (miss.IsZero)
            {
                Multivariate candidate = interpolant.Over(Content(interpolant, last).InVariable(last)).Primitive();
                if (SparseIntegers.Divide(f, candidate) is not null && SparseIntegers.Divide(g, candidate) is not null)
                    return candidate;
            }

            // Divided differences of an integer polynomial are integers, so a remainder also betrays bad points.
            if (SparseIntegers.Divide(miss, new(nodes.Evaluate(point))) is { } difference)
                (interpolant, nodes) = (
                    interpolant + difference * nodes.InVariable(last),
                    nodes * new IntegerPolynomial(-point, BigInteger.One)
                );
            else
                interpolant = default;
        }
    }

    private static IEnumerable<IntegerPolynomial> Coefficients(Multivariate p, int last) =>
        p
            .Terms.GroupBy(term => term.Monomial.Take(last))
            .Select(group => Multivariate.Of(group).Rename(monomial => monomial.Skip(last)).ToUnivariate());

    private static IntegerPolynomial Content(Multivariate p, int last)
    {
        IntegerPolynomial content = default;
        foreach (IntegerPolynomial coefficient in Coefficients(p, last).TakeWhile(_ => content.Degree != 0))
            content = ModularGcd.Of(content, coefficient);
        return content;
    }
}
