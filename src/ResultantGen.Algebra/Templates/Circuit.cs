using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>Polynomials in some parameters as a program: each step is a sum of products of earlier slots.</summary>
/// <param name="Parameters">The number of parameters, which have the first slots.</param>
/// <param name="Constants">The slots that hold integers.</param>
/// <param name="Sums">Each step's slot, and where its products end among all of them.</param>
/// <param name="Products">The factors' slots.</param>
/// <param name="Outputs">The slots of the results.</param>
internal sealed record Circuit(
    int Parameters,
    (int Slot, BigInteger Value)[] Constants,
    (int Slot, int End)[] Sums,
    (int Left, int Right)[] Products,
    int[] Outputs
)
{
    /// <summary>The length of the longest constant.</summary>
    public long ConstantBits => Constants.Max(c => c.Value.BitLength());

    /// <summary>The circuit of some integers.</summary>
    public static Circuit Of(BigInteger[] values) =>
        new(0, [.. values.Select((value, i) => (i, value))], [], [], [.. Enumerable.Range(0, values.Length)]);

    /// <summary>Room for a run, with the constants filled in.</summary>
    public T[] NewSlots<T>(Func<BigInteger, T> lift)
    {
        var slots = new T[Parameters + Constants.Length + Sums.Length];
        foreach ((int slot, BigInteger value) in Constants)
            slots[slot] = lift(value);
        return slots;
    }

    /// <summary>Writes the results, given slots whose parameters and constants are filled in.</summary>
    public void Run<T, TLoops>(Span<T> slots, Span<T> results)
        where TLoops : struct, ISums<T>
    {
        (int start, (int, int)[] products) = (0, Products);
        foreach ((int slot, int end) in Sums)
        {
            default(TLoops).Dot(slots, slot, new(products, start, end - start));
            start = end;
        }
        int[] outputs = Outputs;
        for (int i = 0; i < outputs.Length; i++)
            results[i] = slots[outputs[i]];
    }

    /// <summary>The results in any ring.</summary>
    public T[] At<T>(IEnumerable<T> parameters, Func<BigInteger, T> lift)
        where T : struct, IRing<T>
    {
        (T[] slots, T[] results) = (NewSlots(lift), new T[Outputs.Length]);
        parameters.ToArray().CopyTo(slots, 0);
        Run<T, PlainLoops<T>>(slots, results);
        return results;
    }

    /// <summary>For each result, the most factors that are parameters in any term, and how often a run in floats rounds one.</summary>
    public (int Degree, int Roundings)[] Depths() =>
        Array.ConvertAll(At(Enumerable.Repeat(new Depth(1, 0, Scales: false), Parameters), Depth.Of), depth =>
            (depth.Degree, depth.Roundings)
        );

    /// <summary>The ring that counts. A factor that only scales by a power of two rounds nothing.</summary>
    private readonly record struct Depth(int Degree, int Roundings, bool Scales) : IRing<Depth>
    {
        public bool IsZero => false;

        public static Depth Of(BigInteger value) =>
            BigInteger.Abs(value).IsPowerOfTwo ? new(0, 0, true) : new(0, value.BitLength() > 53 ? 1 : 0, false);

        public Depth Add(Depth other) =>
            new(Math.Max(Degree, other.Degree), Math.Max(Roundings, other.Roundings) + 1, false);

        public Depth Subtract(Depth other) => Add(other);

        public Depth Multiply(Depth other) =>
            checked(new(Degree + other.Degree, Roundings + other.Roundings + (Scales || other.Scales ? 0 : 1), false));

        public Depth Negate() => this;

        public Depth FromInteger(long value) => Of(value);
    }
}
