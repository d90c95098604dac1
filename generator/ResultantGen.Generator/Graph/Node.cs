using ResultantGen.Algebra;

namespace ResultantGen.Generator.Graph;

internal enum Operation
{
    Constant,
    Input,
    Add,
    Subtract,
    Multiply,
    Divide,
    Call,
}

/// <summary>One value of an expression graph. Equal operations on equal operands are one node.</summary>
internal sealed class Node
{
    public required Operation Operation { get; init; }

    /// <summary>The order of creation, which fixes the order of operands; 0 for a constant.</summary>
    public int Id { get; init; }

    /// <summary>Null for a constant, which belongs to no graph.</summary>
    public ExpressionGraph? Graph { get; init; }

    /// <summary>The operands. Only those of a call can be negated.</summary>
    public Expr[] Operands { get; init; } = [];

    /// <summary>The value of a constant, which is positive.</summary>
    public Rational Value { get; init; }

    /// <summary>The C# of an input, or the name of a called method.</summary>
    public string Text { get; init; } = "";

    public bool IsLeaf => Operation is Operation.Constant or Operation.Input;

    public bool IsExactInDoubles =>
        Operation == Operation.Input
        || (Operation == Operation.Constant && Rational.FromDouble(Value.ToDouble()) == Value);
}
