using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The rounded irreducible polynomial of a patch of low degree, in a local frame.</summary>
internal sealed class PatchPolynomial(int degree, double[] coefficients)
{
    /// <summary>The error that a coefficient may have, as a part of the largest.</summary>
    public const double Accuracy = 1e-10;

    /// <summary>That of a quadratic triangle's matrix.</summary>
    private const int Size = 6;

    public double Evaluate(Point3 local) => new Monomials(3, degree).Evaluate(coefficients, local);

    /// <summary>The quartic of a quadratic triangle of unit size, if it is accurate and certainly not a power.</summary>
    [SkipLocalsInit]
    public static PatchPolynomial? OfSteiner<TPatch>(in TPatch scaled, Point3 corner)
        where TPatch : struct, ISteinerKernel<TPatch>
    {
        Span<DoubleDouble> planes = stackalloc DoubleDouble[4 * Size * Size];
        Span<LinearEntry> matrix = stackalloc LinearEntry[Size * Size];
        double error = scaled.DixonMatrix(planes).Error;
        for (int k = 0; k < matrix.Length; k++)
            matrix[k] = new(new(planes[4 * k], planes[4 * k + 1], planes[4 * k + 2], planes[4 * k + 3]), error);

        return Expand(matrix, corner);
    }

    /// <summary>The plane of a flat patch, and for any other the exact polynomial, rounded.</summary>
    public static PatchPolynomial Of<TPatch>(ref TPatch patch, Frame frame)
        where TPatch : struct, IPatchKernel
    {
        if (Flat.Of(ref patch, PatchData.Layout(ref patch).Count, frame) is { Dimension: 2 } flat)
        {
            Span<double> plane = stackalloc double[4];
            flat.WritePlane(flat.Vector, plane);
            return new(1, [plane[3], plane[0], plane[1], plane[2]]);
        }
        Multivariate exact = ExactPatch.Of(patch).Equation(frame);
        return new(exact.Degree, new Monomials(3, exact.Degree).Round(exact));
    }

    [SkipLocalsInit]
    private static PatchPolynomial? Expand(ReadOnlySpan<LinearEntry> matrix, Point3 corner)
    {
        // The terms of degrees 5 and 6 cancel. So much else does that doubles are seldom enough.
        var monomials = new Monomials(3, 4);
        Span<DoubleDouble> expanded = stackalloc DoubleDouble[monomials.Count];
        Bound bound = LinearDeterminant.Expand(matrix, Size, monomials, precise: true, expanded);
        double scale = FloatingPoint.UnitScale(bound.Size);

        // As in the exact polynomial, the leading coefficient is positive.
        int leading = monomials.Below(4);
        while (leading < expanded.Length - 1 && !(Math.Abs(expanded[leading].High) > bound.Error))
            leading++;
        double sign = expanded[leading].High < 0 ? -1 : 1;
        Span<double> rounded = stackalloc double[monomials.Count];
        for (int i = 0; i < rounded.Length; i++)
            rounded[i] = sign * scale * expanded[i].High;

        // A power has no gradient on the patch. At the origin that is three coefficients, and elsewhere it is rounded.
        double reach = 1 + corner.SumNorm;
        double error =
            4 * reach * reach * reach * (scale * bound.Error + (corner == default ? 0 : 32 * FloatingPoint.Unit));
        return bound.Error < Accuracy * bound.Size && monomials.Gradient(rounded, corner).MaxNorm > error
            ? new(4, rounded.ToArray())
            : null;
    }
}
