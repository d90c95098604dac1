using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>Splits a patch and a point or a curve, until each pair of parts is out of reach or settled.</summary>
/// <remarks>
/// It judges distances in rounded nets, where the search for rays proves signs in one net with error bounds. An instance
/// belongs to one thread, and keeps its parts, so that it allocates only on its first use.
/// </remarks>
internal abstract class SubNetSearch
{
    private const int MaxVisits = 400_000;

    private readonly List<SubNet> _parts = [];

    /// <summary>The whole patch, to be loaded before a search.</summary>
    public SubNet First => SubNetAt(0);

    /// <summary>What it is to meet.</summary>
    public SubNet Second => SubNetAt(1);

    protected SubNetPair Pair { get; private set; }

    /// <summary>Parts that are farther apart are of no interest.</summary>
    protected double Reach { get; set; }

    /// <summary>The error to expect in a distance.</summary>
    protected double Rounding { get; private set; }

    protected int Visits { get; private set; }

    /// <summary>Parts that bend less are flat, and so have only one minimum.</summary>
    protected virtual double Grain => Reach / 64 + Rounding / 4;

    /// <summary>The error to expect in a distance between a part and a patch of unit size.</summary>
    protected static double RoundingBeside(SubNet part) =>
        32 * FloatingPoint.Unit * Math.Max(1, part.IsBounded ? Math.Max(part.Low.MaxNorm, part.High.MaxNorm) : 1);

    protected void Search(double reach)
    {
        (Pair, Visits) = (new(First, Second), 0);
        Rounding = RoundingBeside(Second);
        Reach = reach + Rounding;
        Visit(First, Second, 0);
    }

    /// <summary>Takes note of a minimum within reach, and returns whether the parts hold nothing else.</summary>
    protected abstract bool Settles(SubNet a, SubNet b, Double4 x, double distance);

    /// <summary>Lets a search draw in its reach.</summary>
    protected virtual void Visiting() { }

    private void Visit(SubNet a, SubNet b, int depth)
    {
        Visiting();
        if (AreApart(a, b))
            return;
        if (++Visits > MaxVisits)
            throw Unsettled();

        if (a.IsBounded && b.IsBounded)
        {
            (Double4 low, Double4 high) = (SubNetPair.Low(a, b), SubNetPair.High(a, b));
            Double4 x = 0.5 * (low + high);
            Point3 gap = Pair.Descend(ref x, low, high);

            // The gap at a minimum is the best axis there is.
            if (
                (gap.Length() <= Reach && Settles(a, b, x, gap.Length()))
                || a.IsApart(b, Reach, gap.Unit())
                || a.Bend() + b.Bend() <= Grain
            )
                return;
        }

        (SubNet first, SubNet second) = (SubNetAt(2 * depth + 2), SubNetAt(2 * depth + 3));
        bool splitsFirst = a.Size > b.Size || b.Dimension == 0 || (a.Size == b.Size && a.Box.Width >= b.Box.Width);
        if (!(splitsFirst ? a : b).TrySplit(first, second))
            throw Unsettled();
        Visit(splitsFirst ? first : a, splitsFirst ? b : first, depth + 1);
        Visit(splitsFirst ? second : a, splitsFirst ? b : second, depth + 1);
    }

    public static NotSupportedException Unsettled() =>
        new(
            "The distance cannot be settled in doubles: a denominator vanishes nearby, the sizes are too far apart, or the shapes stay barely outside the tolerance over a large area."
        );

    private bool AreApart(SubNet a, SubNet b) =>
        Reach < 0 || a.IsBoxApart(b, Reach) || (a.IsBounded && b.IsBounded && a.IsApart(b, Reach, a.Normal));

    private SubNet SubNetAt(int index)
    {
        while (_parts.Count <= index)
            _parts.Add(new());
        return _parts[index];
    }
}
