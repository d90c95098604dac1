using System.Globalization;

namespace ResultantGen.Tests;

/// <summary>Runs a property on the same cases every time. CsCheck's own runner seeds only the first.</summary>
internal static class Property
{
    /// <summary>PROPERTY_RUNS=100 runs a hundred times the cases, for a deeper search.</summary>
    private static readonly int s_factor = int.Parse(
        Environment.GetEnvironmentVariable("PROPERTY_RUNS") ?? "1",
        CultureInfo.InvariantCulture
    );

    public static Gen<T> Among<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    public static void Holds<T>(this Gen<T> generator, int count, Action<T> assert)
    {
        var random = new PCG(1, 20_261_220);
        for (int i = 0; i < count * s_factor; i++)
        {
            T value = generator.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {i} fails: {value}", failure);
            }
        }
    }

    public static void Holds<T1, T2>(this Gen<(T1, T2)> generator, int count, Action<T1, T2> assert) =>
        generator.Holds(count, pair => assert(pair.Item1, pair.Item2));
}
