using System.Numerics;
using ResultantGen.Algebra.Curves;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra;

/// <summary>An exact parametric curve in two or more dimensions, over all real parameters.</summary>
public sealed class RationalCurve
{
    private const int MaxDegree = 200;

    private readonly IntegerCurve _curve;

    /// <summary>Creates the curve, and cancels any factor that all its polynomials share.</summary>
    /// <param name="numerators">One for each coordinate.</param>
    /// <param name="denominator">Their common denominator: 1 for a polynomial curve.</param>
    /// <param name="parameter">Their only variable.</param>
    /// <exception cref="ArgumentException">Another variable occurs, the denominator is zero, or this is a point or has one coordinate.</exception>
    /// <exception cref="NotSupportedException">The degree is over 200.</exception>
    public RationalCurve(IReadOnlyList<Polynomial> numerators, Polynomial denominator, string parameter = "t")
    {
        Polynomial[] all =
        [
            .. Arguments.NotNull(numerators, nameof(numerators)).Select(p => Arguments.NotNull(p, nameof(numerators))),
            Arguments.NotNull(denominator, nameof(denominator)),
        ];
        VariableOrder order = Arguments.OnlyIn(
            all,
            [Arguments.Variable(parameter, nameof(parameter))],
            nameof(parameter)
        );
        if (denominator.IsZero)
            throw new ArgumentException("The denominator is zero.", nameof(denominator));
        if (numerators.Count < 2)
            throw new ArgumentException("A curve needs at least two coordinates.", nameof(numerators));
        if (all.Any(p => p.Degree > MaxDegree))
            throw new NotSupportedException($"The degree of a curve is limited to {MaxDegree}.");

        Rational scale = BigIntegers.Lcm(all.Select(VariableOrder.Denominator));
        IntegerPolynomial[] cleared = [.. all.Select(p => order.Cleared(p * scale).ToUnivariate())];
        _curve = new(cleared.Take(numerators.Count), cleared.Last());
        if (_curve.IsPoint)
            throw new ArgumentException("Every coordinate is constant, so this is a point.", nameof(numerators));
    }

    /// <summary>The number of coordinates.</summary>
    public int Dimension => _curve.Dimension;

    /// <summary>The degree of the parametrization in lowest terms. That of the algebraic curve is this over the correspondence.</summary>
    public int Degree => _curve.Degree;

    /// <summary>How many complex parameters give a general point of the curve.</summary>
    public int Correspondence => _curve.Correspondence;

    internal IntegerCurve Integers => _curve;

    /// <summary>The exact point at a parameter.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is a pole.</exception>
    public IReadOnlyList<Rational> Evaluate(Rational t)
    {
        Rational At(IntegerPolynomial p) => p.Map<Rational>(c => c.Value).Evaluate(t);
        return At(_curve.W) is { IsZero: false } w
            ? [.. _curve.Numerators.Select(p => At(p) / w)]
            : throw new ArgumentOutOfRangeException(nameof(t), t, "The curve's denominator is zero at this parameter.");
    }

    /// <summary>Equations whose common zeros are exactly the curve and its limit at infinite parameters.</summary>
    /// <returns>
    /// First those of the flat that the curve spans. Then Goldman's three quadrics for a twisted cubic, and otherwise
    /// cylinders, each the determinant of a matrix of moving planes. A plane curve has one, which is irreducible.
    /// </returns>
    /// <exception cref="ArgumentException">There is not one name for each coordinate.</exception>
    public IReadOnlyList<Polynomial> Implicitize(
        IReadOnlyList<string> coordinates,
        CancellationToken cancellationToken = default
    )
    {
        VariableOrder order = Order(coordinates);
        using var work = new Work(cancellationToken);
        return [.. new CurveEquations(_curve).All().Select(order.Named)];
    }

    /// <summary>The parameter of a point on the curve, as a fraction in its coordinates. At finitely many points it reads 0/0.</summary>
    /// <exception cref="ArgumentException">There is not one name for each coordinate.</exception>
    /// <exception cref="InvalidOperationException">The correspondence is above 1, so no such fraction exists.</exception>
    public (Polynomial Numerator, Polynomial Denominator) InversionFormula(
        IReadOnlyList<string> coordinates,
        CancellationToken cancellationToken = default
    )
    {
        VariableOrder order = Order(coordinates);
        using var work = new Work(cancellationToken);
        if (Correspondence is > 1 and var count)
            throw new InvalidOperationException($"The curve is traced {count} times, so a point has no one parameter.");
        (Multivariate numerator, Multivariate denominator) = new CurveEquations(_curve).Inverse();
        BigInteger content =
            BigInteger.GreatestCommonDivisor(numerator.Content(), denominator.Content())
            * denominator.Leading.Coefficient.Sign;
        return (order.Named(numerator, content), order.Named(denominator, content));
    }

    /// <summary>Where this curve, with parameter S, meets another. Poles are no meetings.</summary>
    /// <exception cref="ArgumentException">The dimensions differ, or the method is unknown or does not apply.</exception>
    public CurveMeetings Intersect(
        RationalCurve other,
        IntersectionMethod method = IntersectionMethod.Automatic,
        CancellationToken cancellationToken = default
    )
    {
        if (Arguments.NotNull(other, nameof(other)).Dimension != Dimension)
            throw new ArgumentException(
                $"The curves have {Dimension} and {other.Dimension} coordinates.",
                nameof(other)
            );
        if (method is < IntersectionMethod.Automatic or > IntersectionMethod.Groebner)
            throw new ArgumentOutOfRangeException(nameof(method), method, "The method is unknown.");
        using var work = new Work(cancellationToken);
        return new(MeetingFinder.Of(_curve, other._curve, method));
    }

    private VariableOrder Order(IReadOnlyList<string> coordinates) =>
        Arguments.Variables(coordinates, nameof(coordinates)).Length == Dimension
            ? new([], coordinates)
            : throw new ArgumentException(
                $"The curve has {Dimension} coordinates, not {coordinates.Count}.",
                nameof(coordinates)
            );
}
