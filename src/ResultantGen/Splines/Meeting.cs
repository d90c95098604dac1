namespace ResultantGen.Splines;

/// <summary>A station on each of two chains, which are numbered 0 and 1.</summary>
internal readonly record struct StationPair(Station A, Station B)
{
    public Station this[int side] => side == 0 ? A : B;

    public (int A, int B) Cell => (A.Segment, B.Segment);

    public ((int, double), (int, double)) Order => (A.Order, B.Order);

    public static StationPair Of(int side, Station own, Station other) => side == 0 ? new(own, other) : new(other, own);

    /// <summary>How far apart the parameters of two pairs on the same segments are.</summary>
    public double Offset(in StationPair other) => Math.Abs(A.T - other.A.T) + Math.Abs(B.T - other.B.T);
}

/// <summary>A hit of two segments, which may be a part of a hit of their chains.</summary>
internal sealed class Meeting(in OutlineHit found)
{
    public StationPair Start { get; } = new(new(found.First, found.Hit.S), new(found.Second, found.Hit.T));

    public StationPair End { get; } = new(new(found.First, found.Hit.SEnd), new(found.Second, found.Hit.TEnd));

    public HitKind Kind { get; } = found.Hit.Kind;

    public int Crossing { get; } = (int)found.Hit.Crossing;

    /// <summary>Where it comes within the tolerance of the start or the end of a whole chain.</summary>
    public List<(int Side, StationPair Pair)> ChainEnds { get; } = [];

    /// <summary>The meetings that it is connected with.</summary>
    public DisjointSet Whole { get; } = new();

    /// <summary>Those that it is connected with other than through the seam of a closed chain.</summary>
    public DisjointSet Unbroken { get; } = new();

    public StationPair Nearest(in StationPair pair) => Start.Offset(pair) <= End.Offset(pair) ? Start : End;
}

/// <summary>A member of one of several sets that can be united.</summary>
internal sealed class DisjointSet
{
    private DisjointSet? _parent;

    public DisjointSet Root()
    {
        DisjointSet member = this;
        while (member._parent is { } parent)
            (member._parent, member) = (parent._parent ?? parent, parent);
        return member;
    }

    public void Unite(DisjointSet other)
    {
        if (Root() != other.Root())
            other.Root()._parent = Root();
    }
}
