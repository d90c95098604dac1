using ResultantGen.Generator.Graph;

namespace ResultantGen.Generator.Printing;

/// <summary>Prints doubles or lanes of them, fusing each product that has one use into its sum.</summary>
internal sealed class DoublePrinter(
    IReadOnlyDictionary<Node, (string Name, bool IsNegated)> locals,
    string type = "double"
) : ExpressionPrinter(locals)
{
    public override string TypeName => type;

    public override string Leading(Node node) => Unsigned(node);

    protected override string Constant(Node node) =>
        node.IsExactInDoubles || node.Value.IsInteger
            ? Nearest(node.Value)
            : $"({Nearest(node.Value.Numerator)}.0 / {Nearest(node.Value.Denominator)})";

    protected override string? Special(bool isSum, Expr left, Expr right)
    {
        if (!isSum || !(IsInline(left, Operation.Multiply) || IsInline(right, Operation.Multiply)))
            return null;
        (Expr product, Expr addend) = IsInline(left, Operation.Multiply) ? (left, right) : (right, left);
        (Expr a, Expr b) = Factors(product);
        Cost += new Cost(Multiplications: 1);
        return $"{(type == "double" ? "" : type + ".")}Fma({Print(a)}, {Print(b)}, {Print(addend)})";
    }
}
