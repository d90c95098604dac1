namespace ResultantGen.Algebra.Rings;

/// <summary>Polynomial arithmetic on spans of coefficients, lowest power first. Nothing here allocates.</summary>
/// <remarks>
/// The same spans serve as binary forms, the sum of c_i t^i (1 - t)^(n - i): Bernstein coefficients times binomials.
/// </remarks>
internal static class Coefficients
{
    public static long Binomial(int n, int k)
    {
        long result = 1;
        for (int i = 1; i <= Math.Min(k, n - k); i++)
            result = checked(result * (n - i + 1)) / i;
        return k < 0 || k > n ? 0 : result;
    }

    /// <summary>Adds the product of two polynomials to a sum.</summary>
    public static void AddProduct<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> sum)
        where T : struct, IRing<T>
    {
        for (int i = 0; i < left.Length; i++)
        {
            if (left[i].IsZero)
                continue;
            for (int j = 0; j < right.Length; j++)
                sum[i + j] = sum[i + j] + left[i] * right[j];
        }
    }

    /// <summary>The value at a point, by Horner's rule.</summary>
    public static T Evaluate<T>(ReadOnlySpan<T> polynomial, T point)
        where T : struct, IRing<T>
    {
        if (polynomial.IsEmpty)
            return default;
        T value = polynomial[polynomial.Length - 1];
        for (int i = polynomial.Length - 2; i >= 0; i--)
            value = value * point + polynomial[i];
        return value;
    }

    /// <summary>Replaces p(t) by p(t + offset).</summary>
    public static void Shift<T>(Span<T> polynomial, T offset)
        where T : struct, IRing<T>
    {
        for (int i = 0; i < polynomial.Length - 1; i++)
        for (int j = polynomial.Length - 2; j >= i; j--)
            polynomial[j] = polynomial[j] + offset * polynomial[j + 1];
    }

    /// <summary>Replaces power coefficients by those of the binary form.</summary>
    public static void PowerToForm<T>(Span<T> polynomial)
        where T : struct, IRing<T>
    {
        for (int last = polynomial.Length - 1; last > 0; last--)
        for (int j = 1; j <= last; j++)
            polynomial[j] = polynomial[j] + polynomial[j - 1];
    }

    /// <summary>Replaces the coefficients of a binary form by power coefficients.</summary>
    public static void FormToPower<T>(Span<T> form)
        where T : struct, IRing<T>
    {
        for (int last = 1; last < form.Length; last++)
        for (int j = last; j >= 1; j--)
            form[j] = form[j] - form[j - 1];
    }

    /// <summary>Replaces the coefficients of a binary form by Bernstein coefficients.</summary>
    public static void FormToBernstein<T>(Span<T> form)
        where T : struct, IRationalAlgebra<T>
    {
        for (int i = 1; i < form.Length - 1; i++)
            form[i] = Ring.Ratio<T>(1, Binomial(form.Length - 1, i)) * form[i];
    }

    /// <summary>
    /// Writes x'w - xw', the numerator of (x / w)', in 2n - 1 coefficients. The rule is the same for power
    /// coefficients and binary forms.
    /// </summary>
    public static void Wronskian<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> w, Span<T> result)
        where T : struct, IRing<T>
    {
        result.Clear();
        for (int j = 1; j < x.Length; j++)
        for (int i = 0; i < j; i++)
            result[i + j - 1] = result[i + j - 1] + (j - i) * (x[j] * w[i] - x[i] * w[j]);
    }
}
