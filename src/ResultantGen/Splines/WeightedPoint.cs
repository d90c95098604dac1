using System.Numerics;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;

namespace ResultantGen.Splines;

/// <summary>An exact sum of weighted control points. The total of its coefficients is the denominator of its weight.</summary>
internal readonly record struct WeightedPoint(Dyadic X, Dyadic Y, Dyadic Z, Dyadic W, Dyadic Total)
{
    public static WeightedPoint[] Of(ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights, bool isRational)
    {
        if (isRational)
            Check.Count(weights.Length, points.Length, nameof(weights));
        var result = new WeightedPoint[points.Length];
        for (int i = 0; i < result.Length; i++)
        {
            Point3 p = Check.Finite(points[i], nameof(points));
            Dyadic w = Dyadic.FromDouble(isRational ? Check.Weight(weights[i], nameof(weights)) : 1);
            Dyadic Times(double coordinate) => w * Dyadic.FromDouble(coordinate);
            result[i] = new(Times(p.X), Times(p.Y), Times(p.Z), w, new(BigInteger.One));
        }
        return result;
    }

    public Point3 Point => new(Quotient(X, W), Quotient(Y, W), Quotient(Z, W));

    public double Weight => Quotient(W, Total);

    public WeightedPoint Plus(Dyadic factor, in WeightedPoint p) =>
        new(X + factor * p.X, Y + factor * p.Y, Z + factor * p.Z, W + factor * p.W, Total + factor * p.Total);

    private static double Quotient(Dyadic a, Dyadic b) =>
        BigIntegers.Quotient(a.Mantissa, b.Mantissa, a.Exponent - b.Exponent);
}
