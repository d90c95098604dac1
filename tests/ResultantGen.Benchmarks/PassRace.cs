using System.Runtime.CompilerServices;
using static ResultantGen.Benchmarks.Stopwatches;

namespace ResultantGen.Benchmarks;

/// <summary>The generator's choices of form, on a polynomial of degree 9: as a chain, as in Newton's method, and over independent points.</summary>
internal static class PassRace
{
    private const int Count = 4096;

    private static readonly double[] s_values = new double[Count];

    private interface IForm
    {
        static abstract double At(double t);
    }

    public static void Print()
    {
        Console.WriteLine("| Forms | First | Second | Ratio |");
        PrintRace("Unfused and fused, in a chain", Count, Chain<Unfused>, Chain<Horner>);
        PrintRace("Unfused and fused, independent", Count, Spread<Unfused>, Spread<Horner>);
        PrintRace("Horner and Estrin, in a chain", Count, Chain<Horner>, Chain<Estrin>);
        PrintRace("Horner and Estrin, independent", Count, Spread<Horner>, Spread<Estrin>);
    }

    private static void Chain<T>()
        where T : struct, IForm
    {
        double t = s_values[0];
        for (int i = 0; i < Count; i++)
            t = T.At(t);
        s_values[0] = t;
    }

    private static void Spread<T>()
        where T : struct, IForm
    {
        foreach (ref double value in s_values.AsSpan())
            value = T.At(value);
    }

    private static double F(double a, double b, double c) => CompilerServices.Arithmetic.Fma(a, b, c);

    private readonly struct Unfused : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double At(double t) =>
            ((((((((0.01 * t + 0.02) * t + 0.03) * t + 0.04) * t + 0.05) * t + 0.06) * t + 0.07) * t + 0.08) * t + 0.09)
                * t
            + 0.1;
    }

    private readonly struct Horner : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double At(double t) =>
            F(
                F(F(F(F(F(F(F(F(0.01, t, 0.02), t, 0.03), t, 0.04), t, 0.05), t, 0.06), t, 0.07), t, 0.08), t, 0.09),
                t,
                0.1
            );
    }

    private readonly struct Estrin : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double At(double t)
        {
            (double t2, double t4) = (t * t, t * t * (t * t));
            return F(
                F(0.01, t, 0.02),
                t4 * t4,
                F(F(F(0.03, t, 0.04), t2, F(0.05, t, 0.06)), t4, F(F(0.07, t, 0.08), t2, F(0.09, t, 0.1)))
            );
        }
    }
}
