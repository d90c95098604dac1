using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;
#if NET9_0_OR_GREATER
using Slot = System.Runtime.Intrinsics.Vector128<double>;
#else
using Slot = (double Value, double Magnitude);
#endif

namespace ResultantGen.Equations;

/// <summary>Runs a circuit in doubles, on the parameters and on their magnitudes at once. An instance belongs to one thread.</summary>
/// <remarks>Four sums of one length go side by side, which shares the loop's cost and hides the wait for each product.</remarks>
internal sealed class RoundedCircuit
{
    private const int SlotSize = 2 * sizeof(double);

    private readonly (double Value, double Magnitude)[] _slots;
    private readonly int[] _outputs;

    /// <summary>For each block of sums: its length, the left and right factors of each round of products, and the targets.</summary>
    private readonly Offsets[] _code;

    public RoundedCircuit(Circuit circuit)
    {
        (_slots, _outputs) = (circuit.NewSlots(c => Pair(new Dyadic(c).ToDouble())), circuit.Outputs);
        List<Offsets> code = [];
        foreach (List<(int Slot, (int Left, int Right)[] Products)> block in Blocks(circuit))
        {
            // A short block repeats its last sum.
            var sums = Enumerable.Range(0, 4).Select(i => block[Math.Min(i, block.Count - 1)]).ToList();
            code.Add(new((uint)sums[0].Products.Length, 0, 0, 0));
            for (int i = 0; i < sums[0].Products.Length; i++)
                code.AddRange([
                    Offsets.Of(sums.ConvertAll(sum => sum.Products[i].Left)),
                    Offsets.Of(sums.ConvertAll(sum => sum.Products[i].Right)),
                ]);
            code.Add(Offsets.Of(sums.ConvertAll(sum => sum.Slot)));
        }
        _code = [.. code];
    }

    /// <summary>Writes the results, and after them the sum of the magnitudes of each one's terms.</summary>
    [MethodImpl(Compile.Apart)]
    public void Run(ReadOnlySpan<double> parameters, Span<double> results)
    {
        ((double, double)[] slots, Offsets[] code, int[] outputs) = (_slots, _code, _outputs);
        for (int i = 0; i < parameters.Length; i++)
            slots[i] = Pair(parameters[i]);
        ref Slot first = ref Unsafe.As<(double, double), Slot>(ref slots[0]);
        for (int next = 0; next < code.Length; )
        {
            ref Offsets step = ref code[next];
            next += 2 * (int)step.A + 2;
            (Slot a, Slot b, Slot c, Slot d) = (default, default, default, default);
            for (uint rounds = step.A; rounds > 0; rounds--, step = ref Unsafe.Add(ref step, 2))
            {
                a = AddProduct(a, ref first, Unsafe.Add(ref step, 1).A, Unsafe.Add(ref step, 2).A);
                b = AddProduct(b, ref first, Unsafe.Add(ref step, 1).B, Unsafe.Add(ref step, 2).B);
                c = AddProduct(c, ref first, Unsafe.Add(ref step, 1).C, Unsafe.Add(ref step, 2).C);
                d = AddProduct(d, ref first, Unsafe.Add(ref step, 1).D, Unsafe.Add(ref step, 2).D);
            }
            step = ref Unsafe.Add(ref step, 1);
            (At(ref first, step.A), At(ref first, step.B), At(ref first, step.C), At(ref first, step.D)) = (a, b, c, d);
        }
        Span<double> magnitudes = results.Slice(outputs.Length, outputs.Length);
        for (int i = 0; i < outputs.Length; i++)
            (results[i], magnitudes[i]) = slots[outputs[i]];
    }

    private static (double, double) Pair(double value) => (value, Math.Abs(value));

    /// <summary>Runs of up to four sums of one length, none of which uses another.</summary>
    private static List<List<(int Slot, (int Left, int Right)[] Products)>> Blocks(Circuit circuit)
    {
        List<List<(int Slot, (int Left, int Right)[] Products)>> blocks = [];
        int start = 0;
        foreach ((int slot, int end) in circuit.Sums)
        {
            (int Left, int Right)[] products = circuit.Products.AsSpan(start, end - start).ToArray();
            if (
                blocks.LastOrDefault() is not { Count: < 4 } block
                || block.Exists(sum =>
                    sum.Products.Length != products.Length
                    || products.Any(p => p.Left == sum.Slot || p.Right == sum.Slot)
                )
            )
                blocks.Add(block = []);
            block.Add((slot, products));
            start = end;
        }
        return blocks;
    }

    /// <summary>The circuit made its own offsets, so they need no checks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Slot At(ref Slot first, uint offset) => ref Unsafe.AddByteOffset(ref first, (nint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Slot AddProduct(Slot sum, ref Slot first, uint left, uint right)
    {
        (Slot a, Slot b) = (At(ref first, left), At(ref first, right));
#if NET9_0_OR_GREATER
        return System.Runtime.Intrinsics.Vector128.MultiplyAddEstimate(a, b, sum);
#else
        return (sum.Value + a.Value * b.Value, sum.Magnitude + a.Magnitude * b.Magnitude);
#endif
    }

    /// <summary>A slot for each sum of a block, in bytes.</summary>
    private readonly record struct Offsets(uint A, uint B, uint C, uint D)
    {
        public static Offsets Of(List<int> slots) =>
            new(Bytes(slots[0]), Bytes(slots[1]), Bytes(slots[2]), Bytes(slots[3]));

        private static uint Bytes(int slot) => (uint)slot * SlotSize;
    }
}
