using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;

namespace ResultantGen.Geometry;

/// <summary>The monomials up to a degree in x and y, or in x, y and z, in graded order: 1, x, y, z, x², xy, xz, y², and so on.</summary>
internal readonly record struct Monomials(int Dimension, int Degree)
{
    public int Count => Below(Degree + 1);

    /// <summary>The number of monomials of a lower degree than one.</summary>
    public int Below(int degree) =>
        Dimension == 2 ? degree * (degree + 1) / 2 : degree * (degree + 1) * (degree + 2) / 6;

    public int IndexOf(int i, int j, int k) => Below(i + j + k) + (Dimension == 2 ? j : (j + k) * (j + k + 1) / 2 + k);

    public IEnumerable<(int X, int Y, int Z)> Powers()
    {
        for (int degree = 0; degree <= Degree; degree++)
        for (int rest = 0; rest <= degree; rest++)
        for (int k = 0; k <= (Dimension == 2 ? 0 : rest); k++)
            yield return (degree - rest, rest - k, k);
    }

    /// <summary>The coefficients of an exact polynomial, times the power of two that brings the largest into [1, 2].</summary>
    public double[] Round(Multivariate exact)
    {
        int exponent = 1 - exact.Terms.Max(term => term.Coefficient.Value.BitLength());
        var rounded = new double[Count];
        foreach ((Exponents power, Integer c) in exact.Terms)
            rounded[IndexOf(power[0], power[1], power[2])] = new Dyadic(c.Value, exponent).ToDouble();
        return rounded;
    }

    /// <summary>The rounded value of a polynomial, or of its derivative along an axis, by Horner's rule.</summary>
    /// <remarks>No term is rounded more than 2 Degree + 3 times.</remarks>
    public double Evaluate(ReadOnlySpan<double> coefficients, Point3 point, int axis = -1)
    {
        (int dx, int dy, int dz) = (axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
        double value = 0;
        for (int k = Dimension == 2 ? 0 : Degree; k >= dz; k--)
        {
            double layer = 0;
            for (int j = Degree - k; j >= dy; j--)
            {
                double row = 0;
                for (int i = Degree - k - j; i >= dx; i--)
                {
                    double coefficient = coefficients[IndexOf(i, j, k)];
                    row = Arithmetic.Fma(
                        row,
                        point.X,
                        axis < 0 ? coefficient : (dx * i + dy * j + dz * k) * coefficient
                    );
                }
                layer = Arithmetic.Fma(layer, point.Y, row);
            }
            value = Arithmetic.Fma(value, point.Z, layer);
        }
        return value;
    }

    public Point3 Gradient(ReadOnlySpan<double> coefficients, Point3 point) =>
        new(Evaluate(coefficients, point, 0), Evaluate(coefficients, point, 1), Evaluate(coefficients, point, 2));
}
