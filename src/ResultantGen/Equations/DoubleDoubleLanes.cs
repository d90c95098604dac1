using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>A <see cref="DoubleDouble"/> in each lane, by the same steps.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct DoubleDoubleLanes<T>(T high, T low) : IRealPack<DoubleDoubleLanes<T>>
    where T : struct, IRealPack<T>
{
    public T High { get; } = high;

    public T Low { get; } = low;

    public bool IsZero => High.IsZero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> Add(DoubleDoubleLanes<T> other)
    {
        T sum = High.Add(other.High);
        T part = sum.Subtract(High);
        T error = High.Subtract(sum.Subtract(part)).Add(other.High.Subtract(part));
        return Normalize(sum, error.Add(Low.Add(other.Low)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> Subtract(DoubleDoubleLanes<T> other) => Add(other.Negate());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> Multiply(DoubleDoubleLanes<T> other)
    {
        T product = High.Multiply(other.High);
        T error = ProductError(High, other.High, product);
        return Normalize(product, High.MultiplyAdd(other.Low, Low.MultiplyAdd(other.High, error)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> Negate() => new(High.Negate(), Low.Negate());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> Reciprocal()
    {
        T quotient = High.Reciprocal();
        T product = High.Multiply(quotient);
        T rest = Low.MultiplyAdd(
            quotient.Negate(),
            Real.Of<T>(1).Subtract(product).Subtract(ProductError(High, quotient, product))
        );
        return Normalize(quotient, rest.Multiply(quotient));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> Abs() => new(High.Abs(), High.Add(High.Abs()).IfExceeds(default, Low, Low.Negate()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Exceeds(DoubleDoubleLanes<T> other) => High.Exceeds(other.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> IfExceeds(
        DoubleDoubleLanes<T> bound,
        DoubleDoubleLanes<T> then,
        DoubleDoubleLanes<T> otherwise
    ) =>
        new(High.IfExceeds(bound.High, then.High, otherwise.High), High.IfExceeds(bound.High, then.Low, otherwise.Low));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> From(double value, int exponent) => new(Real.Of<T>(value, exponent), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> FromParts(double high, double low) => new(Real.Of<T>(high), Real.Of<T>(low));

    /// <summary>The product is not normalised before it is added, which costs the sum one more rounding of its low half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleLanes<T> MultiplyAdd(DoubleDoubleLanes<T> factor, DoubleDoubleLanes<T> addend)
    {
        T product = High.Multiply(factor.High);
        T error = High.MultiplyAdd(factor.Low, Low.MultiplyAdd(factor.High, ProductError(High, factor.High, product)));
        return addend.Add(new(product, error));
    }

    public DoubleDoubleLanes<T> Sqrt()
    {
        T root = High.Sqrt();
        T rest = Subtract(new(root.Multiply(root), ProductError(root, root, root.Multiply(root)))).High;
        return Normalize(root, rest.Multiply(root.Add(root).Reciprocal()));
    }

    public DoubleDoubleLanes<T> FromInteger(long value) => From(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDoubleLanes<T> Normalize(T high, T low) =>
        new(high.Add(low), low.Subtract(high.Add(low).Subtract(high)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ProductError(T a, T b, T product)
    {
#if NET9_0_OR_GREATER
        if (Arithmetic.HasFma)
            return a.MultiplyAdd(b, product.Negate());
#endif
        return DekkerError(a, b, product);
    }

    private static T DekkerError(T a, T b, T product)
    {
        static (T High, T Low) Split(T value)
        {
            T scaled = Real.Of<T>((1 << 27) + 1).Multiply(value);
            T high = scaled.Subtract(scaled.Subtract(value));
            return (high, value.Subtract(high));
        }
        ((T High, T Low) x, (T High, T Low) y) = (Split(a), Split(b));
        return x.Low.MultiplyAdd(
            y.Low,
            x.Low.MultiplyAdd(y.High, x.High.MultiplyAdd(y.Low, x.High.MultiplyAdd(y.High, product.Negate())))
        );
    }
}
