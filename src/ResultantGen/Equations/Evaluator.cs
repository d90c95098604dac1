using System.Runtime.InteropServices;

namespace ResultantGen.Equations;

/// <summary>As many equations as unknowns, with fixed coefficients, in one precision.</summary>
/// <param name="system">Their shape.</param>
/// <param name="bits">An operation errs by at most 2^-bits of its operands' sum or product.</param>
/// <param name="coefficientRoundings">How many such errors each term of a coefficient has.</param>
/// <param name="floor">The binary logarithm of the least coordinate whose terms cannot underflow.</param>
internal abstract class Evaluator<T>(ParametricSystem system, int bits, int coefficientRoundings, int floor)
    where T : struct, IReal<T>
{
    public ParametricSystem System { get; } = system;

    public int Bits { get; } = bits;

    /// <summary>A bound on the errors of each term of a value or derivative. A complex product counts as three.</summary>
    public int Roundings { get; } =
        coefficientRoundings + 3 * system.Degree + system.Supports.Max(support => support.Length) + 2;

    public T Floor { get; } = Real.Of<T>(1, floor);

    /// <summary>Writes a row for each equation: its derivatives, and then its value.</summary>
    public abstract void Linearize(Span<Gaussian<T>> point, Span<Gaussian<T>> rows);

    /// <summary>Writes the sum of the magnitudes of each equation's terms.</summary>
    public abstract void Sizes(Span<T> magnitudes, Span<T> sizes);
}

/// <summary>Evaluates by the generated formulas.</summary>
internal sealed class KernelEvaluator(ISystemKernel kernel, ParametricSystem system, int floor)
    : Evaluator<Narrow>(system, 53, system.CoefficientRoundings, floor)
{
    /// <summary>What the kernel has filled in.</summary>
    public double[] Coefficients { get; } = new double[2 * system.Coefficients.Length];

    public override void Linearize(Span<Gaussian<Narrow>> point, Span<Gaussian<Narrow>> rows) =>
        kernel.Linearize(Coefficients, Flat(point), Flat(rows));

    public override void Sizes(Span<Narrow> magnitudes, Span<Narrow> sizes) =>
        kernel.Sizes(Coefficients, Flat(magnitudes), Flat(sizes));

    private static Span<double> Flat<T>(Span<T> values)
        where T : struct => MemoryMarshal.Cast<T, double>(values);
}

/// <summary>Evaluates by loops, with coefficients that were exact before one rounding.</summary>
internal sealed class LoopEvaluator<T>(ParametricSystem system, T[] coefficients, int bits, int floor)
    : Evaluator<T>(system, bits, 1, floor)
    where T : struct, IReal<T>
{
    private readonly T[] _magnitudes = Array.ConvertAll(coefficients, c => c.Abs());

    public T[] Coefficients { get; } = coefficients;

    public override void Linearize(Span<Gaussian<T>> point, Span<Gaussian<T>> rows) =>
        System.Linearize<T>(Coefficients, point, rows);

    public override void Sizes(Span<T> magnitudes, Span<T> sizes) => System.Evaluate<T>(_magnitudes, magnitudes, sizes);
}
