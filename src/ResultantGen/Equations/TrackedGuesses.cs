using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Some parameters, and the coordinates of all their solutions, one after another.</summary>
internal sealed record SolvedInstance(double[] Parameters, Gaussian<DoubleReal>[] Solutions);

/// <summary>Guesses that are carried over from a solved instance, and so suffer nothing from a template's conditioning.</summary>
/// <param name="coefficients">The store of the parameters to solve for.</param>
/// <param name="start">The instance.</param>
/// <param name="attempt">Each later one takes another path, and shorter steps.</param>
internal sealed class TrackedGuesses<TLanes>(CoefficientStore coefficients, SolvedInstance start, int attempt)
    : IGuesses<TLanes>
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly int _unknowns = coefficients.System.Unknowns;
    private readonly Homotopy<TLanes> _homotopy = new(coefficients, start.Parameters);
    private readonly Gaussian<DoubleReal>[] _points = new Gaussian<DoubleReal>[start.Solutions.Length];
    private readonly List<int> _starts = new(start.Solutions.Length);
    private int _reals;
    private bool _isWhole;

    public bool AreDelicate => false;

    private PathTracker<TLanes> Tracker => field ??= new(_homotopy, _unknowns);

    public void Find()
    {
        start.Solutions.CopyTo(_points, 0);
        _homotopy.Aim(attempt % 2 == 0 ? 1.1 : 0.6);
        _isWhole = Tracker.TryCarry(_points, caution: 10 << 2 * attempt);
    }

    public (int Reals, int Starts) Pick(ReadOnlySpan<bool> taken)
    {
        _starts.Clear();
        _reals = 0;
        for (int first = 0; _isWhole && first < _points.Length; first += _unknowns)
        {
            // Unlike weights give conjugates opposite sides, and keep any other point off zero.
            (double size, double imaginary, double side) = (0, 0, 0);
            for (int k = 0; k < _unknowns; k++)
            {
                double part = _points[first + k].Imaginary.ToDouble();
                (size, imaginary, side) = (
                    size + _points[first + k].Norm().ToDouble(),
                    imaginary + Math.Abs(part),
                    side + part / (k + Math.E)
                );
            }
            if (imaginary <= 1e-5 * size)
                _starts.Insert(_reals++, first);
            else if (side > 0)
                _starts.Add(first);
        }
        return (_reals, _starts.Count);
    }

    public void Locate(int pack, Span<Gaussian<TLanes>> point)
    {
        for (int lane = 0, width = LanePacking<DoubleReal, TLanes>.Width; lane < width; lane++)
        {
            int index = Math.Min(pack * width + lane, _starts.Count - 1);
            for (int k = 0; k < point.Length; k++)
            {
                Gaussian<DoubleReal> coordinate = _points[_starts[index] + k];
                LanePacking<DoubleReal, TLanes>.Set(
                    in point[k],
                    lane,
                    index < _reals ? new(coordinate.Real, default) : coordinate
                );
            }
        }
    }
}
