using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The fast rung for a curve and a patch: splits both until each pair of parts is proved apart, or to cross once.</summary>
/// <remarks>It gives up where they are parallel within the tolerance, and where they come that near at an edge or an end without crossing.</remarks>
internal sealed class CrossingSearch
{
    private const int MostSplits = 400;

    private readonly Splitter _splitter = new();
    private List<CurveStretch> _found = [];
    private double _reach;
    private int _splitsLeft;

    public bool TryFind(SubNet patch, SubNet curve, double reach, List<CurveStretch> found)
    {
        (_found, _reach, _splitsLeft, patch.Halves) = (found, reach, MostSplits, null);
        _splitter.Clear();
        return patch.IsBounded && curve.IsBounded && Visit(patch, curve, 0);
    }

    /// <summary>A bit for each side of the whole domain that a box reaches.</summary>
    private static int Sides(Double4 low, Double4 high) =>
        (~Double4.Greater(low, 0) & 0b111) | (~Double4.Greater(1, high) & 0b111) << 3;

    private bool Visit(SubNet patch, SubNet curve, int depth)
    {
        if (patch.IsApart(curve, _reach))
            return true;

        // Between transversal parts the distance has no minimum but a crossing, unless a side of the domain cuts it off.
        bool isInner = Sides(SubNetPair.Low(patch, curve), SubNetPair.High(patch, curve)) == 0;
        double reach = isInner ? Math.Min(_reach, 1e-13) : _reach;
        CrossingVerdict verdict = Regularity.Cross(patch, curve, reach, out Double4 x, out Double4 radius);
        if (verdict != CrossingVerdict.Unknown)
            return verdict == CrossingVerdict.None || TryAdd(patch, curve, x, _reach * radius);

        (double patchBend, double curveBend) = (patch.Slopes.Bend, curve.Slopes.Bend);
        bool splitsPatch = patchBend >= curveBend;
        if (
            --_splitsLeft < 0
            || patchBend + curveBend <= _reach / 4
            || !_splitter.TrySplit(
                splitsPatch ? patch : curve,
                !splitsPatch || patch.Slopes.BendsAlongU,
                depth,
                out SubNet first,
                out SubNet second
            )
        )
            return false;
        return splitsPatch
            ? Visit(first, curve, depth + 1) && Visit(second, curve, depth + 1)
            : Visit(patch, first, depth + 1) && Visit(patch, second, depth + 1);
    }

    private bool TryAdd(SubNet patch, SubNet curve, Double4 x, Double4 radius)
    {
        // One that is on a cut comes from both sides.
        foreach (CurveStretch known in _found)
        {
            if ((known.Best - x).MaxNorm < 1e-10)
                return true;
        }

        // A stretch that reaches two sides may be an overlap.
        int sides = Sides(x - radius, x + radius);
        if ((sides & (sides - 1)) != 0 || radius.Z >= 0.25)
            return false;
        ref readonly SlopeBounds own = ref patch.Slopes;
        double rise = -Point3.Dot(Point3.Cross(own.SlopeU.Mean, own.SlopeV.Mean), curve.Slopes.SlopeU.Mean);
        CurveStretch.Tip Tip(double s) => new(x.With(2, FloatingPoint.Clamp(s, 0, 1)), Math.Sign(rise), RunsOff: false);
        _found.Add(new(Tip(x.Z - radius.Z), x, Tip(x.Z + radius.Z), Distance: 0, IsSteep: true, IsLong: false));
        return true;
    }
}
