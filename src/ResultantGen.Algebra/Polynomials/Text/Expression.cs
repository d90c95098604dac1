using System.Globalization;

namespace ResultantGen.Algebra.Polynomials;

/// <summary>A polynomial as it was written, before anything is multiplied out.</summary>
internal abstract record Expression
{
    public sealed record Number(Rational Value) : Expression;

    public sealed record Variable(string Name) : Expression;

    public sealed record Negative(Expression Operand) : Expression;

    public sealed record Sum(Expression[] Terms) : Expression;

    /// <summary>The positions, here and in a power, are where to report an expansion that grows too large.</summary>
    public sealed record Product(Expression First, (Expression Factor, int Position)[] Others) : Expression;

    public sealed record Power(Expression Base, int Exponent, int Position) : Expression;

    /// <summary>Text in the plain spelling that reads back as the same sums and products.</summary>
    public sealed override string ToString() =>
        this switch
        {
            Number number => number.Value.ToString(),
            Variable variable => variable.Name,
            Negative negative => "-"
                + negative.Operand.Enclosed(negative.Operand is Sum || negative.Operand.ToString()[0] == '-'),
            Sum sum => sum.Terms[0] + string.Concat(sum.Terms.Skip(1).Select(term => term.AsLaterTerm())),
            Product product => string.Join(
                "*",
                product
                    .Others.Select(other => other.Factor)
                    .Prepend(product.First)
                    .Select(factor => factor.Enclosed(factor is Sum))
            ),
            Power power => power.Base.Enclosed(power.Base is not Variable)
                + "^"
                + power.Exponent.ToString(CultureInfo.InvariantCulture),
            _ => throw new InvalidOperationException(),
        };

    private string Enclosed(bool isNeeded) => isNeeded ? $"({this})" : ToString();

    private string AsLaterTerm() => ToString() is var text && text[0] == '-' ? " " + text.Insert(1, " ") : " + " + text;
}
