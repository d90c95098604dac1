using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>A root in [0, 1] of a <see cref="ScratchPolynomial"/>, which narrows its interval as it is asked for signs.</summary>
internal struct ScratchRoot
{
    /// <summary>Down to here a cell's end is a small integer, which outlives the scope of the cell.</summary>
    private const int MaxDepth = 60;

    /// <summary>Enough for a quotient of two values to be right to its last place or so.</summary>
    private const int Precision = 60;

    /// <summary>A value that this many bits of the root cannot tell from zero is worth a gcd. It only picks the order of work.</summary>
    private const int Suspicion = 96;

    /// <summary>The bits that a guess in doubles usually has right.</summary>
    private const int MaxStride = 44;

    // The root is _lower / 2^_level if _signBelow is 0. If not, it is the one root, and a simple one, of the
    // polynomial strictly between that and (_lower + 1) / 2^_level.
    private ScratchPolynomial _polynomial;
    private ScratchInteger _lower;
    private int _level;
    private int _signBelow;

    // Where in that interval the root seems to be, how many bits of this to try, and whether neither end is a root.
    private double _guess;
    private int _stride;
    private bool _endsAreClear;

    /// <summary>An end of the unit interval.</summary>
    public ScratchRoot(int end) => _lower = end;

    public readonly bool IsStart => IsExact && _lower.IsZero;

    public readonly bool IsEnd => IsExact && _lower.BitLength > _level;

    private readonly bool IsExact => _signBelow == 0;

    /// <summary>Writes the distinct roots of a nonzero polynomial in ascending order. Returns -1 if two are too close.</summary>
    public static int Isolate(in ScratchPolynomial p, Span<ScratchRoot> roots)
    {
        // Bisection never ends at a multiple root, unless it cuts there. The gcd costs more as the numbers grow.
        int count = Isolate(p, Math.Min(MaxDepth, 6 + p.BitLength / 8), roots);
        return count >= 0 ? count : Isolate(p.Over(ScratchPolynomial.Gcd(p, p.Derivative())), MaxDepth, roots);
    }

    /// <summary>The root as a double that is 0 or 1 only if the root is.</summary>
    public double ToDouble()
    {
        while (!IsExact && _lower.BitLength < Precision)
            Narrow();
        return IsStart ? 0
            : IsEnd ? 1
            : FloatingPoint.Interior(ScratchInteger.Ratio(_lower, 1, -_level));
    }

    /// <summary>The sign of a polynomial at the root.</summary>
    public int Sign(in ScratchPolynomial q) => Value(q, 1).Sign;

    /// <summary>The order of the first derivative that is not zero here, and so the sign just after. Zero has no such order.</summary>
    public (int Order, int Sign) Germ(ScratchPolynomial q)
    {
        for (int order = 0; !q.IsZero; order++, q = q.Derivative())
        {
            if (Sign(q) is not 0 and var sign)
                return (order, sign);
        }
        return (int.MaxValue, 0);
    }

    /// <summary>The values of two polynomials times one positive number, each to <see cref="Precision"/> bits.</summary>
    public (ScratchInteger, ScratchInteger) Values(in ScratchPolynomial p, in ScratchPolynomial q)
    {
        (ScratchInteger first, int firstScale) = (Value(p, Precision), _level * p.Degree);
        (ScratchInteger second, int secondScale) = (Value(q, Precision), _level * q.Degree);
        return (first << Math.Max(0, secondScale - firstScale), second << Math.Max(0, firstScale - secondScale));
    }

    public double Ratio(in ScratchPolynomial numerator, in ScratchPolynomial denominator)
    {
        (ScratchInteger above, ScratchInteger below) = Values(numerator, denominator);
        return ScratchInteger.Ratio(above, below);
    }

    private static int Isolate(in ScratchPolynomial p, int depth, Span<ScratchRoot> roots)
    {
        int count = 0;
        if (p[0].IsZero)
            roots[count++] = new(0);
        if (!TryBisect(p, 0, 0, depth, roots, ref count))
            return -1;
        foreach (ref ScratchRoot root in roots.Slice(0, count))
            root._polynomial = p;
        if (p.At(1, 0).IsZero)
            roots[count++] = new(1);
        return count;
    }

    /// <summary>Adds the roots strictly inside a cell, given the polynomial with that cell as its unit interval.</summary>
    private static bool TryBisect(
        in ScratchPolynomial cell,
        long lower,
        int level,
        int depth,
        Span<ScratchRoot> roots,
        ref int count
    )
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        ScratchPolynomial form = cell.Form();
        (int variations, int sign) = form.Variations();
        if (variations == 1)
            roots[count++] = new()
            {
                _lower = lower,
                _level = level,
                _signBelow = sign,
                _guess = Guess(form, sign),
                _stride = MaxStride,
            };
        if (variations <= 1 || level == depth)
            return variations <= 1;

        ScratchPolynomial half = cell.LeftHalf();
        if (!TryBisect(half, 2 * lower, level + 1, depth, roots, ref count))
            return false;
        half = half.Shifted();
        if (half[0].IsZero)
            roots[count++] = new() { _lower = 2 * lower + 1, _level = level + 1 };
        return TryBisect(half, 2 * lower + 1, level + 1, depth, roots, ref count);
    }

    /// <summary>The root of a form with one change of sign, by Newton's method in doubles.</summary>
    [SkipLocalsInit]
    private static double Guess(in ScratchPolynomial form, int firstSign)
    {
        // Roots at the ends are zeros at the ends of the form, and are left out.
        int first = 0;
        while (form[first].IsZero)
            first++;
        (int degree, int bits) = (form.Degree - first, form.BitLength);
        Span<double> bernstein = stackalloc double[degree + 1];
        for (int i = 0; i <= degree; i++)
            bernstein[i] = form[first + i].ToDouble(-bits) / Coefficients.Binomial(degree, i);
        RootBracket bracket = new(0, 1, 0.5, firstSign < 0);
        return BernsteinRoots.Refine<double, BernsteinLoops>(new(degree), bernstein, bracket, 1e-9, out _);
    }

    /// <summary>2^(level * degree) q(root), to a number of bits; zero only if that is exact.</summary>
    private ScratchInteger Value(in ScratchPolynomial q, int bits)
    {
        if (q.Degree <= 0)
            return q[0];
        for (bool mayVanish = true; ; Narrow())
        {
            if (!IsExact && _level < bits + 8)
                continue;

            // On [0, 1] the slope is at most 1 + 2 + ... + 15 < 2^7 times the greatest coefficient.
            ScratchInteger value = q.At(_lower, _level);
            if (IsExact || value.BitLength > bits + 7 + q.BitLength + _level * (q.Degree - 1))
                return value;
            if (mayVanish && _level >= Suspicion && _endsAreClear)
            {
                ScratchPolynomial common = ScratchPolynomial.Gcd(_polynomial, q);
                if (common.At(_lower, _level).Sign != common.At(_lower + 1, _level).Sign)
                    return default;
                mayVanish = false;
            }
        }
    }

    /// <summary>Abbott's quadratic refinement: the guess picks one of many parts, and their number is squared while it is right.</summary>
    private void Narrow()
    {
        (long parts, int level) = (1L << _stride, _level + _stride);
        long cut = Math.Max(1, Math.Min((long)(_guess * parts + 0.5), parts - 1));
        ScratchInteger near = (_lower << _stride) + cut;
        ScratchInteger atNear = _polynomial.At(near, level);
        int way = atNear.Sign * _signBelow;
        ScratchInteger atFar = way == 0 ? default : _polynomial.At(near + way, level);
        bool isLast = cut + way == 0 || cut + way == parts;
        if (atFar.IsZero && !isLast)
            (_lower, _level, _signBelow) = (near + way, level, 0);
        else if (!isLast && atFar.Sign == atNear.Sign)
            _stride /= 2;
        else
        {
            // The next guess is the secant's.
            (_lower, ScratchInteger atLower, ScratchInteger atUpper) =
                way > 0 ? (near, atNear, atFar) : (near - 1, atFar, atNear);
            _guess = ScratchInteger.Ratio(atLower, atLower - atUpper);
            (_level, _stride, _endsAreClear) = (level, Math.Min(MaxStride, 2 * _stride), !atFar.IsZero);
        }
    }
}
