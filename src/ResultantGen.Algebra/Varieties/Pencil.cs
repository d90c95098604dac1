using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>The lines from a centre to the points b_0 + u_1 b_1 + u_2 b_2 + ... of a flat that misses it.</summary>
/// <param name="Centre">Its homogeneous coordinates.</param>
/// <param name="Basis">Points that are zero in the centre's chart coordinate.</param>
internal sealed record Pencil(Integer[] Centre, Integer[][] Basis)
{
    public int Parameters => Basis.Length - 1;

    /// <summary>All lines through a point. Those through one at infinity are parallel, and named by where they cross a coordinate plane.</summary>
    public static Pencil Through(Hypersurface form, Integer[] centre)
    {
        (int chart, int last) = (Hypersurface.ChartOf(centre), form.Variables - 1);
        return new(centre, [.. Enumerable.Range(0, last).Prepend(last).Where(i => i != chart).Select(form.Unit)]);
    }

    /// <summary>The tangent lines at a smooth point.</summary>
    public static Pencil Tangent(Hypersurface form, Integer[] centre) =>
        new(
            centre,
            [.. Nullspace.Of([form.GradientAt(centre), form.Unit(Hypersurface.ChartOf(centre))], form.Variables)]
        );

    /// <summary>The last point of the hypersurface on each line, with the parameters numbered from a first.</summary>
    public RationalMap On(Hypersurface form, int first = 0) =>
        form.Residual(
            Centre,
            Hypersurface.Span(
                Basis,
                [SparseIntegers.One, .. Enumerable.Range(first, Parameters).Select(Multivariate.Variable)]
            )
        );

    /// <summary>The parameters of the line through a point, for a basis of <see cref="Through"/> or <see cref="Tangent"/>.</summary>
    public RationalMap ParametersOf(RationalMap point)
    {
        // Each member of such a basis is alone in its last coordinate.
        int chart = Hypersurface.ChartOf(Centre);
        Integer scale = Basis.Aggregate(new Integer(1), (product, b) => product * b[Hypersurface.ChartOf(b)]);
        Multivariate Weight(Integer[] b)
        {
            int i = Hypersurface.ChartOf(b);
            return (point[i].Times(Centre[chart]) - point[chart].Times(Centre[i])).Times(Integer.Over(scale, b[i]));
        }
        return new([.. Basis.Skip(1).Append(Basis[0]).Select(Weight)]);
    }
}
