using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Patches;

/// <summary>A point of a surface, and its first and second partial derivatives.</summary>
internal struct SurfaceJet
{
    public Point3 Point,
        U,
        V,
        UU,
        UV,
        VV;
}

/// <summary>A Bernstein polynomial's value and its first two derivatives.</summary>
internal struct BasisJet
{
    /// <summary>Enough for a curve of the highest degree.</summary>
    public const int Room = 13;

    public double Value,
        Slope,
        Bend;

    private static readonly double[] s_binomials =
    [
        .. Enumerable.Range(0, Room * Room).Select(k => (double)Coefficients.Binomial(k / Room, k % Room)),
    ];

    /// <summary>All those of a degree, in a part of a buffer. They are exact at 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<BasisJet> At(int degree, double t, Span<BasisJet> buffer)
    {
        buffer = buffer.Slice(0, degree + 1);
        Fill(t, buffer);
        return buffer;
    }

    private static void Fill(double t, Span<BasisJet> basis)
    {
        (int n, double s) = (basis.Length - 1, 1 - t);
        if (n < 2)
        {
            basis[n] = new() { Value = t, Slope = 1 };
            basis[0] = new() { Value = n == 0 ? 1 : s, Slope = -n };
            return;
        }

        // Each has the basis of two degrees less, raised or differenced twice.
        ReadOnlySpan<double> binomials = s_binomials.AsSpan((n - 2) * Room, n + 1);
        double power = 1;
        basis[n].Value = basis[n - 1].Value = 0;
        for (int i = n - 2; i >= 0; i--, power *= s)
            basis[i].Value = power;
        (double before, double rise, double lower, double degree, power) = (0, 0, 0, n, 1);
        for (int i = 0; i < basis.Length; i++, power *= t)
        {
            ref BasisJet jet = ref basis[i];
            double least = binomials[i] * power * jet.Value;
            double next = s * least + t * before;
            jet.Value = s * next + t * lower;
            jet.Slope = degree * (lower - next);
            jet.Bend = degree * (degree - 1) * (least - before - rise);
            (before, rise, lower) = (least, least - before, next);
        }
    }
}
