using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>An interval with one change of sign in it.</summary>
internal readonly record struct RootBracket(double Lower, double Upper, double Guess, bool Rises);

/// <summary>Roots in [0, 1] of a polynomial in Bernstein form, by counting sign changes and halving.</summary>
internal static class BernsteinRoots
{
    /// <summary>The widest enclosure of a root that is of use.</summary>
    public const double MaxRadius = 1.0 / 4096;

    /// <summary>Below a cell of 2^-12, doubles rarely certify anything that the next rung would not do sooner.</summary>
    private const int NarrowDepth = 12;

    private const int WideDepth = 50;

    /// <summary>The error to expect in any coefficient of any cell, and in any value.</summary>
    public static double Noise<T>(int degree, Bound bound) =>
        bound.Error + 4 * (Depth<T>() + 2) * degree * Scalar.Unit<T>() * bound.Size;

    /// <summary>
    /// Brackets every root, in ascending order, of every polynomial within the noise; each is simple and not at an
    /// end. Returns -1 if that cannot be proved. With negative noise the computed signs are taken on trust.
    /// </summary>
    [SkipLocalsInit]
    public static int Isolate<T, TKernel>(
        TKernel kernel,
        ReadOnlySpan<T> bernstein,
        double noise,
        Span<RootBracket> brackets
    )
        where T : unmanaged
        where TKernel : struct, IBernsteinKernel<T>
    {
        if (kernel.Variations(bernstein, noise) == 0)
            return 0;

        // The cell at the top of the stack is the leftmost one that is still open.
        int length = kernel.Degree + 1;
        Span<T> stack = stackalloc T[(Depth<T>() + 1) * length];
        Span<int> depths = stackalloc int[WideDepth + 1];
        Span<T> cell = stack.Slice(0, length);
        bernstein.CopyTo(cell);
        (int count, int pending, int depth, double lower, double width) = (0, 0, 0, 0, 1);
        while (true)
        {
            int variations = kernel.Variations(cell, noise);
            if (variations is not (0 or 1))
            {
                (double first, double last) = (Scalar.Round(cell[0]), Scalar.Round(cell[length - 1]));
                if (!(Math.Abs(first) > noise && Math.Abs(last) > noise))
                    return -1;
                if (depth < Depth<T>())
                {
                    kernel.Halve(cell, stack.Slice((pending + 1) * length, length));
                    depths[pending++] = ++depth;
                    width /= 2;
                    continue;
                }
                if (noise >= 0 || typeof(T) == typeof(double))
                    return -1;
                variations = Arithmetic.SignChange(first, last);
            }

            if (variations == 1)
            {
                if (count == brackets.Length)
                    return -1;
                brackets[count++] = Bracket(cell, lower, width);
            }
            if (pending == 0)
                return count;
            stack.Slice(pending-- * length, length).CopyTo(cell);
            (lower, depth) = (lower + width, depths[pending]);
            width = 1.0 / (1L << depth);
        }
    }

    /// <summary>Newton's method, kept inside the bracket, until a step is no longer than the precision.</summary>
    public static double Refine<T, TKernel>(
        TKernel kernel,
        ReadOnlySpan<T> bernstein,
        in RootBracket bracket,
        double precision,
        out double slope
    )
        where TKernel : struct, IBernsteinKernel<T>
    {
        (double lower, double upper, double t) = (bracket.Lower, bracket.Upper, bracket.Guess);
        slope = 0;
        for (int iteration = 0; iteration < 100; iteration++)
        {
            double value = kernel.Evaluate(bernstein, t, out slope);
            double next = t - value / slope;
            if (Math.Abs(next - t) <= precision + 2 * FloatingPoint.Unit * t)
                return FloatingPoint.Clamp(next, lower, upper);
            (lower, upper) = value < 0 == bracket.Rises ? (t, upper) : (lower, t);
            t = next > lower && next < upper ? next : (lower + upper) / 2;
        }
        return t;
    }

    /// <summary>Finds a root with a radius that holds it for every polynomial within the noise.</summary>
    public static bool TryEnclose<T, TKernel>(
        TKernel kernel,
        ReadOnlySpan<T> bernstein,
        in RootBracket bracket,
        double noise,
        out double root,
        out double radius
    )
        where TKernel : struct, IBernsteinKernel<T>
    {
        // Convergence is quadratic, so in doubles a last step of 2^-20 leaves an error far inside the radius.
        double precision = typeof(T) == typeof(double) ? (bracket.Upper - bracket.Lower) / (1 << 20) : 0;
        root = Refine(kernel, bernstein, bracket, precision, out double slope);
        radius = 4 * noise / Math.Abs(slope) + precision / 256 + 4 * FloatingPoint.Unit;
        double below = kernel.Evaluate(bernstein, Arithmetic.Max(root - radius, bracket.Lower), out _);
        double above = kernel.Evaluate(bernstein, Arithmetic.Min(root + radius, bracket.Upper), out _);
        radius += FloatingPoint.Unit;
        return radius < MaxRadius
            && (bracket.Rises ? below < -noise && above > noise : below > noise && above < -noise);
    }

    /// <summary>The parameters at which the computed polynomial changes sign, to the last place.</summary>
    public static int SignChanges(ReadOnlySpan<Ball> polynomial, Span<double> roots)
    {
        var kernel = new BernsteinLoops(polynomial.Length - 1);
        Span<DoubleDouble> centers = stackalloc DoubleDouble[polynomial.Length];
        Span<RootBracket> brackets = stackalloc RootBracket[roots.Length];
        Ball.Separate(polynomial, centers);
        int count = Math.Max(0, Isolate<DoubleDouble, BernsteinLoops>(kernel, centers, -1, brackets));
        for (int i = 0; i < count; i++)
            roots[i] = Refine<DoubleDouble, BernsteinLoops>(kernel, centers, brackets[i], 1e-30, out _);
        return count;
    }

    private static int Depth<T>() => typeof(T) == typeof(double) ? NarrowDepth : WideDepth;

    /// <summary>Guesses the root where the control polygon crosses the axis.</summary>
    private static RootBracket Bracket<T>(Span<T> cell, double lower, double width)
    {
        int i = 1;
        while (Arithmetic.SignChange(Scalar.Round(cell[0]), Scalar.Round(cell[i])) == 0)
            i++;
        (double before, double after) = (Scalar.Round(cell[i - 1]), Scalar.Round(cell[i]));
        double fraction = (i - 1 + FloatingPoint.Clamp(before / (before - after), 0, 1)) / (cell.Length - 1);
        return new(lower, lower + width, lower + width * fraction, Arithmetic.SignChange(before, 1) == 1);
    }
}
