using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Elimination with partial pivoting, on a different matrix in each lane.</summary>
internal static class LaneMatrix
{
    /// <summary>Gauss and Jordan: leaves the other columns as they are once the first ones are unit vectors. Zero pivots give NaN.</summary>
    /// <param name="rows">The matrix, row by row.</param>
    /// <param name="columns">The number of first columns.</param>
    /// <param name="tags">A number for each row, which goes with it.</param>
    [MethodImpl(Compile.Apart)]
    public static void Reduce<TLanes>(Gaussian<TLanes>[] rows, int columns, TLanes[] tags)
        where TLanes : struct, IRealPack<TLanes>
    {
        for (int k = 0, width = rows.Length / tags.Length; k < columns; k++)
        {
            Raise(rows, width, k, tags);
            Span<Gaussian<TLanes>> pivots = rows.AsSpan(k * width + k + 1, width - k - 1);
            Gaussian<TLanes> reciprocal = rows[k * width + k].ScaledReciprocal();
            foreach (ref Gaussian<TLanes> entry in pivots)
                entry = entry.Times(reciprocal);
            for (int i = 0; i < tags.Length; i++)
            {
                if (i == k)
                    continue;
                ref Gaussian<TLanes> entry = ref rows[i * width + k];
                Gaussian<TLanes> factor = entry.Negate();
                foreach (ref Gaussian<TLanes> above in pivots)
                {
                    entry = ref Unsafe.Add(ref entry, 1);
                    entry = above.MultiplyAdd(factor, entry);
                }
            }
        }
    }

    /// <summary>Exchanges row k with each later one, from column k on, in the lanes where that has the better pivot.</summary>
    /// <param name="rows">The matrix, row by row.</param>
    /// <param name="width">The length of a row.</param>
    /// <param name="k">The row and the column of the pivot.</param>
    /// <param name="tags">A number for each row, which goes with it.</param>
    [MethodImpl(Compile.Apart)]
    public static void Raise<TLanes>(Gaussian<TLanes>[] rows, int width, int k, TLanes[] tags)
        where TLanes : struct, IRealPack<TLanes>
    {
        ref Gaussian<TLanes> upper = ref rows[k * width + k];
        TLanes best = upper.Norm();
        for (int i = k + 1; i < tags.Length; i++)
        {
            ref Gaussian<TLanes> lower = ref rows[i * width + k];
            TLanes rival = lower.Norm();
            if (best.Exceeds(rival))
                continue;
            for (int j = 0; j < width - k; j++)
            {
                (Gaussian<TLanes> a, Gaussian<TLanes> b) = (Unsafe.Add(ref upper, j), Unsafe.Add(ref lower, j));
                Unsafe.Add(ref upper, j) = rival.IfExceeds(best, b, a);
                Unsafe.Add(ref lower, j) = rival.IfExceeds(best, a, b);
            }
            (tags[k], tags[i]) = (rival.IfExceeds(best, tags[i], tags[k]), rival.IfExceeds(best, tags[k], tags[i]));
            best = Real.Max(best, rival);
        }
    }
}
