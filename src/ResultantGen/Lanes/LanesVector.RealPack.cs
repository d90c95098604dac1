using System.Numerics;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

// The part that the solver of systems uses. On netstandard2.0 it is the only one, and the type is internal.
readonly partial struct LanesVector : IRealPack<LanesVector>
{
    private readonly Vector<double> _lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LanesVector(Vector<double> lanes) => _lanes = lanes;

    bool IRing<LanesVector>.IsZero => _lanes == Vector<double>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRing<LanesVector>.Add(LanesVector other) => new(_lanes + other._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRing<LanesVector>.Subtract(LanesVector other) => new(_lanes - other._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRing<LanesVector>.Multiply(LanesVector other) => new(_lanes * other._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRing<LanesVector>.Negate() => new(-_lanes);

    LanesVector IRing<LanesVector>.FromInteger(long value) => new(new(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IField<LanesVector>.Reciprocal() => new(Vector<double>.One / _lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    bool IField<LanesVector>.Exceeds(LanesVector other) =>
        Vector.GreaterThanAll(Vector.Abs(_lanes), Vector.Abs(other._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRealPack<LanesVector>.Abs() => new(Vector.Abs(_lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRealPack<LanesVector>.Sqrt() => new(Vector.SquareRoot(_lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRealPack<LanesVector>.MultiplyAdd(LanesVector factor, LanesVector addend) =>
#if NET
        Fma(this, factor, addend);
#else
        new(_lanes * factor._lanes + addend._lanes);
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRealPack<LanesVector>.IfExceeds(LanesVector bound, LanesVector then, LanesVector otherwise)
    {
        Vector<long> exceeds = Vector.GreaterThan(Vector.Abs(_lanes), Vector.Abs(bound._lanes));
        return new(Vector.ConditionalSelect(exceeds, then._lanes, otherwise._lanes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    LanesVector IRealPack<LanesVector>.From(double value, int exponent) =>
        new(new(exponent == 0 ? value : FloatingPoint.ScaleB(value, exponent)));

    LanesVector IRealPack<LanesVector>.FromParts(double high, double low) => new(new(high));
}
