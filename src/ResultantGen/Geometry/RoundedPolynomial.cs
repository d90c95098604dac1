using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Geometry;

/// <summary>A polynomial in x, y and z in double-double, scaled by the power of two that brings its largest coefficient into [1, 2).</summary>
internal sealed class RoundedPolynomial
{
    private readonly Sparse<DoubleDouble> _polynomial;
    private readonly Sparse<DoubleDouble>[] _gradient;

    public RoundedPolynomial(Multivariate exact)
    {
        int exponent = 1 - exact.Terms.Max(term => term.Coefficient.Value.BitLength());
        _polynomial = Sparse<DoubleDouble>.Of(
            exact.Terms.Select(term =>
                (term.Monomial, Ball.FromDyadic(new Dyadic(term.Coefficient.Value, exponent)).Center)
            )
        );
        _gradient = [.. Enumerable.Range(0, 3).Select(_polynomial.Derivative)];
    }

    public double Evaluate(Point3 point) => At(_polynomial, point);

    public Point3 Gradient(Point3 point) =>
        new(At(_gradient[0], point), At(_gradient[1], point), At(_gradient[2], point));

    private static double At(Sparse<DoubleDouble> p, Point3 point) =>
        p.Evaluate<DoubleDouble>([point.X, point.Y, point.Z], c => c).High;
}
