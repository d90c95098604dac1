using ResultantGen.Algebra;
using ResultantGen.CompilerServices;
using ResultantGen.Geometry;

namespace ResultantGen;

/// <summary>A polynomial whose zeros pass within a tolerance of every point of a plane curve, from <c>TryImplicitize</c>.</summary>
/// <remarks>
/// Its gradient has length about 1 on the plane curve, so nearby its value is about the signed distance. It is positive
/// to the left of the middle of the first segment. The default value has degree 0, and its methods throw.
/// </remarks>
public readonly struct ImplicitFit2
{
    private readonly FittedPolynomial? _fit;

    internal ImplicitFit2(FittedPolynomial? fit) => _fit = fit;

    /// <summary>The degree of the polynomial.</summary>
    public int Degree => _fit?.Monomials.Degree ?? 0;

    private FittedPolynomial Fit => FittedPolynomial.Checked(_fit);

    /// <summary>The rounded value at a point.</summary>
    /// <exception cref="ArgumentException">The point is not finite.</exception>
    public double Evaluate(Point2 point) => Fit.Evaluate(Check.Finite(point, nameof(point)).InSpace);

    /// <summary>The rounded gradient at a point.</summary>
    /// <exception cref="ArgumentException">The point is not finite.</exception>
    public Point2 Gradient(Point2 point) => Fit.Gradient(Check.Finite(point, nameof(point)).InSpace).XY;

    /// <summary>The very polynomial for which the tolerance was proved, in x and y, with exact coefficients.</summary>
    public Polynomial ToPolynomial() => Fit.ToPolynomial();

    /// <summary>Whether the degree is 1, and the rounded line. Its direction has length 1, and the positive side on its left.</summary>
    public bool TryGetLine(out Line2 line)
    {
        FittedPolynomial f = Fit;
        line = Degree == 1 ? new(f.Foot.XY, new(f.Coefficient(0, 1), -f.Coefficient(1, 0))) : default;
        return Degree == 1;
    }

    /// <summary>Whether the degree is 2, and the rounded conic, which has the same values.</summary>
    public bool TryGetConic(out Conic2 conic)
    {
        Func<int, int, int, double> c = Fit.Coefficient;
        conic =
            Degree == 2
                ? new(c(2, 0, 0), c(1, 1, 0), c(0, 2, 0), c(1, 0, 0), c(0, 1, 0), c(0, 0, 0), Fit.Origin.XY)
                : default;
        return Degree == 2;
    }

    /// <summary>The text of <see cref="ToPolynomial"/>; empty for the default value.</summary>
    public override string ToString() => _fit?.ToPolynomial().ToString() ?? string.Empty;
}
