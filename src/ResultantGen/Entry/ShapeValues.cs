using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ResultantGen.CompilerServices;

/// <summary>A shape's kernel as a row of doubles: the coordinates of its points, and then any weights.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ShapeValues
{
    /// <summary>Whether all numbers are equal.</summary>
    public static bool AreEqual<TKernel>(in TKernel a, in TKernel b)
        where TKernel : struct, IShapeData
    {
        for (int i = 0; i < Count<TKernel>(); i++)
        {
            if (!Number(a, i).Equals(Number(b, i)))
                return false;
        }
        return true;
    }

    /// <summary>Whether two values of a user's own field are equal.</summary>
    public static bool AreSame<T>(T a, T b) => EqualityComparer<T>.Default.Equals(a, b);

    /// <summary>A hash of all numbers.</summary>
    public static int Hash<TKernel>(in TKernel kernel)
        where TKernel : struct, IShapeData
    {
        // The numbers of a grid differ in their top bits alone, which the shift brings down. Adding 0 clears the sign of zero.
        ulong hash = 0;
        for (int i = 0; i < Count<TKernel>(); i++)
        {
            hash = unchecked(
                (hash + 1 + (ulong)BitConverter.DoubleToInt64Bits(Number(kernel, i) + 0.0)) * 0x9E3779B97F4A7C15
            );
            hash ^= hash >> 29;
        }
        return unchecked((int)(hash ^ (hash >> 32)));
    }

    /// <summary>The text <c>Arc (1, 0) (1, 1) (0, 1), weights 1 0.5 1</c>, in every culture.</summary>
    public static string Describe<TKernel>(TKernel kernel, int dimension, string name)
        where TKernel : struct, IShapeData
    {
        IEnumerable<int> indices = Enumerable.Range(0, PointCount(kernel, dimension));
        IEnumerable<string> points = indices
            .Select(i => kernel.Coordinates(i))
            .Select(p => dimension == 2 ? $"{p.XY}" : $"{p}");
        IEnumerable<string> weights = indices.Select(i => FormattableString.Invariant($"{kernel.Weight(i):R}"));
        return $"{name} {string.Join(" ", points)}{(kernel.IsRational ? ", weights " + string.Join(" ", weights) : "")}";
    }

    /// <summary>Writes the points in space, and the weights unless their span is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy<TKernel>(in TKernel kernel, int dimension, Span<Point3> points, Span<double> weights)
        where TKernel : struct, IShapeData
    {
        ref TKernel data = ref Unsafe.AsRef(in kernel);
        int count = PointCount(kernel, dimension);
        Check.Capacity(points.Length, count, nameof(points));
        Check.Capacity(weights.Length, weights.IsEmpty ? 0 : count, nameof(weights));
        for (int i = 0, at = 0; i < count; i++, at += dimension)
            points[i] = new(Number(kernel, at), Number(kernel, at + 1), dimension == 3 ? Number(kernel, at + 2) : 0);
        for (int i = 0; i < count && !weights.IsEmpty; i++)
            weights[i] = data.IsRational ? Number(kernel, dimension * count + i) : data.Weight(i);
    }

    /// <summary>The way back. The values are not checked.</summary>
    public static TKernel From<TKernel>(int dimension, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights)
        where TKernel : struct, IShapeData
    {
        TKernel kernel = default;
        Check.Count(points.Length, PointCount(kernel, dimension), nameof(points));
        if (kernel.IsRational)
            Check.Count(weights.Length, points.Length, nameof(weights));
        for (int i = 0, coordinates = dimension * points.Length; i < Count<TKernel>(); i++)
            Number(kernel, i) = i < coordinates ? points[i / dimension][i % dimension] : weights[i - coordinates];
        return kernel;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Count<TKernel>() => Unsafe.SizeOf<TKernel>() / sizeof(double);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PointCount<TKernel>(in TKernel kernel, int dimension)
        where TKernel : struct, IShapeData =>
        Count<TKernel>() / (dimension + (Unsafe.AsRef(in kernel).IsRational ? 1 : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Number<TKernel>(in TKernel kernel, int index) =>
        ref Unsafe.Add(ref Unsafe.As<TKernel, double>(ref Unsafe.AsRef(in kernel)), index);
}
