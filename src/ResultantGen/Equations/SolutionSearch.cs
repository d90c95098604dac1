using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Finds a given number of distinct simple solutions from guesses, and proves each.</summary>
internal interface ISolutionSearch
{
    /// <summary>Adds the solutions to a list if it finds them all.</summary>
    bool TryFind(ref SolutionList found);
}

/// <summary>The search, with a solution in each lane.</summary>
/// <remarks>However wrong the guesses are, the search can fail but not err.</remarks>
internal sealed class SolutionSearch<T, TLanes>(
    SearchPlan plan,
    IGuesses<TLanes> guesses,
    Certifier<T, TLanes> certifier
) : ISolutionSearch
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly int _unknowns = plan.System.Unknowns;
    private readonly int _degree = plan.Roots;
    private readonly Mirror _mirror = plan.Mirror;
    private readonly bool _isSquare = plan.System.IsSquare;
    private readonly Gaussian<TLanes>[] _guess = new Gaussian<TLanes>[plan.System.Unknowns];
    private readonly Gaussian<TLanes>[] _point = new Gaussian<TLanes>[plan.System.Unknowns];
    private readonly TLanes[] _radius = new TLanes[plan.System.Unknowns];
    private readonly Gaussian<T>[] _points = new Gaussian<T>[plan.Count * plan.System.Unknowns];
    private readonly T[] _radii = new T[plan.Count * plan.System.Unknowns];

    public bool TryFind(ref SolutionList found)
    {
        (int reals, int starts) = guesses.Find();
        if (2 * starts - reals != _degree)
            return false;

        for (int first = 0; first < starts; first += LanePacking<T, TLanes>.Width)
        {
            guesses.Locate(first / LanePacking<T, TLanes>.Width, _point);
            if (!_isSquare)
                _point.AsSpan().CopyTo(_guess);
            if (!certifier.Certify(_point, _radius, found.IsComplex, guesses is WideGuesses<TLanes>))
                return false;
            if (!(_isSquare || StaysNearGuess()))
                return false;
            Unpack(first, Math.Min(LanePacking<T, TLanes>.Width, starts - first));
        }
        Complete(reals, starts);
        if (!AreDistinct(starts))
            return false;

        for (int first = 0; first < _points.Length; first += _unknowns)
        {
            if (found.IsComplex || IsReal(first))
                found.Add<T>(_points.AsSpan(first, _unknowns));
        }
        return true;
    }

    /// <summary>Surplus equations are only checked. A point that the template did not lead to may pass by their rounding alone.</summary>
    private bool StaysNearGuess()
    {
        (TLanes size, TLanes move) = (default, default);
        for (int k = 0; k < _point.Length; k++)
            (size, move) = (size.Add(_point[k].Norm()), move.Add(_point[k].Subtract(_guess[k]).Norm()));
        return Real.Of<TLanes>(64).Multiply(move).IfExceeds(size, Real.Of<TLanes>(1), default).IsZero;
    }

    private void Unpack(int first, int lanes)
    {
        (Gaussian<T>[] points, T[] radii) = (_points, _radii);
        for (int k = 0; k < _point.Length; k++)
        {
            for (int lane = 0, to = first * _unknowns + k; lane < lanes; lane++, to += _unknowns)
            {
                points[to] = LanePacking<T, TLanes>.Get(in _point[k], lane);
                radii[to] = LanePacking<T, TLanes>.Get(in _radius[k], lane);
            }
        }
    }

    /// <summary>Follows the starts with the conjugates of those that have one, and then with the mirror images of all.</summary>
    private void Complete(int reals, int starts)
    {
        (Gaussian<T>[] points, T[] radii, int half) = (_points, _radii, _degree * _unknowns);
        for (int from = reals * _unknowns, to = starts * _unknowns; to < half; from++, to++)
            (points[to], radii[to]) = (points[from].Conjugate, radii[from]);
        for (int from = 0; half + from < points.Length; )
        {
            for (int k = 0; k < _unknowns; k++, from++)
                (points[half + from], radii[half + from]) = (
                    _mirror.Changes(k) ? points[from].Negate() : points[from],
                    radii[from]
                );
        }
    }

    /// <summary>A centre that is not real has its conjugate among the others, so that its solution is not real either.</summary>
    private bool IsReal(int first)
    {
        foreach (ref Gaussian<T> coordinate in _points.AsSpan(first, _unknowns))
        {
            if (!coordinate.Imaginary.IsZero)
                return false;
        }
        return true;
    }

    /// <summary>Whether the polydiscs are apart. Each pair is the image of one that has a start in it.</summary>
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
