using System.Numerics;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Surfaces;
using static ResultantGen.Algebra.Polynomials.Arguments;

namespace ResultantGen.Algebra;

/// <summary>An exact parametric surface, over all parameters. Its coordinates are called x, y and z.</summary>
/// <remarks>Creating one finds its degree, correspondence and base points, at a small part of the cost of its equation.</remarks>
public sealed class RationalSurface
{
    private const int MaxIntersections = 200;
    private const int MaxExpandedDegree = 50;

    private static readonly VariableOrder s_space = new([], "x", "y", "z");

    private readonly VariableOrder _parameters;
    private readonly RationalMap _map;
    private readonly SurfaceScan _scan;

    /// <summary>What the caller's polynomials were multiplied by to make them integers.</summary>
    private readonly BigInteger _scale;

    private SurfaceEquation? _equation;

    /// <summary>Creates the surface (x / w, y / w, z / w), and cancels any factor that all four share.</summary>
    /// <param name="x">The first numerator.</param>
    /// <param name="y">The second numerator.</param>
    /// <param name="z">The third numerator.</param>
    /// <param name="w">Their denominator: 1 for a polynomial surface.</param>
    /// <param name="parameters">Their two variables.</param>
    /// <param name="domain">Where base points are looked for.</param>
    /// <param name="cancellationToken">Stops the computation.</param>
    /// <exception cref="ArgumentException">Another variable occurs, the denominator is zero, or the image is a curve or a point.</exception>
    /// <exception cref="NotSupportedException">For total degree d and bidegree (m, n), both d² and 2mn are over 200.</exception>
    public RationalSurface(
        Polynomial x,
        Polynomial y,
        Polynomial z,
        Polynomial w,
        IReadOnlyList<string> parameters,
        ParameterDomain domain = ParameterDomain.Automatic,
        CancellationToken cancellationToken = default
    )
        : this(x, y, z, w, parameters, domain, isForEquation: false, cancellationToken) { }

    /// <summary>A surface whose equation is wanted is refused before the scan, if one line shows its degree to be past the limit.</summary>
    internal RationalSurface(
        Polynomial x,
        Polynomial y,
        Polynomial z,
        Polynomial w,
        IReadOnlyList<string> parameters,
        ParameterDomain domain,
        bool isForEquation,
        CancellationToken cancellationToken
    )
    {
        Polynomial[] all = [NotNull(x, nameof(x)), NotNull(y, nameof(y)), NotNull(z, nameof(z)), NotNull(w, nameof(w))];
        _parameters = OnlyIn(all, Variables(parameters, nameof(parameters)), nameof(parameters));
        if (parameters.Count != 2)
            throw new ArgumentException($"A surface has 2 parameters, not {parameters.Count}.", nameof(parameters));
        if (w.IsZero)
            throw new ArgumentException("The denominator is zero.", nameof(w));
        if (domain is < ParameterDomain.Automatic or > ParameterDomain.Tensor)
            throw new ArgumentOutOfRangeException(
                nameof(domain),
                domain,
                "The domain is Automatic, Triangle or Tensor."
            );

        using var work = new Work(cancellationToken);
        RationalMap given = RationalMap.Of(_parameters, all);
        if (given.Degree > MaxIntersections || Intersections(given, Best(given)) > MaxIntersections)
            throw new NotSupportedException(
                $"A surface of total degree d and bidegree (m, n) needs d, and one of d² and 2mn, to be at most {MaxIntersections}."
            );
        Multivariate common = given.Coordinates.Aggregate(given.W, MultivariateGcd.Of);
        (_map, _scale) = (given.Map(p => p.Over(common)), BigIntegers.Lcm(all.Select(VariableOrder.Denominator)));

        RationalMap lowerFirst = Keeping(_map.DegreeIn(0) > _map.DegreeIn(1) ? 0 : 1);
        if (
            isForEquation
            && Intersections(_map, Best(_map)) > MaxExpandedDegree
            && _map.DegreeIn(0) * _map.DegreeIn(1) > 0
            && SurfaceScan.LeastDegree(lowerFirst) is > MaxExpandedDegree and var least
        )
            throw new NotSupportedException(
                $"The equation has degree {least} or more, and the limit is {MaxExpandedDegree}."
            );
        int count = BasePoints.MovingIntersections(lowerFirst);
        if (count == 0)
            throw new ArgumentException(
                _map.Degree == 0
                    ? "Every coordinate is constant, so the image is a point and not a surface."
                    : "The image is a curve and not a surface, so it has no single equation. Give it one parameter, and use RationalCurve.",
                nameof(parameters)
            );
        _scan = SurfaceScan.Of(lowerFirst, count, mayShear: true);
        Domain = domain == ParameterDomain.Automatic ? Best(_map) : domain;
        (Correspondence, BasePointMultiplicity) = (count / Degree, Intersections(_map, Domain) - count);
    }

    /// <summary>The degree of the implicit equation.</summary>
    public int Degree => _scan.Degree;

    /// <summary>How many pairs of complex parameters give a general point of the surface.</summary>
    public int Correspondence { get; }

    /// <summary>Whether a general point has just one pair of parameters.</summary>
    public bool IsFaithful => Correspondence == 1;

    /// <summary>The domain of the base points and the auxiliary resultant: never <see cref="ParameterDomain.Automatic"/>.</summary>
    public ParameterDomain Domain { get; }

    /// <summary>Whether all four polynomials, at their true degrees, vanish at a complex point of the domain.</summary>
    public bool HasBasePoints => BasePointMultiplicity > 0;

    /// <summary>The total multiplicity of the base points: n² or 2mn, less the degree times the correspondence.</summary>
    public int BasePointMultiplicity { get; }

    /// <summary>The exact point at a pair of parameters.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The denominator is zero there.</exception>
    public IReadOnlyList<Rational> Evaluate(Rational u, Rational v) => _map.Evaluate([u, v], nameof(u));

    /// <summary>The number of distinct complex base points in the domain.</summary>
    public int CountBasePoints(CancellationToken cancellationToken = default)
    {
        using var work = new Work(cancellationToken);
        return HasBasePoints ? BasePoints.Count(_map, Domain) : 0;
    }

    /// <summary>The irreducible equation. It is computed once and kept.</summary>
    /// <exception cref="NotSupportedException">Its degree is over 50.</exception>
    public SurfaceEquation Implicitize(CancellationToken cancellationToken = default)
    {
        using var work = new Work(cancellationToken);
        return _equation ??=
            Degree <= MaxExpandedDegree
                ? new(this, s_space.Named(_scan.Equation()).Primitive())
                : throw new NotSupportedException(
                    $"The equation has degree {Degree}, and the limit is {MaxExpandedDegree}."
                );
    }

    /// <summary>The resultant of the three planes x(u, v) - x w(u, v) and so on: Macaulay's on a triangle, Dixon's on a tensor domain.</summary>
    /// <returns>Zero if there are base points, and otherwise a constant times the equation to the power of the correspondence.</returns>
    /// <exception cref="NotSupportedException">The equation's degree is over 50.</exception>
    public Polynomial AuxiliaryResultant(CancellationToken cancellationToken = default)
    {
        using var work = new Work(cancellationToken);
        return HasBasePoints
            ? Polynomial.Zero
            : s_space.Named(
                AuxiliaryResultants.Full(_map, Domain, Ring.Power(Equation(), Correspondence)),
                BigInteger.Pow(_scale, 3 * Degree * Correspondence)
            );
    }

    /// <summary>Macaulay's resultant of the three planes after each is divided by the gcd of its numerator and w, in any domain.</summary>
    /// <returns>The resultant, and what is left of it without any power of the equation. Base points can make both zero.</returns>
    /// <exception cref="NotSupportedException">The matrix has over 1,500 rows, or the equation's degree is over 50.</exception>
    public (Polynomial Resultant, Polynomial ExtraneousFactor) ReducedAuxiliaryResultant(
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        (Multivariate resultant, long[] degrees) = AuxiliaryResultants.Reduced(_map);
        (Multivariate extraneous, BigInteger scale) = (resultant, BigInteger.Pow(_scale, (int)degrees.Sum()));
        while (!extraneous.IsZero && SparseIntegers.Divide(extraneous, Equation()) is { } quotient)
            extraneous = quotient;
        return (s_space.Named(resultant, scale), s_space.Named(extraneous, scale));
    }

    /// <summary>Each parameter of a point on the surface, as a fraction in x, y and z. On some curves it reads 0/0.</summary>
    /// <exception cref="InvalidOperationException">The parametrization is not faithful, so no such fraction exists.</exception>
    /// <exception cref="NotSupportedException">The equation's degree is over 50.</exception>
    public IReadOnlyList<(Polynomial Numerator, Polynomial Denominator)> InversionFormula(
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        if (!IsFaithful)
            throw new InvalidOperationException(
                $"The surface is covered {Correspondence} times, so a point has no one pair of parameters."
            );
        (Polynomial, Polynomial) Of(int parameter)
        {
            RationalMap fraction = MovingSurfaces.Inverse(_map, parameter)
                ?? SurfaceScan.Of(Keeping(parameter), Degree, mayShear: false).Inverse(Equation());
            return (s_space.Named(fraction[0]), s_space.Named(fraction.W));
        }
        return [Of(0), Of(1)];
    }

    /// <summary>Where a space curve meets this surface. Zeros of either denominator are no meetings.</summary>
    /// <exception cref="ArgumentException">The curve does not have three coordinates.</exception>
    /// <exception cref="NotSupportedException">There are over 2,000 complex solutions.</exception>
    public SurfaceMeetings Intersect(RationalCurve curve, CancellationToken cancellationToken = default)
    {
        if (NotNull(curve, nameof(curve)).Dimension != 3)
            throw new ArgumentException($"The curve has {curve.Dimension} coordinates, not 3.", nameof(curve));
        using var work = new Work(cancellationToken);
        return CurveOnSurface.Meetings(_map, curve.Integers);
    }

    /// <summary>Where the line origin + S direction meets this surface.</summary>
    /// <exception cref="ArgumentException">An argument does not have three coordinates, or the direction is zero.</exception>
    public SurfaceMeetings IntersectLine(
        IReadOnlyList<Rational> origin,
        IReadOnlyList<Rational> direction,
        CancellationToken cancellationToken = default
    )
    {
        if (NotNull(origin, nameof(origin)).Count != 3)
            throw new ArgumentException($"The origin has {origin.Count} coordinates, not 3.", nameof(origin));
        if (NotNull(direction, nameof(direction)).Count != 3 || direction.All(step => step.IsZero))
            throw new ArgumentException("The direction needs 3 coordinates, not all zero.", nameof(direction));
        return Intersect(
            new([.. origin.Zip(direction, (start, step) => start + step * Polynomial.Variable("t"))], 1),
            cancellationToken
        );
    }

    /// <summary>The square-free equation, in this surface's parameters, of its points that satisfy another's equation.</summary>
    /// <returns>Zero if both are one algebraic surface, and 1 if they share no curve. No factor belongs to points at infinity.</returns>
    /// <exception cref="NotSupportedException">The other's degree is over 50.</exception>
    public Polynomial IntersectionCurve(RationalSurface other, CancellationToken cancellationToken = default)
    {
        using var work = new Work(cancellationToken);
        return _parameters
            .Named(_map.Substitute(NotNull(other, nameof(other)).Equation()).Without(_map.W).SquareFreePart())
            .Primitive();
    }

    /// <summary>How often two plane sections meet in a domain, base points included.</summary>
    private static int Intersections(RationalMap map, ParameterDomain domain) =>
        domain == ParameterDomain.Triangle ? map.Degree * map.Degree : 2 * map.DegreeIn(0) * map.DegreeIn(1);

    private static ParameterDomain Best(RationalMap map) =>
        Intersections(map, ParameterDomain.Triangle) <= Intersections(map, ParameterDomain.Tensor)
            ? ParameterDomain.Triangle
            : ParameterDomain.Tensor;

    private Multivariate Equation() => s_space.Cleared(Implicitize().Polynomial);

    /// <summary>The map with one parameter second, where elimination leaves it.</summary>
    private RationalMap Keeping(int parameter) =>
        _map.Map(p => p.Rename(monomial => new(monomial[1 - parameter], monomial[parameter]))).WithoutContent();
}
