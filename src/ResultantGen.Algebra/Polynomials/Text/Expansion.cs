using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Polynomials;

/// <summary>Multiplies out the expressions of one text, within a budget.</summary>
/// <param name="length">The length of the text.</param>
internal sealed class Expansion(int length)
{
    /// <summary>In products of two small terms.</summary>
    private double _budget = 500_000;

    public Polynomial Of(Expression expression) =>
        expression switch
        {
            Expression.Number number => number.Value,
            Expression.Variable variable => new([(new NamedMonomial(variable.Name, 1), Rational.One)]),
            Expression.Negative negative => -Of(negative.Operand),
            Expression.Sum sum => new(sum.Terms.SelectMany(term => Of(term).Terms)),
            Expression.Product product => product.Others.Aggregate(Of(product.First), (left, next) =>
                Multiply(left, Of(next.Factor), next.Position)
            ),
            Expression.Power power => Of(power.Base)
                .Pow(power.Exponent, (left, right) => Multiply(left, right, power.Position)),
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        };

    /// <summary>The value, or null if a variable is left in it.</summary>
    public Rational? Constant(Expression expression) =>
        expression is Expression.Number number ? number.Value
        : Of(expression) is not { Degree: <= 0 } p ? null
        : p.IsZero ? Rational.Zero
        : p.Terms[0].Coefficient;

    private static double Size(Polynomial p) => p.TermCount + Bits(p) / 512.0;

    private static long Bits(Polynomial p) =>
        p.Terms.Sum(term => (long)term.Coefficient.Numerator.BitLength() + term.Coefficient.Denominator.BitLength());

    private Polynomial Multiply(Polynomial left, Polynomial right, int position)
    {
        if (left.Degree + right.Degree > Polynomial.MaxDegree)
            throw PolynomialScanner.Error(position, $"the degree is limited to {Polynomial.MaxDegree}.");

        // One term whose coefficient is no longer than the text is all that written-out text needs, and is free.
        if (left.TermCount > 1 || right.TermCount > 1 || Bits(left) + Bits(right) > 4L * length + 8)
            _budget -= Size(left) * Size(right);
        return _budget >= 0
            ? left * right
            : throw PolynomialScanner.Error(position, "the expanded polynomial would be too large.");
    }
}
