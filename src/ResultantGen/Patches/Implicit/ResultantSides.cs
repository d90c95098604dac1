using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The sides of a patch as the sign of Dixon's determinant: in doubles, in double-double, and in integers.</summary>
/// <remarks>
/// The determinant is a constant times a power of the irreducible polynomial. If its slope along the normal at one point
/// of the patch is not zero, then neither is the constant, the power is the first, and that slope tells the sides apart.
/// </remarks>
internal sealed class ResultantSides
{
    /// <summary>Up to this degree a polynomial is expanded in about a second at most.</summary>
    private const int MaxQuickOrder = 18;

    private static readonly ConcurrentDictionary<PatchLayout, PatchResultant> s_resultants = [];

    private readonly IPatchKernel _patch;
    private readonly Frame _frame;
    private readonly PatchResultant _resultant;

    /// <summary>The factors of x, y, z and 1 in each entry, with rows and columns scaled to about 1.</summary>
    private readonly Ball[][] _factors;
    private readonly Double4[] _rounded;
    private readonly double _roundedError;

    /// <summary>The sign of the determinant on the side of the normal; 0 if it was not proved.</summary>
    private readonly int _orientation;

    private ResultantSides(IPatchKernel patch, Frame frame)
    {
        PatchLayout layout = PatchData.Layout(ref patch);
        (_patch, _frame, _resultant) = (patch, frame, s_resultants.GetOrAdd(layout, key => new(key)));
        Ball[][] net = LocalNet(patch, layout, frame);

        // Each entry is affine in the point.
        Ball[] MatrixAt(int axis) =>
            [.. _resultant.Matrix(net, [.. Axes(3).Select(k => new Ball(k == axis ? 1 : 0))]).SelectMany(row => row)];
        Ball[] constants = MatrixAt(3);
        _factors = [.. Axes(3).Select(axis => MatrixAt(axis).Zip(constants, (a, b) => a - b).ToArray()), constants];
        for (int i = 0; i < Size; i++)
            Equilibrate(i * Size, 1);
        double[] columnScales = [.. Axes(Size).Select(j => Equilibrate(j, Size))];

        double High(int axis, int k) => _factors[axis][k].Center.High;
        _rounded = [.. Axes(Size * Size).Select(k => new Double4(High(0, k), High(1, k), High(2, k), High(3, k)))];

        // An entry is below 2 in each factor. Its terms are rounded as a coordinate, a product and three sums.
        _roundedError = 1.01 * _factors.Max(row => row.Max(c => c.RoundedError)) + 11 * FloatingPoint.Unit;
        _orientation = Orientation(layout, net, columnScales);
    }

    private int Size => _resultant.Size;

    /// <summary>Null if the matrix is too large, or unless its determinant is proved to be the irreducible polynomial, which base points prevent.</summary>
    public static ResultantSides? Of(IPatchKernel patch, Frame frame) =>
        PatchData.Layout(ref patch).Order <= LaneDeterminant.MaxSize
        && new ResultantSides(patch, frame) is { _orientation: not 0 } sides
            ? sides
            : null;

    public int Side(Point3 point, CancellationToken cancellation) =>
        _orientation * (InDoubles(_frame.ToLocal(point)) is not 0 and var sign ? sign : Precisely(point, cancellation));

    private static IEnumerable<int> Axes(int count) => Enumerable.Range(0, count);

    /// <summary>The rows X, Y, Z and W in local coordinates, with weights of about 1.</summary>
    private static Ball[][] LocalNet(IPatchKernel patch, PatchLayout layout, Frame frame)
    {
        double scale = FloatingPoint.UnitScale(Axes(layout.Count).Max(k => Math.Abs(patch.Weight(k))));
        Ball[] weights = [.. Axes(layout.Count).Select(k => new Ball(patch.Weight(k)).Scale(scale))];
        Ball Local(int k, int axis) =>
            layout.IsBezier
                ? frame.ToLocal(patch.Coordinates(k), axis) * weights[k]
                : (new Ball(patch.Coordinates(k)[axis]).Scale(scale) - weights[k] * new Ball(frame.Origin[axis])).Scale(
                    frame.Scale
                );
        return [.. Axes(3).Select(axis => weights.Select((_, k) => Local(k, axis)).ToArray()), weights];
    }

    private static BoundedDeterminant DeterminantOf(Ball[] entries, int size)
    {
        var centers = new DoubleDouble[entries.Length];
        return BoundedDeterminant.Of(centers, size, Ball.Separate(entries, centers).Error);
    }

    /// <summary>Scales one row or column, and returns the power of two.</summary>
    private double Equilibrate(int start, int stride)
    {
        double largest = _factors.Max(row => Axes(Size).Max(i => Math.Abs(row[start + i * stride].Center.High)));
        double scale = FloatingPoint.UnitScale(largest);
        foreach (Ball[] row in _factors)
            for (int i = 0; i < Size; i++)
                row[start + i * stride] = row[start + i * stride].Scale(scale);
        return scale;
    }

    private Ball[] MatrixAt(params Ball[] homogeneous)
    {
        var matrix = new Ball[Size * Size];
        for (int axis = 0; axis < homogeneous.Length; axis++)
        for (int k = 0; k < matrix.Length; k++)
            matrix[k] += _factors[axis][k] * homogeneous[axis];
        return matrix;
    }

    /// <summary>
    /// At (1/3, 1/3) the adjugate's columns are multiples of the known kernel v. So the slope is a positive multiple of
    /// the determinant in which one column is replaced by the matrix's own slope times v.
    /// </summary>
    private int Orientation(PatchLayout layout, Ball[][] net, double[] columnScales)
    {
        (Ball third, Ball one) = (Ring.Ratio<Ball>(1, 3), new(1));
        Ball[] Jet(Ball du, Ball dv, int order)
        {
            Ball[] shares = [.. layout.Basis<Univariate<Ball>>(new(third, du), new(third, dv)).Select(p => p[order])];
            return Array.ConvertAll(net, row => Determinant.Dot<Ball>(shares, row));
        }
        Ball[] point = Jet(default, default, 0);
        Homogeneous<Ball> Tangent(Ball[] slope) =>
            new Homogeneous<Ball>(slope[0] * point[3], slope[1] * point[3], slope[2] * point[3]).Add(
                new(-slope[3] * point[0], -slope[3] * point[1], -slope[3] * point[2])
            );
        Homogeneous<Ball> normal = Tangent(Jet(one, default, 1)).Cross(Tangent(Jet(default, one, 1)));

        (Ball[] matrix, Ball[] slope) = (MatrixAt(point), MatrixAt(normal.X, normal.Y, normal.W));
        Ball[] kernel = [.. _resultant.KernelAtThirds<Ball>().Zip(columnScales, (v, scale) => v.Scale(1 / scale))];
        int replaced = Axes(Size).OrderByDescending(j => kernel[j].Center.High).First();
        Ball[] column = [.. Axes(Size).Select(i => Determinant.Dot<Ball>(kernel, slope.AsSpan(i * Size, Size)))];
        double columnScale = FloatingPoint.UnitScale(column.Max(c => Math.Abs(c.Center.High)));
        for (int i = 0; i < Size; i++)
            matrix[i * Size + replaced] = column[i].Scale(columnScale);

        // Next to base points even double-double would seldom do, and a small polynomial is then the quicker way.
        BoundedDeterminant determinant = DeterminantOf(matrix, Size);
        if (layout.Order <= MaxQuickOrder && !(determinant.RelativeError < 1e-12))
            return 0;

        // The other columns are multiplied by the weight.
        return determinant.Sign * (Size % 2 == 0 ? point[3].Sign : Math.Abs(point[3].Sign));
    }

    [SkipLocalsInit]
    private int InDoubles(Point3 local)
    {
        double scale = FloatingPoint.UnitScale(Arithmetic.Max(1, local.MaxNorm));
        Double4 homogeneous = scale * new Double4(local.X, local.Y, local.Z, 1);
        Span<double> matrix = stackalloc double[_rounded.Length];
        for (int k = 0; k < matrix.Length; k++)
            matrix[k] = Double4.Sum(_rounded[k] * homogeneous);
        return LaneDeterminant.Of(matrix, Size, _roundedError * scale * (1 + local.SumNorm), 0.5).Sign;
    }

    private int Precisely(Point3 point, CancellationToken cancellation)
    {
        Ladder.LastRung = Rung.DoubleDouble;
        Ball[] matrix = MatrixAt([.. Axes(3).Select(axis => _frame.ToLocal(point, axis)), new(1)]);
        if (DeterminantOf(matrix, Size).Sign is not 0 and var sign)
            return sign;

        // Moving and scaling the patch multiply the determinant by a positive number.
        Ladder.LastRung = Rung.Exact;
        using var work = new Work(cancellation);
        Dyadic[][] rows = _resultant.Equations(
            ExactPatch.Net(_patch),
            [.. Axes(3).Select(k => Dyadic.FromDouble(point[k]))]
        );
        if (_patch.Basis == PolynomialBasis.Bezier && _resultant.Corners.Any(k => rows.All(row => row[k].IsZero)))
            return 0;
        Integer[] Cleared(Dyadic[] row) =>
            IntegerPolynomials.ClearDenominators(new Univariate<Dyadic>(row))[0].ToArray(row.Length);
        return FractionFree.Determinant(_resultant.Matrix(Array.ConvertAll(rows, Cleared))).Sign;
    }
}
