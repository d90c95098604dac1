using System.Runtime.CompilerServices;

namespace ResultantGen.Plane;

/// <summary>A part of a curve as a control polygon, which encloses its points, and whose legs enclose its tangents.</summary>
internal struct Hull<TPolygon>
    where TPolygon : struct, IPolygonKernel<TPolygon>
{
    // Fields, because subdivision fills these structs in place.
    public TPolygon Polygon;
    public Bounds2 Box;
    public double Start;
    public double End;

    /// <summary>A bound on the error of each coordinate, with room for the rounding of one cross product.</summary>
    public double Error;

    private double _splitError;

    // Legs that are exactly zero, because an end point is repeated, say nothing of the direction.
    private int _zeroLegsAtStart;
    private int _zeroLegsAtEnd;

    public readonly double Size => (Box.Max - Box.Min).SumNorm;

    /// <summary>Which of the curve's ends the part has: 1 for the start, and 2 for the end.</summary>
    public readonly int Ends => (Start == 0 ? 1 : 0) | (End == 1 ? 2 : 0);

    /// <summary>Returns false if there is no hull, or if its size could make a product overflow or underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryLoad<TCurve>(ref TCurve curve, Point2 origin, out Hull<TPolygon> hull)
        where TCurve : struct, IPolygonSource<TPolygon>
    {
        Unsafe.SkipInit(out hull);
        Bound bound = curve.ControlPolygon(origin, out hull.Polygon);
        (hull.Box, hull.Start, hull.End) = (hull.Polygon.Box, 0, 1);
        (hull.Error, hull._splitError) = (
            bound.Error + 8 * Doubles.Unit * bound.Size,
            hull.Polygon.SplitError * bound.Size
        );
        (hull._zeroLegsAtStart, hull._zeroLegsAtEnd) = Joint.Repeats(ref curve);
        return hull.Error is > 1e-140 and < 1e110;
    }

    public void Split(out Hull<TPolygon> left, out Hull<TPolygon> right)
    {
        Unsafe.SkipInit(out left);
        Unsafe.SkipInit(out right);
        double fraction = Piece.Fraction(Start, End);
        Polygon.Split(fraction, out left.Polygon, out right.Polygon);
        (left.Box, right.Box) = (left.Polygon.Box, right.Polygon.Box);
        (left.Start, right.End) = (Start, End);
        left.End = right.Start = Start + fraction * (End - Start);
        left.Error = right.Error = Error + _splitError;
        left._splitError = right._splitError = _splitError;
        (left._zeroLegsAtStart, left._zeroLegsAtEnd) = (_zeroLegsAtStart, 0);
        (right._zeroLegsAtStart, right._zeroLegsAtEnd) = (0, _zeroLegsAtEnd);
    }

    /// <summary>Whether a box or a fat line proves the parts farther apart than a distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFartherThan<TOther>(double distance, ref Hull<TOther> other)
        where TOther : struct, IPolygonKernel<TOther>
    {
        distance = distance * (1 + 8 * Doubles.Unit) + Error + other.Error;
        return Box.IsFartherThan(distance, other.Box)
            || Separates(Polygon.Chord, distance, ref other) | Separates(other.Polygon.Chord, distance, ref other);
    }

    /// <summary>The cross or dot product of two legs that is nearest to zero, if all have one sign; else 0.</summary>
    [SkipLocalsInit]
    public double LeastProduct<TOther>(ref Hull<TOther> other, bool cross)
        where TOther : struct, IPolygonKernel<TOther>
    {
        ReadOnlySpan<Point2> legs = Legs(stackalloc Point2[LocalCurve.MaxDegree]);
        ReadOnlySpan<Point2> otherLegs = other.Legs(stackalloc Point2[LocalCurve.MaxDegree]);
        (double low, double high) = (double.MaxValue, double.MinValue);
        foreach (Point2 leg in legs)
        {
            Point2 axis = cross ? new(-leg.Y, leg.X) : leg;
            foreach (Point2 otherLeg in otherLegs)
            {
                double product = Point2.Dot(axis, otherLeg);
                (low, high) = (Arithmetic.Min(low, product), Arithmetic.Max(high, product));
            }
        }

        double noise = 2 * (Error * other.Size + other.Error * Size) + 8 * Error * other.Error;
        return low > high ? 0 : Arithmetic.Max(low - noise, 0) + Arithmetic.Min(high + noise, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Point2> Legs(Span<Point2> buffer)
    {
        Polygon.CopyLegs(buffer);
        return buffer.Slice(_zeroLegsAtStart, Math.Max(0, Polygon.Degree - _zeroLegsAtStart - _zeroLegsAtEnd));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Separates<TOther>(Point2 axis, double distance, ref Hull<TOther> other)
        where TOther : struct, IPolygonKernel<TOther>
    {
        (double low, double high) = Polygon.Heights(axis);
        (double otherLow, double otherHigh) = other.Polygon.Heights(axis);
        return Arithmetic.Max(otherLow - high, low - otherHigh) > distance * axis.SumNorm + Doubles.Tiny;
    }
}
