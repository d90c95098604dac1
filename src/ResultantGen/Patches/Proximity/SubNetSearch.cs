using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>Splits a patch and a point, a curve or another patch, until each pair of parts is out of reach or settled.</summary>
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

    protected void Search(double reach)
    {
        static double Magnitude(SubNet part) => part.IsBounded ? Math.Max(part.Low.MaxNorm, part.High.MaxNorm) : 1;
        (Pair, Visits) = (new(First, Second), 0);
        Rounding = 32 * FloatingPoint.Unit * Math.Max(1, Magnitude(Second));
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
                || Parts(gap.Unit(), a, b)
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

    private static NotSupportedException Unsettled() =>
        new(
            "The distance cannot be settled in doubles: a denominator vanishes nearby, the sizes are too far apart, or the shapes stay barely outside the tolerance over a large area."
        );

    private bool AreApart(SubNet a, SubNet b)
    {
        if (Reach < 0)
            return true;
        if (a.IsBounded != b.IsBounded)
        {
            (SubNet bounded, SubNet other) = a.IsBounded ? (a, b) : (b, a);
            return other.Avoids(0.5 * (bounded.Low + bounded.High), bounded.Size / 2 + Reach);
        }
        return a.IsBounded
            && (
                new Bounds3(a.Low, a.High).IsFartherThan(Reach, new(b.Low, b.High))
                || Parts(a.Normal, a, b)
                || (b.Dimension == 2 && Parts(b.Normal, a, b))
            );
    }

    private bool Parts(Point3 axis, SubNet a, SubNet b)
    {
        ((double low, double high), (double otherLow, double otherHigh)) = (a.Heights(axis), b.Heights(axis));
        return Math.Max(low - otherHigh, otherLow - high) > Reach;
    }

    private SubNet SubNetAt(int index)
    {
        while (_parts.Count <= index)
            _parts.Add(new());
        return _parts[index];
    }
}
