using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Curves;

/// <summary>A curve's fields as inputs of a routine, and the stages that every formula starts with.</summary>
internal sealed class SymbolicCurve
{
    public const string Bezout =
        "The Bézout matrix of x W(t) - X(t) and y W(t) - Y(t). Each entry is a line in x and y.";

    private readonly Routine _routine;
    private readonly string _owner;

    /// <summary>The curve in a parameter of the method, or the kernel itself for an empty name.</summary>
    public SymbolicCurve(Routine routine, CurveShape shape, string owner = "")
    {
        (_routine, Shape, _owner) = (routine, shape, owner);
        Fields = CoefficientRows.Of(routine, shape, Local, Field);
    }

    public CurveShape Shape { get; }

    public CoefficientRows Fields { get; }

    /// <summary>C# for the point that offsets are measured from.</summary>
    public string AnchorText
    {
        get
        {
            if (!Shape.MayHavePoles)
                return Field("P0");
            if (field is null)
                _routine.Declare(field = Local("anchor"), Field("Anchor"), Shape.Point);
            return field;
        }
    }

    /// <summary>The Bernstein or power coefficients about the anchor.</summary>
    public CoefficientRows Offsets() =>
        Offsets(
            !Shape.MayHavePoles
                ? Fields.Points[0]
                : _routine.Point(Local("anchor"), AnchorText, dimension: Shape.Dimension),
            "offset"
        );

    /// <summary>The coefficients about an origin, so that distance from zero does not enter any product.</summary>
    public CoefficientRows Offsets(Expr[] origin, string name, bool weighted = true)
    {
        _routine.Stage($"{Subject} about a local origin.", Local("shift"));
        Expr[][] axes = Measure(
            name,
            Fields.Axes.Zip(origin, (row, zero) =>
                row.Select((c, i) => c - (Shape.IsBezier ? zero : zero * Fields.W[i]))
            )
        );
        Expr[] Weighted(Expr[] row) => Shape.IsBezier && weighted ? [.. row.Select((c, i) => c * Fields.W[i])] : row;
        return new([.. axes.Select(Weighted)], Fields.W);
    }

    public CoefficientRows Centred(CoefficientRows offsets) =>
        Rebase(
            offsets,
            "in powers of 2t - 1",
            "centred",
            Shape.IsBezier ? CurveForms.BernsteinToCentred : CurveForms.PowerToCentred
        );

    public CoefficientRows Power(CoefficientRows offsets) =>
        Shape.IsBezier ? Rebase(offsets, "in powers of t", "power", CurveForms.BernsteinToPower) : offsets;

    public CoefficientRows Bernstein(CoefficientRows offsets) =>
        Shape.IsBezier ? offsets : Rebase(offsets, "in the Bernstein basis", "bernstein", CurveForms.PowerToBernstein);

    /// <summary>The coefficients that the Bézout matrix takes in the curve's own basis.</summary>
    public CoefficientRows Native(CoefficientRows offsets) =>
        Shape.IsBezier
            ? Rebase(offsets, "in homogeneous form, with the binomials", "form", CurveForms.BernsteinToForm)
            : offsets;

    public (Expr[][] X, Expr[][] Y, Expr[][] W) MovingLines(CoefficientRows rows)
    {
        _routine.Stage(Bezout, "bracket");
        (Expr[][] x, Expr[][] y, Expr[][] w) = PlaneElimination.MovingLines(rows.Terms);
        _routine.Measure("normal", [.. _routine.Name("lineX", x), .. _routine.Name("lineY", y)]);
        _routine.Measure("moment", _routine.Name("lineW", w));
        return (x, y, w);
    }

    private string Subject => _owner.Length == 0 ? "The curve" : "Curve " + _owner;

    public string Field(string name) => _owner.Length == 0 ? name : $"{_owner}.{name}";

    private string Local(string name) =>
        _owner.Length == 0 ? name : _owner + char.ToUpperInvariant(name[0]) + name.Substring(1);

    private Expr[][] Measure(string name, IEnumerable<IEnumerable<Expr>> axes)
    {
        Expr[][] named = [.. axes.Zip(Shape.Axes, (row, axis) => _routine.Name(Local(name + axis), row))];
        _routine.Measure(Local(name), named.SelectMany(row => row));
        return named;
    }

    private CoefficientRows Rebase(CoefficientRows rows, string description, string name, Func<Expr[], Expr[]> convert)
    {
        _routine.Stage($"{Subject} {description}.", Local(name + "Part"));
        rows = rows.Map(convert);
        Measure(name, rows.Axes);
        _routine.Measure(Local(name + "W"), _routine.Name(Local(name + "W"), rows.W));
        return rows;
    }
}
