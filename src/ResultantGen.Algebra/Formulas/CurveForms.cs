using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>One coordinate of a curve, between the bases that the formulas use.</summary>
/// <remarks>
/// The centred basis is the powers of u = 2t - 1. Its coefficients stay about as small as the curve, where those of
/// the powers of t grow as 3^n, so error bounds taken in it are far tighter.
/// </remarks>
internal static class CurveForms
{
    /// <summary>Where subdivision cuts a curve in four. They are off centre, so that the round parameters of drawn geometry fall inside.</summary>
    public static ReadOnlySpan<double> QuarterCuts => [0, 63 / 256.0, 127 / 256.0, 191 / 256.0, 1];

    /// <summary>The value of one Bernstein polynomial.</summary>
    public static T Bernstein<T>(int degree, int index, T t)
        where T : struct, IRing<T> =>
        Coefficients.Binomial(degree, index)
        * (Ring.Power(t, index) * Ring.Power(Ring.Integer<T>(1) - t, degree - index));

    public static T[] BernsteinToForm<T>(T[] bernstein)
        where T : struct, IRing<T> =>
        [.. bernstein.Select((b, i) => Coefficients.Binomial(bernstein.Length - 1, i) * b)];

    public static T[] BernsteinToPower<T>(T[] bernstein)
        where T : struct, IRing<T> => BernsteinToForm(Differences(bernstein));

    /// <summary>Each coefficient less the one before.</summary>
    public static T[] Legs<T>(T[] bernstein)
        where T : struct, IRing<T> => [.. bernstein.Skip(1).Zip(bernstein, (next, previous) => next - previous)];

    /// <summary>The first forward difference of each order.</summary>
    public static T[] Differences<T>(T[] bernstein)
        where T : struct, IRing<T>
    {
        T[] differences = [.. bernstein];
        for (int order = 1; order < differences.Length; order++)
        for (int i = differences.Length - 1; i >= order; i--)
            differences[i] = differences[i] - differences[i - 1];
        return differences;
    }

    /// <summary>The Bernstein coefficients of the same polynomial, of one degree more.</summary>
    public static T[] Raise<T>(T[] bernstein)
        where T : struct, IRationalAlgebra<T> =>
        [
            bernstein[0],
            .. bernstein
                .Skip(1)
                .Select(
                    (c, i) =>
                        bernstein[i] + Ring.Ratio<T>(bernstein.Length - 1 - i, bernstein.Length) * (c - bernstein[i])
                ),
            bernstein[bernstein.Length - 1],
        ];

    public static T[] PowerToBernstein<T>(T[] power)
        where T : struct, IRationalAlgebra<T>
    {
        T[] form = [.. power];
        Coefficients.PowerToForm(form.AsSpan());
        Coefficients.FormToBernstein(form.AsSpan());
        return form;
    }

    public static T[] BernsteinToCentred<T>(T[] bernstein)
        where T : struct, IRationalAlgebra<T>
    {
        int n = bernstein.Length - 1;
        return Transform(bernstein, (k, i) => Coefficients.Binomial(n, i) * Krawtchouk(n, i, k), _ => 1L << n);
    }

    public static T[] PowerToCentred<T>(T[] power)
        where T : struct, IRationalAlgebra<T>
    {
        int n = power.Length - 1;
        return Transform(power, (k, i) => Coefficients.Binomial(i, k) << (n - i), _ => 1L << n);
    }

    public static T[] CentredToBernstein<T>(T[] centred)
        where T : struct, IRationalAlgebra<T>
    {
        // With z = t / (1 - t), u^k is the form (z - 1)^k (z + 1)^(n - k).
        int n = centred.Length - 1;
        T[] Part(int parity, int sign) =>
            Transform(
                centred,
                (i, k) => k % 2 == parity ? sign * Krawtchouk(n, n - k, i) : 0,
                i => Coefficients.Binomial(n, i)
            );

        // Mirrored coefficients share their even and odd parts.
        return [.. Part(0, 1).Zip(Part(1, -1), (even, odd) => even + odd)];
    }

    /// <summary>De Casteljau's scheme: the Bernstein coefficients on [0, t] and on [t, 1].</summary>
    public static (T[] Left, T[] Right) Split<T>(T[] bernstein, Func<T, T, T> blend)
    {
        T[] left = [.. bernstein];
        T[] right = [.. bernstein];
        for (int level = 1; level < left.Length; level++)
        {
            for (int i = 0; i < right.Length - level; i++)
                right[i] = blend(right[i], right[i + 1]);
            left[level] = right[0];
        }
        return (left, right);
    }

    /// <summary>The sum of c_i t^i s^(n - i), in Estrin's order: its chain of dependent steps is only log n long.</summary>
    public static T EvaluateForm<T>(ReadOnlySpan<T> form, T t, T s)
        where T : struct, IRing<T>
    {
        if (form.Length == 1)
            return form[0];
        int half = (form.Length + 1) / 2;
        return Ring.Power(s, form.Length - half) * EvaluateForm(form.Slice(0, half), t, s)
            + Ring.Power(t, half) * EvaluateForm(form.Slice(half), t, s);
    }

    /// <summary>The coefficient of u^k in (1 + u)^i (1 - u)^(n - i).</summary>
    private static long Krawtchouk(int n, int i, int k) =>
        Enumerable
            .Range(0, k + 1)
            .Sum(j => (j % 2 == 0 ? 1 : -1) * Coefficients.Binomial(n - i, j) * Coefficients.Binomial(i, k - j));

    /// <summary>Applies a rational matrix, multiplying once for all the entries of a row that differ only in sign.</summary>
    private static T[] Transform<T>(T[] values, Func<int, int, long> numerator, Func<int, long> denominator)
        where T : struct, IRationalAlgebra<T>
    {
        var result = new T[values.Length];
        for (int row = 0; row < values.Length; row++)
        {
            var entries = values.Select((value, column) => (value, weight: numerator(row, column)));
            foreach (var group in entries.GroupBy(entry => Math.Abs(entry.weight)))
            {
                T sum = group.Aggregate(default(T), (s, entry) => entry.weight < 0 ? s - entry.value : s + entry.value);
                result[row] = result[row] + Ring.Ratio<T>(group.Key, denominator(row)) * sum;
            }
        }
        return result;
    }
}
