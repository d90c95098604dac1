using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Finds a given number of distinct simple solutions from polynomials in one variable, and proves each.</summary>
internal interface ISolutionSearch<T>
{
    /// <summary>What <see cref="Formulation"/> writes, and a place for a kernel's doubt.</summary>
    T[] Polynomials { get; }

    /// <summary>Adds the solutions to a list if it finds them all.</summary>
    bool TryFind(ref SolutionList found);
}

/// <summary>The search, with a solution in each lane.</summary>
/// <remarks>The polynomials only suggest where to look. However wrong they are, the search can fail but not err.</remarks>
/// <param name="system">The shape of the equations.</param>
/// <param name="coefficients">Their coefficients, and then the sum of the magnitudes of each one's terms.</param>
/// <param name="accuracy">That of the arithmetic.</param>
/// <param name="count">The number of solutions.</param>
internal sealed class SolutionSearch<T, TLanes>(ParametricSystem system, T[] coefficients, Accuracy accuracy, int count)
    : ISolutionSearch<T>
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly int _unknowns = system.Unknowns;
    private readonly T _noise = Real.Of<T>(1, -accuracy.Bits / 2);
    private readonly Aberth<T, TLanes> _roots = new(count, accuracy.Bits);
    private readonly Certifier<T, TLanes> _certifier = new(system, coefficients, accuracy);
    private readonly Gaussian<TLanes>[] _starts = new Gaussian<TLanes>[LanePacking<T, TLanes>.Packs(count)];
    private readonly Gaussian<TLanes>[] _powers = new Gaussian<TLanes>[count];
    private readonly Gaussian<TLanes>[] _point = new Gaussian<TLanes>[system.Unknowns];
    private readonly TLanes[] _radius = new TLanes[system.Unknowns];
    private readonly Gaussian<T>[] _points = new Gaussian<T>[count * system.Unknowns];
    private readonly T[] _radii = new T[count * system.Unknowns];

    public T[] Polynomials { get; } = new T[(system.Unknowns + 2) * (count + 1) + 1];

    public bool TryFind(ref SolutionList found)
    {
        _roots.Find(Polynomials.AsSpan(0, count + 1));
        int reals = Gather(0, isReal: true);
        int starts = Gather(reals, isReal: false);
        if (2 * starts - reals != count)
            return false;

        for (int first = 0; first < starts; first += LanePacking<T, TLanes>.Width)
        {
            Locate(_starts[first / LanePacking<T, TLanes>.Width]);
            if (!_certifier.Certify(_point, _radius))
                return false;
            Unpack(first, Math.Min(LanePacking<T, TLanes>.Width, starts - first));
        }
        for (int from = reals * _unknowns, to = starts * _unknowns; to < _points.Length; from++, to++)
            (_points[to], _radii[to]) = (_points[from].Conjugate, _radii[from]);
        if (!AreDistinct(starts))
            return false;

        for (int i = 0; i < (found.IsComplex ? count : reals); i++)
            found.Add<T>(_points.AsSpan(i * _unknowns, _unknowns));
        return true;
    }

    /// <summary>Appends to the starts the roots that seem real, or else one of each conjugate pair. Returns their new number.</summary>
    private int Gather(int starts, bool isReal)
    {
        for (int i = 0; i < count; i++)
        {
            Gaussian<T> root = _roots[i];
            if (
                isReal != root.Imaginary.Exceeds(_noise.Multiply(root.Real))
                && (isReal || root.Imaginary.Add(root.Imaginary.Abs()).IsZero)
            )
                LanePacking<T, TLanes>.Append(_starts, starts++, isReal ? new(root.Real, default) : root);
        }
        return starts;
    }

    /// <summary>Sets the point to the one that belongs to a root.</summary>
    private void Locate(in Gaussian<TLanes> root)
    {
        _powers[0] = new(Real.Of<TLanes>(1), default);
        for (int k = 1; k < _powers.Length; k++)
            _powers[k] = _powers[k - 1].Multiply(root);
        Gaussian<TLanes> scale = Evaluate(1).ScaledReciprocal();
        for (int k = 0; k < _point.Length; k++)
            _point[k] = Evaluate(k + 2).Multiply(scale);
    }

    /// <summary>One of the polynomials after the first, whose degrees are lower.</summary>
    private Gaussian<TLanes> Evaluate(int index)
    {
        ReadOnlySpan<T> polynomial = Polynomials.AsSpan(index * (count + 1), count);
        Gaussian<TLanes> sum = default;
        for (int k = 0; k < polynomial.Length; k++)
            sum = sum.Add(_powers[k].Times(LanePacking<T, TLanes>.Spread(polynomial[k])));
        return sum;
    }

    private void Unpack(int first, int lanes)
    {
        for (int k = 0; k < _point.Length; k++)
        {
            for (int lane = 0, to = first * _unknowns + k; lane < lanes; lane++, to += _unknowns)
            {
                _points[to] = LanePacking<T, TLanes>.Get(in _point[k], lane);
                _radii[to] = LanePacking<T, TLanes>.Lane(in _radius[k], lane);
            }
        }
    }

    /// <summary>Whether the polydiscs are apart. Two of the conjugates, which follow the starts, are if their mirror images are.</summary>
    private bool AreDistinct(int starts)
    {
        (Gaussian<T>[] points, T[] radii, int n) = (_points, _radii, _unknowns);
        for (int a = 0; a < starts * n; a += n)
        for (int b = a + n; b < points.Length; b += n)
        {
            int k = 0;
            while (
                !points[a + k]
                    .Subtract(points[b + k])
                    .Norm()
                    .Exceeds(Real.Of<T>(2).Multiply(radii[a + k].Add(radii[b + k])))
            )
            {
                if (++k == n)
                    return false;
            }
        }
        return true;
    }
}
