using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>A projective hypersurface. Its last variable is the one that makes an affine equation homogeneous.</summary>
internal sealed record Hypersurface(Multivariate Polynomial, int Variables)
{
    public int Degree => Polynomial.Degree;

    public Multivariate[] Gradient => field ??= [.. Enumerable.Range(0, Variables).Select(Polynomial.Derivative)];

    /// <summary>The variables that remain when a cone is cut down to its base; all of them if this is no cone.</summary>
    public int[] BaseVariables =>
        field ??= [
            .. Enumerable
                .Range(0, Variables)
                .Except(Nullspace.Of(Gradient).Select(vertex => Array.FindLastIndex(vertex, c => !c.IsZero))),
        ];

    /// <summary>The hypersurface that this is a cone over.</summary>
    public Hypersurface Base => On([.. BaseVariables.Select(Unit)]);

    /// <summary>The coordinate that is 1 in the chart of a point: the last, unless the point is at infinity.</summary>
    public static int ChartOf(Integer[] point) => Array.FindLastIndex(point, c => !c.IsZero);

    public static Integer[] Combine(IReadOnlyList<Integer[]> basis, Integer[] weights) =>
        Nullspace.Primitive([
            .. basis[0].Select((_, i) => Determinant.Dot<Integer>([.. basis.Select(vector => vector[i])], weights)),
        ]);

    /// <summary>The combinations of some points with given polynomial weights.</summary>
    public static RationalMap Span(IReadOnlyList<Integer[]> basis, IReadOnlyList<Multivariate> weights) =>
        new([
            .. basis[0]
                .Select(
                    (_, i) =>
                        Multivariate.Of(
                            basis.Zip(weights, (vector, weight) => weight.Times(vector[i])).SelectMany(p => p.Terms)
                        )
                ),
        ]);

    public Integer[] Unit(int variable) =>
        [.. Enumerable.Range(0, Variables).Select(i => new Integer(i == variable ? 1 : 0))];

    public Integer[] FromBase(Integer[] point) => Combine([.. BaseVariables.Select(Unit)], point);

    /// <summary>The section by the flat that some points span.</summary>
    public Hypersurface On(IReadOnlyList<Integer[]> basis) =>
        new(Polynomial.Compose(Span(basis, RationalMap.Identity(basis.Count).Coordinates).Coordinates), basis.Count);

    public Integer[] GradientAt(Integer[] point) => Array.ConvertAll(Gradient, p => p.At(point));

    public bool IsSingularAt(Integer[] point) => GradientAt(point).All(c => c.IsZero);

    public bool IsVertex(Integer[] point) => Polynomial.Along(point).IsZero;

    /// <summary>The last point of each line from p, for lines that have all their other intersections at p.</summary>
    /// <remarks>On such a line F(λp + d) = λ A(d) + F(d), where A is the derivative of F along p.</remarks>
    public RationalMap Residual(Integer[] p, RationalMap directions)
    {
        Multivariate polar = Polynomial.Along(p).Compose(directions.Coordinates);
        Multivariate value = Polynomial.Compose(directions.Coordinates);
        return new([.. directions.Coordinates.Select((d, i) => polar * d - value.Times(p[i]))]);
    }

    /// <summary>The third point of a cubic on the line through two of its points.</summary>
    /// <remarks>F(λM + μN) = λμ (λ ∇F(M)·N + μ ∇F(N)·M).</remarks>
    public RationalMap Chord(RationalMap m, RationalMap n)
    {
        Multivariate Slope(RationalMap at, RationalMap toward) =>
            Determinant.Dot<Multivariate>([.. Gradient.Select(p => p.Compose(at.Coordinates))], toward.Coordinates);
        (Multivariate atM, Multivariate atN) = (Slope(m, n), Slope(n, m));
        return new([.. m.Coordinates.Zip(n.Coordinates, (a, b) => atN * a - atM * b)]);
    }
}
