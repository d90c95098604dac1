using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>How nearly the edges of a surface close up: two opposite ones into a seam, or one into a pole.</summary>
/// <remarks>Distances are in the frame of its grid.</remarks>
internal sealed class Border
{
    private readonly double[] _gaps = new double[2];
    private readonly double[] _lengths = new double[4];
    private readonly Point2 _spans;

    public Border(PatchGrid grid)
    {
        _spans = new(grid.SpansU, grid.SpansV);
        Double4[][] edges = [.. Enumerable.Range(0, 4).Select(edge => grid.Edge((SquareEdge)edge))];
        static Point3 Point(Double4 c) => c.XYZ / c.W;
        for (int k = 0; k < 4; k++)
            _lengths[k] = edges[k].Max(c => Point3.Distance(Point(c), Point(edges[k][0])));
        for (int direction = 0; direction < 2; direction++)
        {
            // Weights in one proportion give the same curve.
            (Double4[] first, Double4[] last) = (edges[2 * direction], edges[2 * direction + 1]);
            double length = _lengths[2 * direction];
            double gap = first
                .Zip(last, (a, b) =>
                    Point3.Distance(Point(a), Point(b)) + length * Math.Abs(a.W / first[0].W * last[0].W / b.W - 1)
                )
                .Max();

            // The edges of a sliver are close too, but it does not go round.
            _gaps[direction] = gap <= Width(grid, direction) / 64 ? gap : double.PositiveInfinity;
        }
    }

    /// <summary>Whether the surface returns to where it started, along u (0) or along v (1).</summary>
    public bool IsClosed(int direction, double tolerance) => _gaps[direction] <= tolerance;

    public bool IsCollapsed(SquareEdge edge, double tolerance) => _lengths[(int)edge] <= tolerance;

    /// <summary>Whether the surface ends at some coordinates: on an edge that is no seam, nor a pole that it goes round.</summary>
    public bool IsBoundary(double s, double t, double tolerance)
    {
        bool Ends(int direction, double x, double last) =>
            (x == 0 || x == last)
            && !IsClosed(direction, tolerance)
            && !(
                IsClosed(1 - direction, tolerance)
                && IsCollapsed((SquareEdge)(2 * direction + (x > 0 ? 1 : 0)), tolerance)
            );
        return Ends(0, s, _spans.X) || Ends(1, t, _spans.Y);
    }

    /// <summary>How far the control points get from the first edge in a direction.</summary>
    private static double Width(PatchGrid grid, int direction)
    {
        SquareEdge edge = direction == 0 ? SquareEdge.LeastS : SquareEdge.LeastT;
        var patches = new EdgeRows(edge, grid.SpansU - 1, grid.SpansV - 1);
        var points = new EdgeRows(edge, grid.Loops.DegreeU, grid.Loops.DegreeV);
        double width = 0;
        for (int span = 0; span <= patches.Along; span++)
        for (int k = 0; k <= points.Along; k++)
        {
            Double4 start = grid.Net(patches[0, span])[points[0, k]];
            for (int across = 0; across <= patches.Across; across++)
            {
                Double4 middle = grid.Net(patches[across, span])[points[(points.Across + 1) / 2, k]];
                width = Math.Max(width, (middle / middle.W - start / start.W).MaxNorm);
            }
        }
        return width;
    }
}
