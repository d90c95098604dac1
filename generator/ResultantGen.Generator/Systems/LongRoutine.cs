using ResultantGen.Algebra;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Printing;
using static System.FormattableString;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Systems;

/// <summary>Straight-line code from spans to a span, printed as several methods if one would be too long to optimise.</summary>
internal sealed class LongRoutine
{
    /// <summary>Each fused product is a call to inline, and the JIT stops inlining near 1,000 locals.</summary>
    private const int MaxOperations = 360;

    private const string Carried = "carried";

    private readonly List<(string Name, int Length)> _inputs = [];
    private readonly List<(int FirstId, string Comment, string Prefix)> _stages = [(0, "", "input")];
    private readonly HashSet<Node> _needed = [];
    private readonly HashSet<Node> _bounds = [];
    private readonly List<Node> _operations = [];
    private (string Name, Expr[] Values) _output;

    public ExpressionGraph Graph { get; } = new();

    public int Operations => _operations.Count;

    /// <summary>Whether every constant keeps its precision as a double.</summary>
    public bool FitsDoubles =>
        _needed.All(node => node.Operation != Operation.Constant || node.Value.ToDouble() is > 1e-290 and < 1e290);

    public Expr[] Input(string span, int length)
    {
        _inputs.Add((span, length));
        return [.. Enumerable.Range(0, length).Select(i => Graph.Input(Invariant($"{span}[{i}]")))];
    }

    /// <summary>Starts a stage. The values that later ones use are numbered after a prefix.</summary>
    public void Stage(string comment, string prefix) => _stages.Add((Graph.Input("").Node!.Id, comment, prefix));

    /// <summary>Sets the results, which an error bound may follow. What only the bound needs is named after it.</summary>
    public void Output(string span, Expr[] values, params Expr[] bound)
    {
        _output = (span, [.. values, .. bound]);
        Array.ForEach(values, Need);
        int count = Operations;
        Array.ForEach(bound, Need);
        _bounds.UnionWith(_operations.Skip(count));
    }

    public void Write(CodeWriter writer, string name, string summary, string formula)
    {
        // Operations are in the order of need, which keeps each sum of products together within its stage.
        List<Node> ordered = [.. _operations.OrderBy(StageOf)];
        int count = Math.Max(1, (Operations + MaxOperations - 1) / MaxOperations);
        var parts = Enumerable.Range(0, Operations).ToDictionary(i => ordered[i], i => i * count / Operations);
        IEnumerable<Node> Crossing(Func<Node, int> group) =>
            ordered
                .SelectMany(node =>
                    node.Operands.Select(e => e.Node!).Where(used => !used.IsLeaf && group(used) != group(node))
                )
                .Distinct();
        var places = Crossing(node => parts[node])
            .OrderBy(node => parts[node])
            .Select((node, i) => (node, i))
            .ToDictionary(p => p.node, p => p.i);
        var named = new HashSet<Node>(Crossing(StageOf));
        ILookup<Node?, Expr> uses = ordered.SelectMany(node => node.Operands).ToLookup(used => used.Node);
        named.UnionWith(_bounds.Where(node => uses[node].Count() > 1));

        (string Name, int Length)[] written = [(_output.Name, _output.Values.Length), (Carried, places.Count)];
        string Declared(int outputs) =>
            string.Join(
                ", ",
                _inputs
                    .Select(span => "ReadOnlySpan<double> " + span.Name)
                    .Concat(written.Take(outputs).Select(span => "Span<double> " + span.Name))
            );
        Routine Part(int part) =>
            Replay(
                [.. ordered.Where(node => parts[node] == part)],
                places,
                named,
                isLast: part == count - 1,
                [.. _inputs, .. written]
            );

        string signature = $"public void {name}({Declared(1)})";
        if (count == 1)
        {
            RoutinePrinter.Write(writer, summary, formula, signature, Part(0));
            return;
        }
        string arguments = Commas(_inputs.Concat(written).Select(span => span.Name));
        writer.Document(
            summary,
            Invariant(
                $"<remarks>{formula} It is in {count} parts, each short enough for the JIT to optimise.</remarks>"
            )
        );
        writer.Block(signature, () =>
        {
            writer.Line(Invariant($"Span<double> {Carried} = stackalloc double[{places.Count}];"));
            writer.Lines(Enumerable.Range(1, count).Select(part => Invariant($"{name}{part}({arguments});")));
        });
        for (int part = 1; part <= count; part++)
            RoutinePrinter.Write(
                writer,
                Invariant($"Part {part} of <see cref=\"{name}\"/>."),
                "Straight-line code.",
                Invariant($"[MethodImpl(Compile.Apart)]\nprivate static void {name}{part}({Declared(2)})"),
                Part(part - 1)
            );
    }

    private int StageOf(Node node) => _stages.FindLastIndex(stage => stage.FirstId <= node.Id);

    private void Need(Expr value)
    {
        if (value.Node is not { } node || !_needed.Add(node) || node.IsLeaf)
            return;
        Array.ForEach(node.Operands, Need);
        _operations.Add(node);
    }

    /// <summary>Records some operations anew, with those of earlier parts as inputs.</summary>
    private Routine Replay(
        Node[] nodes,
        Dictionary<Node, int> places,
        HashSet<Node> named,
        bool isLast,
        (string Name, int Length)[] spans
    )
    {
        var routine = new Routine();
        var copies = new Dictionary<Node, Expr>();
        Expr Copy(Expr value)
        {
            if (value.Constant is { } constant)
                return Expr.Of(Rational.FromDouble(constant.ToDouble()));
            if (!copies.TryGetValue(value.Node!, out Expr copy))
                copies[value.Node!] = copy = routine.Input(
                    value.Node!.IsLeaf ? value.Node.Text : Invariant($"{Carried}[{places[value.Node]}]"),
                    1
                );
            return copy.NegateIf(value.IsNegated);
        }
        ILookup<Node?, int> results = Enumerable.Range(0, _output.Values.Length).ToLookup(i => _output.Values[i].Node);
        void Store(int i) => routine.Statement(Invariant($"{_output.Name}[{i}] = {{0}};"), Copy(_output.Values[i]));

        // A constant length spares the range checks.
        foreach ((string span, int length) in spans.Where(span => span.Length > 0))
            routine.Statement(Invariant($"{span} = {span}.Slice(0, {length});"));
        int bounds = 0;
        foreach (IGrouping<int, Node> stage in nodes.GroupBy(StageOf))
        {
            routine.Stage(_stages[stage.Key].Comment, "term");
            int names = 0;
            foreach (Node node in stage)
            {
                Expr[] operands = Array.ConvertAll(node.Operands, Copy);
                Expr copy = copies[node] = node.Operation switch
                {
                    Operation.Add => operands[0] + operands[1],
                    Operation.Subtract => operands[0] - operands[1],
                    Operation.Multiply => operands[0] * operands[1],
                    Operation.Divide => operands[0].Divide(operands[1]),
                    _ => routine.Call(node.Text, operands),
                };
                if (named.Contains(node))
                    routine.Name(
                        _bounds.Contains(node)
                            ? Invariant($"bound{bounds++}")
                            : Invariant($"{_stages[stage.Key].Prefix}{names++}"),
                        copy
                    );
                if (places.TryGetValue(node, out int place))
                    routine.Statement(Invariant($"{Carried}[{place}] = {{0}};"), copy);
                results[node].ToList().ForEach(Store);
            }
        }
        results
            .Where(group => isLast && group.Key is null or { IsLeaf: true })
            .SelectMany(group => group)
            .OrderBy(i => i)
            .ToList()
            .ForEach(Store);
        return routine;
    }
}
