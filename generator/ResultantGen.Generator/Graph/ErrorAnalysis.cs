namespace ResultantGen.Generator.Graph;

internal enum Precision
{
    Double,
    DoubleDouble,

    /// <summary>Doubles, and inside a loop a type parameter T with an item of a batch in each lane.</summary>
    Lanes,

    /// <summary>Four doubles at once, with no bounds.</summary>
    Double4,

    /// <summary>Any ring of generic math, for which bounds mean nothing.</summary>
    Generic,
}

/// <summary>Forward error analysis of a graph: for each node, a bound on its size and one on its error.</summary>
/// <remarks>
/// Bounds derived from the inputs alone ignore cancellation and soon become useless. So the nodes of each stage are
/// measured at run time, and the next stage's bounds are polynomials in that one size and that one error. A size
/// bounds both the computed and the exact value. Fusing a product into a sum only removes a rounding.
/// </remarks>
internal sealed class ErrorAnalysis(Precision precision)
{
    private readonly Dictionary<Node, (Majorant Size, Majorant Error)> _bounds = [];
    private readonly HashSet<Node> _assumed = [];

    /// <summary>The relative error of one operation; that of a double-double sum is relative to its operands.</summary>
    public double Unit { get; } =
        precision != Precision.DoubleDouble ? 1.0 / (1L << 53) : 1.0 / (1L << 50) / (1L << 51);

    /// <summary>The highest degree of any size, which limits the range in which nothing can overflow.</summary>
    public int Degree { get; private set; } = 1;

    public void Assume(Node node, Majorant size, Majorant error)
    {
        _bounds[node] = (size, error);
        _assumed.Add(node);
    }

    public (Majorant Size, Majorant Error) Of(Node node)
    {
        if (_bounds.TryGetValue(node, out (Majorant Size, Majorant Error) bound))
            return bound;
        if (node.Operation == Operation.Constant)
            return (
                Majorant.Of(node.Value.ToDouble()),
                node.IsExactInDoubles ? Majorant.Zero : Majorant.Of(Unit * node.Value.ToDouble())
            );

        bound = BeforeRounding(node);
        Degree = Math.Max(Degree, bound.Size.Degree);
        return _bounds[node] = IsExact(node) ? bound : (bound.Size, bound.Error + Unit * bound.Size);
    }

    /// <summary>The error of a node, less a last rounding that is at most one unit of its measured size.</summary>
    public Majorant CarriedError(Node node)
    {
        bool isMeasurable = precision != Precision.DoubleDouble && !node.IsLeaf && !_assumed.Contains(node);
        Majorant whole = Of(node).Error;
        return isMeasurable ? BeforeRounding(node).Error : whole;
    }

    private bool IsExact(Node node) =>
        precision == Precision.DoubleDouble
        && node.Operation != Operation.Multiply
        && node.Operands.All(operand => operand.Node!.IsExactInDoubles);

    private (Majorant Size, Majorant Error) BeforeRounding(Node node)
    {
        if (node.Operation is not (Operation.Add or Operation.Subtract or Operation.Multiply))
            throw new InvalidOperationException($"No error bound is known for the {node.Operation} '{node.Text}'.");
        (Majorant leftSize, Majorant leftError) = Of(node.Operands[0].Node!);
        (Majorant rightSize, Majorant rightError) = Of(node.Operands[1].Node!);
        return node.Operation == Operation.Multiply
            ? (leftSize * rightSize, leftSize * rightError + rightSize * leftError)
            : (leftSize + rightSize, leftError + rightError);
    }
}
