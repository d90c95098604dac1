using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>The implicit polynomial of a curve that has lost degree, or all but has, without garbage.</summary>
/// <remarks>
/// In scratch integers the curve shows its true degree, and each moving line is exact before it is rounded. What is tiny
/// after raising a degree is then a whole row of the matrix, and no longer a difference of large terms.
/// </remarks>
internal static class ReducedImplicit
{
    /// <summary>Writes a multiple of the polynomial in a frame. Returns zeros if the curve does not fit scratch integers.</summary>
    [SkipLocalsInit]
    public static (int Degree, Bound Bound, int LeftSide) Expand<TCurve>(
        ref TCurve source,
        Frame frame,
        bool precise,
        Span<DoubleDouble> graded
    )
        where TCurve : struct, IPlaneCurveData
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        Span<ScratchPolynomial> rows = stackalloc ScratchPolynomial[3];
        if (!TryLoad(ref source, frame, rows, out Units units))
            return default;
        Span<Homogeneous<ScratchInteger>> terms = stackalloc Homogeneous<ScratchInteger>[units.Degree + 1];
        for (int i = 0; i < terms.Length; i++)
            terms[i] = new(rows[0][i], rows[1][i], rows[2][i]);
        return Expand(terms, units, precise, graded);
    }

    /// <summary>Writes the numerators about the origin of a frame, and the denominator, with no common factor.</summary>
    public static bool TryLoad<TCurve>(ref TCurve curve, Frame frame, Span<ScratchPolynomial> rows, out Units units)
        where TCurve : struct, ICurveData
    {
        var lattice = new ScratchFrame();
        lattice.Include(ref curve);
        lattice.Include(frame.Origin);
        units = default;
        if (!lattice.TryLoad(ref curve, rows))
            return false;
        ref ScratchPolynomial w = ref rows[curve.Dimension];
        (int degree, int weight) = (w.Degree, -w.BitLength);
        for (int axis = 0; axis < curve.Dimension; axis++)
            degree = Math.Max(degree, (rows[axis] -= w.Times(lattice[frame.Origin[axis]])).Degree);
        units = new(degree, weight + lattice.Exponent + FloatingPoint.Exponent(frame.Scale), weight);
        return degree > 0;
    }

    /// <summary>The same for the terms of a plane curve in those units.</summary>
    [SkipLocalsInit]
    public static (int Degree, Bound Bound, int LeftSide) Expand(
        ReadOnlySpan<Homogeneous<ScratchInteger>> terms,
        Units units,
        bool precise,
        Span<DoubleDouble> graded
    )
    {
        (int n, int length, int weight) = units;
        bool isStraight = IsStraight(terms, out Homogeneous<ScratchInteger> line);
        int degree = isStraight ? 1 : n;
        var matrix = new BezoutMatrix(degree, stackalloc LinearEntry[degree * degree]);
        for (int row = 0; row < degree; row++)
        for (int column = row; column < degree; column++)
        {
            Homogeneous<ScratchInteger> entry = isStraight ? line : PlaneElimination.MovingLine(terms, row, column);
            Homogeneous<Ball> rounded = Round(entry, length + weight, 2 * length);
            matrix.Set(
                row,
                column,
                new(rounded.X.Center, rounded.Y.Center, rounded.W.Center),
                rounded.X.Radius + rounded.Y.Radius + rounded.W.Radius
            );
        }

        // Horner's rule for 2^n H(1/2) and its derivative.
        (Homogeneous<ScratchInteger> middle, Homogeneous<ScratchInteger> velocity) = (default, default);
        for (int i = n, shift = 0; i >= 0; i--, shift++)
        {
            velocity = velocity.Add(middle);
            middle = middle.Add(new(terms[i].X << shift, terms[i].Y << shift, terms[i].W << shift));
        }
        matrix.Middle = Round(middle, length - n, weight - n);
        matrix.Velocity = Round(velocity, length - n, weight - n);
        graded.Clear();
        return (degree, matrix.Expand(precise, graded, out int leftSide), leftSide);
    }

    private static bool IsStraight(
        ReadOnlySpan<Homogeneous<ScratchInteger>> terms,
        out Homogeneous<ScratchInteger> line
    )
    {
        line = default;
        for (int i = 1; i < terms.Length; i++)
        {
            if (line.IsZero)
                line = terms[0].Cross(terms[i]);
            else if (!line.Dot(terms[i]).IsZero)
                return false;
        }
        return true;
    }

    private static Homogeneous<Ball> Round(in Homogeneous<ScratchInteger> h, int exponent, int lastExponent) =>
        new(h.X.ToBall(exponent), h.Y.ToBall(exponent), h.W.ToBall(lastExponent));

    /// <summary>A curve's true degree, and the powers of two that bring its numerators and its denominator to about 1.</summary>
    public readonly record struct Units(int Degree, int Length, int Weight);
}
