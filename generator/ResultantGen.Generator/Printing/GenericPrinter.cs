using ResultantGen.Generator.Graph;

namespace ResultantGen.Generator.Printing;

/// <summary>Prints a type parameter T of generic math, for a routine with integer constants and no bound.</summary>
internal sealed class GenericPrinter(IReadOnlyDictionary<Node, (string Name, bool IsNegated)> locals)
    : ExpressionPrinter(locals)
{
    public override string TypeName => "T";

    public override string Leading(Node node) => Unsigned(node);

    protected override string Constant(Node node) => $"T.CreateChecked({node.Value})";

    protected override string? Special(bool isSum, Expr left, Expr right) => null;
}
