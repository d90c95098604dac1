using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>Proofs that derivatives stay independent all over some parts, which then meet at most once.</summary>
internal static class Regularity
{
    /// <summary>Whether a part of a patch is a graph over its mean plane.</summary>
    public static bool IsOneToOne(SubNet patch) => AreIndependent(patch, null, alongU: false);

    /// <summary>Whether a derivative of one part, or else a constant normal, never lies in a tangent plane of a patch's part.</summary>
    public static bool AreIndependent(SubNet patch, SubNet? other, bool alongU)
    {
        Point3 third =
            other is null ? patch.Normal
            : alongU ? other.ChordU
            : other.ChordV;
        ReadOnlySpan<Point3> means = [patch.ChordU.Unit(), patch.ChordV.Unit(), third.Unit()];

        // In the basis of the means, the least magnitudes on the diagonal and the greatest beside it.
        Span<double> m = stackalloc double[9];
        for (int i = 0; i < 3; i++)
        {
            Point3 axis = Point3.Cross(means[(i + 1) % 3], means[(i + 2) % 3]);
            for (int j = 0; j < 3; j++)
            {
                (double low, double high) =
                    j < 2 ? patch.Slopes(axis, j == 0) : other?.Slopes(axis, alongU) ?? (i == 2 ? (1, 1) : (0, 0));
                const double Rounding = 64 * FloatingPoint.Unit;
                m[3 * i + j] = i == j ? Math.Max(low, -high) - Rounding : Math.Max(-low, high) + Rounding;
            }
            if (!(m[4 * i] > 0))
                return false;
        }

        // The comparison matrix has positive leading minors.
        (double a, double d) = (m[4] - m[3] * m[1] / m[0], m[8] - m[6] * m[2] / m[0]);
        return a > 0 && a * d > (m[5] + m[3] * m[2] / m[0]) * (m[7] + m[6] * m[1] / m[0]);
    }
}
