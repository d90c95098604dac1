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
}
