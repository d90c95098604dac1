using System.Runtime.InteropServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Generated;

namespace ResultantGen.Tests;

/// <summary>That each quartering adds at most SplitError, against de Casteljau's scheme over the rationals.</summary>
public class PolygonBoundTests
{
    /// <summary>Just above a power of two, a rounding is greatest beside the value. Opposite signs make weights matter most.</summary>
    private static readonly Gen<double> s_coordinate = Gen.Select(
        Curves.Unit,
        Property.Among(1, 1, 1, -1),
        (unit, sign) => sign * (1 + unit / 64)
    );

    [Fact]
    public void PolynomialPolygonsStayWithinTheirBound()
    {
        Check<PlanePolygon1>(isRational: false, 300);
        Check<PlanePolygon2>(isRational: false, 300);
        Check<PlanePolygon3>(isRational: false, 300);
    }

    [Fact]
    public void RationalPolygonsStayWithinTheirBound()
    {
        Check<PlaneRationalPolygon1>(isRational: true, 200);
        Check<PlaneRationalPolygon2>(isRational: true, 100);
        Check<PlaneRationalPolygon3>(isRational: true, 100);
        Check<PlaneRationalPolygon12>(isRational: true, 8);
    }

    private static void Check<TPolygon>(bool isRational, int cases)
        where TPolygon : struct, IPolygonKernel<TPolygon>
    {
        (int count, double tightest) = (default(TPolygon).Degree + 1, 0);
        Gen<double[]> weights = Property
            .Among(0.02, 1, 30, 300)
            .SelectMany(octaves =>
                Curves.Unit.Select(unit => isRational ? Math.Pow(2, octaves * unit) : 1).Array[count]
            );
        Gen<int[]> paths = Property.Among(1, 1, 2, 20).SelectMany(depth => Gen.Int[0, 3].Array[depth]);
        Gen.Select(s_coordinate.Array[count], weights, paths)
            .Holds(cases, drawn =>
            {
                (double[] x, double[] w, int[] lanes) = drawn;
                object[] fields = [.. x.Select(c => (object)new Point2(c, -c)), .. isRational ? w.Cast<object>() : []];
                var polygon = (TPolygon)Activator.CreateInstance(typeof(TPolygon), fields);
                Rational[] denominator = Array.ConvertAll(w, Rational.FromDouble);
                Rational[] numerator = [.. x.Zip(denominator, (c, weight) => Rational.FromDouble(c) * weight)];
                var rows = new Double4[3 * count];
                for (int level = 1; level <= lanes.Length; level++)
                {
                    int lane = lanes[level - 1];
                    polygon.Quarter(rows);
                    double[] computed = MemoryMarshal.Cast<Double4, double>(rows.AsSpan())[lane..].ToArray();
                    polygon.Pick(computed, out polygon);
                    (numerator, denominator) = (Part(numerator, lane), Part(denominator, lane));
                    Rational bound = Rational.FromDouble(level * polygon.SplitError * x.Max(Math.Abs));
                    for (int i = 0; i < count; i++)
                    {
                        Rational exact = numerator[i] / denominator[i];
                        Assert.Equal(-computed[4 * i], computed[4 * (count + i)]);
                        Rational share = Rational.Abs(Rational.FromDouble(computed[4 * i]) - exact) / bound;
                        Assert.True(share <= 1, $"The error is {share.ToDouble()} times the bound.");
                        tightest = Math.Max(tightest, share.ToDouble());
                    }
                }
            });

        // A bound that was absurdly wide would hold as well.
        Assert.InRange(tightest, 0.04, 1);
    }

    private static Rational[] Part(Rational[] row, int lane)
    {
        Rational start = Rational.FromDouble(CurveForms.QuarterCuts[lane]);
        Rational end = Rational.FromDouble(CurveForms.QuarterCuts[lane + 1]);
        Rational[] head = CurveForms.Split(row, (a, b) => a + end * (b - a)).Left;
        return CurveForms.Split(head, (a, b) => a + start / end * (b - a)).Right;
    }
}
