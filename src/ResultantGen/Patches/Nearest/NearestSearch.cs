using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>The global nearest point of a patch, by branch and bound.</summary>
/// <remarks>It serves a point that is on the patch or very far away, and a patch whose denominator may vanish.</remarks>
internal sealed class NearestSearch : SubNetSearch
{
    private Double4? _best;
    private double _distance;

    [field: ThreadStatic]
    public static NearestSearch Current => field ??= new();

    /// <summary>What a rival must gain. It grows with the work, so that a patch with a pole is settled too.</summary>
    protected override double Grain => Rounding * Math.Pow(1 + Visits / 40.0, 3);

    /// <summary>Unless the first descent has settled it, the polynomial of the distance does so sooner than splitting would.</summary>
    private bool IsHandedOver => Visits > 0 && _distance > Grain && First.IsBounded && Second.Low.MaxNorm < 1e6;

    public PatchPoint? Find(double reach)
    {
        (_best, _distance) = (null, double.PositiveInfinity);
        if (double.IsInfinity(reach) && !First.IsBounded)
            reach = 2 * Math.Min(Distance(0.25), Distance(0.625));
        Search(reach);
        if (IsHandedOver)
        {
            Foot foot = FootSearch.Current.Find(First, Second.Low);
            return Math.Sqrt(foot.Square) <= reach + Rounding ? First.ToPatch(foot.U, foot.V) : null;
        }
        if (_best is not { } x)
            return null;
        Pair.Descend(ref x, default, Pair.Top);
        return First.ToPatch(x.X, x.Y);

        double Distance(double t) =>
            new SubNetPair(First, Second).Gap(new(t, 1 - t / 2, 0, 0)).Length() is var d and >= 0 ? d : reach;
    }

    protected override bool Settles(SubNet a, SubNet b, Double4 x, double distance)
    {
        if (distance < _distance)
            (_best, _distance) = (x, distance);
        Visiting();
        return Reach < 0;
    }

    protected override void Visiting() => Reach = IsHandedOver ? -1 : Math.Min(Reach, _distance - Grain);
}
