using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>The moving lines of a plane curve, and the middle of that curve, which tells the sides of their determinant.</summary>
internal ref struct BezoutMatrix(int size, Span<LinearEntry> entries)
{
    /// <summary>The error that a rung may leave in a coefficient, as a part of the largest. A ratio of two is then within 1e-9.</summary>
    public const double Accuracy = 4e-10;

    /// <summary>This only picks a rung: above it the bound in doubles is seldom small enough.</summary>
    public const int MaxDegreeInDoubles = 6;

    private readonly Span<LinearEntry> _entries = entries;

    /// <summary>The homogeneous point at t = 1/2.</summary>
    public Homogeneous<Ball> Middle { get; set; }

    /// <summary>A positive multiple of its derivative there.</summary>
    public Homogeneous<Ball> Velocity { get; set; }

    /// <summary>The number of values that <see cref="IBezoutKernel.MovingLines"/> writes.</summary>
    public static int CountOfValues(int degree) => 3 * (degree * (degree + 1) / 2 + 2);

    /// <summary>The matrix from those values.</summary>
    public static BezoutMatrix Of(
        int degree,
        scoped ReadOnlySpan<DoubleDouble> values,
        double lineError,
        double middleError,
        Span<LinearEntry> entries
    )
    {
        var matrix = new BezoutMatrix(degree, entries);
        for (int row = 0; row < degree; row++)
        for (int column = row; column < degree; column++, values = values.Slice(3))
            matrix.Set(row, column, new(values[0], values[1], values[2]), lineError);
        matrix.Middle = new(new(values[0], middleError), new(values[1], middleError), new(values[2], middleError));
        matrix.Velocity = new(new(values[3], middleError), new(values[4], middleError), new(values[5], middleError));
        return matrix;
    }

    public readonly void Set(int row, int column, Homogeneous<DoubleDouble> line, double error) =>
        _entries[row * size + column] = _entries[column * size + row] = new(new(line.X, line.Y, 0, line.W), error);

    /// <summary>Writes the determinant in graded order, and finds its sign left of the curve, or 0 if that is not certain.</summary>
    [SkipLocalsInit]
    public readonly Bound Expand(bool precise, scoped Span<DoubleDouble> graded, out int leftSide)
    {
        var monomials = new Monomials(2, size);
        Bound bound = LinearDeterminant.Expand(_entries, size, monomials, precise, graded);

        Span<DoubleBall> rounded = stackalloc DoubleBall[monomials.Count];
        for (int i = 0; i < rounded.Length; i++)
            rounded[i] = DoubleBall.Of(new(graded[i], bound.Error));
        leftSide = PlaneElimination.LeftSide<DoubleBall>(rounded, size, Round(Middle), Round(Velocity)).Sign;
        if (leftSide == 0 && precise)
        {
            Span<Ball> balls = stackalloc Ball[monomials.Count];
            for (int i = 0; i < balls.Length; i++)
                balls[i] = new(graded[i], bound.Error);
            leftSide = PlaneElimination.LeftSide<Ball>(balls, size, Middle, Velocity).Sign;
        }
        return bound;
    }

    private static Homogeneous<DoubleBall> Round(in Homogeneous<Ball> h) =>
        new(DoubleBall.Of(h.X), DoubleBall.Of(h.Y), DoubleBall.Of(h.W));
}
