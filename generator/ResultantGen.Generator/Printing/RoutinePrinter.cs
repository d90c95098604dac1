using System.Globalization;
using System.Text.RegularExpressions;
using ResultantGen.Generator.Graph;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Printing;

/// <summary>Schedules a routine into statements: named and shared values get locals, just before their first use.</summary>
/// <remarks>So do the parts of an expression that is too long for a line.</remarks>
internal sealed class RoutinePrinter
{
    /// <summary>Sizes are kept within 10^(±this / degree), so that no term and no error of one leaves the normal range.</summary>
    private const int DecimalRange = 270;

    /// <summary>What is left of a line in a method of a kernel.</summary>
    private const int Room = CodeWriter.Width - 12;

    /// <summary>A method this long gets no locals for its looks alone, since the JIT stops inlining near 900 of them.</summary>
    private const int MaxLines = 850;

    private static readonly Regex s_target = new(@"^(?:\w+ )?([\w.]+(?:\[\d+\])?) = ", RegexOptions.CultureInvariant);

    private readonly Dictionary<Node, int> _uses = [];
    private readonly Dictionary<Node, Step.Name> _names = [];
    private readonly Dictionary<Node, (string Name, bool IsNegated)> _locals = [];
    private readonly Dictionary<string, int> _temporaries = [];
    private readonly HashSet<Node> _visited = [];
    private readonly List<Line> _lines = [];

    private readonly bool _namesParts;
    private ExpressionPrinter _printer;

    private Step.Stage _stage = new("", "term");

    private RoutinePrinter(Routine routine, bool namesParts)
    {
        _namesParts = namesParts;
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

    public static Cost CostOf(Routine routine) => new RoutinePrinter(routine, namesParts: false).Cost;

    /// <summary>Writes a documented method whose body is the routine.</summary>
    public static void Write(CodeWriter writer, string summary, string formula, string signature, Routine routine)
    {
        RoutinePrinter printer = Schedule(routine);
        string kind = routine.Precision switch
        {
            Precision.DoubleDouble => " in double-double",
            Precision.Double4 => " on four lanes",
            _ => "",
        };
        string bound = printer._lines.Any(line => line.Declares == "Range") ? ", and the error bound" : "";
        writer.Document(summary, $"<remarks>{formula} Cost: {printer.Cost}{kind}{bound}.</remarks>");
        writer.Block(
            signature,
            routine.Precision == Precision.Generic
                ? () => writer.Block("checked", () => printer.WriteLines(writer))
                : () => printer.WriteLines(writer)
        );
    }

    public static void WriteBody(CodeWriter writer, Routine routine) => Schedule(routine).WriteLines(writer);

    private static RoutinePrinter Schedule(Routine routine) =>
        new RoutinePrinter(routine, namesParts: true) is { _lines.Count: <= MaxLines } printer
            ? printer
            : new(routine, namesParts: false);

    private void WriteLines(CodeWriter writer)
    {
        Step.Stage? stage = null;
        foreach (Line line in _lines)
        {
            if (!ReferenceEquals(line.Stage, stage) && (stage = line.Stage).Comment.Length > 0)
            {
                writer.Gap();
                writer.Line("// " + stage.Comment);
            }
            writer.Line(line.Text);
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
                _lines.Add(new(loop.Header is null ? "}" : loop.Header + "\n{", null, _stage = new("", "term")));
                break;
            case Step.Name name:
                Prepare(name.Value);
                break;
            case Step.Measure measure:
                Measure(measure);
                break;
            case Step.Bound bound:
                DeclareBound(bound.Local, bound.Value);
                break;
            case Step.Statement { Values: [] } statement:
                Add(statement.Format, statement.Declares);
                break;
            case Step.Statement statement:
                Array.ForEach(statement.Values, Prepare);

                // Several values are arguments, and a line can break between those.
                int room = Room - (statement.Values.Length == 1 ? statement.Format.Length - "{0}".Length : 8);
                string target = s_target.Match(statement.Format).Groups[1].Value.Split('.').Last();
                string whole = target.Length == 0 ? "result" : Uncapitalize(target.Replace("[", "").Replace("]", ""));
                Array.ForEach(statement.Values, value => Shorten(value, whole, room));
                object[] values = [.. statement.Values.Select(_printer.Print)];
                Add(string.Format(CultureInfo.InvariantCulture, statement.Format, values), statement.Declares);
                break;
        }
    }

    private void Measure(Step.Measure measure)
    {
        (string size, string error) = (measure.Group + "Size", measure.Group + "Error");
        DeclareBound(error, measure.Carried);

        // Values that no result depends on need no bound.
        List<string> members = [.. measure.Members.Where(_uses.ContainsKey).Select(_printer.Leading)];
        string peak = members.Count == 0 ? "0" : Peak(measure.Group + "Peak", members, isWhole: true);
        Declare(size, $"SizeOf({peak}{(measure.Carried.IsZero ? "" : " + " + error)}, Range)");
    }

    /// <summary>C# for the greatest magnitude among some values, as a tree that has a local for every eight.</summary>
    private string Peak(string name, List<string> values, bool isWhole = false)
    {
        if (values.Count == 1)
            return $"{(IsLanes ? "T" : "Math")}.Abs({values[0]})";
        if (values.Count <= 4)
            return $"MaxAbs{(IsLanes ? "<T>" : "")}({Commas(values)})";
        int half = (values.Count + 7) / 8 * 4;
        string peak = $"Max({Peak(name, [.. values.Take(half)])}, {Peak(name, [.. values.Skip(half)])})";
        return isWhole || values.Count <= 8 ? Declare(isWhole ? name : Numbered(name), peak) : peak;
    }

    /// <summary>A long bound is parted into what it carries from earlier stages and what was rounded since.</summary>
    private void DeclareBound(string name, Majorant bound)
    {
        string text = bound.ToString();
        (Majorant carried, Majorant rounding) = bound.BySource();
        string Part(string source, Majorant terms) => Declare(name.Replace("Error", "") + source, terms.ToString());
        if ($"{BoundType} {name} = {text};".Length > Room && !carried.IsZero && !rounding.IsZero)
            text = $"{Part("Carried", carried)} + {Part("Rounding", rounding)}";
        Declare(name, text);
    }

    private string Declare(string name, string bound)
    {
        Add($"{BoundType} {name} = {bound};", name);
        return name;
    }

    private string Numbered(string prefix)
    {
        _temporaries.TryGetValue(prefix, out int index);
        _temporaries[prefix] = index + 1;
        return prefix + index;
    }

    /// <summary>Declares the locals that a value needs, and its own if it is named or shared.</summary>
    private void Prepare(Expr value)
    {
        if (value.Node is not { IsLeaf: false } node || !_uses.TryGetValue(node, out int uses) || !_visited.Add(node))
            return;
        Array.ForEach(node.Operands, Prepare);
        if (!_names.TryGetValue(node, out Step.Name? name) && uses == 1)
            return;

        name ??= new(Numbered(_stage.Temporary), value.Positive);
        Shorten(name.Value, name.Text, Room - $"{_printer.TypeName} {name.Text} = ;".Length);
        Assign(name.Text, name.Value);
    }

    private void Assign(string name, Expr value)
    {
        Add($"{_printer.TypeName} {name} = {_printer.Print(value)};", name);
        _locals[value.Node!] = (name, value.IsNegated);
    }

    /// <summary>Gives locals to the longest parts of a value, from the inside out, until it fits in some room.</summary>
    private void Shorten(Expr value, string whole, int room)
    {
        if (!_namesParts || _printer.LengthOf(value) <= room)
            return;
        List<Expr> parts = [.. _printer.Parts(value)];
        parts.ForEach(part => Shorten(part, whole, Room - $"{_printer.TypeName} {whole}Part00 = ;".Length));
        foreach (Expr part in parts.OrderByDescending(_printer.LengthOf).ToList())
            if (_printer.LengthOf(value) > room)
                Assign(Numbered(whole + "Part"), part);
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
                AddIdentifiers(_lines[i].Text, used);
        }
    }

    /// <summary>The words that follow no dot. A regular expression would take a tenth of the generator's time.</summary>
    private static void AddIdentifiers(string text, HashSet<string> identifiers)
    {
        for (int start = 0, end = 0; start < text.Length; start = ++end)
        {
            while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] == '_'))
                end++;
            if (end > start && char.IsLetter(text[start]) && (start == 0 || text[start - 1] != '.'))
                identifiers.Add(text.Substring(start, end - start));
        }
    }

    private sealed record Line(string Text, string? Declares, Step.Stage Stage, Cost Cost = default);
}
