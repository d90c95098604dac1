using System.Globalization;
using System.Text.RegularExpressions;

namespace ResultantGen.Generator;

/// <summary>Schedules a routine into statements: named and shared values get locals, just before their first use.</summary>
internal sealed class RoutinePrinter
{
    /// <summary>Sizes are kept within 10^(±this / degree), so that no term and no error of one leaves the normal range.</summary>
    private const int DecimalRange = 270;

    private static readonly Regex s_identifier = new(@"(?<![\w.])[A-Za-z]\w*", RegexOptions.CultureInvariant);

    private readonly Dictionary<Node, int> _uses = [];
    private readonly Dictionary<Node, Step.Name> _names = [];
    private readonly Dictionary<Node, (string Name, bool IsNegated)> _locals = [];
    private readonly Dictionary<string, int> _temporaries = [];
    private readonly HashSet<Node> _visited = [];
    private readonly List<Line> _lines = [];

    private ExpressionPrinter _printer;

    private Step.Stage _stage = new("", "term");

    private RoutinePrinter(Routine routine)
    {
        _printer = routine.Precision switch
        {
            Precision.Double or Precision.Lanes => new DoublePrinter(_locals),

            Precision.Double4 => new DoublePrinter(_locals, "Double4"),
            Precision.DoubleDouble => new DoubleDoublePrinter(_locals),
            _ => new GenericPrinter(_locals),
        };
        foreach (Expr value in routine.Steps.OfType<Step.Statement>().SelectMany(statement => statement.Values))
            CountUse(value);
        foreach (
            Step.Name name in routine
                .Steps.OfType<Step.Name>()
                .Where(name => name.Value.Node is { IsLeaf: false })
                .Reverse()
        )
            _names[name.Value.Node!] = name;

        _lines.Add(new($"const double Range = 1e{DecimalRange / routine.Analysis.Degree};", "Range", _stage));
        foreach (Step step in routine.Steps)
            Take(step);
        DropUnused();
    }

    /// <summary>Whether the loop of a batch has begun.</summary>
    private bool IsLanes => _printer is DoublePrinter { TypeName: "T" };

    private string BoundType => IsLanes ? "T" : "double";

    private Cost Cost => _lines.Aggregate(default(Cost), (sum, line) => sum + line.Cost);

    public static Cost CostOf(Routine routine) => new RoutinePrinter(routine).Cost;

    /// <summary>Writes a documented method whose body is the routine.</summary>
    public static void Write(CodeWriter writer, string summary, string formula, string signature, Routine routine)
    {
        var printer = new RoutinePrinter(routine);
        string kind = routine.Precision switch
        {
            Precision.DoubleDouble => " in double-double",
            Precision.Double4 => " on four lanes",
            _ => "",
        };
        string bound = printer._lines.Any(line => line.Declares == "Range") ? ", and the error bound" : "";
        writer.Document(summary, $"<remarks>{formula} Cost: {printer.Cost}{kind}{bound}.</remarks>");
        if (signature.IndexOf("] ", StringComparison.Ordinal) is > 0 and var end && signature[0] == '[')
        {
            writer.Line(signature.Substring(0, end + 1));
            signature = signature.Substring(end + 2);
        }
        writer.Block(
            signature,
            routine.Precision == Precision.Generic
                ? () => writer.Block("checked", () => printer.WriteLines(writer))
                : () => printer.WriteLines(writer)
        );
    }

    private string MaxAbs(List<string> values)
    {
        if (values.Count <= 4)
            return values.Count == 1
                ? $"{(IsLanes ? "T" : "Math")}.Abs({values[0]})"
                : $"MaxAbs{(IsLanes ? "<T>" : "")}({string.Join(", ", values)})";
        int half = (values.Count + 7) / 8 * 4;
        return $"Max({MaxAbs(values.GetRange(0, half))}, {MaxAbs(values.GetRange(half, values.Count - half))})";
    }

    private void WriteLines(CodeWriter writer)
    {
        Step.Stage? stage = null;
        foreach (Line line in _lines)
        {
            if (!ReferenceEquals(line.Stage, stage) && (stage = line.Stage).Comment.Length > 0)
            {
                writer.Gap();
                writer.Comment(stage.Comment);
            }
            if (line.Depth == 0)
                writer.Line(line.Text);
            else if (line.Depth > 0)
                writer.Open(line.Text);
            else
                writer.Close();
        }
    }

    private void CountUse(Expr value)
    {
        if (value.Node is not { } node)
            return;
        _uses[node] = _uses.TryGetValue(node, out int uses) ? uses + 1 : 1;
        if (uses == 0)
            Array.ForEach(node.Operands, CountUse);
    }

    private void Take(Step step)
    {
        switch (step)
        {
            case Step.Stage stage:
                _stage = stage;
                break;
            case Step.Loop loop:
                _printer = new DoublePrinter(_locals, "T");
                _lines.Add(new(loop.Header ?? "", null, _stage = new("", "term"), Depth: loop.Header is null ? -1 : 1));
                break;
            case Step.Name name:
                Prepare(name.Value);
                break;
            case Step.Measure measure:
                // Values that no result depends on need no bound.
                List<string> members = [.. measure.Members.Where(_uses.ContainsKey).Select(_printer.Leading)];
                string carried = measure.Carried.IsZero ? "" : $" + {measure.Group}Error";
                Add($"{BoundType} {measure.Group}Error = {measure.Carried};", measure.Group + "Error");
                Add(
                    $"{BoundType} {measure.Group}Size = SizeOf({(members.Count == 0 ? "0" : MaxAbs(members))}{carried}, Range);",
                    measure.Group + "Size"
                );
                break;
            case Step.Statement statement:
                Array.ForEach(statement.Values, Prepare);
                object[] values = [.. statement.Values.Select(_printer.Print)];
                Add(
                    values.Length == 0
                        ? statement.Format
                        : string.Format(CultureInfo.InvariantCulture, statement.Format, values),
                    statement.Declares
                );
                break;
        }
    }

    /// <summary>Declares the locals that a value needs, and its own if it is named or shared.</summary>
    private void Prepare(Expr value)
    {
        if (value.Node is not { IsLeaf: false } node || !_uses.TryGetValue(node, out int uses) || !_visited.Add(node))
            return;
        Array.ForEach(node.Operands, Prepare);
        if (!_names.TryGetValue(node, out Step.Name? name) && uses == 1)
            return;

        if (name is null)
        {
            _temporaries.TryGetValue(_stage.Temporary, out int index);
            _temporaries[_stage.Temporary] = index + 1;
            name = new(_stage.Temporary + index, value.Positive);
        }
        Add($"{_printer.TypeName} {name.Text} = {_printer.Print(name.Value)};", name.Text);
        _locals[node] = (name.Text, name.Value.IsNegated);
    }

    private void Add(string text, string? declares)
    {
        _lines.Add(new(text, declares, _stage, _printer.Cost));
        _printer.Cost = default;
    }

    private void DropUnused()
    {
        var used = new HashSet<string>();
        for (int i = _lines.Count - 1; i >= 0; i--)
        {
            if (_lines[i].Declares is { } local && !used.Contains(local))
                _lines.RemoveAt(i);
            else
                used.UnionWith(s_identifier.Matches(_lines[i].Text).Cast<Match>().Select(match => match.Value));
        }
    }

    private sealed record Line(string Text, string? Declares, Step.Stage Stage, Cost Cost = default, int Depth = 0);
}
