namespace ResultantGen.Patches;

/// <summary>A side of the unit square of (s, t).</summary>
internal enum SquareEdge
{
    LeastS,
    GreatestS,
    LeastT,
    GreatestT,
}

/// <summary>The points of a net, in rows that run along an edge and are counted from it.</summary>
internal readonly struct EdgeRows(SquareEdge edge, int m, int n)
{
    public int Across => edge <= SquareEdge.GreatestS ? m : n;

    public int Along => edge <= SquareEdge.GreatestS ? n : m;

    public int this[int row, int k] =>
        edge switch
        {
            SquareEdge.LeastS => row * (n + 1) + k,
            SquareEdge.GreatestS => (m - row) * (n + 1) + k,
            SquareEdge.LeastT => k * (n + 1) + row,
            _ => k * (n + 1) + n - row,
        };
}
