using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace ResultantGen.Paths;

/// <summary>Contours of lines, quadratics, conics and cubics, and the region that they fill. Immutable and thread-safe.</summary>
/// <remarks>
/// A boolean decides the topology exactly, and rounds only the places where it cuts. Its result is made of pieces of the
/// input's curves, in closed contours that do not cross and have the region on their left, with y upward. So it reads
/// the same under both rules. Outlines that meet in over two million places raise <see cref="NotSupportedException"/>.
/// </remarks>
public sealed class Path2 : IEquatable<Path2>
{
    private readonly Contour2[] _contours;

    // What is computed on demand is held by reference, so that threads that race to it see all of it or none.
    private object? _bounds;
    private object? _area;

    internal Path2(Contour2[] contours, FillRule rule) => (_contours, FillRule) = (contours, rule);

    /// <summary>The path with no contours.</summary>
    public static Path2 Empty { get; } = new([], FillRule.NonZero);

    /// <summary>The contours, none of them empty.</summary>
    public IReadOnlyList<Contour2> Contours => field ??= new ReadOnlyCollection<Contour2>(_contours);

    /// <summary>Which points it fills.</summary>
    public FillRule FillRule { get; }

    /// <summary>Whether it has no contours.</summary>
    public bool IsEmpty => _contours.Length == 0;

    /// <summary>The least box around the curves, rounded outward. That of the empty path runs from +∞ to -∞, and holds nothing.</summary>
    public Bounds2 Bounds =>
        (Bounds2)(_bounds ??= Segments.Aggregate(Nothing, (box, segment) => box.Union(segment.TightBounds())));

    /// <summary>The area of the filled region, rounded. A place that is covered twice counts once.</summary>
    public double Area => (double)(_area ??= Math.Max(0, Simplify()._contours.Sum(contour => contour.SignedArea())));

    private static Bounds2 Nothing =>
        new(
            new(double.PositiveInfinity, double.PositiveInfinity),
            new(double.NegativeInfinity, double.NegativeInfinity)
        );

    private IEnumerable<Segment2> Segments => _contours.SelectMany(contour => contour.Items);

    private SegmentTree Filled => field ??= SegmentTree.OfFill(_contours);

    private Operand Operand => field ??= new(_contours, FillRule);

    /// <summary>Reads SVG path data, the value of a <c>d</c> attribute. Arcs become conics, and the empty text the empty path.</summary>
    /// <exception cref="FormatException">
    /// The text is not path data, or has a coordinate beyond ±1e150; the message gives the position, counted from 0. Or it
    /// has over 50 million characters or two million segments.
    /// </exception>
    public static Path2 Parse(string svgPathData, FillRule rule = FillRule.NonZero) =>
        PathParser.Parse(svgPathData ?? throw new ArgumentNullException(nameof(svgPathData))).ToPath(rule);

    /// <summary>Reads SVG path data, or returns false where <see cref="Parse"/> would refuse the text.</summary>
    public static bool TryParse(string? svgPathData, FillRule rule, [NotNullWhen(true)] out Path2? path)
    {
        try
        {
            path = svgPathData is null ? null : Parse(svgPathData, rule);
        }
        catch (FormatException)
        {
            path = null;
        }
        return path is not null;
    }

    /// <summary>What any of the paths fills, each under its own rule. It rounds once, where a chain of unions would each time.</summary>
    public static Path2 UnionAll(IEnumerable<Path2> paths) =>
        Combine(
            Operation.Union,
            [.. NotNull(paths, nameof(paths)).Select(path => NotNull(path, nameof(paths)).Operand)]
        );

    /// <summary>What either path fills.</summary>
    public Path2 Union(Path2 other) => Combine(Operation.Union, other);

    /// <summary>What both paths fill.</summary>
    public Path2 Intersection(Path2 other) => Combine(Operation.Intersection, other);

    /// <summary>What this path fills and the other does not.</summary>
    public Path2 Difference(Path2 other) => Combine(Operation.Difference, other);

    /// <summary>What just one of the paths fills.</summary>
    public Path2 Xor(Path2 other) => Combine(Operation.Xor, other);

    /// <summary>The same region, without the crossings, the inner edges and the parts of no area.</summary>
    public Path2 Simplify() => Combine(Operation.Union, [Operand]);

    /// <summary>Whether the point is filled or on the outline, exactly.</summary>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public bool Contains(Point2 point)
    {
        if (!(Math.Abs(point.X) <= double.MaxValue && Math.Abs(point.Y) <= double.MaxValue))
            throw new ArgumentException($"The point {point} is not finite.", nameof(point));
        return Winding.OfThread.Contains(Filled, FillRule, point);
    }

    /// <summary>The length of the contours, to 1e-12 of itself. No line is added to an open one.</summary>
    public double Length() => Segments.Sum(segment => segment.Length());

    /// <summary>The rounded image under a map, with the same rule. A conic that the map flattens becomes lines.</summary>
    /// <exception cref="ArgumentException">The image is not within ±1e150.</exception>
    public Path2 Transform(in Affine2 map)
    {
        var builder = new PathBuilder();
        foreach (Contour2 contour in _contours)
            builder.Add(contour, map);
        return builder.ToPath(FillRule);
    }

    /// <summary>A polyline within a distance of each contour, with close to the fewest points. A closed one repeats its first.</summary>
    /// <exception cref="ArgumentException">
    /// The tolerance is not positive and finite, or is below 1e-11 of a curve's size or the rounding of its coordinates.
    /// </exception>
    /// <exception cref="NotSupportedException">It takes over two million points more than there are segments.</exception>
    public Point2[][] Flatten(double tolerance)
    {
        if (tolerance is not (> 0 and <= double.MaxValue))
            throw new ArgumentOutOfRangeException(
                nameof(tolerance),
                tolerance,
                "The tolerance must be positive and finite."
            );
        int added = 0;
        return Array.ConvertAll(_contours, contour => contour.Flatten(tolerance, ref added));
    }

    /// <summary>Where the outlines meet, in order along this one. A hit on a joint comes once, and an overlap runs across joints.</summary>
    /// <param name="other">The other path. No line is added to an open contour of either.</param>
    /// <param name="tolerance">With 0 the answer is exact. Otherwise each stretch within this distance gives one hit.</param>
    /// <exception cref="ArgumentException">The tolerance is negative or not finite.</exception>
    public PathHit[] Intersect(Path2 other, double tolerance = 0) =>
        tolerance is >= 0 and <= double.MaxValue
            ? PathIntersection.Of(_contours, NotNull(other, nameof(other))._contours, tolerance)
            : throw new ArgumentOutOfRangeException(
                nameof(tolerance),
                tolerance,
                "The tolerance must be finite and not negative."
            );

    /// <summary>Whether the paths have the same rule and the same segments in the same order, not just the same region.</summary>
    public bool Equals(Path2? other) =>
        other is not null
        && FillRule == other.FillRule
        && Layout.SequenceEqual(other.Layout)
        && Segments.SequenceEqual(other.Segments);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Path2);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        Segments.Aggregate((int)FillRule, (hash, segment) => 31 * hash + segment.GetHashCode());

    /// <summary>SVG path data in absolute M, L, Q, C, A and Z. Parsed under the same rule, it gives an equal path.</summary>
    public override string ToString() => PathWriter.Write(_contours);

    private IEnumerable<(int, bool)> Layout => _contours.Select(contour => (contour.Items.Length, contour.IsClosed));

    internal static FillRule Checked(FillRule rule) =>
        rule is FillRule.NonZero or FillRule.EvenOdd
            ? rule
            : throw new ArgumentOutOfRangeException(nameof(rule), rule, "The rule must be NonZero or EvenOdd.");

    private static T NotNull<T>(T? value, string name)
        where T : class => value ?? throw new ArgumentNullException(name);

    private Path2 Combine(Operation operation, Path2 other) =>
        Combine(operation, [Operand, NotNull(other, nameof(other)).Operand]);

    private static Path2 Combine(Operation operation, ReadOnlySpan<Operand> operands) =>
        new(Overlay.Combine(operation, operands), FillRule.NonZero);
}
