using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>The global nearest point of a patch, by branch and bound.</summary>
internal sealed class NearestSearch : SubNetSearch
{
    private Double4? _best;
    private double _distance;

    [field: ThreadStatic]
    public static NearestSearch Current => field ??= new();

    /// <summary>What a rival must gain. It grows with the work, so that a sphere about the point is settled too.</summary>
    protected override double Grain => Rounding * Math.Pow(1 + Visits / 40.0, 3);

    public PatchPoint? Find(double reach)
    {
        (_best, _distance) = (null, double.PositiveInfinity);
        if (double.IsInfinity(reach) && !First.IsBounded)
            reach = 2 * Math.Min(Distance(0.25), Distance(0.625));
        Search(reach);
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

    protected override void Visiting() => Reach = Math.Min(Reach, _distance - Grain);
}
