namespace ResultantGen.Algebra;

/// <summary>From a parametrization to an exact equation.</summary>
public static class Implicitization
{
    /// <summary>The equation of the surface (x / w, y / w, z / w), with or without base points.</summary>
    /// <param name="x">The first numerator.</param>
    /// <param name="y">The second numerator.</param>
    /// <param name="z">The third numerator.</param>
    /// <param name="w">Their denominator: 1 for a polynomial surface.</param>
    /// <param name="parameters">Their two variables.</param>
    /// <param name="domain">Where base points are looked for. The equation does not depend on it.</param>
    /// <param name="cancellationToken">Stops the computation.</param>
    /// <exception cref="ArgumentException">Another variable occurs, the denominator is zero, or the image is a curve or a point.</exception>
    /// <exception cref="NotSupportedException">The degrees are past the limits of <see cref="RationalSurface"/>.</exception>
    public static SurfaceEquation Surface(
        Polynomial x,
        Polynomial y,
        Polynomial z,
        Polynomial w,
        IReadOnlyList<string> parameters,
        ParameterDomain domain = ParameterDomain.Automatic,
        CancellationToken cancellationToken = default
    ) =>
        new RationalSurface(x, y, z, w, parameters, domain, isForEquation: true, cancellationToken).Implicitize(
            cancellationToken
        );

    /// <summary>The equation of the surface (x / w, y / w, z / w), with the domain chosen automatically.</summary>
    /// <exception cref="ArgumentException">Another variable occurs, the denominator is zero, or the image is a curve or a point.</exception>
    /// <exception cref="NotSupportedException">The degrees are past the limits of <see cref="RationalSurface"/>.</exception>
    public static SurfaceEquation Surface(
        Polynomial x,
        Polynomial y,
        Polynomial z,
        Polynomial w,
        IReadOnlyList<string> parameters,
        CancellationToken cancellationToken
    ) => Surface(x, y, z, w, parameters, ParameterDomain.Automatic, cancellationToken);
}
