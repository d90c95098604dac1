namespace ResultantGen.Generator;

/// <summary>Makes nodes, each only once.</summary>
internal sealed class ExpressionGraph
{
    private readonly Dictionary<(Operation, int, int, Rational), Node> _binaries = [];
    private int _count;

    public Expr Input(string text) => new(Create(Operation.Input, [], text));

    public Expr Call(string method, params Expr[] arguments) => new(Create(Operation.Call, arguments, method));

    /// <summary>An operation on two nodes, of which only the left can be a constant.</summary>
    public Expr Binary(Operation operation, Node left, Node right)
    {
        var key = (operation, left.Id, right.Id, left.Value);
        if (!_binaries.TryGetValue(key, out Node node))
            _binaries[key] = node = Create(operation, [new(left), new(right)], "");
        return new(node);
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
