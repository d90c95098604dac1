using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>Dixon's matrix of X - x W, Y - y W and Z - z W for a patch. Each entry is a plane in x, y and z.</summary>
/// <remarks>
/// At a point of the patch its kernel is a vector of monomials. In the Bézier basis they are those of u / (1 - u) and
/// v / (1 - v), or on a triangle of u and v over 1 - u - v.
/// </remarks>
internal sealed class PatchResultant(PatchLayout layout)
{
    private readonly ResultantFormula _formula = layout.IsTriangle
        ? new BezoutianFormula([layout.DegreeU, layout.DegreeU, layout.DegreeU], layout.DegreeU - 1)
        : new DixonFormula(layout.DegreeU, layout.DegreeV);

    public int Size => _formula.Size;

    /// <summary>The powers of u and v that belong to each column.</summary>
    public IEnumerable<(int I, int J)> Columns =>
        layout.IsTriangle
            ? Exponents.OfDegree(3, 2 * layout.DegreeU - 2).Select(power => (power[0], power[1]))
            : Enumerable.Range(0, Size).Select(k => (k / (2 * layout.DegreeV), k % (2 * layout.DegreeV)));

    /// <summary>Where the corners of a Bézier patch stand in its equations.</summary>
    public IEnumerable<int> Corners =>
        Enumerable
            .Range(0, layout.Count)
            .Where(k => _formula.Supports[0][k] is var power && layout.Multinomial(power[0], power[1]) == 1);

    /// <summary>The coefficients of the three equations, from the rows X, Y, Z and W of a net and from a point.</summary>
    public T[][] Equations<T>(T[][] net, T[] point)
        where T : struct, IRing<T>
    {
        T Term(int axis, int i, int j) =>
            layout.Multinomial(i, j) * (net[axis][layout.IndexOf(i, j)] - point[axis] * net[3][layout.IndexOf(i, j)]);
        return [.. point.Select((_, axis) => Array.ConvertAll(_formula.Supports[0], p => Term(axis, p[0], p[1])))];
    }

    public T[][] Matrix<T>(T[][] equations)
        where T : struct, IRing<T> => _formula.Matrix(equations);

    public T[][] Matrix<T>(T[][] net, T[] point)
        where T : struct, IRing<T> => Matrix(Equations(net, point));

    /// <summary>The kernel at the point with parameters (1/3, 1/3).</summary>
    public IEnumerable<T> KernelAtThirds<T>()
        where T : struct, IRationalAlgebra<T>
    {
        T ratio = Ring.Ratio<T>(
            1,
            !layout.IsBezier ? 3
                : layout.IsTriangle ? 1
                : 2
        );
        return Columns.Select(power => Ring.Power(ratio, power.I + power.J));
    }
}
