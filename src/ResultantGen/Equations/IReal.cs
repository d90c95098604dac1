using System.Runtime.CompilerServices;

namespace ResultantGen.Equations;

/// <summary>A floating-point number of some precision. The search for solutions is written once against this.</summary>
internal interface IReal<T> : IField<T>
    where T : struct, IReal<T>
{
    /// <summary>About the binary logarithm of the magnitude.</summary>
    int Exponent { get; }

    T Abs();

    double ToDouble();

    /// <summary>A double times a power of two. An instance member, because netstandard2.0 has no static ones.</summary>
    T From(double value, int exponent);
}

/// <summary>Constants and complex arithmetic in any precision.</summary>
internal static class Real
{
    public static T Of<T>(double value, int exponent = 0)
        where T : struct, IReal<T> => default(T).From(value, exponent);

    /// <summary>The greater of two magnitudes; the first if either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T a, T b)
        where T : struct, IReal<T> => b.Exceeds(a) ? b : a;

    /// <summary>At least the modulus, and at most √2 times it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Norm<T>(this Gaussian<T> z)
        where T : struct, IReal<T> => z.Real.Abs().Add(z.Imaginary.Abs());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> Reciprocal<T>(this Gaussian<T> z)
        where T : struct, IReal<T>
    {
        T scale = z.Real.Multiply(z.Real).Add(z.Imaginary.Multiply(z.Imaginary)).Reciprocal();
        return new(z.Real.Multiply(scale), z.Imaginary.Negate().Multiply(scale));
    }
}

/// <summary>A <see cref="double"/>.</summary>
internal readonly struct Narrow(double value) : IReal<Narrow>
{
    private readonly double _value = value;

    public bool IsZero => _value == 0;

    public int Exponent => Doubles.Exponent(Math.Abs(_value));

    public Narrow Add(Narrow other) => new(_value + other._value);

    public Narrow Subtract(Narrow other) => new(_value - other._value);

    public Narrow Multiply(Narrow other) => new(_value * other._value);

    public Narrow Negate() => new(-_value);

    public Narrow Reciprocal() => new(1 / _value);

    public Narrow Abs() => new(Math.Abs(_value));

    public bool Exceeds(Narrow other) => Math.Abs(_value) > Math.Abs(other._value);

    public double ToDouble() => _value;

    public Narrow FromInteger(long value) => new(value);

    public Narrow From(double value, int exponent) => new(exponent == 0 ? value : Doubles.ScaleB(value, exponent));
}

/// <summary>A <see cref="DoubleDouble"/>.</summary>
internal readonly struct Wide(DoubleDouble value) : IReal<Wide>
{
    private readonly DoubleDouble _value = value;

    public bool IsZero => _value.High == 0;

    public int Exponent => Doubles.Exponent(Math.Abs(_value.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide Add(Wide other) => new(_value + other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide Subtract(Wide other) => new(_value - other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide Multiply(Wide other) => new(_value * other._value);

    public Wide Negate() => new(-_value);

    public Wide Reciprocal() => new(1 / _value);

    public Wide Abs() => _value.High < 0 ? Negate() : this;

    public bool Exceeds(Wide other) => Math.Abs(_value.High) > Math.Abs(other._value.High);

    public double ToDouble() => _value.High;

    public Wide FromInteger(long value) => new((double)value);

    public Wide From(double value, int exponent) => new(Doubles.ScaleB(value, exponent));
}
