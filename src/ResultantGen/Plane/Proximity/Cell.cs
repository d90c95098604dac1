namespace ResultantGen.Plane;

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

    /// <summary>An interval of s in which the curves cross.</summary>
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

    /// <summary>The sine of the angle from the second curve's tangent to the first's.</summary>
    public readonly double SineAt(in Approach pair) =>
        Point2.Cross(B.Curve.DirectionAt(pair.T), A.Curve.DirectionAt(pair.S));

    /// <summary>Whether there is a crossing that is more than rounding, which is all that parts the branches of a flat cusp.</summary>
    public readonly bool CrossesAboveNoise() =>
        CrossingBetween is var (lower, upper) && Math.Abs(At(lower).Height - At(upper).Height) > 16 * DoubleDouble.Unit;

    /// <summary>The crossing, or else the closest approach.</summary>
    public readonly Approach Best()
    {
        Approach edge = NearestEdge();
        if (CrossingBetween is { } crossing && edge.Distance > 0)
            return Search(crossing.Lower, crossing.Upper, ofHeight: true) with { Distance = 0 };
        if (ParallelBetween is { } parallel && Search(parallel.Lower, parallel.Upper, ofHeight: false) is var inner)
            return inner.Distance < edge.Distance ? inner : edge;
        return edge;
    }

    private readonly Approach Search(double lower, double upper, bool ofHeight)
    {
        (Approach first, Approach pair) = (At(lower), At(upper));
        var search = new SignChangeSearch(
            lower,
            ofHeight ? first.Height : SineAt(first),
            upper,
            ofHeight ? pair.Height : SineAt(pair)
        );
        while (search.Continues)
        {
            pair = At(search.Current);
            search.Take(ofHeight ? pair.Height : SineAt(pair));
        }
        return pair;
    }
}
