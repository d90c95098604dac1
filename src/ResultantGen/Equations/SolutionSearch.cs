using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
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
    Certifier<T, TLanes> certifier,
    DoubleRoots<TLanes>? doubles = null
) : ISolutionSearch
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private const int Conjugate = 1;
    private const int Mirrored = 2;

    private readonly int _unknowns = plan.System.Unknowns;
    private readonly int _degree = plan.Roots;
    private readonly int _odd = plan.Mirror.Odd;
    private readonly bool _isSquare = plan.System.IsSquare;
    private readonly Gaussian<TLanes>[] _guess = new Gaussian<TLanes>[plan.System.Unknowns];
    private readonly Gaussian<TLanes>[] _point = new Gaussian<TLanes>[plan.System.Unknowns];
    private readonly TLanes[] _radius = new TLanes[plan.System.Unknowns];
    private readonly Gaussian<T>[] _points = new Gaussian<T>[plan.Count * plan.System.Unknowns];
    private readonly T[] _radii = new T[plan.Count * plan.System.Unknowns];

    [MethodImpl(Compile.Apart)]
    public bool TryFind(ref SolutionList found)
    {
        guesses.Find();
        (int known, int roots) =
            found.Tolerance > 0 && doubles is not null ? TakeDoubleRoots(doubles, found.Tolerance) : (0, _degree);
        (int reals, int starts) = guesses.Pick(known == 0 ? default : doubles!.Taken);
        if (2 * starts - reals != roots)
            return false;

        for (int first = 0; first < starts; first += LanePacking<T, TLanes>.Width)
        {
            guesses.Locate(first / LanePacking<T, TLanes>.Width, _point);
            if (!_isSquare)
                _point.AsSpan().CopyTo(_guess);
            if (!certifier.Certify(_point, _radius, found.IsComplex, guesses.AreDelicate))
                return false;
            if (
                !(
                    _isSquare
                    || guesses.AreDelicate
                    || StaysNearGuess()
                    || certifier.Certify(_point, _radius, found.IsComplex, isDelicate: true)
                )
            )
                return false;
            Unpack(known + first, Math.Min(LanePacking<T, TLanes>.Width, starts - first));
        }
        (int Known, int Real, int All) ends = (
            known * _unknowns,
            (known + reals) * _unknowns,
            (known + starts) * _unknowns
        );
        if (!AreDistinct(ends))
            return false;

        for (int first = 0; first < (found.IsComplex ? ends.All : ends.Real); first += _unknowns)
        {
            if (!(found.IsComplex || IsReal(first)))
                continue;
            for (int images = Images(first, ends), image = images; image >= 0; image = Next(image, images))
                found.Add<T>(_points.AsSpan(first, _unknowns), Negated(image), (image & Conjugate) != 0);
        }
        return true;
    }

    /// <summary>The subsets of some bits, from all of them down to none, and then -1.</summary>
    private static int Next(int image, int images) => image == 0 ? -1 : (image - 1) & images;

    /// <summary>The symmetries that take a point to further solutions.</summary>
    private int Images(int first, (int Known, int Real, int All) ends) =>
        (first >= ends.Real ? Conjugate : 0) | (first >= ends.Known && _odd != 0 ? Mirrored : 0);

    private int Negated(int image) => (image & Mirrored) == 0 ? 0 : _odd;

    /// <summary>Puts their points first, and counts those and the roots that are left.</summary>
    private (int Known, int Roots) TakeDoubleRoots(DoubleRoots<TLanes> finder, double tolerance)
    {
        (int known, int taken) = finder.Find(tolerance);
        for (int i = 0; i < known * _unknowns; i++)
            (_points[i], _radii[i]) = (
                new(Real.Of<T>(finder.Points[i]), default),
                Real.Of<T>(finder.Radii[i / _unknowns])
            );
        return (known, _degree - taken);
    }

    /// <summary>Surplus equations are only checked. A point that the template did not lead to may pass by their rounding alone, and needs the check in double-double.</summary>
    [MethodImpl(Compile.Apart)]
    private bool StaysNearGuess()
    {
        (TLanes size, TLanes move) = (default, default);
        for (int k = 0; k < _point.Length; k++)
            (size, move) = (size.Add(_point[k].Norm()), move.Add(_point[k].Subtract(_guess[k]).Norm()));
        return Real.Of<TLanes>(64).Multiply(move).IfExceeds(size, Real.Of<TLanes>(1), default).IsZero;
    }

    [MethodImpl(Compile.Apart)]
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

    /// <summary>A centre that is not real has its conjugate among the others, so that its solution is not real either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsReal(int first)
    {
        foreach (ref Gaussian<T> coordinate in _points.AsSpan(first, _unknowns))
        {
            if (!coordinate.Imaginary.IsZero)
                return false;
        }
        return true;
    }

    /// <summary>Whether the polydiscs are apart, those of the images included.</summary>
    [MethodImpl(Compile.Apart)]
    private bool AreDistinct((int Known, int Real, int All) ends)
    {
        (Gaussian<T>[] points, T[] radii, int n) = (_points, _radii, _unknowns);
        for (int b = 0; b < ends.All; b += n)
        {
            int images = Images(b, ends);
            for (int a = 0; a <= b; a += n)
            {
                // No image changes the magnitude of a part, and one coordinate nearly always decides.
                if (
                    Absolute(points[a])
                        .Subtract(Absolute(points[b]))
                        .Norm()
                        .Exceeds(Real.Of<T>(2).Multiply(radii[a].Add(radii[b])))
                )
                    continue;
                for (int image = images; image >= (a == b ? 1 : 0); image = Next(image, images))
                {
                    if (!IsApart(a, b, image))
                        return false;
                }
            }
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Gaussian<T> Absolute(Gaussian<T> z) => new(z.Real.Abs(), z.Imaginary.Abs());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsApart(int a, int b, int image)
    {
        for (int k = 0, negated = Negated(image); k < _unknowns; k++, negated >>= 1)
        {
            Gaussian<T> other = (image & Conjugate) == 0 ? _points[b + k] : _points[b + k].Conjugate;
            Gaussian<T> gap = (negated & 1) == 0 ? _points[a + k].Subtract(other) : _points[a + k].Add(other);
            if (gap.Norm().Exceeds(Real.Of<T>(2).Multiply(_radii[a + k].Add(_radii[b + k]))))
                return true;
        }
        return false;
    }
}
