using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Where to look for the solutions: a start for each real root of a polynomial, and then for each conjugate pair.</summary>
internal interface IGuesses<TLanes>
    where TLanes : struct, IRealPack<TLanes>
{
    /// <summary>Whether they took more than doubles, so that a step with plain values could spoil them.</summary>
    bool AreDelicate { get; }

    /// <summary>Finds the roots.</summary>
    void Find();

    /// <summary>Picks the starts among the roots that are not taken, and counts the real ones and all.</summary>
    (int Reals, int Starts) Pick(ReadOnlySpan<bool> taken);

    /// <summary>Writes the points of one pack of starts.</summary>
    void Locate(int pack, Span<Gaussian<TLanes>> point);
}

/// <summary>The guesses from the polynomials that a <see cref="Formulation"/> writes.</summary>
internal sealed class Guesses<T, TLanes>(SearchPlan plan, T[] polynomials, int bits) : IGuesses<TLanes>
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly int _degree = plan.Roots;
    private readonly Mirror _mirror = plan.Mirror;
    private readonly T _noise = Real.Of<T>(1, -bits / 2);
    private readonly Aberth<T, TLanes> _roots = new(plan.Roots, bits);
    private readonly Gaussian<TLanes>[] _starts = new Gaussian<TLanes>[LanePacking<T, TLanes>.Packs(plan.Roots)];
    private readonly Gaussian<TLanes>[] _powers = new Gaussian<TLanes>[plan.Roots];

    public bool AreDelicate => false;

    public void Find() => _roots.Find(polynomials.AsSpan(0, _degree + 1));

    public (int Reals, int Starts) Pick(ReadOnlySpan<bool> taken)
    {
        int reals = Gather(0, taken, isReal: true);
        return (reals, reals == _degree ? reals : Gather(reals, taken, isReal: false));
    }

    /// <summary>Makes every root a start, as it is.</summary>
    public void PickAll()
    {
        for (int i = 0; i < _degree; i++)
            LanePacking<T, TLanes>.Append(_starts, i, _roots[i]);
    }

    [MethodImpl(Compile.Apart)]
    public void Locate(int pack, Span<Gaussian<TLanes>> point)
    {
        Gaussian<TLanes> root = _starts[pack];
        Gaussian<TLanes>[] powers = _powers;
        powers[0] = new(Real.Of<TLanes>(1), default);
        for (int k = 1; k < powers.Length; k++)
            powers[k] = powers[k - 1].Times(root);
        Gaussian<TLanes> scale = Evaluate(1).ScaledReciprocal();
        for (int k = 0; k < point.Length; k++)
            point[k] = Evaluate(k + 2).Times(scale);
        if (_mirror.Odd != 0)
            PickImage(point);
    }

    /// <summary>Appends to the starts the roots that seem real, or else one of each conjugate pair. Returns their new number.</summary>
    [MethodImpl(Compile.Apart)]
    private int Gather(int starts, ReadOnlySpan<bool> taken, bool isReal)
    {
        for (int i = 0; i < _degree; i++)
        {
            Gaussian<T> root = _roots[i];
            if (
                (taken.IsEmpty || !taken[i])
                && isReal != root.Imaginary.Exceeds(_noise.Multiply(root.Real))
                && (isReal || root.Imaginary.Add(root.Imaginary.Abs()).IsZero)
            )
                LanePacking<T, TLanes>.Append(_starts, starts++, isReal ? new(root.Real, default) : root);
        }
        return starts;
    }

    /// <summary>Goes from the invariants to one of their two points. A real root's odd coordinates are real or imaginary.</summary>
    [MethodImpl(Compile.Apart)]
    private void PickImage(Span<Gaussian<TLanes>> point)
    {
        Gaussian<TLanes> scale = point[_mirror.Partner].Sqrt().Reciprocal();
        for (int k = 0; k < point.Length; k++)
        {
            if (_mirror.Changes(k))
                point[k] = point[k].Times(scale);
        }
    }

    /// <summary>One of the polynomials after the first, whose degrees are lower.</summary>
    [MethodImpl(Compile.Apart)]
    private Gaussian<TLanes> Evaluate(int index)
    {
        Gaussian<TLanes>[] powers = _powers;
        ReadOnlySpan<T> polynomial = polynomials.AsSpan(index * (powers.Length + 1), powers.Length);
        Gaussian<TLanes> sum = default;
        for (int k = 0; k < powers.Length; k++)
            sum = powers[k].MultiplyAdd(LanePacking<T, TLanes>.Spread(polynomial[k]), sum);
        return sum;
    }
}

/// <summary>Guesses that are made in double-double, and then rounded.</summary>
internal sealed class WideGuesses<TLanes>(SearchPlan plan, DoubleDoubleReal[] polynomials) : IGuesses<TLanes>
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly Guesses<DoubleDoubleReal, DoubleDoubleLanes<TLanes>> _guesses = new(plan, polynomials, 101);
    private readonly Gaussian<DoubleDoubleLanes<TLanes>>[] _point = new Gaussian<DoubleDoubleLanes<TLanes>>[
        plan.System.Unknowns
    ];

    public bool AreDelicate => true;

    public void Find() => _guesses.Find();

    public (int Reals, int Starts) Pick(ReadOnlySpan<bool> taken) => _guesses.Pick(taken);

    public void Locate(int pack, Span<Gaussian<TLanes>> point)
    {
        _guesses.Locate(pack, _point);
        for (int k = 0; k < point.Length; k++)
            point[k] = new(_point[k].Real.High, _point[k].Imaginary.High);
    }
}
