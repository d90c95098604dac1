using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Numerics;

/// <summary>A polynomial of low degree in <see cref="ScratchInteger"/>s, held by value.</summary>
internal unsafe struct ScratchPolynomial : IRing<ScratchPolynomial>
{
    public const int MaxDegree = 15;

    // The words past the length are zero.
    private fixed long _words[MaxDegree + 1];
    private int _length;

    /// <summary>The polynomial constant + slope t.</summary>
    public ScratchPolynomial(ScratchInteger constant, ScratchInteger slope = default)
    {
        (this[0], this[1]) = (constant, slope);
        Trim(2);
    }

    /// <summary>From its coefficients, lowest power first.</summary>
    public ScratchPolynomial(ReadOnlySpan<ScratchInteger> coefficients)
    {
        for (int i = 0; i < coefficients.Length; i++)
            this[i] = coefficients[i];
        Trim(coefficients.Length);
    }

    /// <summary>-1 for zero.</summary>
    public readonly int Degree => _length - 1;

    public readonly bool IsZero => _length == 0;

    /// <summary>That of the greatest coefficient.</summary>
    public readonly int BitLength
    {
        get
        {
            int bits = 0;
            for (int i = 0; i < _length; i++)
                bits = Math.Max(bits, this[i].BitLength);
            return bits;
        }
    }

    private readonly ScratchInteger Leading => this[Degree];

    public ScratchInteger this[int power]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => new(_words[Checked(power)]);
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private set => _words[Checked(power)] = value.Word;
    }

    /// <summary>A greatest common divisor over the rationals, no larger than the arguments are.</summary>
    /// <remarks>Collins's subresultant sequence, whose divisions are exact and keep the growth of the numbers linear.</remarks>
    public static ScratchPolynomial Gcd(ScratchPolynomial a, ScratchPolynomial b)
    {
        if (a.Degree < b.Degree)
            (a, b) = (b, a);
        if (b.IsZero)
            return a;
        (ScratchInteger leading, ScratchInteger g, ScratchInteger h) = (b.Leading, 1, 1);
        while (b.Degree > 0)
        {
            int drop = a.Degree - b.Degree;
            a.Reduce(b, a.Degree);
            if (a.IsZero)
                return b.Times(leading).Over(b.Leading);
            (a, b) = (b, a.Over(g * Ring.Power(h, drop)));
            g = a.Leading;
            h = drop == 0 ? h : Ring.Power(g, drop).Over(Ring.Power(h, drop - 1));
        }
        return new(1);
    }

    public readonly ScratchPolynomial Add(ScratchPolynomial other)
    {
        for (int i = 0; i < _length; i++)
            other[i] += this[i];
        return other.Trim(Math.Max(_length, other._length));
    }

    public readonly ScratchPolynomial Subtract(ScratchPolynomial other) => Add(other.Negate());

    public readonly ScratchPolynomial Multiply(ScratchPolynomial other)
    {
        ScratchPolynomial factor = this,
            product = default;
        int length = IsZero || other.IsZero ? 0 : _length + other._length - 1;
        if (length > 0)
            Coefficients.AddProduct(Span(&factor, _length), Span(&other, other._length), Span(&product, length));
        return product.Trim(length);
    }

    public readonly ScratchPolynomial Negate()
    {
        ScratchPolynomial result = this;
        for (int i = 0; i < _length; i++)
            result[i] = -this[i];
        return result;
    }

    public readonly ScratchPolynomial FromInteger(long value) => new(value);

    public readonly ScratchPolynomial Times(ScratchInteger factor)
    {
        ScratchPolynomial result = this;
        for (int i = 0; i < _length; i++)
            result[i] *= factor;
        return result.Trim(_length);
    }

    /// <summary>The quotient by a known factor, times that factor's leading coefficient to make it integral.</summary>
    public readonly ScratchPolynomial Over(in ScratchPolynomial factor)
    {
        if (factor.Degree == 0)
            return this;
        (ScratchPolynomial rest, ScratchPolynomial quotient) = (Times(factor.Leading), default);
        for (int i = Degree - factor.Degree; i >= 0; i--)
        {
            quotient[i] = rest[i + factor.Degree].Over(factor.Leading);
            for (int j = 0; j < factor.Degree; j++)
                rest[i + j] -= quotient[i] * factor[j];
        }
        return quotient.Trim(_length);
    }

    /// <summary>The pseudo-remainder. Polynomials that are given the same degree are multiplied by the same number.</summary>
    public readonly ScratchPolynomial Modulo(in ScratchPolynomial divisor, int degree)
    {
        ScratchPolynomial rest = this;
        rest.Reduce(divisor, degree);
        return rest;
    }

    public readonly ScratchPolynomial Derivative()
    {
        ScratchPolynomial result = default;
        for (int i = 1; i < _length; i++)
            result[i - 1] = i * this[i];
        return result.Trim(_length);
    }

    /// <summary>2^(level * Degree) p(numerator / 2^level).</summary>
    public readonly ScratchInteger At(ScratchInteger numerator, int level)
    {
        ScratchInteger value = default;
        for (int i = Degree; i >= 0; i--)
            value = value * numerator + (this[i] << (level * (Degree - i)));
        return value;
    }

    /// <summary>2^Degree p(t / 2), which on [0, 1] is the left half.</summary>
    public readonly ScratchPolynomial LeftHalf()
    {
        ScratchPolynomial result = this;
        for (int i = 0; i < _length; i++)
            result[i] <<= Degree - i;
        return result;
    }

    /// <summary>p(t + 1).</summary>
    public readonly ScratchPolynomial Shifted()
    {
        ScratchPolynomial result = this;
        for (int i = 0; i < Degree; i++)
        for (int j = Degree - 1; j >= i; j--)
            result[j] += result[j + 1];
        return result;
    }

    /// <summary>The coefficients of t^i (1 - t)^(Degree - i).</summary>
    public readonly ScratchPolynomial Form()
    {
        ScratchPolynomial form = this;
        Coefficients.PowerToForm(Span(&form, _length));
        return form.Trim(_length);
    }

    /// <summary>The changes of sign, and the first sign. For a form, Descartes' bound on the roots in (0, 1) and the sign just after 0.</summary>
    public readonly (int Count, int FirstSign) Variations()
    {
        (int variations, int sign) = (0, 0);
        for (int i = Degree; i >= 0; i--)
        {
            variations += sign * this[i].Sign < 0 ? 1 : 0;
            sign = this[i].IsZero ? sign : this[i].Sign;
        }
        return (variations, sign);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Checked(int power) =>
        (uint)power <= MaxDegree ? power : throw new ArgumentOutOfRangeException(nameof(power));

    /// <summary>The first coefficients of a local variable, which cannot move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<ScratchInteger> Span(ScratchPolynomial* local, int length) =>
        new Span<ScratchInteger>(local->_words, MaxDegree + 1).Slice(0, length);

    private readonly ScratchPolynomial Over(ScratchInteger factor)
    {
        ScratchPolynomial result = this;
        for (int i = 0; i < _length; i++)
            result[i] = this[i].Over(factor);
        return result;
    }

    private void Reduce(in ScratchPolynomial divisor, int degree)
    {
        for (int top = degree; top >= divisor.Degree; top--)
        {
            int shift = top - divisor.Degree;
            for (int i = 0; i < top; i++)
                this[i] = this[i] * divisor.Leading - (i < shift ? default : this[top] * divisor[i - shift]);
            this[top] = default;
        }
        Trim(divisor.Degree);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ScratchPolynomial Trim(int length)
    {
        while (length > 0 && this[length - 1].IsZero)
            length--;
        _length = length;
        return this;
    }
}
