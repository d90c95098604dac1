using System.Globalization;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Printing;

/// <summary>Prints a node as a C# expression in one number type, down to the values that are already in locals.</summary>
internal abstract class ExpressionPrinter(IReadOnlyDictionary<Node, (string Name, bool IsNegated)> locals)
{
    private const int Sum = 0;
    private const int Product = 1;
    private const int Atom = 2;

    public abstract string TypeName { get; }

    /// <summary>The operations printed since this was last reset.</summary>
    public Cost Cost { get; set; }

    /// <summary>C# for a node's leading double, or for its negative.</summary>
    public abstract string Leading(Node node);

    public string Print(Expr value) => Operand(value, Sum);

    /// <summary>How long a value is in print. This adds nothing to the cost.</summary>
    public int LengthOf(Expr value)
    {
        (Cost before, int length) = (Cost, Print(value).Length);
        Cost = before;
        return length;
    }

    /// <summary>The compound operands that are spelled out in a value, and that could have locals of their own.</summary>
    /// <remarks>A product in a sum gives its factors instead, since in a local it would not be fused.</remarks>
    public IEnumerable<Expr> Parts(Expr value)
    {
        if (value.Node is not { IsLeaf: false } node || locals.ContainsKey(node))
            return [];
        bool isSum = node.Operation is Operation.Add or Operation.Subtract;
        return node
            .Operands.SelectMany(part => isSum && IsInline(part, Operation.Multiply) ? Parts(part) : [part])
            .Where(part => part.Node is { IsLeaf: false } && !locals.ContainsKey(part.Node));
    }

    public static string Nearest(Rational value) => value.ToDouble().ToString("G17", CultureInfo.InvariantCulture);

    protected string Unsigned(Node node) =>
        locals.TryGetValue(node, out var local) ? local.Name : Print(new Expr(node));

    /// <summary>Whether a value is spelled out where it is used.</summary>
    protected bool IsInline(Expr value, Operation operation) =>
        value.Node!.Operation == operation && !locals.ContainsKey(value.Node);

    protected abstract string Constant(Node node);

    /// <summary>A call that does a sum or product of two signed operands better than the operator, or null.</summary>
    protected abstract string? Special(bool isSum, Expr left, Expr right);

    /// <summary>The factors of a product, with its sign on one that reads well with it.</summary>
    protected (Expr Left, Expr Right) Factors(Expr product)
    {
        (Expr left, Expr right) = (product.Node!.Operands[0], product.Node.Operands[1]);
        bool moveRight = ShowsMinus(right);
        return (left.NegateIf(product.IsNegated != moveRight), right.NegateIf(moveRight));
    }

    protected bool ShowsMinus(Expr value)
    {
        Node node = value.Node!;
        if (locals.TryGetValue(node, out var local))
            return value.IsNegated != local.IsNegated;
        return node.Operation switch
        {
            Operation.Subtract or Operation.Add => Terms(value) is var (left, right)
                && ShowsMinus(left)
                && ShowsMinus(right),
            Operation.Multiply => ShowsMinus(Factors(value).Left),
            _ => value.IsNegated,
        };
    }

    private static (Expr Left, Expr Right) Terms(Expr sum) =>
        (
            sum.Node!.Operands[0].NegateIf(sum.IsNegated),
            sum.Node.Operands[1].NegateIf(sum.IsNegated != (sum.Node.Operation == Operation.Subtract))
        );

    private string Operand(Expr value, int least)
    {
        (string text, int precedence) = value.Node is null ? ("0", Atom) : Spell(value, value.Node);
        return precedence < least ? $"({text})" : text;
    }

    private (string Text, int Precedence) Spell(Expr value, Node node)
    {
        if (locals.TryGetValue(node, out var local))
            return ((value.IsNegated != local.IsNegated ? "-" : "") + local.Name, Atom);
        string sign = value.IsNegated ? "-" : "";
        switch (node.Operation)
        {
            case Operation.Constant:
                return (sign + Constant(node), Atom);
            case Operation.Input:
                return (sign + node.Text, Atom);
            case Operation.Call:
                Cost += node.Text == "Lerp" ? new Cost(1, 2) : default;
                return ($"{sign}{node.Text}({Commas(node.Operands.Select(Print))})", Atom);
            case Operation.Divide:
                Cost += new Cost(Divisions: 1);
                return (
                    $"{Operand(node.Operands[0].NegateIf(value.IsNegated), Product)} / {Operand(node.Operands[1], Atom)}",
                    Product
                );
            case Operation.Multiply:
                Cost += new Cost(Multiplications: 1);
                (Expr a, Expr b) = Factors(value);
                return Special(isSum: false, a, b) is { } product
                    ? (product, Atom)
                    : ($"{Operand(a, Product)} * {Operand(b, Atom)}", Product);
            default:
                Cost += new Cost(Additions: 1);
                (Expr left, Expr right) = Terms(value);
                (left, right) = ShowsMinus(left) && !ShowsMinus(right) ? (right, left) : (left, right);
                if (Special(isSum: true, left, right) is { } sum)
                    return (sum, Atom);
                return (
                    Operand(left, Sum)
                        + (ShowsMinus(right) ? " - " + Operand(-right, Product) : " + " + Operand(right, Product)),
                    Sum
                );
        }
    }
}
