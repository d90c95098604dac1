using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Splines;

/// <summary>The length along a chain, and its inverse. A jump has none.</summary>
[SkipLocalsInit]
internal sealed class ChainLength
{
    private readonly BezierChain _chain;

    // The length before each segment, in digits enough for the difference of two to be good to its own last places.
    private readonly DoubleDouble[] _before;

    public ChainLength(BezierChain chain)
    {
        (_chain, _before) = (chain, new DoubleDouble[chain.Count + 1]);
        for (int i = 0; i < chain.Count; i++)
            _before[i + 1] = _before[i] + Within(i, 0, 1);
        if (!FloatingPoint.IsFinite(Whole))
            throw new OverflowException("The length is too large for a double.");
    }

    public double Whole => _before[_chain.Count].High;

    public double Between(Station from, Station to) =>
        from.Segment == to.Segment ? Within(from.Segment, from.T, to.T)
        : from.Segment > to.Segment ? Between(to, from)
        : Within(from.Segment, from.T, 1)
            + (_before[to.Segment] - _before[from.Segment + 1]).High
            + Within(to.Segment, 0, to.T);

    /// <summary>The first station at a length from the start.</summary>
    public Station Reach(double length)
    {
        if (!(length >= 0 && length <= Whole * (1 + CurveLength.Excess)))
            throw CurveLength.Beyond(length, Whole);
        (int lower, int upper) = (0, _chain.Count - 1);
        while (lower < upper)
        {
            int middle = lower + (upper - lower) / 2;
            (lower, upper) = _before[middle + 1].High < length ? (middle + 1, upper) : (lower, middle);
        }
        if (length > 0 && length >= _before[lower + 1].High)
            return new(lower, 1);
        WeightedPolygon polygon = _chain.Polygon(lower);
        var hodograph = new Hodograph(polygon, stackalloc Double4[Hodograph.Size(polygon)]);
        return new(lower, CurveLength.Walk(hodograph, (length - _before[lower]).High).T);
    }

    private double Within(int segment, double t0, double t1)
    {
        WeightedPolygon polygon = _chain.Polygon(segment);
        return CurveLength.Between(new(polygon, stackalloc Double4[Hodograph.Size(polygon)]), t0, t1);
    }
}
