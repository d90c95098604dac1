using System.Runtime.CompilerServices;

namespace ResultantGen.Algebra.Rings;

/// <summary>The complex numbers over any ring.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Gaussian<T>(T real, T imaginary) : IRing<Gaussian<T>>
    where T : struct, IRing<T>
{
    public readonly T Real = real;
    public readonly T Imaginary = imaginary;

    public bool IsZero => Real.IsZero && Imaginary.IsZero;

    public Gaussian<T> Conjugate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Real, Imaginary.Negate());
    }

    public T SquaredModulus
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Real.Multiply(Real).Add(Imaginary.Multiply(Imaginary));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Gaussian<T> Add(Gaussian<T> other) => new(Real.Add(other.Real), Imaginary.Add(other.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Gaussian<T> Subtract(Gaussian<T> other) =>
        new(Real.Subtract(other.Real), Imaginary.Subtract(other.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Gaussian<T> Multiply(Gaussian<T> other) =>
        new(
            Real.Multiply(other.Real).Subtract(Imaginary.Multiply(other.Imaginary)),
            Real.Multiply(other.Imaginary).Add(Imaginary.Multiply(other.Real))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Gaussian<T> Times(T factor) => new(Real.Multiply(factor), Imaginary.Multiply(factor));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Gaussian<T> Negate() => new(Real.Negate(), Imaginary.Negate());

    public Gaussian<T> FromInteger(long value) => new(Ring.Integer<T>(value), default);
}
