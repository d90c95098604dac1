namespace ResultantGen.Paths;

/// <summary>The steps of a boolean, with the scratch space that a thread keeps for the next.</summary>
internal sealed class Overlay
{
    /// <summary>Scratch space for more segments and cuts than this, at some 500 bytes each, is left to the collector.</summary>
    private const int MostKept = 1 << 14;

    [ThreadStatic]
    private static Overlay? s_idle;

    private readonly SegmentTree _tree = new();
    private readonly Coverage _coverage = new();
    private readonly Arrangement _arrangement;
    private readonly Boundary _boundary;
    private readonly Tracer _tracer;
    private Buffer<bool> _isSimple = new();

    private Overlay()
    {
        var vertices = new Vertices();
        _arrangement = new(_tree, vertices);
        _boundary = new(_tree, _arrangement, vertices, _coverage);
        _tracer = new(_tree, vertices);
    }

    public static Contour2[] Combine(Operation operation, ReadOnlySpan<Operand> operands)
    {
        (Overlay overlay, s_idle) = (s_idle ?? new(), null);
        operands = Kinship.Align(operands);
        overlay.Load(operands, operation.Weight);
        overlay._arrangement.Find();
        overlay.MarkSimple(operands);
        Contour2[] contours = overlay._tracer.Trace(overlay._boundary.Select(operation), operands);
        if (overlay._tree.Count + overlay._arrangement.Cuts.Length <= MostKept)
            s_idle = overlay;
        return contours;
    }

    private void Load(ReadOnlySpan<Operand> operands, int weight)
    {
        _tree.Clear();
        _coverage.Clear();
        foreach (Operand operand in operands)
        {
            foreach (Contour2 contour in operand.Contours)
                _tree.Add(contour, owner: _coverage.Paths, asFill: true, operand.IsSimple);
            _coverage.AddPath(operand.Rule, _coverage.Paths == 0 ? 1 : weight);
        }
        _tree.Build();
    }

    private void MarkSimple(ReadOnlySpan<Operand> operands)
    {
        Span<bool> isSimple = _isSimple.Fill(operands.Length, true);
        foreach (ref readonly Cut cut in _arrangement.Cuts)
            isSimple[_tree.Owner(cut.Segment)] &= _tree.Owner(cut.Segment) != _tree.Owner(cut.Other);
        for (int i = 0; i < operands.Length; i++)
            operands[i].IsSimple = isSimple[i];
    }
}
