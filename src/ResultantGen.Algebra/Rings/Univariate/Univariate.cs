namespace ResultantGen.Algebra.Rings;

/// <summary>A dense polynomial in one variable. Nested, it is one in several.</summary>
internal readonly struct Univariate<T> : IRing<Univariate<T>>
    where T : struct, IRing<T>
{
    private readonly T[]? _coefficients;

    /// <summary>Takes over an array of coefficients, lowest power first.</summary>
    public Univariate(params T[] coefficients)
    {
        _coefficients = coefficients;
        Length = coefficients.Length;
        while (Length > 0 && coefficients[Length - 1].IsZero)
            Length--;
    }

    public static Univariate<T> Variable => new(default, Ring.Integer<T>(1));

    public int Length { get; }

    /// <summary>The degree; -1 for zero.</summary>
    public int Degree => Length - 1;

    public bool IsZero => Length == 0;

    public T Leading => this[Degree];

    public ReadOnlySpan<T> Span => new(_coefficients, 0, Length);

    public T this[int power] => (uint)power < (uint)Length ? _coefficients![power] : default;

    public static Univariate<T> Create(int length, Func<int, T> coefficient)
    {
        var coefficients = new T[Math.Max(length, 0)];
        for (int i = 0; i < length; i++)
            coefficients[i] = coefficient(i);
        return new(coefficients);
    }

    public Univariate<T> Add(Univariate<T> other)
    {
        T[] sum = ToArray(Math.Max(Length, other.Length));
        for (int i = 0; i < other.Length; i++)
            sum[i] = sum[i] + other[i];
        return new(sum);
    }

    public Univariate<T> Subtract(Univariate<T> other)
    {
        T[] difference = ToArray(Math.Max(Length, other.Length));
        for (int i = 0; i < other.Length; i++)
            difference[i] = difference[i] - other[i];
        return new(difference);
    }

    public Univariate<T> Multiply(Univariate<T> other)
    {
        if (IsZero || other.IsZero)
            return default;
        var product = new T[Length + other.Length - 1];
        Coefficients.AddProduct(Span, other.Span, product.AsSpan());
        return new(product);
    }

    public Univariate<T> Negate() => Map(c => -c);

    public Univariate<T> FromInteger(long value) => new(Ring.Integer<T>(value));

    public Univariate<T> Times(T factor) => Map(c => factor * c);

    public Univariate<TResult> Map<TResult>(Func<T, TResult> map)
        where TResult : struct, IRing<TResult>
    {
        var mapped = new TResult[Length];
        for (int i = 0; i < Length; i++)
            mapped[i] = map(this[i]);
        return new(mapped);
    }

    public T Evaluate(T point) => Coefficients.Evaluate(Span, point);

    public Univariate<T> Derivative()
    {
        Univariate<T> self = this;
        return Create(Degree, i => (i + 1) * self[i + 1]);
    }

    /// <summary>p(t + offset).</summary>
    public Univariate<T> Shift(T offset)
    {
        T[] shifted = ToArray(Length);
        Coefficients.Shift(shifted.AsSpan(), offset);
        return new(shifted);
    }

    /// <summary>The polynomial times the power of t that brings it to a degree.</summary>
    public Univariate<T> Raise(int degree)
    {
        var raised = new T[degree + 1];
        Span.CopyTo(raised.AsSpan(degree - Degree));
        return new(raised);
    }

    /// <summary>The first coefficients, padded with zeros.</summary>
    public T[] ToArray(int length)
    {
        var copy = new T[length];
        Span.Slice(0, Math.Min(length, Length)).CopyTo(copy);
        return copy;
    }

    /// <summary>The remainder of this times the divisor's leading coefficient to one more than the excess in degree.</summary>
    public Univariate<T> PseudoRemainder(Univariate<T> divisor)
    {
        T[] remainder = ToArray(Length);
        for (int top = Degree, shift = top - divisor.Degree; shift >= 0; top--, shift--)
        {
            // Coefficients below the divisor's reach are multiplied only once it gets to them.
            Work.Spend(
                divisor.Length,
                remainder[top] is Integer a ? a.Value.BitLength() : 0,
                divisor.Leading is Integer b ? b.Value.BitLength() : 0
            );
            if (shift < top && !remainder[shift].IsZero)
                remainder[shift] = Ring.Power(divisor.Leading, Degree - top) * remainder[shift];
            for (int i = shift; i < top; i++)
                remainder[i] = divisor.Leading * remainder[i] - remainder[top] * divisor[i - shift];
            remainder[top] = default;
        }
        return new(remainder);
    }

    /// <summary>The quotient, or null if there is a remainder; <paramref name="divide"/> answers in the same way.</summary>
    public Univariate<T>? Divide(Univariate<T> divisor, Func<T, T, T?> divide)
    {
        T[] remainder = ToArray(Length);
        var quotient = new T[Math.Max(Length - divisor.Degree, 0)];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            if (divide(remainder[i + divisor.Degree], divisor.Leading) is not { } term)
                return null;
            quotient[i] = term;
            remainder[i + divisor.Degree] = default;
            for (int j = 0; j < divisor.Degree; j++)
                remainder[i + j] = remainder[i + j] - term * divisor[j];
        }
        return new Univariate<T>(remainder).IsZero ? new Univariate<T>(quotient) : null;
    }
}
