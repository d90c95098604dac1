#if NET
using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>As many doubles as a register holds, each from another item of a batch.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILanes<T>
    where T : struct, ILanes<T>
{
    /// <summary>The number of lanes.</summary>
    static abstract int Count { get; }

    /// <summary>The same value in every lane.</summary>
    static abstract implicit operator T(double value);

    /// <summary>The sums.</summary>
    static abstract T operator +(T a, T b);

    /// <summary>The differences.</summary>
    static abstract T operator -(T a, T b);

    /// <summary>The products.</summary>
    static abstract T operator *(T a, T b);

    /// <summary>The quotients.</summary>
    static abstract T operator /(T a, T b);

    /// <summary>The negatives.</summary>
    static abstract T operator -(T a);

    /// <summary>a * b + c, with one rounding or two.</summary>
    static abstract T Fma(T a, T b, T c);

    /// <summary>The magnitudes.</summary>
    static abstract T Abs(T a);

    /// <summary>The greater values; either one if one is NaN.</summary>
    static abstract T Max(T a, T b);

    /// <summary>a &lt; b ? below : otherwise.</summary>
    static abstract T IfBelow(T a, T b, T below, T otherwise);

    /// <summary>The sum of all lanes.</summary>
    static abstract double Sum(T a);

    /// <summary>Reads values from an index on.</summary>
    static abstract T Load(ReadOnlySpan<double> values, int index);

    /// <summary>Reads points from an index on.</summary>
    static abstract void Load(ReadOnlySpan<Point2> points, int index, out T x, out T y);

    /// <summary>Writes values from an index on.</summary>
    static abstract void Store(Span<double> values, int index, T a);

    /// <summary>Writes whole numbers from an index on.</summary>
    static abstract void Store(Span<int> values, int index, T a);

    /// <summary>Writes points from an index on.</summary>
    static abstract void Store(Span<Point2> points, int index, T x, T y);

    /// <summary>Writes points from an index on.</summary>
    static abstract void Store(Span<Point3> points, int index, T x, T y, T z);
}
#endif
