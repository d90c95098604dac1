using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>A point of each of two curves, and how they lie to each other.</summary>
/// <param name="S">The parameter on the first curve.</param>
/// <param name="T">The parameter on the second curve.</param>
/// <param name="Distance">The distance between the points.</param>
/// <param name="Lever">The tangent of the curve that was projected onto, crossed with the offset from it.</param>
/// <param name="IsFoot">Whether the projection is a true local minimum, and not held back by a cut.</param>
internal readonly record struct Approach(double S, double T, double Distance, Point3 Lever, bool IsFoot)
{
    /// <summary>In the plane, the offset from the curve that was projected onto, positive to its left.</summary>
    public double Height => Lever.Z;

    /// <summary>The point of the second curve's arc nearest to a point of the first curve.</summary>
    public static Approach From(LocalCurve first, double s, in Arc second)
    {
        DoubleDouble4 point = first.OffsetAt(s);
        (Point3 startOffset, double startLag) = Measure(second.Curve, second.Start, point);
        (Point3 endOffset, double endLag) = Measure(second.Curve, second.End, point);
        bool isInside = startLag > 0 && endLag < 0;
        bool atStart = endLag < 0 || (startLag <= 0 && startOffset.Length() <= endOffset.Length());
        (double t, Point3 offset, double lag) = atStart
            ? (second.Start, startOffset, startLag)
            : (second.End, endOffset, endLag);
        if (isInside)
        {
            var search = new SignChangeSearch(second.Start, startLag, second.End, endLag);
            while (search.Continues)
            {
                (offset, lag) = Measure(second.Curve, t = search.Current, point);
                search.Take(lag);
            }
        }

        // Inside, what is left along the tangent is only the rounding of t. The lever is good to twice the digits.
        Point3 lever = Point3.Cross(second.Curve.DirectionAt(t), offset);
        double distance = isInside && second.IsFlat ? lever.Length() : offset.Length();
        return new(
            s,
            t,
            distance,
            lever,
            isInside || t is 0 or 1 || Math.Abs(lag) <= 16 * FloatingPoint.Unit * distance
        );
    }

    /// <summary>The point of the first curve's arc nearest to a point of the second curve.</summary>
    public static Approach From(in Arc first, LocalCurve second, double t) => From(second, t, first).Transpose();

    public Approach Transpose() => this with { S = T, T = S };

    /// <summary>The offset of a point from the curve, and how far ahead along the tangent it lies.</summary>
    private static (Point3 Offset, double Lag) Measure(LocalCurve curve, double t, in DoubleDouble4 point)
    {
        Point3 offset = (point - curve.OffsetAt(t)).Rounded;
        return (offset, Point3.Dot(offset, curve.DirectionAt(t)));
    }
}

/// <summary>A part of a curve that is flat, or else too small to matter.</summary>
internal readonly record struct Arc(LocalCurve Curve, double Start, double End, bool IsFlat)
{
    public bool Contains(double t) => Start <= t && t <= End;
}
