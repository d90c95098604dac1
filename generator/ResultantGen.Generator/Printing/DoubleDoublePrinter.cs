using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;

namespace ResultantGen.Generator.Printing;

/// <summary>Prints double-doubles. An operation on two plain doubles widens without error.</summary>
internal sealed class DoubleDoublePrinter(IReadOnlyDictionary<Node, (string Name, bool IsNegated)> locals)
    : ExpressionPrinter(locals)
{
    public override string TypeName => "DoubleDouble";

    public override string Leading(Node node) =>
        node.Operation == Operation.Input ? node.Text : Unsigned(node) + ".High";

    protected override string Constant(Node node) =>
        node.IsExactInDoubles
            ? Nearest(node.Value)
            : $"DoubleDouble.Quotient({Nearest(node.Value.Numerator)}, {Nearest(node.Value.Denominator)})";

    protected override string? Special(bool isSum, Expr left, Expr right)
    {
        if (!left.Node!.IsExactInDoubles || !right.Node!.IsExactInDoubles)
            return null;
        return isSum && right.IsNegated
            ? $"DoubleDouble.Difference({Print(left)}, {Print(-right)})"
            : $"DoubleDouble.{(isSum ? "Sum" : "Product")}({Print(left)}, {Print(right)})";
    }
}
