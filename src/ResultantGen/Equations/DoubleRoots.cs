using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Finds the guesses that pair up at a double root within a tolerance. Parting those would take longer numbers, for nothing.</summary>
internal sealed class DoubleRoots<TLanes>(
    SearchPlan plan,
    CoefficientStore coefficients,
    Guesses<DoubleReal, TLanes> guesses
)
    where TLanes : struct, IRealPack<TLanes>
{
    /// <summary>As a share of the largest coordinate. Solutions further apart are quickly proved in doubles.</summary>
    private const double Reach = 1.0 / (1 << 13);

    private readonly int _unknowns = plan.System.Unknowns;
    private readonly Gaussian<TLanes>[] _pack = new Gaussian<TLanes>[plan.System.Unknowns];
    private readonly Gaussian<DoubleReal>[] _guesses = new Gaussian<DoubleReal>[plan.Roots * plan.System.Unknowns];

    /// <summary>Whether each root belongs to one.</summary>
    public bool[] Taken { get; } = new bool[plan.Roots];

    /// <summary>The coordinates of one after another, mirror images included.</summary>
    public double[] Points { get; } = new double[plan.Count * plan.System.Unknowns];

    /// <summary>How far from each its two solutions may lie.</summary>
    public double[] Radii { get; } = new double[plan.Count];

    private FoldTest Test => field ??= new(coefficients);

    /// <summary>Counts the points, and the roots that they take.</summary>
    public (int Points, int Roots) Find(double tolerance)
    {
        Locate();
        (int count, int roots, Mirror mirror) = (0, 0, plan.Mirror);
        Taken.AsSpan().Clear();
        for (int a = 0; a < Taken.Length; a++)
        for (int b = mirror.Odd == 0 ? a + 1 : a; b < Taken.Length && !Taken[a]; b++)
        {
            Span<double> point = Points.AsSpan(count * _unknowns, _unknowns);
            if (Taken[b] || !TryMean(a, b, point, out Radii[count]) || !Test.Holds(point, Radii[count], tolerance))
                continue;
            (Taken[a], Taken[b], count, roots) = (true, true, count + 1, roots + (a == b ? 1 : 2));
            if (mirror.Odd == 0 || a == b)
                continue;
            for (int k = 0; k < point.Length; k++)
                Points[count * _unknowns + k] = mirror.Changes(k) ? -point[k] : point[k];
            (Radii[count], count) = (Radii[count - 1], count + 1);
        }
        return (count, roots);
    }

    private void Locate()
    {
        guesses.PickAll();
        for (int root = 0, width = LanePacking<DoubleReal, TLanes>.Width; root < Taken.Length; root++)
        {
            if (root % width == 0)
                guesses.Locate(root / width, _pack);
            for (int k = 0; k < _pack.Length; k++)
                _guesses[root * _unknowns + k] = LanePacking<DoubleReal, TLanes>.Get(in _pack[k], root % width);
        }
    }

    /// <summary>The real point between two guesses, if both are near it. A guess's pair with itself is with its mirror image.</summary>
    private bool TryMean(int a, int b, Span<double> mean, out double radius)
    {
        (double largest, double gap) = (0, 0);
        for (int k = 0; k < mean.Length; k++)
        {
            (Gaussian<DoubleReal> first, Gaussian<DoubleReal> second) = (
                _guesses[a * _unknowns + k],
                _guesses[b * _unknowns + k]
            );
            mean[k] = a == b && plan.Mirror.Changes(k) ? 0 : 0.5 * first.Real.Add(second.Real).ToDouble();

            // On the mirror itself a guess has 0/0 for those coordinates.
            double distance =
                Math.Abs(first.Real.ToDouble() - mean[k])
                + first.Imaginary.Abs().Add(second.Imaginary.Abs()).ToDouble();
            (largest, gap) = (
                Math.Abs(mean[k]) > largest ? Math.Abs(mean[k]) : largest,
                distance > gap ? distance : gap
            );
        }
        radius = Reach * largest;
        return gap < radius / 2;
    }
}
