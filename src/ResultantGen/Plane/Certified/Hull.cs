using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>A part of a curve as a control polygon, which encloses its points, and whose legs enclose its tangents.</summary>
internal struct Hull<TPolygon>
    where TPolygon : struct, IPolygonKernel<TPolygon>
{
    // Fields, because subdivision fills these structs in place.
    public TPolygon Polygon;
    public double Size;
    public double Start;
    public double End;

    /// <summary>A bound on the error of each coordinate, with room for the rounding of one cross product.</summary>
    public double Error;

    private double _splitError;

    // Legs that are exactly zero, because an end point is repeated, say nothing of the direction.
    private int _zeroLegsAtStart;
    private int _zeroLegsAtEnd;

    /// <summary>The error of a part's coordinates.</summary>
    public readonly double PartError => Error + _splitError;

    /// <summary>Which of the curve's ends the part has: 1 for the start, and 2 for the end.</summary>
    public readonly int Ends => (Start == 0 ? 1 : 0) | (End == 1 ? 2 : 0);

    /// <summary>Returns false if there is no hull, or if its size could make a product overflow or underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryLoad<TCurve>(ref TCurve curve, Point2 origin, out Hull<TPolygon> hull)
        where TCurve : struct, IPolygonSource<TPolygon>
    {
        Unsafe.SkipInit(out hull);
        Bound bound = curve.ControlPolygon(origin, out hull.Polygon);
        Bounds2 box = hull.Polygon.Box;
        (hull.Size, hull.Start, hull.End) = ((box.Max - box.Min).SumNorm, 0, 1);
        (hull.Error, hull._splitError) = (
            bound.Error + 8 * FloatingPoint.Unit * bound.Size,
            hull.Polygon.SplitError * bound.Size
        );
        (hull._zeroLegsAtStart, hull._zeroLegsAtEnd) = Joint.Repeats(ref curve);
        return hull.Error is > 1e-140 and < 1e110;
    }

    /// <summary>Takes one of the four parts out of their lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pick(ReadOnlySpan<Double4> lanes, int lane, out Hull<TPolygon> part)
    {
        Unsafe.SkipInit(out part);
        Quarters<TPolygon>.Pick(ref Polygon, lanes, lane, out part.Polygon, out part.Size);

        // Neighbours get the very same double for their common end.
        ReadOnlySpan<double> cuts = CurveForms.QuarterCuts;
        part.Start = Start + cuts[lane] * (End - Start);
        part.End = lane == 3 ? End : Start + cuts[lane + 1] * (End - Start);
        (part.Error, part._splitError) = (PartError, _splitError);
        (part._zeroLegsAtStart, part._zeroLegsAtEnd) = (
            lane == 0 ? _zeroLegsAtStart : 0,
            lane == 3 ? _zeroLegsAtEnd : 0
        );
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

    /// <summary>Bounds on y'' for a polynomial part as a graph over a unit axis, and how far it runs along that.</summary>
    /// <remarks>
    /// With velocity v and acceleration a, y'' = (v × a) / (v · axis)³. These are n times a mean of the legs, and
    /// n (n - 1) times a mean of their differences. The run is 0 unless all legs are within 45° of the axis, in the
    /// sense that leads away from an end.
    /// </remarks>
    [SkipLocalsInit]
    public (double Low, double High, double Run) Bend(Point2 axis, int end)
    {
        int n = Polygon.Degree;
        Span<Point2> legs = stackalloc Point2[LocalCurve.MaxDegree];
        Polygon.CopyLegs(legs);
        (double sense, double noise) = (1 - 2 * end, 16 * Error * (Size + Error));
        (double slowest, double fastest, double low, double high) = (
            double.MaxValue,
            0,
            double.MaxValue,
            double.MinValue
        );
        foreach (Point2 leg in legs.Slice(0, n))
        {
            double speed = sense * Point2.Dot(leg, axis);
            if (!(speed - 8 * Error > Math.Abs(Point2.Cross(leg, axis))))
                return default;
            (slowest, fastest) = (
                Arithmetic.Min(slowest, speed - 4 * Error),
                Arithmetic.Max(fastest, speed + 4 * Error)
            );
            for (int j = 1; j < n; j++)
            {
                double turn = sense * Point2.Cross(leg, legs[j] - legs[j - 1]);
                (low, high) = (Arithmetic.Min(low, turn - noise), Arithmetic.Max(high, turn + noise));
            }
        }
        return n == 1
            ? (0, 0, slowest)
            : (Over(low, low > 0 ? fastest : slowest), Over(high, high < 0 ? fastest : slowest), n * slowest);

        double Over(double turn, double speed) => (n - 1) * turn / speed / speed / (n * speed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Point2> Legs(Span<Point2> buffer)
    {
        Polygon.CopyLegs(buffer);
        return buffer.Slice(_zeroLegsAtStart, Math.Max(0, Polygon.Degree - _zeroLegsAtStart - _zeroLegsAtEnd));
    }
}
