using ResultantGen.Algebra;

namespace ResultantGen.Generator.Graph;

/// <summary>Makes nodes, each only once.</summary>
internal sealed class ExpressionGraph
{
    private readonly Dictionary<(Operation, int, int, Rational), Node> _binaries = [];
    private int _count;

    public Expr Input(string text) => new(Create(Operation.Input, [], text));

    public Expr Call(string method, params Expr[] arguments) => new(Create(Operation.Call, arguments, method));

    /// <summary>An operation on two nodes, not both constants. It keeps the order in which it was first asked for.</summary>
    public Expr Binary(Operation operation, Node left, Node right)
    {
        (Node first, Node second) =
            left.Id <= right.Id || operation == Operation.Divide ? (left, right) : (right, left);
        var key = (operation, first.Id, second.Id, first.Value);
        if (!_binaries.TryGetValue(key, out Node node))
            _binaries[key] = node = Create(operation, [new(left), new(right)], "");
        return new(node, operation == Operation.Subtract && node.Operands[0].Node!.Id != left.Id);
    }

    private Node Create(Operation operation, Expr[] operands, string text) =>
        new()
        {
            Operation = operation,
            Operands = operands,
            Text = text,
            Graph = this,
            Id = ++_count,
        };
}
