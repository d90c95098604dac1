using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>A part of a curve in doubles, with bounds on where it lies and which way it runs.</summary>
internal sealed class Piece
{
    /// <summary>On an arc that turns by this angle, a local minimum of distance is within 1 percent of the least.</summary>
    public const double Flatness = 1.0 / 8;
    private const int MaxPoleDepth = 36;

    /// <summary>The numerators, with the weight in the last lane.</summary>
    private readonly Double4[] _coefficients = new Double4[LocalCurve.MaxDegree + 1];
    private readonly Double4[] _magnitudes = new Double4[LocalCurve.MaxDegree + 1];
    private readonly Double4[] _points = new Double4[LocalCurve.MaxDegree + 1];
    private readonly TangentCone _cone = new();
    private double _leastWeight;
    private Double4 _low;
    private Double4 _high;

    public LocalCurve Curve { get; private set; } = null!;

    public double Start { get; private set; }

    public double End { get; private set; }

    /// <summary>The number of splits that led here. Up to 43, <see cref="Start"/> and <see cref="End"/> are exact.</summary>
    public int Depth { get; private set; }

    /// <summary>Whether the control points enclose the piece. The geometric members need that.</summary>
    public bool HasHull => _leastWeight > 0;

    /// <inheritdoc cref="TangentCone.Heading"/>
    public Point3 Heading => _cone.Heading;

    /// <inheritdoc cref="TangentCone.Spread"/>
    public double Spread => _cone.Spread;

    public bool IsFlat => Spread < Flatness;

    /// <summary>Whether the weights are so alike that even steps in the parameter are about even in space.</summary>
    public bool IsEven => !Curve.IsRational || GreatestWeight() < 1.125 * _leastWeight;

    public Arc Arc => new(Curve, Start, End, IsFlat);

    /// <summary>A bound on the length, good to its last places even where the control points are mere noise.</summary>
    public double Size { get; private set; }

    /// <summary>A point of the piece, if it has a hull.</summary>
    public Point3 First => _points[0].XYZ;

    /// <summary>The greatest magnitude of any coordinate.</summary>
    public double Reach => Double4.Max(-_low, _high).XYZ.MaxNorm + Error;

    /// <summary>A bound on the rounding of the control points.</summary>
    public double Error { get; private set; }

    /// <summary>The rounding of a point in double-double, below which no gap can be measured.</summary>
    public double Blur => 8 * DoubleDouble.Unit * Error / Noise;

    /// <summary>Whether this is the last piece around a pole.</summary>
    public bool IsLastAtPole => !HasHull && (Depth >= MaxPoleDepth || HidesWeights());

    private int Count => Curve.Degree + 1;

    private double Noise => DeCasteljau.Noise(Curve.Degree, Depth);

    private Double4 Chord => _points[Curve.Degree] - _points[0];

    /// <summary>Where to cut. The first cut is off centre, so that the round parameters of drawn geometry fall inside cells.</summary>
    public static double Fraction(double start, double end) => end - start == 1 ? 505.0 / 1024 : 0.5;

    public Piece Load(LocalCurve curve)
    {
        (Curve, Start, End, Depth) = (curve, 0, 1, 0);
        for (int i = 0; i < Count; i++)
        {
            (Point3 value, double error) = curve.Coefficient(i);
            Ball weight = curve.IsRational ? curve.W[i] : new(1);
            double magnitude = DeCasteljau.Magnitude(value.SumNorm, error);
            double weightMagnitude = DeCasteljau.Magnitude(Math.Abs(weight.Center.High), weight.Radius);
            _coefficients[i] = new(value.X, value.Y, value.Z, weight.Center.High);
            _magnitudes[i] = new(magnitude, magnitude, magnitude, weightMagnitude);
        }
        _cone.Load(curve);
        return Complete();
    }

    public void Split(Piece left, Piece right)
    {
        double fraction = Fraction(Start, End);
        double cut = Start + fraction * (End - Start);
        (left.Curve, left.Start, left.End, left.Depth) = (Curve, Start, cut, Depth + 1);
        (right.Curve, right.Start, right.End, right.Depth) = (Curve, cut, End, Depth + 1);
        DeCasteljau.Split(_coefficients.AsSpan(0, Count), fraction, left._coefficients, right._coefficients);
        DeCasteljau.Split(_magnitudes.AsSpan(0, Count), fraction, left._magnitudes, right._magnitudes);
        _cone.Split(fraction, left._cone, right._cone);
        left.Complete();
        right.Complete();
    }

    /// <summary>Whether the piece is flat, and for a point within a distance turns little between any two of its feet.</summary>
    public bool IsFlatFrom(double distance) => IsFlat && (2 * Spread <= Flatness || TurnOver(distance) <= Flatness);

    /// <inheritdoc cref="TangentCone.IsStationary"/>
    public bool IsStationary() => _cone.IsStationary();

    /// <summary>The distance between the middles of two boxes.</summary>
    public double Separation(Piece other) => (_low + _high - other._low - other._high).XYZ.Length() / 2;

    /// <summary>The sine of the angle between two headings.</summary>
    public double Sine(Piece other) => Point3.Cross(Heading, other.Heading).Length();

    /// <summary>How far the gap to another flat piece can turn from growing one way. Below 1, the two are nowhere parallel.</summary>
    public double Swing(Piece other) => (Spread + other.Spread) / Sine(other);

    /// <summary>Whether two flat pieces are graphs over the heading of either, with room to spare.</summary>
    public bool RunsAlong(Piece other) => Sine(other) <= 0.5;

    /// <summary>A bound on how much a flat piece's slope to its heading changes over a distance along that.</summary>
    public double TurnOver(double distance)
    {
        ((double advance, double rate), double weight) = (_cone.Rates(), GreatestWeight());
        double easing = Math.Min(Curve.EasingAt(Start), Curve.EasingAt(End));
        double pace = advance * easing * (End - Start) / (weight * weight);
        double turn = rate * distance / pace;
        return turn < 2 * Spread ? turn : 2 * Spread;
    }

    /// <summary>Whether the pieces are proved farther apart than a distance: by a box or a fat line, if they have hulls.</summary>
    public bool IsFartherThan(double distance, Piece other)
    {
        if (!HasHull || !other.HasHull)
            return DiffersInRatio(distance, other);

        // Rounding is monotone, so a rounded gap above the distance proves a true one above it.
        distance = distance * (1 + 16 * FloatingPoint.Unit) + 2 * (Error + other.Error);
        return Double4.Greater(Double4.Max(other._low - _high, _low - other._high), distance) != 0
            || DiffersInHeight(distance, other);
    }

    /// <summary>Whether a piece with a pole stays beyond a distance from the origin: one numerator dwarfs every weight.</summary>
    public bool IsBeyond(double distance)
    {
        Bounds3 numerators = Bounds3.Nothing;
        for (int i = 0; i < Count; i++)
            numerators = numerators.Including(_coefficients[i].XYZ, Noise * _magnitudes[i].X);
        return numerators.IsFartherThan(distance * GreatestWeight(), default);
    }

    /// <summary>Tries four axes at once.</summary>
    /// <remarks>
    /// A fat line faces the other piece. Skew pieces are parted along their common normal, and pieces that are small for
    /// the distance along the line between them.
    /// </remarks>
    private bool DiffersInHeight(double distance, Piece other)
    {
        (Point3 p, Point3 q) = (Chord.XYZ, other.Chord.XYZ);
        Point3 between = (other._points[0] - _points[0] + 0.5 * (other.Chord - Chord)).XYZ;
        (Point3 a, Point3 b) =
            Curve.Dimension == 2
                ? (new(p.Y, -p.X, 0), new(q.Y, -q.X, 0))
                : (Point3.Cross(p, Point3.Cross(between, p)), Point3.Cross(q, Point3.Cross(between, q)));
        Point3 normal = Point3.Cross(p, q);
        Double4 x = new(a.X, b.X, normal.X, between.X);
        Double4 y = new(a.Y, b.Y, normal.Y, between.Y);
        Double4 z = new(a.Z, b.Z, normal.Z, between.Z);

        Heights(x, y, z, out Double4 low, out Double4 high);
        other.Heights(x, y, z, out Double4 otherLow, out Double4 otherHigh);
        Double4 gap = Double4.Max(Double4.Max(otherLow - high, low - otherHigh), 0);
        Double4 least = distance * distance * (x * x + y * y + z * z + FloatingPoint.Tiny) + FloatingPoint.Tiny;
        return Double4.Greater(gap * gap, least) != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Heights(Double4 x, Double4 y, Double4 z, out Double4 low, out Double4 high)
    {
        ReadOnlySpan<double> points = MemoryMarshal.Cast<Double4, double>(_points.AsSpan(0, Count));
        (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        for (int i = 0; i < points.Length; i += 4)
        {
            Double4 height = Double4.Fma(points[i], x, Double4.Fma(points[i + 1], y, points[i + 2] * z));
            (low, high) = (Double4.Min(low, height), Double4.Max(high, height));
        }
    }

    /// <summary>Whether some ratio of two homogeneous coordinates differs between the pieces, which a pole does not hinder.</summary>
    /// <remarks>
    /// At two points within d, the minor P_k Q_l - P_l Q_k is at most d |Q_w| (|P_k| + |P_l|). Three exchanges of lanes
    /// give all six minors, each with both signs, and a bit survives while its minor is certainly above that.
    /// </remarks>
    private bool DiffersInRatio(double distance, Piece other)
    {
        double noise = 4 * (Noise + other.Noise);
        Double4 reach = distance * other.GreatestWeight() * (1 + 8 * FloatingPoint.Unit);
        int survivors = 0xFFF;
        for (int i = 0; i < Count; i++)
        {
            (Double4 p, Double4 error) = (_coefficients[i], noise * _magnitudes[i]);
            Double4 slack = Double4.Fma(reach, Double4.Abs(p) + error, FloatingPoint.Tiny);
            for (int j = other.Curve.Degree; j >= 0; j--)
            {
                // Lane k of these, less lane l, is a minor. Its margin is the sum of the same two lanes.
                (Double4 q, Double4 size) = (other._coefficients[j], other._magnitudes[j]);
                (Double4 turned, Double4 turnedSize) = (Double4.SwapHalves(q), Double4.SwapHalves(size));
                (Double4 pairs, Double4 pairsMargin) = Term(Double4.SwapPairs(q), Double4.SwapPairs(size));
                (Double4 halves, Double4 halvesMargin) = Term(turned, turnedSize);
                (Double4 both, Double4 bothMargin) = Term(Double4.SwapPairs(turned), Double4.SwapPairs(turnedSize));
                survivors &=
                    Double4.Greater(pairs - pairsMargin, Double4.SwapPairs(pairs + pairsMargin))
                    | Double4.Greater(halves - halvesMargin, Double4.SwapHalves(halves + halvesMargin)) << 4
                    | Double4.Greater(both - bothMargin, Double4.SwapPairs(Double4.SwapHalves(both + bothMargin))) << 8;
                if (survivors == 0)
                    return false;
            }

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            (Double4, Double4) Term(Double4 q, Double4 size) => (p * q, Double4.Fma(error, size, slack));
        }
        return true;
    }

    private double GreatestWeight()
    {
        (Double4 greatest, Double4 noise) = (0, Noise);
        for (int i = 0; i < Count; i++)
            greatest = Double4.Max(greatest, Double4.Fma(noise, _magnitudes[i], Double4.Abs(_coefficients[i])));
        return greatest.W;
    }

    /// <summary>Whether rounding hides the sign of every weight, so that splitting cannot help.</summary>
    private bool HidesWeights()
    {
        for (int i = 0; i < Count; i++)
        {
            if (!(Math.Abs(_coefficients[i].W) <= 16 * Noise * _magnitudes[i].W))
                return false;
        }
        return true;
    }

    private Piece Complete()
    {
        _cone.Complete(this);
        (double noise, double sign) = (Noise, _coefficients[0].W < 0 ? -1 : 1);
        (Double4 low, Double4 high) = (double.PositiveInfinity, double.NegativeInfinity);
        (double greatestError, double leastWeight) = (0, double.MaxValue);
        for (int i = 0; i < Count; i++)
        {
            (Double4 point, double error, double least) = (_coefficients[i], noise * _magnitudes[i].X, 1);
            if (Curve.IsRational)
            {
                double weightError = noise * _magnitudes[i].W;
                least = sign * point.W - 2 * weightError;
                point /= point.W;
                error = (error + point.XYZ.SumNorm * weightError) / least;
            }

            // Math.Max keeps a NaN, and with it every test of distance fails.
            (greatestError, leastWeight) = (Math.Max(greatestError, error), Arithmetic.Min(leastWeight, least));
            (_points[i], low, high) = (point, Double4.Min(low, point), Double4.Max(high, point));
        }
        (_low, _high, Error, _leastWeight) = (low, high, greatestError, leastWeight);

        double hull = Curve.Degree * ((high - low).XYZ.SumNorm + 4 * Error);
        Size = Arithmetic.Min(hull, _cone.Greatest * (End - Start) / (leastWeight * leastWeight));
        return this;
    }
}
