using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Modular;

/// <summary>The functions on the n roots of a polynomial modulo a prime: its remainders, as arrays of n coefficients.</summary>
/// <remarks>The trace of a function is the sum of its values, so no root is ever computed.</remarks>
internal sealed class FibreAlgebra
{
    private readonly PrimeField _field;
    private readonly long[] _monic;

    /// <summary>At [i][k], the coefficient of s^i in the remainder of s^(n + k).</summary>
    private readonly long[][] _remainders;

    /// <summary>The traces of 1, s, ..., s^(2n - 2).</summary>
    private readonly long[] _traces;

    /// <summary>Takes a modulus of positive degree whose last coefficient is not zero.</summary>
    public FibreAlgebra(PrimeField field, long[] modulus)
    {
        int n = modulus.Length - 1;
        long inverse = field.Inverse(modulus[n]);
        (_field, _monic) = (field, Array.ConvertAll(modulus, c => field.MultiplyAdd(c, inverse)));

        _remainders = new long[n][];
        for (int i = 0; i < n; i++)
            (_remainders[i] = new long[n])[0] = field.Negate(_monic[i]);
        for (int k = 1; k < n; k++)
        for (int i = 0; i < n; i++)
            _remainders[i][k] = field.MultiplyAdd(
                _remainders[n - 1][k - 1],
                _remainders[i][0],
                i > 0 ? _remainders[i - 1][k - 1] : 0
            );

        // Newton's identities.
        _traces = new long[2 * n - 1];
        _traces[0] = n;
        for (int k = 1; k < _traces.Length; k++)
        {
            int count = Math.Min(k - 1, n);
            long sum = field.Dot(_monic.AsSpan(n - count, count), _traces.AsSpan(k - count));
            _traces[k] = field.Negate(k <= n ? field.MultiplyAdd(k, _monic[n - k], sum) : sum);
        }
    }

    private int Size => _remainders.Length;

    /// <summary>The monic polynomial with given sums of the powers 1, 2, ... of its roots.</summary>
    public static long[] FromPowerSums(PrimeField field, ReadOnlySpan<long> sums, ReadOnlySpan<long> inverses)
    {
        var polynomial = new long[sums.Length + 1];
        polynomial[sums.Length] = 1;
        for (int i = sums.Length - 1; i >= 0; i--)
            polynomial[i] = field.MultiplyAdd(
                field.Negate(field.Dot(polynomial.AsSpan(i + 1), sums)),
                inverses[sums.Length - i]
            );
        return polynomial;
    }

    /// <summary>The remainder of a polynomial of any degree.</summary>
    public long[] Reduce(ReadOnlySpan<long> polynomial)
    {
        if (polynomial.Length > 2 * Size)
            return Reduce([.. polynomial.Slice(0, Size), .. Reduce(polynomial.Slice(Size))]);
        var remainder = new long[Size];
        polynomial.Slice(0, Math.Min(Size, polynomial.Length)).CopyTo(remainder);
        for (int i = 0; i < Size && polynomial.Length > Size; i++)
            remainder[i] = Add(remainder[i], _field.Dot(polynomial.Slice(Size), _remainders[i]));
        return remainder;
    }

    public long[] Multiply(long[] left, long[] right)
    {
        Span<long> reversed = stackalloc long[Size];
        Span<long> product = stackalloc long[2 * Size - 1];
        right.CopyTo(reversed);
        reversed.Reverse();
        for (int k = 0; k < product.Length; k++)
        {
            int first = Math.Max(0, k - Size + 1);
            product[k] = _field.Dot(
                left.AsSpan(first, Math.Min(k, Size - 1) - first + 1),
                reversed.Slice(Size - 1 - k + first)
            );
        }
        return Reduce(product);
    }

    /// <summary>A polynomial in a function, whose coefficients are polynomials in s.</summary>
    public long[] Evaluate(long[][] polynomial, long[] point)
    {
        long[] value = Reduce(polynomial.LastOrDefault());
        for (int power = polynomial.Length - 2; power >= 0; power--)
        {
            long[] product = Multiply(value, point);
            value = Reduce(polynomial[power]);
            for (int i = 0; i < Size; i++)
                value[i] = Add(value[i], product[i]);
        }
        return value;
    }

    /// <summary>The quotient, by Euclid's algorithm; null if the divisor vanishes at a root.</summary>
    public long[]? Divide(long[] dividend, long[] divisor)
    {
        // Each remainder is its cofactor times the divisor.
        (long[] a, long[] b, long[] aCofactor, long[] bCofactor) = (
            [.. _monic],
            [.. divisor],
            new long[Size],
            new long[Size]
        );
        (int aDegree, int bDegree) = (Size, DegreeOf(b));
        for (
            bCofactor[0] = 1;
            bDegree > 0;
            (a, b, aCofactor, bCofactor, aDegree, bDegree) = (b, a, bCofactor, aCofactor, bDegree, DegreeOf(a))
        )
        {
            long inverse = _field.Negate(_field.Inverse(b[bDegree]));
            for (int shift = aDegree - bDegree; shift >= 0; shift--)
            {
                long factor = _field.MultiplyAdd(a[bDegree + shift], inverse);
                for (int i = 0; i <= bDegree; i++)
                    a[i + shift] = _field.MultiplyAdd(factor, b[i], a[i + shift]);
                for (int i = 0; i <= Size - aDegree; i++)
                    aCofactor[i + shift] = _field.MultiplyAdd(factor, bCofactor[i], aCofactor[i + shift]);
            }
        }
        if (bDegree < 0)
            return null;
        long scale = _field.Inverse(b[0]);
        return Multiply(dividend, Array.ConvertAll(bCofactor, c => _field.MultiplyAdd(c, scale)));
    }

    /// <summary>The traces of weight times g^k for k below a count, by baby and giant steps.</summary>
    public long[] Traces(long[] weight, long[] g, int count)
    {
        List<long[]> powers = [Reduce([1]), g];
        while (powers.Count * (powers.Count - 1) < 2 * count)
            powers.Add(Multiply(powers[powers.Count - 1], g));
        int stride = powers.Count - 1;

        var traces = new long[count];
        var form = new long[Size];
        for (int first = 0; first < count; first += stride)
        {
            weight = first == 0 ? weight : Multiply(weight, powers[stride]);
            for (int i = 0; i < Size; i++)
                form[i] = _field.Dot(weight, _traces.AsSpan(i));
            for (int k = first; k < Math.Min(count, first + stride); k++)
                traces[k] = _field.Dot(form, powers[k - first]);
        }
        return traces;
    }

    private static int DegreeOf(long[] polynomial) => Array.FindLastIndex(polynomial, c => c != 0);

    private long Add(long a, long b) => a + b >= _field.Prime ? a + b - _field.Prime : a + b;
}
