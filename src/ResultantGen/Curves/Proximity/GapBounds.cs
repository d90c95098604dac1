using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>Bounds on the gap between two flat and nearly parallel arcs, where they are abreast.</summary>
/// <remarks>
/// <para>
/// Hulls tell two arcs apart only when the square of their length is below the gap, which for an overlap would take a
/// hundred thousand cells. So the gap is bounded as a function. Both arcs are graphs over the heading e of the second,
/// continued along their end tangents, and the gap is the difference of the graphs.
/// </para>
/// <para>
/// A Möbius map matches the parameters at both ends and in the middle. With D the difference of matched points and T
/// the second's tangent, e × (T × D) / (T·e) is the gap to that tangent. It is a rational function, and lies in the hull
/// of its Bernstein coefficients. The match is off by the lag D·e, which is of third order in the length, and over
/// which the arc leaves its tangent by the lag's square. Copies that differ by a Möbius map have no lag at all.
/// </para>
/// </remarks>
/// <param name="Gaps">A box that holds the gap.</param>
/// <param name="Slopes">A box that holds its derivative along the heading.</param>
/// <param name="Tilt">The part of the gap by which the distance may fall short of it.</param>
internal readonly record struct GapBounds(Bounds3 Gaps, Bounds3 Slopes, double Tilt)
{
    /// <summary>Any match gives true bounds. This only keeps its powers in range.</summary>
    private const double MaxSkew = 16;

    /// <summary>The least distance from the first arc to the second.</summary>
    public double Least => (1 - Tilt) * DistanceFromZero(Gaps);

    /// <summary>The greatest distance.</summary>
    public double Greatest =>
        new Point3(
            Arithmetic.MaxAbs(Gaps.Min.X, Gaps.Max.X),
            Arithmetic.MaxAbs(Gaps.Min.Y, Gaps.Max.Y),
            Arithmetic.MaxAbs(Gaps.Min.Z, Gaps.Max.Z)
        ).Length();

    /// <summary>How much the gap, or the distance, can vary.</summary>
    public double Variation => Diameter(Gaps) + Tilt * DistanceFromZero(Gaps);

    /// <summary>Whether the slopes are all over a multiple of their own range from zero.</summary>
    public bool IsSteep(double multiple, double noise) =>
        DistanceFromZero(Slopes) > multiple * Diameter(Slopes) + noise;

    /// <summary>The bounds between two pairs of points that are abreast, given a third halfway along the first arc.</summary>
    [SkipLocalsInit]
    public static GapBounds Of(Piece a, Piece b, in Approach first, in Approach middle, in Approach last)
    {
        double skew = FloatingPoint.Clamp((middle.T - first.T) / (last.T - middle.T), 1 / MaxSkew, MaxSkew);
        var p = new Forms(a.Curve, first.S, last.S, 1, stackalloc DoubleDouble[Forms.Room(a.Curve)]);
        var q = new Forms(b.Curve, first.T, last.T, skew, stackalloc DoubleDouble[Forms.Room(b.Curve)]);

        int length = p.Weights.Length + q.Weights.Length - 1;
        var difference = new Rows(stackalloc DoubleDouble[3 * length]);
        for (int axis = 0; axis < a.Curve.Dimension; axis++)
            Determinant(p.Points[axis], p.Weights, q.Points[axis], q.Weights, difference[axis]);
        Span<DoubleDouble> weights = stackalloc DoubleDouble[length];
        weights.Clear();
        Coefficients.AddProduct<DoubleDouble>(p.Weights, q.Weights, weights);

        double lag = 0;
        for (int i = 0; i < length; i++)
            lag = Math.Max(lag, Math.Abs(Point3.Dot(difference.At(i), b.Heading) / weights[i].High));
        Span<DoubleDouble> advances = stackalloc DoubleDouble[p.Directions.Length];
        for (int i = 0; i < advances.Length; i++)
            advances[i] = Point3.Dot(p.Directions.At(i), b.Heading);

        double turn = b.TurnOver(lag);
        return new(
            Across(b, q.Directions, difference, weights, turn * lag),
            Across(b, q.Directions, p.Directions, advances, turn),
            b.Spread * b.Spread / 2
        );
    }

    /// <summary>A box around e × (T × V) / (w T·e), widened by an error.</summary>
    [SkipLocalsInit]
    private static Bounds3 Across(
        Piece b,
        Rows tangents,
        Rows vectors,
        ReadOnlySpan<DoubleDouble> weights,
        double error
    )
    {
        int length = tangents.Length + vectors.Length - 1;
        var cross = new Rows(stackalloc DoubleDouble[3 * length]);
        for (int axis = b.Curve.Dimension == 2 ? 2 : 0; axis < 3; axis++)
        {
            (int next, int last) = ((axis + 1) % 3, (axis + 2) % 3);
            Determinant(tangents[next], tangents[last], vectors[next], vectors[last], cross[axis]);
        }

        // All of these terms have one sign.
        Span<double> denominators = stackalloc double[length];
        denominators.Clear();
        for (int i = 0; i < tangents.Length; i++)
        {
            double advance = Point3.Dot(tangents.At(i), b.Heading);
            for (int j = 0; j < weights.Length; j++)
                denominators[i + j] += advance * weights[j].High;
        }

        Bounds3 box = Bounds3.Nothing;
        for (int i = 0; i < length; i++)
        {
            Point3 point = Point3.Cross(b.Heading, cross.At(i)) / denominators[i];
            box = box.Including(point, error + (16 + length) * FloatingPoint.Unit * point.SumNorm);
        }
        return box;
    }

    /// <summary>Adds the form a d - b c to a sum.</summary>
    private static void Determinant(
        ReadOnlySpan<DoubleDouble> a,
        ReadOnlySpan<DoubleDouble> b,
        ReadOnlySpan<DoubleDouble> c,
        ReadOnlySpan<DoubleDouble> d,
        Span<DoubleDouble> sum
    )
    {
        for (int i = 0; i < a.Length; i++)
        for (int j = 0; j < c.Length; j++)
            sum[i + j] += a[i] * d[j] - b[i] * c[j];
    }

    private static double Diameter(in Bounds3 box) => (box.Max - box.Min).Length();

    private static double DistanceFromZero(in Bounds3 box) =>
        new Point3(
            FloatingPoint.Clamp(0, box.Min.X, box.Max.X),
            FloatingPoint.Clamp(0, box.Min.Y, box.Max.Y),
            FloatingPoint.Clamp(0, box.Min.Z, box.Max.Z)
        ).Length();

    /// <summary>A vector of three binary forms, at first zero.</summary>
    private readonly ref struct Rows
    {
        private readonly Span<DoubleDouble> _all;

        public Rows(Span<DoubleDouble> room)
        {
            room.Clear();
            _all = room;
            Length = room.Length / 3;
        }

        public int Length { get; }

        public Span<DoubleDouble> this[int axis] => _all.Slice(axis * Length, Length);

        public Point3 At(int i) => new(_all[i].High, _all[Length + i].High, _all[2 * Length + i].High);
    }

    /// <summary>A part of a curve as binary forms, in a parameter whose middle divides the part in the ratio of the skew.</summary>
    private readonly ref struct Forms
    {
        public Forms(LocalCurve curve, double start, double end, double skew, Span<DoubleDouble> room)
        {
            int length = curve.Degree + 1;
            Weights = room.Slice(0, length);
            Points = new(room.Slice(length, 3 * length));
            Directions = new(room.Slice(4 * length));
            Span<DoubleDouble4> lanes = stackalloc DoubleDouble4[Math.Max(length, Directions.Length)];
            curve.DirectionsOn(start, end, lanes);
            Unpack(lanes, skew, Directions);
            curve.PointsOn(start, end, lanes);
            Unpack(lanes, skew, Points);
            for (int i = 0; i < length; i++)
                Weights[i] = lanes[i][3];
        }

        public Span<DoubleDouble> Weights { get; }

        public Rows Points { get; }

        public Rows Directions { get; }

        public static int Room(LocalCurve curve) => 4 * (curve.Degree + 1) + 3 * (curve.DirectionDegree + 1);

        /// <summary>Multiplies each Bernstein coefficient by its binomial and its power of the skew.</summary>
        private static void Unpack(Span<DoubleDouble4> lanes, double skew, Rows rows)
        {
            (DoubleDouble power, double binomial) = (1, 1);
            for (int i = 0; i < rows.Length; i++, power *= skew, binomial = binomial * (rows.Length - i) / i)
            {
                lanes[i] *= power * binomial;
                for (int axis = 0; axis < 3; axis++)
                    rows[axis][i] = lanes[i][axis];
            }
        }
    }
}
