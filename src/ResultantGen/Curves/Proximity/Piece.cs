using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>A part of a curve in doubles, with bounds on where it lies and which way it runs.</summary>
internal sealed class Piece
{
    /// <summary>On an arc that turns by this angle, a local minimum of distance is within 1 percent of the least.</summary>
    public const double Flatness = 1.0 / 8;
    private const int MaxPoleDepth = 36;

    // Each row of values has a row of magnitudes that is split with it, and so bounds its error coefficient by
    // coefficient. That keeps the bounds relative where weights differ by orders of magnitude.
    private readonly Node[] _position = new Node[LocalCurve.MaxDegree + 1];
    private readonly Node[] _weight = new Node[LocalCurve.MaxDegree + 1];
    private readonly Node[] _direction = new Node[LocalCurve.MaxDirectionDegree + 1];
    private readonly Point3[] _points = new Point3[LocalCurve.MaxDegree + 1];
    private double _leastWeight;
    private Bounds3 _box;

    /// <summary>Whether rounding hides the sign of every weight, so that splitting cannot help.</summary>
    private bool _hidesWeights;

    public LocalCurve Curve { get; private set; } = null!;

    public double Start { get; private set; }

    public double End { get; private set; }

    /// <summary>The number of splits that led here. Up to 43, <see cref="Start"/> and <see cref="End"/> are exact.</summary>
    public int Depth { get; private set; }

    /// <summary>Whether the control points enclose the piece. The geometric members need that.</summary>
    public bool HasHull => _leastWeight > 0;

    /// <summary>The unit vector along the mean of the directions.</summary>
    public Point3 Heading { get; private set; }

    /// <summary>A bound on the tangent of the angle between any direction and the heading; infinite for a point.</summary>
    public double Spread { get; private set; }

    public bool IsFlat => Spread < Flatness;

    /// <summary>Whether the piece is flat, and for a point within a distance turns little between any two of its feet.</summary>
    public bool IsFlatFrom(double distance) => IsFlat && (2 * Spread <= Flatness || TurnOver(distance) <= Flatness);

    /// <summary>Whether the weights are so alike that even steps in the parameter are about even in space.</summary>
    public bool IsEven => !Curve.IsRational || GreatestWeight() < 1.125 * _leastWeight;

    public Arc Arc => new(Curve, Start, End, IsFlat);

    private Point3 Chord => _points[Curve.Degree] - _points[0];

    /// <summary>A bound on the length, good to its last places even where the control points are mere noise.</summary>
    public double Size { get; private set; }

    private ReadOnlySpan<Point3> Points => _points.AsSpan(0, Curve.Degree + 1);

    private ReadOnlySpan<Node> Directions => _direction.AsSpan(0, Curve.DirectionDegree + 1);

    /// <summary>The relative error of a row of some degree, with room for the rounding of one dot or cross product.</summary>
    private double Noise(int degree) => (8 + 3 * degree * Depth) * FloatingPoint.Unit;

    /// <summary>Where to cut. The first cut is off centre, so that the round parameters of drawn geometry fall inside cells.</summary>
    public static double Fraction(double start, double end) => end - start == 1 ? 505.0 / 1024 : 0.5;

    public Piece Load(LocalCurve curve)
    {
        (Curve, Start, End, Depth) = (curve, 0, 1, 0);
        for (int i = 0; i <= curve.Degree; i++)
            (_position[i], _weight[i]) = (
                Node.Of(curve.Coefficient(i)),
                Node.Of((new(curve.W[i].Center.High, 0, 0), curve.W[i].Radius))
            );
        for (int i = 0; i <= curve.DirectionDegree; i++)
            _direction[i] = Node.Of(curve.DirectionCoefficient(i));
        return Complete();
    }

    public void Split(Piece left, Piece right)
    {
        double fraction = Fraction(Start, End);
        double cut = Start + fraction * (End - Start);
        (left.Curve, left.Start, left.End, left.Depth) = (Curve, Start, cut, Depth + 1);
        (right.Curve, right.Start, right.End, right.Depth) = (Curve, cut, End, Depth + 1);
        Node.Split(_position.AsSpan(0, Curve.Degree + 1), fraction, left._position, right._position);
        Node.Split(_weight.AsSpan(0, Curve.IsRational ? Curve.Degree + 1 : 0), fraction, left._weight, right._weight);
        Node.Split(Directions, fraction, left._direction, right._direction);
        left.Sharpen().Complete();
        right.Sharpen().Complete();
    }

    /// <summary>A point of the piece, if it has a hull.</summary>
    public Point3 First => _points[0];

    /// <summary>The distance between the middles of two boxes.</summary>
    public double Separation(Piece other) => (_box.Min + _box.Max - other._box.Min - other._box.Max).Length() / 2;

    /// <summary>How far the gap to another flat piece can turn from growing one way. Below 1, the two are nowhere parallel.</summary>
    public double Swing(Piece other) => (Spread + other.Spread) / Point3.Cross(Heading, other.Heading).Length();

    /// <summary>Whether two flat pieces are graphs over the heading of either, with room to spare.</summary>
    public bool RunsAlong(Piece other) => Point3.Cross(Heading, other.Heading).Length() <= 0.5;

    /// <summary>Whether the pieces are proved farther apart than a distance: by a box or a fat line, if they have hulls.</summary>
    public bool IsFartherThan(double distance, Piece other)
    {
        if (!HasHull || !other.HasHull)
            return DiffersInRatio(distance, other);
        distance = distance * (1 + 8 * FloatingPoint.Unit) + 2 * (Error + other.Error);
        if (_box.IsFartherThan(distance, other._box))
            return true;

        // Pieces that are small for the distance are parted best along the line between them.
        Point3 between = other._points[0] - _points[0] + (other.Chord - Chord) / 2;
        if (4 * distance > Size + other.Size && Separates(between.Unit(), distance, other))
            return true;

        // In space, a fat line faces the other piece, and skew pieces are parted along their common normal.
        Point3 Facing(Point3 chord) =>
            Point3.Cross(chord.Unit(), Curve.Dimension == 2 ? Point3.Axis(2) : Point3.Cross(between, chord).Unit());
        return Separates(Facing(Chord), distance, other)
            || Separates(Facing(other.Chord), distance, other)
            || (Curve.Dimension == 3 && Separates(Point3.Cross(Chord, other.Chord).Unit(), distance, other));
    }

    /// <summary>The greatest magnitude of any coordinate.</summary>
    public double Reach => Math.Max(_box.Min.MaxNorm, _box.Max.MaxNorm) + Error;

    /// <summary>A bound on the rounding of the control points.</summary>
    public double Error { get; private set; }

    /// <summary>The rounding of a point in double-double, below which no gap can be measured.</summary>
    public double Blur => 8 * DoubleDouble.Unit * Error / Noise(Curve.Degree);

    /// <summary>A bound on how much a flat piece's slope to its heading changes over a distance along that.</summary>
    public double TurnOver(double distance)
    {
        // The slope is m = y / x for the direction's parts across and along, and m' = (y' - m x') / x.
        (double least, double change, double noise) = (double.MaxValue, 0, Noise(Curve.DirectionDegree));
        for (int i = 0; i <= Curve.DirectionDegree; i++)
        {
            (Node d, Node next) = (_direction[i], _direction[Math.Min(i + 1, Curve.DirectionDegree)]);
            (Point3 step, double error) = (next.Value - d.Value, 4 * noise * (d.Magnitude + next.Magnitude));
            least = Math.Min(least, Point3.Dot(Heading, d.Value) - noise * d.Magnitude);
            change = Math.Max(
                change,
                Point3.Cross(Heading, step).SumNorm + Spread * Math.Abs(Point3.Dot(Heading, step)) + error
            );
        }

        double weight = GreatestWeight();
        double easing = Math.Min(Curve.EasingAt(Start), Curve.EasingAt(End));
        double pace = least * easing * (End - Start) / (weight * weight);
        double turn = Curve.DirectionDegree * change / least * distance / pace;
        return turn < 2 * Spread ? turn : 2 * Spread;
    }

    /// <summary>Whether this is the last piece around a pole.</summary>
    public bool IsLastAtPole => !HasHull && (_hidesWeights || Depth >= MaxPoleDepth);

    /// <summary>Whether a piece with a pole stays beyond a distance from the origin: one numerator dwarfs every weight.</summary>
    public bool IsBeyond(double distance)
    {
        Bounds3 numerators = Bounds3.Nothing;
        for (int i = 0; i <= Curve.Degree; i++)
            numerators = numerators.Including(_position[i].Value, Noise(Curve.Degree) * _position[i].Magnitude);
        return numerators.IsFartherThan(distance * GreatestWeight(), default);
    }

    /// <summary>Whether rounding hides the direction everywhere, so that splitting cannot help.</summary>
    public bool IsStationary()
    {
        foreach (Node d in Directions)
        {
            if (d.Value.MaxNorm > 256 * Noise(Curve.DirectionDegree) * d.Magnitude)
                return false;
        }
        return true;
    }

    /// <summary>Whether some ratio of two homogeneous coordinates differs between the pieces, which a pole does not hinder.</summary>
    /// <remarks>At two points within d, the minor P_k Q_l - P_l Q_k is at most d |Q_w| (|P_k| + |P_l|).</remarks>
    private bool DiffersInRatio(double distance, Piece other)
    {
        double noise = 4 * (Noise(Curve.Degree) + other.Noise(other.Curve.Degree));
        for (int l = 3; l > 0; l--)
        for (int k = 0; k < Math.Min(l, Curve.Dimension); k++)
        {
            if (KeepsSign(k, l))
                return true;
        }
        return false;

        bool KeepsSign(int k, int l)
        {
            int signs = 0;
            for (int i = 0; i <= Curve.Degree; i++)
            for (int j = 0; j <= other.Curve.Degree; j++)
            {
                ((double pk, double pkSize), (double pl, double plSize)) = (Entry(i, k), Entry(i, l));
                ((double qk, double qkSize), (double ql, double qlSize)) = (other.Entry(j, k), other.Entry(j, l));
                (double qw, double qwSize) = other.Entry(j, 3);
                double reach =
                    (Math.Abs(qw) + noise * qwSize) * (Math.Abs(pk) + Math.Abs(pl) + noise * (pkSize + plSize));
                double margin = distance * reach + noise * (pkSize * qlSize + plSize * qkSize) + FloatingPoint.Tiny;
                int sign = Arithmetic.CertainSign(pk * ql - pl * qk, margin);
                if (sign == 0 || sign == -signs)
                    return false;
                signs = sign;
            }
            return true;
        }
    }

    /// <summary>One homogeneous coordinate of a coefficient, with the weight last, and its magnitude.</summary>
    private (double Value, double Magnitude) Entry(int index, int row) =>
        row < 3 ? (_position[index].Value[row], _position[index].Magnitude)
        : Curve.IsRational ? (_weight[index].Value.X, _weight[index].Magnitude)
        : (1, 1);

    private double GreatestWeight()
    {
        double greatest = 0;
        for (int i = 0; i <= Curve.Degree; i++)
        {
            (double weight, double magnitude) = Entry(i, 3);
            greatest = Math.Max(greatest, Math.Abs(weight) + Noise(Curve.Degree) * magnitude);
        }
        return greatest;
    }

    private bool Separates(Point3 axis, double distance, Piece other)
    {
        (double low, double high) = Heights(axis, Points);
        (double otherLow, double otherHigh) = Heights(axis, other.Points);
        return Arithmetic.Max(otherLow - high, low - otherHigh) > distance * axis.Length() + FloatingPoint.Tiny;

        static (double Low, double High) Heights(Point3 axis, ReadOnlySpan<Point3> points)
        {
            (double low, double high) = (double.PositiveInfinity, double.NegativeInfinity);
            foreach (Point3 point in points)
            {
                double height = Point3.Dot(axis, point);
                (low, high) = (Arithmetic.Min(low, height), Arithmetic.Max(high, height));
            }
            return (low, high);
        }
    }

    /// <summary>Near a stationary point the directions cancel, and are taken afresh from double-double.</summary>
    private Piece Sharpen()
    {
        (double value, double magnitude) = (0, 0);
        foreach (Node d in Directions)
            (value, magnitude) = (Math.Max(value, d.Value.SumNorm), Math.Max(magnitude, d.Magnitude));
        if (value > 1e-6 * magnitude || Curve.IsPoint)
            return this;

        Span<Point3> precise = stackalloc Point3[Directions.Length];
        Curve.DirectionOn(Start, End, precise);
        double error = 0;
        for (int i = 0; i < precise.Length; i++)
            error = Math.Max(error, Curve.DirectionCoefficient(i).Error);
        for (int i = 0; i < precise.Length; i++)
            _direction[i] = new(precise[i], precise[i].SumNorm + error / FloatingPoint.Unit);
        return this;
    }

    private Piece Complete()
    {
        double noise = Noise(Curve.Degree);
        (_box, Error, _leastWeight, _hidesWeights) = (Bounds3.Nothing, 0, double.MaxValue, Curve.IsRational);
        for (int i = 0; i <= Curve.Degree; i++)
        {
            (Point3 point, double error, double least) = (_position[i].Value, noise * _position[i].Magnitude, 1);
            if (Curve.IsRational)
            {
                (double weight, double weightError) = (_weight[i].Value.X, noise * _weight[i].Magnitude);
                least = (_weight[0].Value.X < 0 ? -weight : weight) - 2 * weightError;
                _hidesWeights &= Math.Abs(weight) <= 16 * weightError;
                point /= weight;
                error = (error + point.SumNorm * weightError) / least;
            }

            // Math.Max keeps a NaN, and with it every test of distance fails.
            (_points[i], Error, _leastWeight) = (point, Math.Max(Error, error), Arithmetic.Min(_leastWeight, least));
            _box = _box.Union(new(point, point));
        }

        (double speed, Point3 mean) = (0, default);
        foreach (Node d in Directions)
            (speed, mean) = (
                Arithmetic.Max(speed, d.Value.SumNorm + Noise(Curve.DirectionDegree) * d.Magnitude),
                mean + d.Value
            );
        (Heading, Spread) = (mean / mean.Length(), Curve.IsPoint ? double.PositiveInfinity : 0);
        foreach (Node d in Directions)
        {
            (double across, double along) = (Point3.Cross(Heading, d.Value).SumNorm, Point3.Dot(Heading, d.Value));
            Spread =
                along > 0
                    ? Math.Max(Spread, (across + 4 * Noise(Curve.DirectionDegree) * d.Magnitude) / along)
                    : double.PositiveInfinity;
        }

        double hull = Curve.Degree * ((_box.Max - _box.Min).SumNorm + 4 * Error);
        Size = Arithmetic.Min(hull, speed * (End - Start) / (_leastWeight * _leastWeight));
        return this;
    }

    /// <summary>A Bernstein coefficient, and a magnitude that its error is relative to.</summary>
    private readonly record struct Node(Point3 Value, double Magnitude)
    {
        public static Node Of((Point3 Value, double Error) rounded) =>
            new(rounded.Value, rounded.Value.SumNorm + (rounded.Error + FloatingPoint.Tiny) / FloatingPoint.Unit);

        public static void Split(ReadOnlySpan<Node> whole, double t, Span<Node> left, Span<Node> right)
        {
            whole.CopyTo(right);
            for (int level = 0; level < whole.Length; level++)
            {
                left[level] = right[0];
                for (int i = 0; i < whole.Length - 1 - level; i++)
                    right[i] = new(
                        (1 - t) * right[i].Value + t * right[i + 1].Value,
                        (1 - t) * right[i].Magnitude + t * right[i + 1].Magnitude
                    );
            }
        }
    }
}
