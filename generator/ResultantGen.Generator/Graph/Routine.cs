namespace ResultantGen.Generator.Graph;

/// <summary>What a routine records for the printer, in order.</summary>
internal abstract record Step
{
    /// <summary>Starts a stage, whose unnamed shared values are numbered after a word.</summary>
    public sealed record Stage(string Comment, string Temporary) : Step;

    /// <summary>Opens a loop, or with no header closes it.</summary>
    public sealed record Loop(string? Header) : Step;

    public sealed record Name(string Text, Expr Value) : Step;

    public sealed record Measure(string Group, Node[] Members, Majorant Carried) : Step;

    public sealed record Bound(string Local, Majorant Value) : Step;

    /// <summary>C# with {0}, {1} for the values. If it declares a local, it is dropped unless that is used.</summary>
    public sealed record Statement(string Format, Expr[] Values, string? Declares = null) : Step;
}

/// <summary>C# for the run-time bounds on some values.</summary>
internal sealed record BoundText(string Size, string Error)
{
    public string Bound => $"new Bound({Error}, {Size})";
}

/// <summary>The body of one straight-line method: formulas run on its inputs, and it records the result in stages.</summary>
internal sealed class Routine(Precision precision = Precision.Double)
{
    /// <summary>Parameters may stray this little past [0, 1], for the neighbourhoods of Newton's method.</summary>
    public const double ParameterSize = 1.001;

    private readonly ExpressionGraph _graph = new();
    private readonly List<Step> _steps = [];

    public Precision Precision { get; } = precision;

    /// <summary>Whether values are now in lanes. Before the loop of a batch they are doubles.</summary>
    public bool IsLanes { get; private set; }

    /// <summary>The type of sizes and errors.</summary>
    public string BoundType => IsLanes ? "T" : "double";

    public ErrorAnalysis Analysis { get; } = new(precision);

    public IReadOnlyList<Step> Steps => _steps;

    /// <summary>Doubles that share a size, and that are exact unless C# for their error is given.</summary>
    public Expr[] Inputs(string name, IEnumerable<string> texts, string? error = null)
    {
        Expr[] inputs = [.. texts.Select(_graph.Input)];
        Node[] nodes = [.. inputs.Select(input => input.Node!)];
        AssumeMeasured(name, nodes, error is null ? Majorant.Zero : Majorant.Of(error), rounding: 0);
        return inputs;
    }

    /// <summary>A double whose size is known in advance.</summary>
    public Expr Input(string text, double size, string? error = null)
    {
        Expr input = _graph.Input(text);
        Analysis.Assume(input.Node!, Majorant.Of(size), error is null ? Majorant.Zero : Majorant.Of(error));
        return input;
    }

    /// <summary>An exact double in [0, 1].</summary>
    public Expr Parameter(string text) => Input(text, ParameterSize);

    /// <summary>The coordinates of a point as inputs.</summary>
    public Expr[] Point(string name, string text, string? error = null, int dimension = 2) =>
        Inputs(name, "XYZ".Take(dimension).Select(axis => $"{text}.{axis}"), error);

    /// <summary>Reads a span into locals, for code that carries no bound.</summary>
    public Expr[] Load(string span, string type, IEnumerable<string> names)
    {
        // The last index comes first, so that one range check serves for all.
        Statement($"{type} {string.Join(", ", names.Select((name, i) => $"{name} = {span}[{i}]").Reverse())};");
        return [.. names.Select(_graph.Input)];
    }

    /// <summary>Assigns the least and the greatest of some lanes.</summary>
    public void StoreRange(string low, string high, Expr[] values)
    {
        Statement($"{low} = {{0}};", Fold("Double4.Min", values));
        Statement($"{high} = {{0}};", Fold("Double4.Max", values));
    }

    /// <summary>Combines values by a method of two arguments, as a balanced tree.</summary>
    public Expr Fold(string method, Expr[] values) =>
        values.Length == 1
            ? values[0]
            : Call(
                method,
                Fold(method, [.. values.Take(values.Length / 2)]),
                Fold(method, [.. values.Skip(values.Length / 2)])
            );

    public Expr Call(string method, params Expr[] arguments) => _graph.Call(method, arguments);

    public void Stage(string comment, string temporary) => _steps.Add(new Step.Stage(comment, temporary));

    public Expr Name(string name, Expr value)
    {
        _steps.Add(new Step.Name(name, value));
        return value;
    }

    /// <summary>Names values by a prefix and their index.</summary>
    public Expr[] Name(string prefix, IEnumerable<Expr> values) =>
        [.. values.Select((value, i) => Name(prefix + i, value))];

    /// <summary>Names the coordinates of a point by a prefix and their axis.</summary>
    public Expr[] NameAxes(string prefix, IEnumerable<Expr> coordinates) =>
        [.. coordinates.Select((value, axis) => Name(prefix + "XYZ"[axis], value))];

    /// <summary>Names the upper triangle of a symmetric matrix, and returns its entries.</summary>
    public Expr[] Name(string prefix, Expr[][] matrix) =>
        [
            .. matrix.SelectMany(
                (row, i) => row.Select((entry, j) => Name(prefix + Indices(i, j, matrix.Length), entry)).Skip(i)
            ),
        ];

    /// <summary>Bounds named values at run time, so that later bounds start from their true size.</summary>
    public BoundText Measure(string name, IEnumerable<Expr> values)
    {
        Expr[] all = [.. values.Where(value => !value.IsZero)];
        Node[] members = [.. all.Where(value => value.Constant is null).Select(value => value.Node!).Distinct()];
        Majorant carried = members.Select(Analysis.CarriedError).Aggregate(Majorant.Zero, Majorant.Max);
        if (members.Length > 0)
            AssumeMeasured(name, members, carried, Analysis.Unit);

        Majorant Greatest(Func<(Majorant Size, Majorant Error), Majorant> part) =>
            all.Select(value => part(Analysis.Of(value.Node!))).Aggregate(Majorant.Zero, Majorant.Max);
        return new(Greatest(bound => bound.Size).ToString(), Greatest(bound => bound.Error).ToString());
    }

    /// <summary>Bounds values from the last measurement, at no cost for each value. They need not be computed.</summary>
    public BoundText Estimate(string name, params Expr[] values)
    {
        var bounds = values.Where(value => !value.IsZero).Select(value => Analysis.Of(value.Node!)).ToList();
        _steps.Add(new Step.Bound(name + "Size", bounds.Select(b => b.Size).Aggregate(Majorant.Zero, Majorant.Max)));
        _steps.Add(new Step.Bound(name + "Error", bounds.Select(b => b.Error).Aggregate(Majorant.Zero, Majorant.Max)));
        return new(name + "Size", name + "Error");
    }

    public void Declare(string name, string value, string? type = null) =>
        _steps.Add(new Step.Statement($"{type ?? BoundType} {name} = {value};", [], name));

    public void Loop(string? header)
    {
        IsLanes = header is not null;
        _steps.Add(new Step.Loop(header));
    }

    public void Statement(string format, params Expr[] values) => _steps.Add(new Step.Statement(format, values));

    public void Store(string span, IEnumerable<Expr> values)
    {
        // The last index comes first, so that one range check serves for all.
        foreach ((Expr value, int index) in values.Select((value, index) => (value, index)).Reverse())
            Statement($"{span}[{index}] = {{0}};", value);
    }

    /// <summary>Two indices as part of a name, parted if either could have two digits.</summary>
    public static string Indices(int i, int j, int count) => count > 10 ? $"{i}_{j}" : $"{i}{j}";

    private void AssumeMeasured(string name, Node[] members, Majorant carried, double rounding)
    {
        _steps.Add(new Step.Measure(name, members, carried));
        Majorant size = Majorant.Of(name + "Size");
        Majorant error =
            (carried.IsZero ? carried : Majorant.Of(name + "Error"))
            + (rounding == 0 ? Majorant.Zero : rounding * size);
        foreach (Node member in members)
            Analysis.Assume(member, size, error);
    }
}
