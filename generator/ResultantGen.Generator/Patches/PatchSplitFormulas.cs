using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Patches;

/// <summary>The two parts of a patch: on either side of a parameter, or of a line from a triangle's first corner.</summary>
internal sealed class PatchSplitFormulas(PatchShape shape, CodeWriter writer)
{
    private PatchLayout Layout => shape.Layout;

    public void Write()
    {
        foreach (string direction in Layout.IsTriangle ? [""] : new[] { "U", "V" })
        {
            string signature =
                $"public void Split{direction}(double t, out {shape.Name} first, out {shape.Name} second)";
            if (PatchShape.IsLarge(Layout.DegreeU, Layout.DegreeV))
            {
                writer.Document("The library's loop, as the split is too large to unroll.");
                writer.Line(
                    $"{signature} => PatchSplitting.Split(this, {Holes.Literal(direction == "U")}, t, out first, out second);"
                );
                continue;
            }
            var routine = new Routine();
            CoefficientRows fields = CoefficientRows.Of(routine, shape, name => name, name => name);
            Expr t = routine.Parameter("t");
            (Expr[][] first, Expr[][] second) = shape.IsBezier
                ? Bezier(fields.Points, direction == "U", ShapeFormulas.Blender(routine, shape, t))
                : Power(fields, direction == "U", t);
            ShapeFormulas.Construct(routine, shape, "first", shape.Name, first);
            ShapeFormulas.Construct(routine, shape, "second", shape.Name, second);
            RoutinePrinter.Write(
                writer,
                Layout.IsTriangle
                    ? "The triangles on either side of the line from (0, 0) to (1 - t, t)."
                    : $"The parts before and after a value of {direction.ToLowerInvariant()}.",
                shape.IsBezier ? "De Casteljau's scheme." : "A linear substitution.",
                signature,
                routine
            );
        }
    }

    private (Expr[][] First, Expr[][] Second) Bezier(Expr[][] points, bool alongU, Func<Expr[], Expr[], Expr[]> blend)
    {
        int n = Layout.DegreeV;
        T[] Row<T>(int last, Func<int, T> item) => [.. Enumerable.Range(0, last + 1).Select(item)];
        if (!Layout.IsTriangle)
            return NetKernel.Split(Row(Layout.DegreeU, i => Row(n, j => points[Layout.IndexOf(i, j)])), alongU, blend);

        // Each row parallel to the far edge splits as a curve does.
        (Expr[][] Left, Expr[][] Right)[] rows = Row(n, k =>
            CurveForms.Split(Row(k, j => points[Layout.IndexOf(k - j, j)]), blend)
        );
        return (
            [.. Layout.Terms().Select(term => rows[n - term.I].Left[n - term.I - term.J])],
            [.. Layout.Terms().Select(term => rows[n - term.J].Right[term.I])]
        );
    }

    private (Expr[][] First, Expr[][] Second) Power(CoefficientRows fields, bool alongU, Expr parameter)
    {
        (Sparse<Expr> u, Sparse<Expr> v, Sparse<Expr> t) = (
            Sparse<Expr>.Variable(0),
            Sparse<Expr>.Variable(1),
            new(parameter)
        );
        Sparse<Expr> s = Ring.Integer<Sparse<Expr>>(1) - t,
            cut = Ring.Integer<Sparse<Expr>>(1) - u - v;
        Expr[][] Part(Sparse<Expr> newU, Sparse<Expr> newV)
        {
            Dictionary<Exponents, Expr>[] basis =
            [
                .. Layout
                    .Basis(newU, newV)
                    .Select(p => p.Terms.ToDictionary(term => term.Monomial, term => term.Coefficient)),
            ];
            Expr[] Shares((int I, int J) term) =>
                [.. basis.Select(p => p.TryGetValue(new(term.I, term.J), out Expr c) ? c : default)];
            return fields
                .Map(row => [.. Layout.Terms().Select(term => Determinant.Dot<Expr>(Shares(term), row))])
                .Points;
        }
        return Layout.IsTriangle ? (Part(s * cut + v, t * cut), Part(s * cut, t * cut + u))
            : alongU ? (Part(t * u, v), Part(t + s * u, v))
            : (Part(u, t * v), Part(u, t + s * v));
    }
}
