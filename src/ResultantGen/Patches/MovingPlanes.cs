using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>Busé's matrix representation: a matrix, linear in a point, that loses rank on the surface.</summary>
/// <remarks>
/// Each column is a moving plane: four polynomials g with g · (X, Y, Z, W) = 0. Without base points there are as many
/// as a polynomial has coefficients, and the determinant is Dixon's. Base points only add columns.
/// </remarks>
internal sealed class MovingPlanes
{
    /// <summary>A plane that follows the patch this closely is one but for rounding.</summary>
    private const double Rounding = 1e-13;

    private readonly int _rows;
    private readonly List<double[]> _planes;

    public MovingPlanes(PatchLayout patch, Double4[] net)
    {
        (int m, int n) = (patch.DegreeU, patch.DegreeV);
        PatchLayout motion = patch.IsTriangle
            ? patch with
            {
                DegreeU = 2 * m - 2,
                DegreeV = 2 * m - 2,
            }
            : patch with
            {
                DegreeU = 2 * m - 1,
                DegreeV = n - 1,
            };
        PatchLayout product = patch with { DegreeU = m + motion.DegreeU, DegreeV = n + motion.DegreeV };
        _rows = motion.Count;

        // One equation for each coefficient of the product.
        double[][] equations = [.. product.Terms().Select(_ => new double[4 * _rows])];
        foreach ((int i, int j) in patch.Terms())
        foreach ((int k, int l) in motion.Terms())
        {
            Double4 term =
                (double)patch.Multinomial(i, j)
                * motion.Multinomial(k, l)
                / product.Multinomial(i + k, j + l)
                * net[patch.IndexOf(i, j)];
            for (int lane = 0; lane < 4; lane++)
                equations[product.IndexOf(i + k, j + l)][4 * motion.IndexOf(k, l) + lane] = term[lane];
        }

        // The planes complete an orthonormal basis of the equations.
        List<double[]> basis = [];
        Extend(basis, equations, Rounding);
        int rank = basis.Count;
        Extend(
            basis,
            [
                .. Enumerable
                    .Range(0, 4 * _rows)
                    .Select(k => Enumerable.Range(0, 4 * _rows).Select(i => i == k ? 1.0 : 0).ToArray()),
            ],
            1e-3
        );
        _planes = basis.GetRange(rank, basis.Count - rank);
    }

    /// <summary>The last pivot of the matrix at a point, which is about its least singular value.</summary>
    public double Evaluate(Point3 point)
    {
        double Entry(double[] plane, int k) =>
            plane[4 * k] * point.X + plane[4 * k + 1] * point.Y + plane[4 * k + 2] * point.Z + plane[4 * k + 3];
        return Extend(
            [],
            [.. Enumerable.Range(0, _rows).Select(k => _planes.Select(plane => Entry(plane, k)).ToArray())],
            0
        );
    }

    /// <summary>Gram and Schmidt's method, longest vector first, until none is above a floor. Returns the last length.</summary>
    private static double Extend(List<double[]> basis, IEnumerable<double[]> vectors, double floor)
    {
        List<double[]> rest = [.. vectors];
        basis.ForEach(unit => rest.ForEach(vector => Remove(unit, vector)));
        double length = 0;
        while (rest.Count > 0)
        {
            double[] longest = rest.OrderByDescending(vector => Dot(vector, vector)).First();

            // A second pass removes what cancellation left of the earlier vectors.
            basis.ForEach(unit => Remove(unit, longest));
            if (!((length = Math.Sqrt(Dot(longest, longest))) > floor))
                break;
            rest.Remove(longest);
            basis.Add(Array.ConvertAll(longest, x => x / length));
            rest.ForEach(vector => Remove(basis[basis.Count - 1], vector));
        }
        return length;
    }

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private static void Remove(double[] unit, double[] vector)
    {
        double share = Dot(unit, vector);
        for (int i = 0; i < unit.Length; i++)
            vector[i] -= share * unit[i];
    }
}
