namespace ResultantGen.Equations;

/// <summary>Approximates all the roots of a real polynomial at once, by the iteration of Ehrlich and Aberth. It proves nothing.</summary>
internal static class Aberth<T>
    where T : struct, IReal<T>
{
    /// <summary>The golden angle, whose multiples spread round a circle however many are taken.</summary>
    private const double Turn = 2.399963229728653;

    private static readonly Gaussian<T>[] s_directions =
    [
        .. Enumerable.Range(1, 89).Select(k => new Gaussian<T>(Real.Of<T>(Math.Cos(k * Turn)), Real.Of<T>(Math.Sin(k * Turn)))),
    ];

    /// <param name="polynomial">One more coefficient than there are roots, lowest power first.</param>
    /// <param name="roots">Takes the roots.</param>
    /// <param name="bits">The precision of the coefficients.</param>
    public static void Find(ReadOnlySpan<T> polynomial, Span<Gaussian<T>> roots, int bits)
    {
        Start(polynomial, roots);

        // Convergence is cubic, but a cluster is entered at only about a bit a sweep.
        T tolerance = Real.Of<T>(1, -2 * bits / 5);
        for (int sweep = 0, moving = roots.Length; moving > 0 && sweep < bits; sweep++)
        {
            for (int i = moving - 1; i >= 0; i--)
            {
                Gaussian<T> step = Step(polynomial, roots, i);
                roots[i] = roots[i].Subtract(step);
                if (!step.Norm().Exceeds(tolerance * roots[i].Norm()) && --moving > i)
                    (roots[i], roots[moving]) = (roots[moving], roots[i]);
            }
        }
    }

    public static Gaussian<T> Evaluate(ReadOnlySpan<T> polynomial, Gaussian<T> z)
    {
        Gaussian<T> value = default;
        for (int k = polynomial.Length - 1; k >= 0; k--)
            value = value.Multiply(z).Add(new(polynomial[k], default));
        return value;
    }

    /// <summary>Newton's step for the polynomial over the factors of the other roots.</summary>
    private static Gaussian<T> Step(ReadOnlySpan<T> polynomial, Span<Gaussian<T>> roots, int index)
    {
        Gaussian<T> z = roots[index];
        (Gaussian<T> value, Gaussian<T> slope, Gaussian<T> repulsion) = (new(polynomial[roots.Length], default), default, default);
        for (int k = roots.Length - 1; k >= 0; k--)
        {
            slope = slope.Multiply(z).Add(value);
            value = value.Multiply(z).Add(new(polynomial[k], default));
            if (k != index)
                repulsion = repulsion.Add(z.Subtract(roots[k]).Reciprocal());
        }
        return value.IsZero ? value : value.Multiply(slope.Subtract(value.Multiply(repulsion)).Reciprocal());
    }

    /// <summary>Each edge of the Newton polygon tells the modulus of as many roots as it is long (Bini).</summary>
    private static void Start(ReadOnlySpan<T> polynomial, Span<Gaussian<T>> roots)
    {
        for (int top = roots.Length, next; top > 0; top = next)
        {
            (next, long rise) = (0, int.MinValue);
            for (int k = 0; k < top; k++)
            {
                long height = polynomial[k].Exponent - polynomial[top].Exponent;
                if (!polynomial[k].IsZero && height * (top - next) > rise * (top - k))
                    (next, rise) = (k, height);
            }
            T modulus = rise == int.MinValue ? default : Real.Of<T>(1, (int)rise / (top - next));
            for (int k = next; k < top; k++)
                roots[k] = s_directions[k % s_directions.Length].Times(modulus);
        }
    }
}
