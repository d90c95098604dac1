using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Tests;

internal static class Polynomials
{
    public static Polynomial P(string text) => Polynomial.Parse(text);

    /// <summary>Polynomials parted by semicolons.</summary>
    public static Polynomial[] All(string texts) => [.. texts.Split(';').Select(P)];

    public static string[] Names(string names) => names.Split(' ');

    /// <summary>A polynomial of a total degree, often sparse, with small fractions as coefficients.</summary>
    public static Gen<Polynomial> OfDegree(int degree, string variables)
    {
        var order = new VariableOrder([], Names(variables));
        Exponents[] support =
        [
            .. Enumerable.Range(0, degree + 1).SelectMany(d => Exponents.OfDegree(order.Names.Length, d)),
        ];
        return Gen.Select(
                Gen.OneOf(Gen.Int[-1, 1].Array[support.Length], Gen.Int[-9, 9].Array[support.Length]),
                Gen.Int[1, 3]
            )
            .Select(drawn =>
                order.Named(Sparse<Integer>.Of(support.Zip(drawn.Item1, (m, c) => (m, new Integer(c)))), drawn.Item2)
            )
            .Where(p => p.Degree == degree);
    }

    /// <summary>Asserts that two polynomials differ only by a constant factor.</summary>
    public static void AssertProportional(Polynomial expected, Polynomial actual) =>
        Assert.Equal(expected.Primitive(), actual.Primitive());

    public static void AssertPoints(double[][] expected, IReadOnlyList<double[]> actual)
    {
        Assert.Equal(expected.Length, actual.Count);
        foreach ((double wanted, double found) in expected.SelectMany(p => p).Zip(actual.SelectMany(p => p)))
            Assert.Equal(wanted, found, 5e-16 * Math.Abs(wanted));
    }
}
