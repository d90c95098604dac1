namespace ResultantGen.Paths;

/// <summary>A segment that passes through a point along with the one that the point is on: 1 the same way, -1 against it.</summary>
internal readonly record struct Passage(int Segment, int Direction);

/// <summary>Counts the crossings of a ray toward +x, from a point of a segment, in one arithmetic.</summary>
/// <remarks>
/// Curves are moved so that the point is the origin, cleared of denominators, and halved until each piece is certainly in
/// an open half-plane, where it crosses the ray as its chord does. Whether an end is above the ray is read from one
/// formula, right or wrong, so the count is that of a closed curve within the error bound, which winds as the true one does.
/// </remarks>
internal sealed class RayCount<T>
    where T : struct, INumber<T>
{
    /// <summary>
    /// In units of roundoff times the reach of both segments from the anchor: 57 for the point, 6 to subtract it, that
    /// tripled and 18 to raise the degree, then 27 for each of at most 48 halvings.
    /// </summary>
    private const double ErrorFactor = 2048;

    /// <summary>More pieces than a cusp leaves undecided. Past it, they are lost in the error.</summary>
    private const int MostPieces = 16;

    private Buffer<Piece> _pieces = new();
    private Buffer<Piece> _undecided = new();

    // The point is on the segment, if there is one. It is the anchor plus (x, y) / w, and is certainly in the box.
    private int _segment;
    private Point2 _anchor;
    private Point2 _reach;
    private Box _box;
    private T _x;
    private T _y;
    private T _w;

    /// <summary>Sets the winding numbers just to the left of a segment's point, or fails for want of precision or at a cusp.</summary>
    /// <param name="tree">The closed contours, each owned by a path of the coverage.</param>
    /// <param name="segment">A segment of the tree.</param>
    /// <param name="t">The parameter of the point.</param>
    /// <param name="passages">The other segments that the point is on. Each passes it once, and does not end there.</param>
    /// <param name="coverage">Takes the numbers.</param>
    public bool TryWind(SegmentTree tree, int segment, double t, ReadOnlySpan<Passage> passages, Coverage coverage)
    {
        coverage.Unwind();
        _segment = segment;
        return TryAim(tree[segment], t) && TryWind(tree, tree.Root, passages, coverage);
    }

    /// <summary>Sets the winding numbers of a point, or fails for want of precision. In exact arithmetic it must be on no segment.</summary>
    public bool TryWind(SegmentTree tree, Point2 point, Coverage coverage)
    {
        coverage.Unwind();
        (_segment, _anchor, _reach, _box) = (-1, point, default, new(point, point));
        (_x, _y, _w) = (default, default, default(T).From(1));
        return TryWind(tree, tree.Root, [], coverage);
    }

    private bool TryAim(in Segment2 segment, double t)
    {
        (T one, T parameter) = (default(T).From(1), default(T).From(t));
        (_anchor, _x, _y, _w) = (segment.Start, default, default, one);
        Piece piece = Move(segment);
        ((_x, T slopeX), (_y, T slopeY)) = (piece.X.At(parameter), piece.Y.At(parameter));
        _w = Bernstein<T>.Of(segment, one, one, one, one).At(parameter).Value;

        _reach = Reach(segment);
        Point2 point = _anchor + new Point2(_x.Round(0), _y.Round(0)) / _w.Round(0);
        Point2 radius = new(Radius(_reach.X, point.X), Radius(_reach.Y, point.Y));
        _box = new(point - radius, point + radius);
        return segment.Kind != SegmentKind.Cubic || slopeX.Round(0) != 0 || slopeY.Round(0) != 0;

        // Half of this holds the point, and the other half keeps IsAbove right for all heights outside the box.
        static double Radius(double reach, double x) =>
            reach == 0 ? 0 : Limits.Unit * (128 * reach + 4 * Math.Abs(x)) + Coordinates.Tiny;
    }

    private bool TryWind(SegmentTree tree, in Node node, ReadOnlySpan<Passage> passages, Coverage coverage)
    {
        var ray = new Box(new(_box.MinX, _box.MinY), new(double.PositiveInfinity, _box.MaxY));
        foreach (
            int index in tree.Near(
                node.First,
                Math.Max(1, node.Children),
                ray,
                0,
                stackalloc int[SegmentTree.MostChildren]
            )
        )
        {
            ref readonly Node child = ref tree.NodeAt(index);
            int crossings = 0;
            if (child.Box.MinX > _box.MaxX)
                crossings = child.StartY == child.EndY ? 0 : IsAbove(child.EndY) - IsAbove(child.StartY);
            else if (
                child.Children > 0
                    ? !TryWind(tree, child, passages, coverage)
                    : !TryCross(tree, child.First, passages, out crossings)
            )
                return false;
            if (crossings != 0)
                coverage.Wind(child.Owner, 2 * crossings);
        }
        return true;
    }

    private bool TryCross(SegmentTree tree, int index, ReadOnlySpan<Passage> passages, out int crossings)
    {
        int direction = index == _segment ? 1 : 0;
        foreach (Passage passage in passages)
            direction = passage.Segment == index ? passage.Direction : direction;
        if (
            !(direction != 0 && TryPassWhole(tree[index], out crossings))
            && !TryCross(tree[index], direction != 0, out crossings)
        )
            return false;

        // The count is for the segment's own left, which is the point's right if it runs the other way.
        crossings -= direction < 0 ? 1 : 0;
        return true;
    }

    /// <summary>The crossings from just to the left of a segment through the point, if it is level, or rises or falls past the box.</summary>
    private bool TryPassWhole(in Segment2 segment, out int crossings)
    {
        (double start, double end) = (segment.Start.Y, segment.End.Y);
        crossings = (start == end ? segment.End.X < segment.Start.X : start < end) ? 1 : 0;
        return start == end
            ? segment.Kind == SegmentKind.Line
            : segment.IsMonotoneInY && Math.Min(start, end) < _box.MinY && Math.Max(start, end) > _box.MaxY;
    }

    private bool TryCross(in Segment2 segment, bool passes, out int crossings)
    {
        Point2 error = ErrorFactor * default(T).Unit * (_reach + Reach(segment));
        (crossings, _pieces.Count) = (0, 0);
        _pieces.Add(Move(segment));
        for (int halvings = 0; ; halvings++)
        {
            crossings += Sift(error);
            if (_undecided.Count == 0)
                return true;
            if (passes && TryPass(error, out int beside))
            {
                crossings += beside;
                return true;
            }
            if (halvings == default(T).Halvings || (default(T).Unit > 0 && _undecided.Count > MostPieces))
                return false;

            _pieces.Count = 0;
            foreach (ref readonly Piece piece in _undecided.Span)
            {
                piece.X.Halve(out Bernstein<T> leftX, out Bernstein<T> rightX);
                piece.Y.Halve(out Bernstein<T> leftY, out Bernstein<T> rightY);
                _pieces.Add(new(leftX, leftY, piece.Follows));
                _pieces.Add(new(rightX, rightY, true));
            }
        }
    }

    /// <summary>Counts the crossings of the pieces that are clear of the origin, and keeps the others.</summary>
    private int Sift(Point2 error)
    {
        (int crossings, bool follows, _undecided.Count) = (0, false, 0);
        foreach (ref readonly Piece piece in _pieces.Span)
        {
            piece.Round(error, out Coordinates x, out Coordinates y);
            int? clear = Cross(x, y);
            if (clear is null)
                _undecided.Add(new(piece.X, piece.Y, follows && piece.Follows));
            (crossings, follows) = (crossings + clear.GetValueOrDefault(), clear is null);
        }
        return crossings;
    }

    private static int? Cross(in Coordinates x, in Coordinates y)
    {
        int rise = (y.D > 0 ? 1 : 0) - (y.A > 0 ? 1 : 0);
        if (y.Sign != 0)
            return 0;
        if (x.Sign is var side and not 0)
            return side > 0 ? rise : 0;
        (double dx, double dy) = (x.D - x.A, y.D - y.A);
        int turn = Coordinates.CommonSign(
            x.A * dy - y.A * dx,
            x.B * dy - y.B * dx,
            x.C * dy - y.C * dx,
            x.D * dy - y.D * dx,
            Math.Abs(dy) * x.Error + Math.Abs(dx) * y.Error + Coordinates.Tiny
        );
        return turn == 0 ? null
            : turn == rise ? rise
            : 0;
    }

    /// <summary>
    /// The undecided pieces hold the origin. If they are one run along which x or y is monotone, this gives the crossings
    /// of a ray from just to their left.
    /// </summary>
    private bool TryPass(Point2 error, out int crossings)
    {
        _undecided[0].Round(error, out Coordinates startX, out Coordinates startY);
        (Coordinates endX, Coordinates endY) = (startX, startY);
        (int alongX, int alongY) = (startX.Trend, startY.Trend);
        foreach (ref readonly Piece piece in _undecided.Span.Slice(1))
        {
            piece.Round(error, out endX, out endY);
            alongX = piece.Follows && endX.Trend == alongX ? alongX : 0;
            alongY = piece.Follows && endY.Trend == alongY ? alongY : 0;
        }

        bool isUpright = Straddles(alongY, startY, endY);
        crossings =
            (
                isUpright ? alongY > 0
                : alongX > 0 ? endY.D > 0
                : startY.A <= 0
            )
                ? 1
                : 0;
        return isUpright || Straddles(alongX, startX, endX);

        static bool Straddles(int trend, in Coordinates start, in Coordinates end) =>
            trend * start.A < -start.Error && trend * end.D > end.Error;
    }

    private int IsAbove(double y) => Offset(y, _anchor.Y, _y).Round(0) > 0 ? 1 : 0;

    private Piece Move(in Segment2 segment)
    {
        (Point2 a, Point2 b, Point2 c, Point2 d) = (segment.Start, segment.Control1, segment.Control2, segment.End);
        return new(
            Move(segment, a.X, b.X, c.X, d.X, _anchor.X, _x),
            Move(segment, a.Y, b.Y, c.Y, d.Y, _anchor.Y, _y),
            false
        );
    }

    private Bernstein<T> Move(in Segment2 segment, double a, double b, double c, double d, double anchor, T point) =>
        Bernstein<T>.Of(
            segment,
            Offset(a, anchor, point),
            Offset(b, anchor, point),
            Offset(c, anchor, point),
            Offset(d, anchor, point)
        );

    private T Offset(double coordinate, double anchor, T point) =>
        default(T).From(coordinate).Minus(default(T).From(anchor)).Times(_w).Minus(point);

    /// <summary>A bound on how far the control points are from the anchor, along each axis.</summary>
    private Point2 Reach(in Segment2 segment)
    {
        return Size(segment.Start - _anchor)
            + Size(segment.Control1 - _anchor)
            + Size(segment.Control2 - _anchor)
            + Size(segment.End - _anchor);

        static Point2 Size(Point2 offset) => new(Math.Abs(offset.X), Math.Abs(offset.Y));
    }

    /// <summary>A part of a curve, and whether it starts where the one before it in its list ends.</summary>
    private readonly struct Piece(in Bernstein<T> x, in Bernstein<T> y, bool follows)
    {
        public readonly Bernstein<T> X = x;
        public readonly Bernstein<T> Y = y;
        public readonly bool Follows = follows;

        public void Round(Point2 error, out Coordinates x, out Coordinates y)
        {
            int exponent = Math.Max(X.Exponent, Y.Exponent);
            x = X.Round(exponent, error.X);
            y = Y.Round(exponent, error.Y);
        }
    }
}
