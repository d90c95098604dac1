namespace ResultantGen.Curves;

/// <summary>One thread's scratch objects, so that the loops of the ladder allocate only on their first use.</summary>
internal sealed class Workspace
{
    [ThreadStatic]
    private static Workspace? t_current;

    private readonly List<Piece> _pieces = [];

    public static Workspace Current => t_current ??= new();

    public LocalCurve First { get; } = new();

    public LocalCurve Second { get; } = new();

    public List<Cell> Cells { get; } = [];

    /// <summary>The whole of a curve, in one of the two places for roots.</summary>
    public Piece Root(LocalCurve curve) => PieceAt(curve == First ? 0 : 1).Load(curve);

    /// <summary>Splits a piece into the two places that belong to a depth of recursion.</summary>
    public (Piece Left, Piece Right) Split(Piece piece, int depth)
    {
        (Piece left, Piece right) = (PieceAt(2 * depth + 2), PieceAt(2 * depth + 3));
        piece.Split(left, right);
        return (left, right);
    }

    private Piece PieceAt(int index)
    {
        while (_pieces.Count <= index)
            _pieces.Add(new Piece());
        return _pieces[index];
    }
}
