using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>A single floating-point number.</summary>
internal interface IReal<T> : IRealPack<T>
    where T : struct, IReal<T>
{
    /// <summary>About the binary logarithm of the magnitude.</summary>
    int Exponent { get; }

    double ToDouble();
}

/// <summary>Constants and complex arithmetic in any precision.</summary>
internal static class Real
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(double value, int exponent = 0)
        where T : struct, IRealPack<T> => default(T).From(value, exponent);

    /// <summary>The greater of two magnitudes; the first if either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T a, T b)
        where T : struct, IRealPack<T> => b.IfExceeds(a, b, a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> IfExceeds<T>(this T value, T bound, Gaussian<T> then, Gaussian<T> otherwise)
        where T : struct, IRealPack<T> =>
        new(
            value.IfExceeds(bound, then.Real, otherwise.Real),
            value.IfExceeds(bound, then.Imaginary, otherwise.Imaginary)
        );

    /// <summary>The product, with fused operations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> Times<T>(this Gaussian<T> z, Gaussian<T> w)
        where T : struct, IRealPack<T> =>
        new(
            z.Real.MultiplyAdd(w.Real, z.Imaginary.Negate().Multiply(w.Imaginary)),
            z.Real.MultiplyAdd(w.Imaginary, z.Imaginary.Multiply(w.Real))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> MultiplyAdd<T>(this Gaussian<T> z, Gaussian<T> w, Gaussian<T> addend)
        where T : struct, IRealPack<T> =>
        new(
            z.Real.MultiplyAdd(w.Real, z.Imaginary.MultiplyAdd(w.Imaginary.Negate(), addend.Real)),
            z.Real.MultiplyAdd(w.Imaginary, z.Imaginary.MultiplyAdd(w.Real, addend.Imaginary))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> MultiplyAdd<T>(this Gaussian<T> z, T factor, Gaussian<T> addend)
        where T : struct, IRealPack<T> =>
        new(z.Real.MultiplyAdd(factor, addend.Real), z.Imaginary.MultiplyAdd(factor, addend.Imaginary));

    /// <summary>A square root. That of a real number has a part that is exactly zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> Sqrt<T>(this Gaussian<T> z)
        where T : struct, IRealPack<T>
    {
        T modulus = z.SquaredModulus.Sqrt();
        T greater = Of<T>(0.5).Multiply(modulus.Add(z.Real.Abs())).Sqrt();
        T lesser = z.Imaginary.Multiply(greater.Add(greater).Reciprocal());
        return modulus.Add(z.Real).IfExceeds(modulus, new Gaussian<T>(greater, lesser), new(lesser, greater));
    }

    /// <summary>At least the modulus, and at most √2 times it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Norm<T>(this Gaussian<T> z)
        where T : struct, IRealPack<T> => z.Real.Abs().Add(z.Imaginary.Abs());

    /// <summary>At least the modulus, and at most 1.09 times it, which matters in a high power.</summary>
    /// <remarks>The modulus is convex, and this is just above its chord from 1 to 1 + i, whose slope is √2 - 1.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T TightNorm<T>(this Gaussian<T> z)
        where T : struct, IRealPack<T> =>
        Of<T>(0.4143).Multiply(z.Norm()).Add(Of<T>(0.5858).Multiply(Max(z.Real, z.Imaginary).Abs()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> Reciprocal<T>(this Gaussian<T> z)
        where T : struct, IRealPack<T> => z.Conjugate.Times(z.SquaredModulus.Reciprocal());

    /// <summary>The reciprocal of a number whose square might overflow or underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> ScaledReciprocal<T>(this Gaussian<T> z)
        where T : struct, IRealPack<T>
    {
        T scale = z.Norm().Reciprocal();
        return z.Times(scale).Reciprocal().Times(scale);
    }
}
