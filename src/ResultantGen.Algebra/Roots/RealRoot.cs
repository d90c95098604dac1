using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Roots;

/// <summary>A real algebraic number: the only root of a square-free polynomial in an interval.</summary>
/// <remarks>Questions narrow the interval as far as they need, so an instance belongs to one thread.</remarks>
internal sealed class RealRoot : IComparable<RealRoot>
{
    /// <summary>An interval this narrow that still cannot tell a value from zero makes a gcd worth its cost.</summary>
    private const int SuspiciousMagnitude = -64;

    private Dyadic _lowerValue;
    private Dyadic _upperValue;
    private int _bitsPerStep = 2;

    /// <summary>The root strictly between two points at which the polynomial has opposite signs.</summary>
    public RealRoot(IntegerPolynomial polynomial, Dyadic lower, Dyadic upper, int multiplicity)
    {
        (Polynomial, Lower, Upper, Multiplicity) = (polynomial, lower, upper, multiplicity);
        (_lowerValue, _upperValue) = (polynomial.At(lower), polynomial.At(upper));
    }

    public RealRoot(Dyadic value, int multiplicity = 1)
        : this(IntegerPolynomials.WithRoot(value), value, value, multiplicity) { }

    public IntegerPolynomial Polynomial { get; private set; }

    public Dyadic Lower { get; private set; }

    public Dyadic Upper { get; private set; }

    /// <summary>The multiplicity in the polynomial whose roots were asked for.</summary>
    public int Multiplicity { get; }

    /// <summary>Whether the interval has shrunk to the root itself.</summary>
    public bool IsExact => _lowerValue.IsZero;

    public Dyadic Width => Upper - Lower;

    public Enclosure Enclosure => new((Lower + Upper).Scale(-1), Width.Scale(-1));

    /// <summary>Whether the interval is so narrow that an undecided sign is probably zero.</summary>
    public bool IsNarrow => Width.Magnitude <= SuspiciousMagnitude;

    /// <summary>Narrows the interval, quadratically once the secant is a good guide (Abbott).</summary>
    public void Refine()
    {
        if (IsExact)
            return;
        int bits = _bitsPerStep;
        Work.Spend(Polynomial.Length, bits, bits * Polynomial.Length);
        Dyadic step = Width.Scale(-bits);
        BigInteger index = (_lowerValue.ScaledQuotient(_lowerValue - _upperValue, bits + 1) + 1) >> 1;
        index = BigInteger.Max(1, BigInteger.Min(index, (BigInteger.One << bits) - 1));

        Dyadic guess = Lower + new Dyadic(index) * step;
        Dyadic beside = Cut(guess) ? guess + step : guess - step;
        if (Lower < beside && beside < Upper)
            Cut(beside);
        _bitsPerStep = Width > step ? Math.Max(1, bits / 2) : 2 * bits;
    }

    /// <summary>The exact sign of a polynomial at this number.</summary>
    public int Sign(IntegerPolynomial p)
    {
        for (bool nonzero = false; ; Refine())
        {
            if (p.At(Enclosure).Sign is { } sign)
                return sign;
            if (!nonzero && IsNarrow)
            {
                if (IsRootOf(p))
                    return 0;
                nonzero = true;
            }
        }
    }

    public bool IsRootOf(IntegerPolynomial p)
    {
        if (p.At(Enclosure).Sign is { } sign)
            return sign == 0;
        IntegerPolynomial common = ModularGcd.Of(Polynomial, p);
        (Dyadic lowerValue, Dyadic upperValue) = (common.At(Lower), common.At(Upper));
        if (lowerValue.Sign == upperValue.Sign)
            return false;

        // The factor defines this number as well, and more cheaply.
        (Polynomial, _lowerValue, _upperValue) = (common, lowerValue, upperValue);
        return true;
    }

    /// <summary>The sign of a polynomial just above (direction 1) or just below (direction -1) this number.</summary>
    public int SignBeside(IntegerPolynomial p, int direction)
    {
        for (int factor = 1; !p.IsZero; p = p.Derivative(), factor *= direction)
        {
            if (Sign(p) is not 0 and var sign)
                return factor * sign;
        }
        return 0;
    }

    public int CompareTo(RealRoot? other)
    {
        if (other is null || ReferenceEquals(this, other))
            return other is null ? 1 : 0;
        for (bool distinct = false; ; (Width > other.Width ? this : other).Refine())
        {
            if (Upper < other.Lower || other.Upper < Lower)
                return Upper < other.Lower ? -1 : 1;
            if (IsExact && other.IsExact)
                return 0;
            if (distinct || !IsNarrow || !other.IsNarrow)
                continue;

            // A root of the other's polynomial is the other's root if it lies in the other's interval.
            if (IsRootOf(other.Polynomial) && CompareTo(other.Lower) >= 0 && CompareTo(other.Upper) <= 0)
                return 0;
            distinct = true;
        }
    }

    public int CompareTo(Dyadic value)
    {
        if (IsExact)
            return (Lower - value).Sign;
        if (Lower < value && value < Upper)
            Cut(value);
        return IsExact ? 0
            : value > Lower ? -1
            : 1;
    }

    /// <summary>The value of a rational function here, to the last place or nearly. The denominator is not zero.</summary>
    public double Evaluate(IntegerPolynomial numerator, IntegerPolynomial denominator)
    {
        if (IsRootOf(numerator))
            return 0;
        for (; ; Refine())
        {
            if (numerator.At(Enclosure).TryDivide(denominator.At(Enclosure)) is { } value)
                return value;
        }
    }

    /// <summary>A double within 2^-128 of the one nearest to the root.</summary>
    public double ToDouble()
    {
        while (!Enclosure.IsTight && Width.Magnitude > -128)
            Refine();
        return Enclosure.Center.ToDouble();
    }

    /// <summary>Moves one end to an inner point, and returns whether the root lies above it.</summary>
    private bool Cut(Dyadic point)
    {
        Dyadic value = Polynomial.At(point);
        bool above = value.Sign == _lowerValue.Sign;
        if (above || value.IsZero)
            (Lower, _lowerValue) = (point, value);
        if (!above)
            (Upper, _upperValue) = (point, value);
        if (value.IsZero)
            Polynomial = IntegerPolynomials.WithRoot(point);
        return above;
    }
}
