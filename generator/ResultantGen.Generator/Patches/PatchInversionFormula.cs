using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Patches;

/// <summary>The parameters of a point on a patch, from the kernel of Dixon's matrix by Cramer's rule.</summary>
internal sealed class PatchInversionFormula(PatchShape shape)
{
    /// <summary>For a larger matrix, Newton's method is done before the entries are.</summary>
    public bool Exists => shape.Layout.Order <= 4;

    private PatchLayout Layout => shape.Layout;

    public void Write(CodeWriter writer)
    {
        if (!Exists)
            return;
        var routine = new Routine();
        CoefficientRows fields = CoefficientRows.Of(routine, shape, name => name, name => name);
        Expr[] point = routine.Point("target", "point", dimension: 3);
        routine.Stage("The homogeneous coefficients about the point.", "shift");
        Expr Offset(Expr c, Expr weight, int axis) =>
            shape.IsBezier ? (c - point[axis]) * weight : c - point[axis] * weight;
        Expr[][] net =
        [
            .. fields.Axes.Select(
                (row, axis) =>
                    routine.Name("xyz".Substring(axis, 1), row.Select((c, k) => Offset(c, fields.W[k], axis)))
            ),
            fields.W,
        ];
        (Expr u, Expr v) = Layout.Order == 1 ? Barycentric(routine, net) : FromKernels(routine, net);
        routine.Statement("return new PatchPoint({0}, {1});", routine.Name("u", u), routine.Name("v", v));
        RoutinePrinter.Write(
            writer,
            "The rounded parameters of a point that is on the patch. A degenerate patch can give 0/0.",
            Layout.Order == 1 ? "Cramer's rule, by areas." : "Cramer's rule on Dixon's matrix at the point.",
            "public PatchPoint Locate(Point3 point)",
            routine
        );
    }

    private static Expr Sum(IEnumerable<Expr> terms) => terms.Aggregate(default(Expr), (sum, term) => sum + term);

    private (Expr U, Expr V) Barycentric(Routine routine, Expr[][] net)
    {
        routine.Stage("Each corner's share is the area that the other two span with the point.", "minor");
        Homogeneous<Expr> Corner(int k) => new(net[0][k % 3], net[1][k % 3], net[2][k % 3]);
        Homogeneous<Expr>[] areas = [.. Enumerable.Range(0, 3).Select(k => Corner(k + 1).Cross(Corner(k + 2)))];
        Homogeneous<Expr> normal = shape.IsBezier ? areas[0].Add(areas[1]).Add(areas[2]) : areas[0];
        routine.NameAxes("normal", [normal.X, normal.Y, normal.W]);
        Expr[] shares = routine.Name("share", areas.Select(normal.Dot));
        return OfTriangle(shares[2], shares[1], shares[0]);
    }

    private (Expr U, Expr V) FromKernels(Routine routine, Expr[][] net)
    {
        routine.Stage("Dixon's matrix is made of the determinants of three coefficients.", "cross");
        Expr[][] matrix = DixonMatrix.AtOrigin(routine, Layout, new CoefficientRows([.. net.Take(3)], net[3]).Points);
        for (int i = 0; i < matrix.Length; i++)
            routine.Name($"dixon{i}", matrix[i]);
        (int I, int J)[] columns = [.. new PatchResultant(Layout).Columns];

        if (Layout.IsTriangle)
        {
            routine.Stage(
                "Its kernel holds the monomials of degree 2. One row of the Bezoutian follows from the rest.",
                "minor"
            );
            Expr[] kernel = routine.Name("kernel", Determinant.Cofactors<Expr>([.. matrix.Skip(3), .. matrix.Take(3)]));
            Expr Multiples(Func<(int I, int J), bool> divides) => Sum(kernel.Where((_, k) => divides(columns[k])));
            return OfTriangle(Multiples(p => p.I > 0), Multiples(p => p.J > 0), Multiples(p => p.I + p.J < 2));
        }

        routine.Stage("Its right kernel holds powers of v, and its left one powers of u.", "minor");
        Expr[][] transpose = [.. matrix.Select((_, j) => Array.ConvertAll(matrix, row => row[j]))];
        return (
            Ratio(routine.Name("left", Kernel(transpose)), k => k / Layout.DegreeV, 2 * Layout.DegreeU - 1),
            Ratio(routine.Name("right", Kernel(matrix)), k => columns[k].J, 2 * Layout.DegreeV - 1)
        );
    }

    /// <summary>The adjugate times a vector of ones. Any one of its columns would vanish along an edge.</summary>
    private static Expr[] Kernel(Expr[][] matrix) =>
        Determinant.Cofactors<Expr>([
            .. matrix.Skip(1).Zip(matrix, (row, above) => row.Zip(above, (a, b) => a - b).ToArray()),
            matrix[0],
        ]);

    /// <summary>The parameter from a kernel whose entries hold its powers up to a highest one.</summary>
    private Expr Ratio(Expr[] kernel, Func<int, int> power, int highest)
    {
        (Expr upper, Expr lower) = (
            Sum(kernel.Where((_, k) => power(k) > 0)),
            Sum(kernel.Where((_, k) => power(k) < highest))
        );
        return upper.Divide(shape.IsBezier ? upper + lower : lower);
    }

    private (Expr U, Expr V) OfTriangle(Expr u, Expr v, Expr rest) =>
        (shape.IsBezier ? u + v + rest : rest) is var whole ? (u.Divide(whole), v.Divide(whole)) : default;
}
