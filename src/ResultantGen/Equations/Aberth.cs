using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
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
    private readonly TLanes _tolerance = Real.Of<TLanes>(1, -bits / 3);

    public Gaussian<T> this[int index] => LanePacking<T, TLanes>.Get(_roots, index);

    /// <param name="polynomial">The coefficients, lowest power first.</param>
    public void Find(ReadOnlySpan<T> polynomial)
    {
        Start(polynomial);
        _isSettled.AsSpan().Clear();

        // Convergence is cubic, but a cluster is entered at only about a bit a sweep.
        for (int sweep = 0, moving = _roots.Length; moving > 0 && sweep < bits; sweep++)
        {
            for (int pack = 0; pack < _roots.Length; pack++)
            {
                if (!_isSettled[pack] && (_isSettled[pack] = Step(polynomial, ref _roots[pack])))
                    moving--;
            }
        }
    }

    /// <summary>Newton's step for the polynomial over the factors of the other roots. Returns whether it was short, or NaN.</summary>
    private bool Step(ReadOnlySpan<T> polynomial, ref Gaussian<TLanes> root)
    {
        Gaussian<TLanes> z = root;
        Gaussian<TLanes> value = new(LanePacking<T, TLanes>.Spread(polynomial[degree]), default);
        Gaussian<TLanes> slope = default;
        Gaussian<TLanes> repulsion = default;
        for (int k = degree - 1; k >= 0; k--)
        {
            slope = slope.Multiply(z).Add(value);
            value = value.Multiply(z);
            value = new(value.Real.Add(LanePacking<T, TLanes>.Spread(polynomial[k])), value.Imaginary);
            repulsion = repulsion.Add(Repulsion(z, k));
        }
        Gaussian<TLanes> step = value.Multiply(slope.Subtract(value.Multiply(repulsion)).ScaledReciprocal());
        root = z.Subtract(step);
        return step.Norm().IfExceeds(_tolerance.Multiply(z.Norm()), _tolerance, default).IsZero;
    }

    /// <summary>One over the distance from a root, or zero in the lane of that root itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Gaussian<TLanes> Repulsion(Gaussian<TLanes> z, int root)
    {
        Gaussian<TLanes> gap = z.Subtract(LanePacking<T, TLanes>.Spread(LanePacking<T, TLanes>.Get(_roots, root)));
        TLanes square = gap.SquaredModulus;
        return gap.Conjugate.Times(square.IfExceeds(default, square.Reciprocal(), default));
    }

    /// <summary>Each edge of the Newton polygon tells the modulus of as many roots as it is long (Bini).</summary>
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
