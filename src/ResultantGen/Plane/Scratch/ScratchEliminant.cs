using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>The Bézout matrix of a line, conic or cubic along another curve: its determinant, and its inversion formula.</summary>
/// <remarks>
/// At a simple point of the first curve the adjugate is λ v vᵀ with v = (..., t, 1), and the gradient of the determinant
/// is λ times the tangent line. So the last two cofactors give t, and the last one, λ, tells left from right.
/// </remarks>
internal readonly struct ScratchEliminant
{
    /// <summary>The determinant, which is zero where the other curve is on the whole algebraic curve.</summary>
    public readonly ScratchPolynomial Height;

    /// <summary>There, this over <see cref="Denominator"/> is the parameter. Both are zero at a double point.</summary>
    public readonly ScratchPolynomial Numerator;

    /// <summary>Zero at an infinite parameter too. Above degree 1, its sign is that of the height on the left.</summary>
    public readonly ScratchPolynomial Denominator;

    /// <summary>The carrier has degree 1, or has degree 2 or 3 and is not straight.</summary>
    public ScratchEliminant(in ScratchCurve carrier, in ScratchCurve other)
    {
        int n = carrier.Degree;
        ScratchPolynomial m00 = other.Along(MovingLine(carrier, 0, 0));
        if (n == 1)
        {
            // Projection along an axis that is not parallel to the line.
            Homogeneous<ScratchInteger> line = MovingLine(carrier, 0, 0);
            Homogeneous<ScratchInteger> across = line.Y.IsZero ? new(1, 0, 0) : new(0, 1, 0);
            (Height, Numerator, Denominator) = (
                m00,
                other.Along(across.Cross(carrier[0])),
                other.Along(carrier[1].Cross(across))
            );
            return;
        }

        ScratchPolynomial m01 = other.Along(MovingLine(carrier, 0, 1));
        ScratchPolynomial m11 = other.Along(MovingLine(carrier, 1, 1));
        if (n == 2)
        {
            (Height, Numerator, Denominator) = (m00 * m11 - m01 * m01, -m01, m00);
            return;
        }

        ScratchPolynomial m02 = other.Along(MovingLine(carrier, 0, 2));
        ScratchPolynomial m12 = other.Along(MovingLine(carrier, 1, 2));
        (Numerator, Denominator) = (m01 * m02 - m00 * m12, m00 * m11 - m01 * m01);
        Height = m02 * (m01 * m12 - m11 * m02) + m12 * Numerator + other.Along(MovingLine(carrier, 2, 2)) * Denominator;
    }

    /// <summary>An entry of the matrix, on or above its diagonal, with the sign that is positive to the left of a line.</summary>
    private static Homogeneous<ScratchInteger> MovingLine(in ScratchCurve curve, int row, int column)
    {
        ReadOnlySpan<Homogeneous<ScratchInteger>> terms = stackalloc[] { curve[0], curve[1], curve[2], curve[3] };
        (ScratchInteger x, ScratchInteger y, ScratchInteger w) = PlaneElimination.MovingLine(
            terms.Slice(0, curve.Degree + 1),
            row,
            column
        );
        return new(-x, -y, -w);
    }
}
