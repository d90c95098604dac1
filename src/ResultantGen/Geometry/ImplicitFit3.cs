using ResultantGen.Algebra;
using ResultantGen.CompilerServices;
using ResultantGen.Geometry;

namespace ResultantGen;

/// <summary>A polynomial whose zeros pass within a tolerance of every point of a surface, from <c>TryImplicitize</c>.</summary>
/// <remarks>
/// Its gradient has length about 1 on the surface, so nearby its value is about the signed distance. It is positive
/// on the side of the first patch's normal at (1/3, 1/3). The default value has degree 0, and its methods throw.
/// </remarks>
public readonly struct ImplicitFit3
{
    private readonly FittedPolynomial? _fit;

    internal ImplicitFit3(FittedPolynomial? fit) => _fit = fit;

    /// <summary>The degree of the polynomial.</summary>
    public int Degree => _fit?.Monomials.Degree ?? 0;

    private FittedPolynomial Fit => FittedPolynomial.Checked(_fit);

    /// <summary>The rounded value at a point.</summary>
    /// <exception cref="ArgumentException">The point is not finite.</exception>
    public double Evaluate(Point3 point) => Fit.Evaluate(Check.Finite(point, nameof(point)));

    /// <summary>The rounded gradient at a point.</summary>
    /// <exception cref="ArgumentException">The point is not finite.</exception>
    public Point3 Gradient(Point3 point) => Fit.Gradient(Check.Finite(point, nameof(point)));

    /// <summary>The very polynomial for which the tolerance was proved, in x, y and z, with exact coefficients.</summary>
    public Polynomial ToPolynomial() => Fit.ToPolynomial();

    /// <summary>Whether the degree is 1, and the rounded plane. Its normal has length 1, and points to the positive side.</summary>
    public bool TryGetPlane(out Plane3 plane)
    {
        FittedPolynomial f = Fit;
        plane = Degree == 1 ? new(f.Foot, f.Gradient(f.Origin)) : default;
        return Degree == 1;
    }

    /// <summary>Whether the degree is 2, and the rounded quadric, which has the same values.</summary>
    public bool TryGetQuadric(out Quadric3 quadric)
    {
        Func<int, int, int, double> c = Fit.Coefficient;
        quadric =
            Degree == 2
                ? new(
                    c(2, 0, 0),
                    c(1, 1, 0),
                    c(1, 0, 1),
                    c(0, 2, 0),
                    c(0, 1, 1),
                    c(0, 0, 2),
                    c(1, 0, 0),
                    c(0, 1, 0),
                    c(0, 0, 1),
                    c(0, 0, 0),
                    Fit.Origin
                )
                : default;
        return Degree == 2;
    }

    /// <summary>The text of <see cref="ToPolynomial"/>; empty for the default value.</summary>
    public override string ToString() => _fit?.ToPolynomial().ToString() ?? string.Empty;
}
