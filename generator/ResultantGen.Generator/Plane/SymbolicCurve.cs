namespace ResultantGen.Generator;

/// <summary>The three rows of a curve's homogeneous coefficients.</summary>
internal sealed record Rows(Expr[] X, Expr[] Y, Expr[] W)
{
    public Homogeneous<Expr>[] Terms => [.. X.Select((x, i) => new Homogeneous<Expr>(x, Y[i], W[i]))];

    public Rows Map(Func<Expr[], Expr[]> map) => new(map(X), map(Y), map(W));
}

/// <summary>A curve's fields as inputs of a routine, and the stages that every formula starts with.</summary>
internal sealed class SymbolicCurve
{
    private readonly Routine _routine;
    private readonly string _owner;

    /// <summary>The curve in a parameter of the method, or the kernel itself for an empty name.</summary>
    public SymbolicCurve(Routine routine, CurveShape shape, string owner = "")
    {
        (_routine, Shape, _owner) = (routine, shape, owner);
        Expr[] coordinates = routine.Inputs(
            Local("point"),
            shape.Indices.SelectMany(i => new[] { Field($"P{i}.X"), Field($"P{i}.Y") })
        );
        X = [.. coordinates.Where((_, k) => k % 2 == 0)];
        Y = [.. coordinates.Where((_, k) => k % 2 == 1)];
        W = shape.IsRational
            ? routine.Inputs(Local("weight"), shape.Indices.Select(i => Field($"W{i}")))
            : [.. shape.Indices.Select(i => Ring.Integer<Expr>(shape.IsBezier || i == 0 ? 1 : 0))];
    }

    public CurveShape Shape { get; }

    public Expr[] X { get; }

    public Expr[] Y { get; }

    public Expr[] W { get; }

    /// <summary>C# for the point that offsets are measured from.</summary>
    public string AnchorText
    {
        get
        {
            if (Shape.IsBezier || !Shape.IsRational)
                return Field("P0");
            if (field is null)
                _routine.Declare(field = Local("anchor"), Field("Anchor"), "Point2");
            return field;
        }
    }

    /// <summary>The coordinates of a point as inputs.</summary>
    public static Expr[] Point(Routine routine, string name, string text, string? error = null) =>
        routine.Inputs(name, [text + ".X", text + ".Y"], error);

    /// <summary>The Bernstein or power coefficients about the anchor.</summary>
    public Rows Offsets() =>
        Offsets(
            Shape.IsBezier || !Shape.IsRational ? [X[0], Y[0]] : Point(_routine, Local("anchor"), AnchorText),
            "offset"
        );

    /// <summary>The coefficients about an origin, so that distance from zero does not enter any product.</summary>
    public Rows Offsets(Expr[] origin, string name, bool weighted = true)
    {
        _routine.Stage($"{Subject} about a local origin.", Local("shift"));
        Expr[] Row(string axis, Expr[] row, Expr zero) =>
            _routine.Name(Local(name + axis), row.Select((c, i) => c - (Shape.IsBezier ? zero : zero * W[i])));
        (Expr[] x, Expr[] y) = (Row("X", X, origin[0]), Row("Y", Y, origin[1]));
        _routine.Measure(Local(name), [.. x, .. y]);

        Expr[] Weighted(Expr[] row) => Shape.IsBezier && weighted ? [.. row.Select((c, i) => c * W[i])] : row;
        return new(Weighted(x), Weighted(y), W);
    }

    public Rows Centred(Rows offsets) =>
        Rebase(
            offsets,
            "in powers of 2t - 1",
            "centred",
            Shape.IsBezier ? CurveForms.BernsteinToCentred : CurveForms.PowerToCentred
        );

    public Rows Power(Rows offsets) =>
        Shape.IsBezier ? Rebase(offsets, "in powers of t", "power", CurveForms.BernsteinToPower) : offsets;

    public Rows Bernstein(Rows offsets) =>
        Shape.IsBezier ? offsets : Rebase(offsets, "in the Bernstein basis", "bernstein", CurveForms.PowerToBernstein);

    /// <summary>The coefficients that the Bézout matrix takes in the curve's own basis.</summary>
    public Rows Native(Rows offsets) =>
        Shape.IsBezier
            ? Rebase(offsets, "in homogeneous form, with the binomials", "form", CurveForms.BernsteinToForm)
            : offsets;

    public (Expr[][] X, Expr[][] Y, Expr[][] W) MovingLines(Rows rows)
    {
        _routine.Stage(
            "The Bézout matrix of x W(t) - X(t) and y W(t) - Y(t). Each entry is a line in x and y.",
            "bracket"
        );
        (Expr[][] x, Expr[][] y, Expr[][] w) = PlaneElimination.MovingLines(rows.Terms);
        _routine.Measure("normal", [.. _routine.Name("lineX", x), .. _routine.Name("lineY", y)]);
        _routine.Measure("moment", _routine.Name("lineW", w));
        return (x, y, w);
    }

    private string Subject => _owner.Length == 0 ? "The curve" : "Curve " + _owner;

    private string Field(string name) => _owner.Length == 0 ? name : $"{_owner}.{name}";

    private string Local(string name) =>
        _owner.Length == 0 ? name : _owner + char.ToUpperInvariant(name[0]) + name.Substring(1);

    private Rows Rebase(Rows rows, string description, string name, Func<Expr[], Expr[]> convert)
    {
        _routine.Stage($"{Subject} {description}.", Local(name + "Part"));
        rows = rows.Map(convert);
        _routine.Measure(
            Local(name),
            [.. _routine.Name(Local(name + "X"), rows.X), .. _routine.Name(Local(name + "Y"), rows.Y)]
        );
        _routine.Measure(Local(name + "W"), _routine.Name(Local(name + "W"), rows.W));
        return rows;
    }
}
