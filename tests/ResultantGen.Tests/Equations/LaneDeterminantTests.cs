using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Tests;

public class LaneDeterminantTests
{
    /// <summary>The true matrix differs from the given one by all of the entries' error, and some are nearly singular.</summary>
    [Theory]
    [InlineData(1, 1e-2)]
    [InlineData(3, 1e-2)]
    [InlineData(7, 1e-3)]
    [InlineData(11, 1e-4)]
    [InlineData(14, 1e-4)]
    [InlineData(19, 1e-4)]
    public void ADeterminantKeepsToItsBound(int size, double reached)
    {
        const int Bits = 52;
        var tightness = new Tightness();
        Gen.Select(
                Gen.Long[-1L << Bits, 1L << Bits].Array[size * size],
                Gen.Bool.Array[size * size],
                Property.Among(0, 0, 20, 30),
                Property.Among(0, 64)
            )
            .Holds(24, drawn =>
            {
                (long[] entries, bool[] signs, int closeness, int error) = drawn;
                for (int j = 0; j < size && size > 1 && closeness > 0; j++)
                    entries[j] = entries[size + j] / 2 + (entries[j] >> closeness);
                Integer exact = FractionFree.Determinant([
                    .. entries.Zip(signs, (c, up) => new Integer(c + (up ? error : -error))).Chunk(size),
                ]);
                double[] matrix = Array.ConvertAll(entries, c => Math.ScaleB(c, -Bits));
                foreach (double accuracy in (double[])[0.5, 0])
                {
                    BoundedDeterminant found = LaneDeterminant.Of(matrix, size, Math.ScaleB(error, -Bits), accuracy);
                    Rational value =
                        Rational.FromDouble(found.Mantissa)
                        * Rational.FromDouble(Math.ScaleB(1, found.Exponent + Bits * size));
                    Assert.Equal(exact.Sign, found.Sign);
                    tightness.Within(found.RelativeError, new Rational(exact.Value, 1) / value - 1);
                }
            });
        tightness.AssertReached(reached);
    }
}
