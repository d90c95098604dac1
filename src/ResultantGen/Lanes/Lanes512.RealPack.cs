#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

// The part that the solver of systems uses.
public readonly partial struct Lanes512 : IRealPack<Lanes512>
{
    bool IRing<Lanes512>.IsZero => _lanes == Vector512<double>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRing<Lanes512>.Add(Lanes512 other) => this + other;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRing<Lanes512>.Subtract(Lanes512 other) => this - other;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRing<Lanes512>.Multiply(Lanes512 other) => this * other;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRing<Lanes512>.Negate() => -this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRing<Lanes512>.FromInteger(long value) => (double)value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IField<Lanes512>.Reciprocal() => new(Vector512<double>.One / _lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    bool IField<Lanes512>.Exceeds(Lanes512 other) =>
        Vector512.GreaterThanAll(Vector512.Abs(_lanes), Vector512.Abs(other._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRealPack<Lanes512>.Abs() => Abs(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRealPack<Lanes512>.Sqrt() => new(Vector512.Sqrt(_lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRealPack<Lanes512>.MultiplyAdd(Lanes512 factor, Lanes512 addend) => Fma(this, factor, addend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRealPack<Lanes512>.IfExceeds(Lanes512 bound, Lanes512 then, Lanes512 otherwise) =>
        IfBelow(Abs(bound), Abs(this), then, otherwise);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    Lanes512 IRealPack<Lanes512>.From(double value, int exponent) =>
        exponent == 0 ? value : FloatingPoint.ScaleB(value, exponent);

    Lanes512 IRealPack<Lanes512>.FromParts(double high, double low) => high;
}
#endif
