using ResultantGen.Algebra;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Generator.Graph;

/// <summary>A node with a sign: the ring that records its operations. The default value is zero.</summary>
/// <remarks>Signs stay outside the nodes, so that a - b and b - a, or ab and (-a)b, share their work.</remarks>
internal readonly record struct Expr(Node? Node, bool IsNegated = false) : IRationalAlgebra<Expr>
{
    public bool IsZero => Node is null;

    public Rational? Constant =>
        Node is null ? Rational.Zero
        : Node.Operation != Operation.Constant ? null
        : IsNegated ? -Node.Value
        : Node.Value;

    public Expr Positive => new(Node);

    public static Expr Of(Rational value) =>
        value.IsZero
            ? default
            : new(new Node { Operation = Operation.Constant, Value = Rational.Abs(value) }, value.Sign < 0);

    public Expr Add(Expr other)
    {
        if (IsZero || other.IsZero)
            return IsZero ? other : this;
        if (Constant is { } a && other.Constant is { } b)
            return Of(a + b);
        if (Node == other.Node)
            return IsNegated == other.IsNegated ? 2 * this : default;

        if (IsNegated != other.IsNegated)
            return IsNegated ? Combine(Operation.Subtract, other, this) : Combine(Operation.Subtract, this, other);
        return Combine(Operation.Add, this, other).NegateIf(IsNegated);
    }

    public Expr Subtract(Expr other) => Add(other.Negate());

    public Expr Multiply(Expr other)
    {
        if (IsZero || other.IsZero)
            return default;
        if (Constant is { } a && other.Constant is { } b)
            return Of(a * b);

        (Expr first, Expr second) = Node!.Id <= other.Node!.Id ? (this, other) : (other, this);
        Expr product =
            first.Positive.Constant == Rational.One ? second.Positive : Combine(Operation.Multiply, first, second);
        return product.NegateIf(IsNegated != other.IsNegated);
    }

    /// <summary>A rounded quotient, for code that carries no error bound.</summary>
    public Expr Divide(Expr divisor) =>
        divisor.Constant is { } constant ? this * Of(1 / constant)
        : IsZero ? default
        : Combine(Operation.Divide, this, divisor).NegateIf(IsNegated != divisor.IsNegated);

    public Expr Negate() => NegateIf(true);

    public Expr NegateIf(bool condition) => IsZero ? this : new(Node, IsNegated != condition);

    public Expr FromInteger(long value) => Of(value);

    public Expr FromRatio(long numerator, long denominator) => Of(new Rational(numerator, denominator));

    private static Expr Combine(Operation operation, Expr left, Expr right) =>
        (left.Node!.Graph ?? right.Node!.Graph)!.Binary(operation, left.Node, right.Node!);
}
