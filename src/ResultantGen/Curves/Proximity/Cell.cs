using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>A rectangle of parameters in which the pairs within the tolerance are connected.</summary>
internal struct Cell(Arc a, Arc b)
{
    public const int EdgeCount = 4;

    private readonly Approach _startA = Approach.From(a.Curve, a.Start, b);
    private readonly Approach _endA = Approach.From(a.Curve, a.End, b);
    private readonly Approach _startB = Approach.From(a, b.Curve, b.Start);
    private readonly Approach _endB = Approach.From(a, b.Curve, b.End);

    public Arc A { get; } = a;

    public Arc B { get; } = b;

    public readonly bool IsPlane => A.Curve.Dimension == 2;

    /// <summary>An interval of s in which the curves cross, or in space pass each other.</summary>
    public (double Lower, double Upper)? CrossingBetween { get; set; }

    /// <summary>An interval of s in which the tangents become parallel.</summary>
    public (double Lower, double Upper)? ParallelBetween { get; set; }

    /// <summary>The side of the second curve on which the first leaves the cell, less that on which it enters.</summary>
    public int SideChange { get; set; }

    /// <summary>1 if the arcs run along each other, -1 if against each other, 0 if neither.</summary>
    public int Heading { get; set; }

    /// <summary>The index of a cell of the same stretch; its own for the stretch's representative.</summary>
    public int Parent { get; set; }

    /// <summary>The nearest pair on one edge: at the start and end of the first arc, then of the second.</summary>
    public readonly Approach Edge(int index) =>
        index switch
        {
            0 => _startA,
            1 => _endA,
            2 => _startB,
            _ => _endB,
        };

    public readonly Approach NearestEdge()
    {
        Approach nearest = _startA;
        for (int i = 1; i < EdgeCount; i++)
            nearest = Edge(i).Distance < nearest.Distance ? Edge(i) : nearest;
        return nearest;
    }

    public readonly Approach At(double s) => Approach.From(A.Curve, s, B);

    /// <summary>The first, middle and last pairs at which nearly parallel arcs are abreast, if they are.</summary>
    public readonly (Approach First, Approach Middle, Approach Last)? Abreast()
    {
        (double from, double to) = (Math.Min(_startB.S, _endB.S), Math.Max(_startB.S, _endB.S));
        return from == to
            ? null
            : (from == A.Start ? _startA : At(from), At((from + to) / 2), to == A.End ? _endA : At(to));
    }

    /// <summary>The second curve's unit tangent crossed with the first's. In the plane, z is the sine between them.</summary>
    public readonly Point3 SineAt(in Approach pair) =>
        Point3.Cross(B.Curve.DirectionAt(pair.T), A.Curve.DirectionAt(pair.S));

    /// <summary>Whether the curves cross, or pass each other, between two pairs in order.</summary>
    public readonly bool Passes(in Approach before, in Approach after) =>
        IsPlane ? Math.Sign(before.Height) != Math.Sign(after.Height) : Recession(before) <= 0 && Recession(after) >= 0;

    /// <summary>Whether there is a crossing that is more than rounding, which is all that parts the branches of a flat cusp.</summary>
    public readonly bool CrossesAboveNoise() =>
        CrossingBetween is var (lower, upper)
        && (At(lower).Lever - At(upper).Lever).MaxNorm > 16 * DoubleDouble.Unit
        && Passes(At(lower), At(upper));

    /// <summary>The crossing, or else the closest approach.</summary>
    public readonly Approach Best()
    {
        Approach edge = NearestEdge();
        if (IsPlane && CrossingBetween is var (lower, upper) && edge.Distance > 0)
            return Search(lower, upper, static (in cell, in pair) => pair.Height) with { Distance = 0 };
        Approach inner = (IsPlane ? ParallelBetween : CrossingBetween) is var (from, to)
            ? IsPlane
                ? Search(from, to, static (in cell, in pair) => cell.SineAt(pair).Z)
                : Nearest(from, to)
            : edge;
        return inner.Distance < edge.Distance ? inner : edge;
    }

    /// <summary>The local minimum of the distance, in an interval over which the curves turn from approaching to receding.</summary>
    public readonly Approach Nearest(double lower, double upper)
    {
        Approach pair = Search(lower, upper, static (in cell, in pair) => cell.Recession(pair));

        // A part of the lever that a change of s in its last places would remove is only rounding.
        Point3 sine = SineAt(pair);
        bool isRounding =
            Math.Abs(Point3.Dot(pair.Lever, sine))
            <= 16 * FloatingPoint.Unit * A.Curve.SpeedAt(pair.S) * Point3.Dot(sine, sine);
        return isRounding && sine != default && pair.Distance == pair.Lever.Length()
            ? pair with
            {
                Distance = Point3.Cross(pair.Lever, sine.Unit()).Length(),
            }
            : pair;
    }

    /// <summary>A positive multiple of the rate at which the first curve leaves the second's tangent line.</summary>
    public readonly double Recession(in Approach pair) => Point3.Dot(pair.Lever, SineAt(pair));

    private readonly Approach Search(double lower, double upper, Measure measure)
    {
        (Approach first, Approach pair) = (At(lower), At(upper));
        var search = new SignChangeSearch(lower, measure(this, first), upper, measure(this, pair));
        while (search.Continues)
            search.Take(measure(this, pair = At(search.Current)));
        return pair;
    }

    private delegate double Measure(in Cell cell, in Approach pair);
}
