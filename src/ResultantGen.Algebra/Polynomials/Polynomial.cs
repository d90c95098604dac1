using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using static ResultantGen.Algebra.Polynomials.Arguments;

namespace ResultantGen.Algebra;

/// <summary>An immutable polynomial in named variables, with exact rational coefficients.</summary>
public sealed class Polynomial : IEquatable<Polynomial>
{
    internal const int MaxDegree = 1_000_000;

    /// <summary>Collects like terms.</summary>
    internal Polynomial(IEnumerable<(NamedMonomial Monomial, Rational Coefficient)> terms)
    {
        var sums = new Dictionary<NamedMonomial, Rational>();
        foreach ((NamedMonomial monomial, Rational coefficient) in terms)
            sums[monomial] = sums.TryGetValue(monomial, out Rational sum) ? sum + coefficient : coefficient;
        Terms = [.. sums.Where(s => !s.Value.IsZero).OrderByDescending(s => s.Key).Select(s => (s.Key, s.Value))];
    }

    /// <summary>The polynomial 0.</summary>
    public static Polynomial Zero { get; } = Rational.Zero;

    /// <summary>The polynomial 1.</summary>
    public static Polynomial One { get; } = Rational.One;

    /// <summary>Whether this is the polynomial 0.</summary>
    public bool IsZero => Terms.Length == 0;

    /// <summary>The total degree; -1 for zero.</summary>
    public int Degree => IsZero ? -1 : Terms[0].Monomial.Degree;

    /// <summary>The number of nonzero terms.</summary>
    public int TermCount => Terms.Length;

    /// <summary>The variables that occur, in ordinal order.</summary>
    public IReadOnlyList<string> Variables =>
        [
            .. Terms
                .SelectMany(term => term.Monomial.Powers.Select(power => power.Variable))
                .Distinct()
                .OrderBy(name => name, StringComparer.Ordinal),
        ];

    /// <summary>The nonzero terms, greatest first.</summary>
    internal (NamedMonomial Monomial, Rational Coefficient)[] Terms { get; }

    /// <summary>A constant.</summary>
    public static implicit operator Polynomial(Rational value) => new([(default, value)]);

    /// <summary>A constant.</summary>
    public static implicit operator Polynomial(long value) => (Rational)value;

    /// <summary>The sum.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right) =>
        new(NotNull(left, nameof(left)).Terms.Concat(NotNull(right, nameof(right)).Terms));

    /// <summary>The difference.</summary>
    public static Polynomial operator -(Polynomial left, Polynomial right) => left + -NotNull(right, nameof(right));

    /// <summary>The negative.</summary>
    public static Polynomial operator -(Polynomial value) =>
        new(NotNull(value, nameof(value)).Terms.Select(term => (term.Monomial, -term.Coefficient)));

    /// <summary>The product.</summary>
    /// <exception cref="OverflowException">The degree would exceed 1,000,000.</exception>
    public static Polynomial operator *(Polynomial left, Polynomial right)
    {
        NotNull(right, nameof(right));
        return new(
            from a in NotNull(left, nameof(left)).Terms
            from b in right.Terms
            select (a.Monomial * b.Monomial, a.Coefficient * b.Coefficient)
        );
    }

    /// <summary>The exact quotient.</summary>
    /// <exception cref="ArithmeticException">The divisor is zero, or leaves a remainder.</exception>
    public static Polynomial operator /(Polynomial left, Polynomial right) =>
        NotNull(left, nameof(left)).TryDivide(right, out Polynomial? quotient)
            ? quotient
            : throw new ArithmeticException("The division leaves a remainder. TryDivide tests for that.");

    /// <summary>Whether the polynomials have the same terms.</summary>
    public static bool operator ==(Polynomial? left, Polynomial? right) => Equals(left, right);

    /// <summary>Whether the polynomials differ.</summary>
    public static bool operator !=(Polynomial? left, Polynomial? right) => !Equals(left, right);

    /// <summary>The polynomial that is one variable.</summary>
    /// <param name="name">A letter or underscore, followed by letters, digits, subscript digits and underscores. An indexed name, as <c>x[1]</c>, becomes <c>x_1</c>.</param>
    /// <exception cref="ArgumentException">The name is not of that form.</exception>
    public static Polynomial Variable(string name) =>
        new([(new NamedMonomial(Arguments.Variable(name, nameof(name)), 1), Rational.One)]);

    /// <summary>Reads a polynomial such as <c>3(x + 1)^2 - 0.1 y</c>. Decimals are read exactly, in every culture.</summary>
    /// <exception cref="FormatException">
    /// The text is no polynomial, or expanding it would exceed a limit. The message gives the position.
    /// </exception>
    public static Polynomial Parse(string text) => new PolynomialParser(NotNull(text, nameof(text))).Expand();

    /// <summary>Reads a polynomial as <see cref="Parse"/> does, and returns whether that succeeded.</summary>
    public static bool TryParse(string? text, [NotNullWhen(true)] out Polynomial? polynomial)
    {
        try
        {
            polynomial = text is null ? null : Parse(text);
        }
        catch (FormatException)
        {
            polynomial = null;
        }
        return polynomial is not null;
    }

    /// <summary>The greatest common divisor, as its <see cref="Primitive"/> multiple; zero only if both are.</summary>
    public static Polynomial Gcd(Polynomial f, Polynomial g, CancellationToken cancellationToken = default)
    {
        var order = new VariableOrder([NotNull(f, nameof(f)), NotNull(g, nameof(g))]);
        using var work = new Work(cancellationToken);
        return order.Named(MultivariateGcd.Of(order.Cleared(f), order.Cleared(g))).Primitive();
    }

    /// <summary>The multiple whose coefficients are coprime integers, the first of them positive.</summary>
    public Polynomial Primitive()
    {
        if (IsZero)
            return this;
        BigInteger content = BigIntegers.Gcd(Terms.Select(term => term.Coefficient.Numerator));
        return this * new Rational(VariableOrder.Denominator(this) * Terms[0].Coefficient.Sign, content);
    }

    /// <summary>The <see cref="Primitive"/> product of the distinct irreducible factors.</summary>
    public Polynomial SquareFreePart(CancellationToken cancellationToken = default)
    {
        var order = new VariableOrder([this]);
        using var work = new Work(cancellationToken);
        return order.Named(order.Cleared(this).SquareFreePart()).Primitive();
    }

    /// <summary>Divides exactly, and returns whether that left no remainder.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public bool TryDivide(Polynomial divisor, [NotNullWhen(true)] out Polynomial? quotient)
    {
        if (NotNull(divisor, nameof(divisor)).IsZero)
            throw new DivideByZeroException("A polynomial cannot be divided by zero.");

        // By Gauss's lemma, a primitive factor leaves a quotient with integer coefficients.
        var order = new VariableOrder([this, divisor]);
        Polynomial primitive = divisor.Primitive();
        quotient = SparseIntegers.Divide(order.Cleared(this), order.Cleared(primitive)) is { } cleared
            ? order.Named(cleared, VariableOrder.Denominator(this))
                * (primitive.Terms[0].Coefficient / divisor.Terms[0].Coefficient)
            : null;
        return quotient is not null;
    }

    /// <summary>The coefficient of a power of one variable, as a polynomial in the others.</summary>
    public Polynomial Coefficient(string variable, int power)
    {
        variable = Spelled(variable, nameof(variable));
        return new(
            Terms
                .Where(term => term.Monomial.ExponentOf(variable) == power)
                .Select(term => (term.Monomial.Without(variable), term.Coefficient))
        );
    }

    /// <summary>The degree in one variable; -1 for zero.</summary>
    public int DegreeIn(string variable)
    {
        variable = Spelled(variable, nameof(variable));
        return IsZero ? -1 : Terms.Max(term => term.Monomial.ExponentOf(variable));
    }

    /// <summary>The polynomial raised to a power.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is negative.</exception>
    /// <exception cref="OverflowException">The degree would exceed 1,000,000.</exception>
    public Polynomial Pow(int exponent) =>
        exponent >= 0
            ? Pow(exponent, (left, right) => left * right)
            : throw new ArgumentOutOfRangeException(nameof(exponent), exponent, "The exponent is negative.");

    /// <summary>The partial derivative.</summary>
    public Polynomial Derivative(string variable)
    {
        variable = Spelled(variable, nameof(variable));
        return new(
            from term in Terms
            let exponent = term.Monomial.ExponentOf(variable)
            where exponent > 0
            select (
                term.Monomial.Without(variable) * new NamedMonomial(variable, exponent - 1),
                exponent * term.Coefficient
            )
        );
    }

    /// <summary>The polynomial with another in place of a variable.</summary>
    public Polynomial Substitute(string variable, Polynomial value)
    {
        variable = Spelled(variable, nameof(variable));
        NotNull(value, nameof(value));
        return new(
            Terms
                .GroupBy(
                    term => term.Monomial.ExponentOf(variable),
                    term => (term.Monomial.Without(variable), term.Coefficient)
                )
                .SelectMany(group => (new Polynomial(group) * value.Pow(group.Key)).Terms)
        );
    }

    /// <summary>The exact value, as in <c>f.Evaluate(("x", 1), ("y", 2))</c>.</summary>
    /// <exception cref="ArgumentException">A variable of the polynomial has no value, or more than one.</exception>
    public Rational Evaluate(params (string Variable, Rational Value)[] values)
    {
        var given = NotNull(values, nameof(values))
            .ToLookup(
                pair => pair.Variable is null ? null : Spelled(pair.Variable, nameof(values)),
                pair => pair.Value
            );
        if (Variables.FirstOrDefault(name => given[name].Count() != 1) is { } unclear)
            throw new ArgumentException($"The variable '{unclear}' needs exactly one value.", nameof(values));

        Rational sum = default;
        foreach ((NamedMonomial monomial, Rational coefficient) in Terms)
            sum += monomial.Powers.Aggregate(coefficient, (c, p) =>
                c * Ring.Power(given[p.Variable].First(), p.Exponent)
            );
        return sum;
    }

    /// <inheritdoc/>
    public bool Equals(Polynomial? other) => other is not null && Terms.SequenceEqual(other.Terms);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    /// <inheritdoc/>
    public override int GetHashCode() => Terms.Aggregate(0, (hash, term) => (hash, term).GetHashCode());

    /// <summary>Text such as <c>x^2 - 3/4*x*y + 1</c>, which <see cref="Parse"/> reads in this and every later release.</summary>
    public override string ToString() => PolynomialWriter.Write(this);

    internal Polynomial Pow(int exponent, Func<Polynomial, Polynomial, Polynomial> multiply)
    {
        if (exponent <= 1)
            return exponent == 0 ? One : this;
        Polynomial root = Pow(exponent / 2, multiply);
        Polynomial square = multiply(root, root);
        return exponent % 2 == 0 ? square : multiply(square, this);
    }
}
