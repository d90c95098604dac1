using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Patches;

/// <summary>The data of a patch, its points and derivatives, and the way to its net over the unit square.</summary>
internal sealed record PatchKernel(PatchShape Shape) : KernelFile
{
    public override string Name => Shape.Name;

    protected override string Summary => $"The formulas of a {Shape.Description}.";

    protected override string Interface => new PatchElimination(Shape).Interface;

    private static Expr One => Ring.Integer<Expr>(1);

    private PatchLayout Layout => Shape.Layout;

    /// <summary>A quotient of power forms has no point that could be subtracted without rounding.</summary>
    private bool HasAnchor => !Shape.MayHavePoles;

    protected override void WriteMembers(CodeWriter writer)
    {
        Rational[][] shares = NetKernel.Transpose(Layout.OverSquare());
        Rational gain = shares.Max(row => row.Aggregate(Rational.Zero, (sum, c) => sum + Rational.Abs(c)));
        writer.Line(
            $"""
            {ShapeFormulas.Fields(Name, Shape)}
            public int DegreeU => {Layout.DegreeU};
            public int DegreeV => {Layout.DegreeV};
            public bool IsTriangle => {Literal(Layout.IsTriangle)};
            public Point3 Anchor => {(HasAnchor ? "P0" : "default(Point3)")};
            public double Gain => {(int)Math.Ceiling(gain.ToDouble())};
            {ShapeFormulas.Access(Shape)}
            {If(!Shape.IsBezier, "public Bounds3 Box => PatchQueries.Box(this);")}
            """
        );
        if (Shape.IsBezier)
            ShapeFormulas.WriteBox(writer, Shape, "Box");
        WriteEvaluate(writer, derivatives: false);
        WriteEvaluate(writer, derivatives: true);
        WriteProject(writer);
        WriteToSquare(writer, shares);
        new PatchSplitFormulas(Shape, writer).Write();
        new PatchElimination(Shape).Write(writer);
        new PatchInversionFormula(Shape).Write(writer);
    }

    /// <summary>Records the point at u and v, or else its two partial derivatives.</summary>
    public Expr[][] Evaluate(Routine routine, string owner, bool derivatives)
    {
        CoefficientRows fields = CoefficientRows.Of(routine, Shape, name => name, name => owner + name);
        (Expr u, Expr v) = (routine.Parameter("u"), routine.Parameter("v"));
        routine.Stage("The basis polynomials.", "factor");
        Expr[] basis = routine.Name("basis", Layout.Basis(u, v));

        // The coefficient of ε at u + ε is the derivative.
        Expr[] Slopes(string name, Expr du, Expr dv) =>
            routine.Name(name, Layout.Basis<Univariate<Expr>>(new(u, du), new(v, dv)).Select(p => p[1]));
        Expr[][] slopes = derivatives ? [Slopes("slopeU", One, default), Slopes("slopeV", default, One)] : [];

        Expr[] corner = new Expr[3];
        if (Shape.IsBezier)
        {
            routine.Stage(
                "Measured from the nearest corner, the corners and a collapsed edge come out exactly.",
                "offset"
            );
            (int m, int n) = (Layout.DegreeU, Layout.DegreeV);
            string P(int i, int j) => $"{owner}P{Layout.IndexOf(i, j)}";
            corner = ShapeFormulas.Choose(routine, Shape, "corner", choose =>
                choose("u", choose("v", P(0, 0), P(0, n)), Layout.IsTriangle ? P(m, 0) : choose("v", P(m, 0), P(m, n)))
            );
        }
        Expr[][] rows =
        [
            .. fields.Axes.Select(
                (row, axis) => row.Select((c, k) => Shape.IsBezier ? (c - corner[axis]) * fields.W[k] : c).ToArray()
            ),
        ];
        Expr Sum(Expr[] shares, Expr[] row) => Determinant.Dot<Expr>(shares, row);
        Expr w = !Shape.IsRational ? One : ShapeFormulas.Denominator(routine, Sum(basis, fields.W), u, v);
        Expr[] offset =
        [
            .. rows.Select((row, axis) => routine.Name("xyz".Substring(axis, 1), Sum(basis, row).Divide(w))),
        ];
        Expr[] Derivative(Expr[] slope) =>
            [
                .. rows.Select(
                    (row, axis) =>
                        (Sum(slope, row) - (Shape.IsRational ? offset[axis] * Sum(slope, fields.W) : default)).Divide(w)
                ),
            ];
        return derivatives
            ? [.. slopes.Select(Derivative)]
            :
            [
                [.. corner.Zip(offset, (a, b) => a + b)],
            ];
    }

    private void WriteEvaluate(CodeWriter writer, bool derivatives)
    {
        var routine = new Routine();
        string[] targets = derivatives ? ["alongU =", "alongV ="] : ["return"];
        Expr[][] points = Evaluate(routine, "", derivatives);
        for (int k = 0; k < points.Length; k++)
            routine.Statement(
                targets[k] + " new Point3({0}, {1}, {2});",
                derivatives ? routine.NameAxes("along" + "UV"[k], points[k]) : points[k]
            );
        string term = Shape.IsBezier ? "B_k(u, v)" : "u^i v^j";
        RoutinePrinter.Write(
            writer,
            derivatives ? "The rounded partial derivatives." : "The rounded point.",
            Shape.IsRational
                ? $"P(u, v) = Σ {term} {(Shape.IsBezier ? "w_k " : "")}P_k / Σ {term} w_k."
                : $"P(u, v) = Σ {term} P_k.",
            derivatives
                ? "public void Derivatives(double u, double v, out Point3 alongU, out Point3 alongV)"
                : "public Point3 Evaluate(double u, double v)",
            routine
        );
    }

    private void WriteProject(CodeWriter writer)
    {
        string Image(int k) =>
            !HasAnchor ? $"map.Of(P{k}.X, P{k}.Y, P{k}.Z, W{k})"
            : !Shape.IsBezier && k > 0 ? $"map.Of(P{k}.X, P{k}.Y, P{k}.Z, 0)"
            : (Shape.IsRational ? $"W{k} * " : "")
                + (k == 0 ? "map.Of(0, 0, 0)" : $"map.Of(P{k}.X - x, P{k}.Y - y, P{k}.Z - z)");
        writer.Line(
            $$"""
            /// <summary>Writes the images of the homogeneous coefficients about the anchor.</summary>
            {{NeverInline}}
            public void Project(in LinearMap linear, Span<Double4> net)
            {
                LinearMap map = linear;
                {{If(Shape.IsBezier, "Double4 x = P0.X, y = P0.Y, z = P0.Z;")}}
                {{Each(Shape.Indices.Reverse(), k => $"net[{k}] = {Image(k)};")}}
            }
            """
        );
    }

    private void WriteToSquare(CodeWriter writer, Rational[][] shares)
    {
        const string Signature = "public void ToSquare(Span<Double4> net)";
        if (Shape.IsBezier && !Layout.IsTriangle)
        {
            writer.Document("The control points are a net over the unit square already.");
            writer.Line(Signature + " { }");
            return;
        }
        var routine = new Routine(Precision.Double4);
        Expr[] own = routine.Load("net", "Double4", Layout.Terms().Select(term => $"c{term.I}{term.J}"));
        routine.Store("net", shares.Select(row => Determinant.Dot<Expr>(Array.ConvertAll(row, Expr.Of), own)));
        RoutinePrinter.Write(
            writer,
            "Replaces the coefficients by those of the same patch in the Bernstein basis over the unit square.",
            Layout.IsTriangle
                ? "The triangle is the image of (s, t) under u = s (1 - t), v = t."
                : "A change of basis.",
            $"{NeverInline}\n{Signature}",
            routine
        );
    }
}
