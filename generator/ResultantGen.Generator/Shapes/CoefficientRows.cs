using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Shapes;

/// <summary>The rows of a shape's homogeneous coefficients.</summary>
internal sealed record CoefficientRows(Expr[][] Axes, Expr[] W)
{
    public Expr[] X => Axes[0];

    public Expr[] Y => Axes[1];

    public Expr[][] All => [.. Axes, W];

    /// <summary>The columns: each coefficient's coordinates, and then its weight.</summary>
    public Expr[][] Points => [.. W.Select((_, i) => Array.ConvertAll(All, row => row[i]))];

    public Homogeneous<Expr>[] Terms => [.. X.Select((x, i) => new Homogeneous<Expr>(x, Y[i], W[i]))];

    /// <summary>The fields of a kernel as inputs of a routine.</summary>
    public static CoefficientRows Of(
        Routine routine,
        Shape shape,
        Func<string, string> local,
        Func<string, string> field
    )
    {
        Expr[] coordinates = routine.Inputs(
            local("point"),
            shape.Indices.SelectMany(i => shape.Axes.Select(axis => field($"P{i}.{axis}")))
        );
        return new(
            [.. shape.Axes.Select((_, axis) => coordinates.Where((_, k) => k % shape.Dimension == axis).ToArray())],
            shape.IsRational
                ? routine.Inputs(local("weight"), shape.Indices.Select(i => field($"W{i}")))
                : [.. shape.Indices.Select(i => Ring.Integer<Expr>(shape.IsBezier || i == 0 ? 1 : 0))]
        );
    }

    public CoefficientRows Map(Func<Expr[], Expr[]> map) => new([.. Axes.Select(map)], map(W));
}
