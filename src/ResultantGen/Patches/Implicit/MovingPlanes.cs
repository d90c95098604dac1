using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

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

    /// <summary>A larger matrix is kept in a rented array.</summary>
    private const int MostOnStack = 256;

    private readonly int _rows;

    /// <summary>One moving plane after another.</summary>
    private readonly Double4[] _planes;

    private MovingPlanes(int rows, Double4[] planes) => (_rows, _planes) = (rows, planes);

    /// <summary>The planes are an orthonormal basis of the solutions of one equation for each coefficient of the product.</summary>
    public static MovingPlanes Of<TKernel>(PatchLayout patch, ReadOnlySpan<Double4> net, TKernel kernel)
        where TKernel : struct, IMovingPlaneKernel
    {
        (int rows, int count) = (patch.Motion.Count, patch.MotionProduct.Count);
        Double4[] rented = ArrayPool<Double4>.Shared.Rent(count * rows);
        Span<Double4> equations = rented.AsSpan(0, count * rows);
        equations.Clear();
        kernel.MovingPlaneEquations(net, equations);
        int rank = Householder.Reduce(equations, rows, Rounding).Rank;
        var planes = new Double4[(4 * rows - rank) * rows];
        Householder.Complement(equations.Slice(0, rank * rows), rows, planes);
        ArrayPool<Double4>.Shared.Return(rented);
        return new(rows, planes);
    }

    /// <summary>The last pivot of the matrix at a point, which is about its least singular value.</summary>
    public double Evaluate(Point3 point)
    {
        int columns = _planes.Length / _rows;
        int width = (columns + 3) / 4;
        Double4[]? rented = _rows * width > MostOnStack ? ArrayPool<Double4>.Shared.Rent(_rows * width) : null;
        Span<Double4> matrix = rented is null ? stackalloc Double4[_rows * width] : rented.AsSpan(0, _rows * width);
        matrix.Clear();

        // Scaled, no square overflows.
        double scale = FloatingPoint.UnitScale(Arithmetic.Max(1, point.MaxNorm));
        Double4 homogeneous = scale * new Double4(point.X, point.Y, point.Z, 1);
        Span<double> entries = MemoryMarshal.Cast<Double4, double>(matrix);
        for (int column = 0; column < columns; column++)
        for (int row = 0; row < _rows; row++)
            entries[4 * width * row + column] = Double4.Sum(_planes[column * _rows + row] * homogeneous);
        double length = Householder.Reduce(matrix, width, 0).Length;
        if (rented is not null)
            ArrayPool<Double4>.Shared.Return(rented);
        return length / scale;
    }

    /// <summary>The equations from a table, where there are too many to unroll.</summary>
    public readonly struct Loop(PatchLayout patch) : IMovingPlaneKernel
    {
        private static readonly ConcurrentDictionary<PatchLayout, (int Entry, int Point, double Share)[]> s_tables = [];

        public void MovingPlaneEquations(ReadOnlySpan<Double4> net, Span<Double4> equations)
        {
            foreach ((int entry, int point, double share) in s_tables.GetOrAdd(patch, Tabulate))
                equations[entry] = share * net[point];
        }

        private static (int, int, double)[] Tabulate(PatchLayout patch) =>
            [.. patch.MovingPlaneTerms().Select(term => (term.Entry, term.Point, term.Share.ToDouble()))];
    }
}
