using ResultantGen.Algebra;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Geometry;

/// <summary>The function f(Scale (p - Origin)) / Scale behind a fit of either dimension. Scale is a power of two.</summary>
/// <param name="Origin">The origin of the local coordinates.</param>
/// <param name="Scale">Their scale.</param>
/// <param name="Monomials">Those of f.</param>
/// <param name="Coefficients">Those of f.</param>
/// <param name="Exact">Their exact values, if they are rounded.</param>
internal sealed record FittedPolynomial(
    Point3 Origin,
    double Scale,
    Monomials Monomials,
    double[] Coefficients,
    Dyadic[]? Exact = null
)
{
    public static FittedPolynomial Checked(FittedPolynomial? fit) =>
        fit
        ?? throw new InvalidOperationException(
            "The fit is a default struct. Use one for which TryImplicitize was true."
        );

    public double Evaluate(Point3 point) => Monomials.Evaluate(Coefficients, Scale * (point - Origin)) / Scale;

    public Point3 Gradient(Point3 point) => Monomials.Gradient(Coefficients, Scale * (point - Origin));

    /// <summary>The factor of a monomial of degree 0, 1 or 2 in p - Origin.</summary>
    public double Coefficient(int i, int j, int k = 0) =>
        Coefficients[Monomials.IndexOf(i, j, k)]
        * (
            i + j + k == 0 ? 1 / Scale
            : i + j + k == 1 ? 1
            : Scale
        );

    /// <summary>For degree 1, the zero that is nearest to the origin.</summary>
    public Point3 Foot => Origin - Coefficient(0, 0) * Gradient(Origin);

    public Polynomial ToPolynomial()
    {
        Polynomial[] local =
        [
            .. "xyz".Select(
                (name, axis) =>
                    Rational.FromDouble(Scale) * (Polynomial.Variable($"{name}") - Rational.FromDouble(Origin[axis]))
            ),
        ];
        Polynomial sum = Polynomial.Zero;
        foreach ((int i, int j, int k) in Monomials.Powers())
        {
            int index = Monomials.IndexOf(i, j, k);
            Dyadic c = Exact?[index] ?? Dyadic.FromDouble(Coefficients[index]);
            var value = new Rational(
                c.Mantissa << Math.Max(0, c.Exponent),
                System.Numerics.BigInteger.One << Math.Max(0, -c.Exponent)
            );
            sum += value / Rational.FromDouble(Scale) * local[0].Pow(i) * local[1].Pow(j) * local[2].Pow(k);
        }
        return sum;
    }
}
