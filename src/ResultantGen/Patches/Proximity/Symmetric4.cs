using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>A symmetric 4×4 matrix, by its rows.</summary>
internal readonly record struct Symmetric4(Double4 X, Double4 Y, Double4 Z, Double4 W)
{
    /// <summary>Solves for the unknowns at which a mask is 1, unless their block is not positive. The others are 0.</summary>
    /// <remarks>The diagonal is raised a little, so that a block that is singular but for rounding gives its shortest solution.</remarks>
    public bool TrySolve(Double4 right, Double4 mask, out Double4 solution)
    {
        Double4 diagonal = mask * new Double4(X.X, Y.Y, Z.Z, W.W) * (1 + 1e-14) + (1 - mask);
        (Double4 x, Double4 y, Double4 z, Double4 b) = (
            mask.X * mask * X,
            mask.Y * mask * Y,
            mask.Z * mask * Z,
            mask * right
        );

        // The factors L D Lᵀ.
        double first = diagonal.X;
        Double4 l0 = x / first;
        (y, z) = (y - l0.Y * x, z - l0.Z * x);
        double second = diagonal.Y - l0.Y * x.Y;
        Double4 l1 = y / second;
        double third = diagonal.Z - l0.Z * x.Z - l1.Z * y.Z;
        double corner = z.W - l1.Z * y.W;
        double l2 = corner / third;
        double fourth = diagonal.W - l0.W * x.W - l1.W * y.W - l2 * corner;

        double b0 = b.X;
        double b1 = b.Y - l0.Y * b0;
        double b2 = b.Z - l0.Z * b0 - l1.Z * b1;
        double s3 = (b.W - l0.W * b0 - l1.W * b1 - l2 * b2) / fourth;
        double s2 = b2 / third - l2 * s3;
        double s1 = b1 / second - l1.Z * s2 - l1.W * s3;
        solution = new(b0 / first - l0.Y * s1 - l0.Z * s2 - l0.W * s3, s1, s2, s3);
        return first > 0 && second > 0 && third > 0 && fourth > 0;
    }
}
