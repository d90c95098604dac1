using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>Orthogonal elimination among some vectors, each of which is a whole number of <see cref="Double4"/>s.</summary>
internal static class Householder
{
    /// <summary>
    /// Reflects the longest vector onto the next axis, again and again, until none is above a floor. Each such vector is
    /// moved to the front, and replaced by the mirror's normal, of length √2.
    /// </summary>
    /// <returns>Their number, and the last length that was seen, which is about the least singular value.</returns>
    [SkipLocalsInit]
    [MethodImpl(Compile.Apart)]
    public static (int Rank, double Length) Reduce(Span<Double4> vectors, int width, double floor)
    {
        Span<double> squares = stackalloc double[vectors.Length / width];
        for (int i = 0; i < squares.Length; i++)
            squares[i] = Dot(vectors.Slice(i * width, width), vectors.Slice(i * width, width));
        double length = 0;
        for (int k = 0; k < squares.Length; k++)
        {
            (int longest, int start) = (k, k / 4);
            for (int i = k + 1; i < squares.Length; i++)
                longest = squares[i] > squares[longest] ? i : longest;
            if (!((length = Math.Sqrt(squares[longest])) > floor))
                return (k, length);
            Span<Double4> mirror = vectors.Slice(k * width + start, width - start);
            Span<Double4> other = vectors.Slice(longest * width + start, width - start);
            ref double pivot = ref MemoryMarshal.Cast<Double4, double>(other)[k % 4];
            double scale = 1 / Math.Sqrt(length * (length + Math.Abs(pivot)));
            pivot += pivot < 0 ? -length : length;
            for (int j = 0; j < mirror.Length; j++)
                (other[j], mirror[j]) = (mirror[j], scale * other[j]);
            squares[longest] = squares[k];

            // What falls on the axis is dropped.
            Double4 kept = ((Double4)1).With(k % 4, 0);
            for (int i = k + 1; i < squares.Length; i++)
                squares[i] = Reflect(mirror, vectors.Slice(i * width + start, mirror.Length), kept);
        }
        return (squares.Length, length);
    }

    /// <summary>Writes an orthonormal basis of the vectors at right angles to those that were reduced, given their mirrors.</summary>
    [MethodImpl(Compile.Apart)]
    public static void Complement(ReadOnlySpan<Double4> mirrors, int width, Span<Double4> basis)
    {
        (int rank, int count) = (mirrors.Length / width, basis.Length / width);
        basis.Clear();
        for (int i = 0; i < count; i++)
            MemoryMarshal.Cast<Double4, double>(basis)[4 * i * width + rank + i] = 1;
        for (int k = rank - 1; k >= 0; k--)
        {
            ReadOnlySpan<Double4> mirror = mirrors.Slice(k * width + k / 4, width - k / 4);
            for (int i = 0; i < count; i++)
                Reflect(mirror, basis.Slice(i * width + k / 4, mirror.Length), 1);
        }
    }

    /// <summary>Returns the square of the length that is left once the first four coordinates are multiplied by some factors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Reflect(ReadOnlySpan<Double4> mirror, Span<Double4> vector, Double4 kept)
    {
        Double4 share = -Dot(mirror, vector);
        Double4 first = vector[0] = kept * Double4.Fma(share, mirror[0], vector[0]);
        Double4 square = first * first;
        for (int j = 1; j < vector.Length; j++)
        {
            Double4 next = vector[j] = Double4.Fma(share, mirror[j], vector[j]);
            square += next * next;
        }
        return Double4.Sum(square);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(ReadOnlySpan<Double4> a, ReadOnlySpan<Double4> b)
    {
        Double4 sum = 0;
        for (int j = 0; j < a.Length; j++)
            sum += a[j] * b[j];
        return Double4.Sum(sum);
    }
}
