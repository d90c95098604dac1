using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Patches;

/// <summary>As much of the way to a patch's implicit form as is small enough to unroll.</summary>
internal sealed class PatchElimination(PatchShape shape)
{
    /// <summary>More entries than a bicubic's would take longer to compile than they could ever save.</summary>
    private const int MaxEntries = 300;

    /// <summary>The library's method that makes the form, and how that works.</summary>
    public (string Factory, string Method) Implicitization =>
        IsQuadric
            ? (
                "ByQuadric",
                $"the resultant, unrolled in <c>{shape.Name}.Implicitize</c>. A degenerate patch gets its plane, or exact arithmetic"
            )
        : IsSteiner
            ? (
                "BySteiner",
                $"the determinant of <c>{shape.Name}.DixonMatrix</c>, expanded by a library loop. A degenerate patch gets its plane, or exact arithmetic"
            )
        : HasEquations
            ? (
                "ByMovingPlanes",
                $"Busé's matrix, whose columns solve <c>{shape.Name}.MovingPlaneEquations</c>. Base points do no harm"
            )
        : (
            "ByMovingPlaneLoop",
            "Busé's matrix of moving planes, whose equations are too many to unroll. Base points do no harm"
        );

    /// <summary>Whether the form is the polynomial itself, and not a matrix.</summary>
    public bool IsPolynomial => IsQuadric || IsSteiner;

    public string Interface =>
        IsQuadric ? $"IQuadricKernel<{shape.Name}>"
        : IsSteiner ? $"ISteinerKernel<{shape.Name}>"
        : "IPatchKernel" + If(HasEquations, ", IMovingPlaneKernel");

    private PatchLayout Layout => shape.Layout;

    private bool IsQuadric => Layout.Order <= 2;

    private bool IsSteiner => Layout is { IsTriangle: true, DegreeU: 2 };

    private bool HasEquations => !IsPolynomial && Layout.Count * Layout.Motion.Count <= MaxEntries;

    public void Write(CodeWriter writer)
    {
        writer.Line(If(IsPolynomial, ShapeFormulas.Scale(shape)));
        if (IsQuadric)
            WriteImplicitize(writer);
        else if (IsSteiner)
            WriteDixonMatrix(writer);
        else if (HasEquations)
            WriteEquations(writer);
    }

    /// <summary>Records the factors of x, y, z and 1 in each entry of the matrix, by rows.</summary>
    private Expr[][] Matrix(Routine routine)
    {
        CoefficientRows fields = CoefficientRows.Of(routine, shape, name => name, name => name);
        routine.Stage("The coefficients about the anchor.", "shift");
        Expr Offset(Expr[] row, int k) =>
            shape.IsBezier ? row[k] - row[0]
            : k == 0 && !shape.MayHavePoles ? default
            : row[k];
        Expr[][] offsets =
        [
            .. fields.Axes.Select(
                (row, axis) => routine.Name("xyz".Substring(axis, 1), row.Select((_, k) => Offset(row, k)))
            ),
        ];
        routine.Measure("offset", offsets.SelectMany(row => row));
        var net = new CoefficientRows(
            [.. offsets.Select(row => row.Select((c, k) => shape.IsBezier ? c * fields.W[k] : c).ToArray())],
            fields.W
        );
        routine.Stage(
            "Dixon's matrix of X - x W, Y - y W and Z - z W is made of the planes through three coefficients.",
            "minor"
        );
        return DixonMatrix.Planes(routine, Layout, net.Points);
    }

    private void WriteImplicitize(CodeWriter writer)
    {
        var routine = new Routine();
        Expr[][] planes = Matrix(routine);
        BoundText bound = routine.Measure("plane", planes.SelectMany(plane => plane));
        Sparse<Expr> Polynomial(Expr[] plane) => Sparse<Expr>.Of(plane.Select((c, axis) => (Exponents.Power(axis), c)));

        // A triangle's plane is positive on the side of its normal.
        Sparse<Expr> resultant = Layout.IsTriangle
            ? -Polynomial(planes[0]) * Sparse<Expr>.Variable(3)
            : Polynomial(planes[0]) * Polynomial(planes[3]) - Polynomial(planes[1]) * Polynomial(planes[2]);
        Expr[] coefficients =
        [
            .. Exponents
                .OfDegree(4, 2)
                .Select(monomial => resultant.Terms.FirstOrDefault(term => term.Monomial.Equals(monomial)).Coefficient),
        ];
        if (!Layout.IsTriangle)
        {
            routine.Stage("Its determinant.", "term");
            bound = routine.Measure("quadric", routine.Name("quadric", coefficients));
        }
        routine.Store("coefficients", coefficients);
        routine.Statement($"return {bound.Bound};");
        RoutinePrinter.Write(
            writer,
            "The implicit polynomial about the anchor, by its coefficients of x², xy, xz, x, y², yz, y, z², z and 1.",
            "The resultant in u and v.",
            "public Bound Implicitize(Span<double> coefficients)",
            routine
        );
    }

    private void WriteDixonMatrix(CodeWriter writer)
    {
        var routine = new Routine(Precision.DoubleDouble);
        Expr[] factors = [.. Matrix(routine).SelectMany(plane => plane)];
        BoundText bound = routine.Estimate("entry", factors);
        routine.Store("planes", factors);
        routine.Statement($"return {bound.Bound};");
        RoutinePrinter.Write(
            writer,
            "The factors of x, y, z and 1 in each entry of the matrix, by rows and about the anchor.",
            "Three rows of the Bezoutian, and the three equations.",
            "public Bound DixonMatrix(Span<DoubleDouble> planes)",
            routine
        );
    }

    private void WriteEquations(CodeWriter writer)
    {
        var routine = new Routine(Precision.Double4);
        Expr[] net = routine.Load("net", "Double4", Layout.Terms().Select(term => $"c{term.I}{term.J}"));

        // The last index comes first, so that one range check serves for all.
        foreach ((int entry, int point, var share) in Layout.MovingPlaneTerms().OrderByDescending(term => term.Entry))
            routine.Statement($"equations[{entry}] = {{0}};", Expr.Of(share) * net[point]);
        RoutinePrinter.Write(
            writer,
            $"The {Layout.MotionProduct.Count} equations of a moving plane, by rows of {Layout.Motion.Count} entries.",
            "The coefficients of g · (X, Y, Z, W), which is zero for a plane g(u, v) that follows the patch.",
            $"{KernelFile.NeverInline}\npublic void MovingPlaneEquations(ReadOnlySpan<Double4> net, Span<Double4> equations)",
            routine
        );
    }
}
