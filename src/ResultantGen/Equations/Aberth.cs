using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Approximates all the roots of a real polynomial at once, by the iteration of Ehrlich and Aberth. It proves nothing.</summary>
/// <param name="degree">The number of roots.</param>
/// <param name="bits">The precision of the coefficients.</param>
internal sealed class Aberth<T, TLanes>(int degree, int bits)
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    /// <summary>The golden angle, whose multiples spread round a circle however many are taken.</summary>
    private const double Turn = 2.399963229728653;

    private readonly Gaussian<T>[] _directions =
    [
        .. Enumerable
            .Range(1, degree)
            .Select(k => new Gaussian<T>(Real.Of<T>(Math.Cos(k * Turn)), Real.Of<T>(Math.Sin(k * Turn)))),
    ];

    private readonly Gaussian<TLanes>[] _roots = new Gaussian<TLanes>[LanePacking<T, TLanes>.Packs(degree)];
    private readonly bool[] _isSettled = new bool[LanePacking<T, TLanes>.Packs(degree)];

    /// <summary>Long numbers are there to part clusters, where a short step leaves a longer error.</summary>
    private readonly TLanes _tolerance = Real.Of<TLanes>(1, bits > 53 ? -3 * bits / 7 : -bits / 3);

    /// <summary>Keeps the reciprocal of zero finite. Big floats need nothing.</summary>
    private readonly TLanes _tiny = typeof(T) == typeof(BigFloat) ? default : Real.Of<TLanes>(FloatingPoint.Tiny);
    private readonly DoubleReal[] _rounded = new DoubleReal[degree + 1];
    private readonly Complex[] _radicals = new Complex[Radicals.MaxDegree];

    /// <summary>Most sweeps need no more than doubles.</summary>
    private readonly Aberth<DoubleReal, LanesVector>? _coarse =
        typeof(T) == typeof(DoubleDoubleReal) ? new(degree, 53) : null;

    public Gaussian<T> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LanePacking<T, TLanes>.At(ref _roots[0], index);
    }

    /// <param name="polynomial">The coefficients, lowest power first.</param>
    public void Find(ReadOnlySpan<T> polynomial)
    {
        if (TryRadicals(polynomial, out bool isAccurate) && (isAccurate || Sweep(polynomial, 3)))
            return;
        if (!TryCoarse(polynomial))
            Start(polynomial);

        // Convergence is cubic, but a cluster is entered at only about a bit a sweep.
        Sweep(polynomial, bits / 2 + degree);
    }

    [MethodImpl(Compile.Apart)]
    private bool Sweep(ReadOnlySpan<T> polynomial, int sweeps)
    {
        int moving = _roots.Length;
        for (int sweep = 0; moving > 0 && sweep < sweeps; sweep++)
        {
            for (int pack = 0; pack < _roots.Length; pack++)
            {
                if ((sweep == 0 || !_isSettled[pack]) && (_isSettled[pack] = Step(polynomial, ref _roots[pack])))
                    moving--;
            }
        }
        return moving == 0;
    }

    /// <summary>Newton's step for the polynomial over the factors of the other roots. Returns whether it was short, or NaN.</summary>
    [MethodImpl(Compile.Apart)]
    private bool Step(ReadOnlySpan<T> polynomial, ref Gaussian<TLanes> root)
    {
        Gaussian<TLanes> z = root;
        (TLanes trace, TLanes norm) = (z.Real.Add(z.Real), z.SquaredModulus.Negate());
        (TLanes b1, TLanes b2, TLanes c1, TLanes c2) = (default, default, default, default);
        Gaussian<TLanes> attraction = default;
        ref Gaussian<TLanes> roots = ref _roots[0];
        TLanes tiny = _tiny;
        for (int k = degree; k > 0; k--)
        {
            // Dividing twice by the real quadratic that z is a root of takes half the products of Horner's rule (Goertzel).
            (c1, c2) = (c1.MultiplyAdd(trace, c2.MultiplyAdd(norm, b2)), c1);
            (b1, b2) = (b1.MultiplyAdd(trace, b2.MultiplyAdd(norm, LanePacking<T, TLanes>.Spread(polynomial[k]))), b1);

            // One over the distance to a root, or zero in the lane of that root itself.
            Gaussian<TLanes> gap = LanePacking<T, TLanes>
                .Spread(LanePacking<T, TLanes>.At(ref roots, k - 1))
                .Subtract(z);
            TLanes square = gap.Real.MultiplyAdd(gap.Real, gap.Imaginary.MultiplyAdd(gap.Imaginary, tiny));
            attraction = gap.MultiplyAdd(square.Reciprocal(), attraction);
        }
        Gaussian<TLanes> value = z.MultiplyAdd(
            b1,
            new(b2.MultiplyAdd(norm, LanePacking<T, TLanes>.Spread(polynomial[0])), default)
        );
        Gaussian<TLanes> quotient = z.MultiplyAdd(c1, new(c2.MultiplyAdd(norm, b2), default));
        TLanes twice = z.Imaginary.Add(z.Imaginary);
        Gaussian<TLanes> slope = new(quotient.Imaginary.MultiplyAdd(twice.Negate(), b1), quotient.Real.Multiply(twice));
        return typeof(T) == typeof(DoubleReal)
            ? Move(ref root, value, slope, attraction)
            : MoveApart(ref root, value, slope, attraction);
    }

    /// <summary>In longer numbers, both halves of a step are more than the JIT inlines into one method.</summary>
    [MethodImpl(Compile.Apart)]
    private bool MoveApart(
        ref Gaussian<TLanes> root,
        Gaussian<TLanes> value,
        Gaussian<TLanes> slope,
        Gaussian<TLanes> attraction
    ) => Move(ref root, value, slope, attraction);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Move(
        ref Gaussian<TLanes> root,
        Gaussian<TLanes> value,
        Gaussian<TLanes> slope,
        Gaussian<TLanes> attraction
    )
    {
        Gaussian<TLanes> step = value.Times(value.MultiplyAdd(attraction.Conjugate, slope).ScaledReciprocal());
        root = root.Subtract(step);
        return step.Norm().IfExceeds(_tolerance.Multiply(root.Norm()), _tolerance, default).IsZero;
    }

    private bool TryRadicals(ReadOnlySpan<T> polynomial, out bool isAccurate)
    {
        isAccurate = false;
        if (typeof(T) != typeof(DoubleReal) || degree > Radicals.MaxDegree)
            return false;
        isAccurate = Radicals.Find(MemoryMarshal.Cast<T, double>(polynomial), _radicals);
        double sum = 0;
        for (int k = 0; k < degree; k++)
        {
            LanePacking<T, TLanes>.Append(
                _roots,
                k,
                new(Real.Of<T>(_radicals[k].Real), Real.Of<T>(_radicals[k].Imaginary))
            );
            sum += _radicals[k].Real + _radicals[k].Imaginary;
        }
        return FloatingPoint.IsFinite(sum);
    }

    /// <summary>Starts from the roots in doubles, each turned a little, so that a real pair can become a complex one or the reverse.</summary>
    private bool TryCoarse(ReadOnlySpan<T> polynomial)
    {
        if (_coarse is null)
            return false;
        for (int k = 0; k <= degree; k++)
            _rounded[k] = new(polynomial[k].ToDouble());
        _coarse.Find(_rounded);
        double sum = 0;
        for (int k = 0; k < degree; k++)
        {
            Gaussian<DoubleReal> root = _coarse[k];
            double size = root.Norm().ToDouble();
            Gaussian<T> widened = new(Real.Of<T>(root.Real.ToDouble()), Real.Of<T>(root.Imaginary.ToDouble()));
            LanePacking<T, TLanes>.Append(
                _roots,
                k,
                _directions[k].MultiplyAdd(Real.Of<T>(size / (1L << 27)), widened)
            );
            sum += size;
        }
        return FloatingPoint.IsFinite(sum);
    }

    /// <summary>Each edge of the Newton polygon tells the modulus of as many roots as it is long (Bini).</summary>
    [MethodImpl(Compile.Apart)]
    private void Start(ReadOnlySpan<T> polynomial)
    {
        for (int top = degree, next; top > 0; top = next)
        {
            (next, long rise) = (0, int.MinValue);
            int exponent = polynomial[top].Exponent;
            for (int k = 0; k < top; k++)
            {
                long height = polynomial[k].Exponent - exponent;
                if (!polynomial[k].IsZero && height * (top - next) > rise * (top - k))
                    (next, rise) = (k, height);
            }
            T modulus = rise == int.MinValue ? default : Real.Of<T>(1, (int)rise / (top - next));
            for (int k = degree - top; k < degree - next; k++)
                LanePacking<T, TLanes>.Append(_roots, k, _directions[k].Times(modulus));
        }
    }
}
