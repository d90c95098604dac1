using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>A curve of any degree and basis in a local frame, as Bernstein coefficients with rigorous errors.</summary>
internal sealed class LocalCurve
{
    public const int MaxDegree = 12;
    public const int MaxDirectionDegree = 2 * MaxDegree - 2;

    /// <summary>The row of the weights, after those of the coordinates.</summary>
    private const int WeightRow = 3;

    /// <summary>Past this, a Bézier curve moves visibly between two neighbouring doubles near an end.</summary>
    private const double MaxWeightRatio = 1e12;

    private static readonly int[] s_planeRows = [0, 1, WeightRow];
    private static readonly int[] s_spaceRows = [0, 1, 2, WeightRow];

    private readonly Ball[][] _bernstein = Rows<Ball>(4, MaxDegree);
    private readonly Ball[][] _direction = Rows<Ball>(3, MaxDirectionDegree);

    // The centres of those rows side by side, and then as polynomials for Horner's rule.
    private readonly DoubleDouble4[] _points = new DoubleDouble4[MaxDegree + 1];
    private readonly DoubleDouble4[] _directions = new DoubleDouble4[MaxDirectionDegree + 1];
    private readonly DoubleDouble4[] _power = new DoubleDouble4[MaxDegree + 1];
    private readonly DoubleDouble4[] _directionFromStart = new DoubleDouble4[MaxDirectionDegree + 1];
    private readonly DoubleDouble4[] _directionFromEnd = new DoubleDouble4[MaxDirectionDegree + 1];

    /// <summary>Each coefficient has its norm in the last lane.</summary>
    private readonly Double4[] _directionForm = new Double4[MaxDirectionDegree + 1];

    // The velocity is direction * t^_startOrder * (1 - t)^_endOrder / W².
    private int _startOrder;
    private int _endOrder;

    public int Dimension { get; private set; }

    public int Degree { get; private set; }

    public bool IsRational { get; private set; }

    /// <summary>The degree of the direction, which repeated end points do not make vanish; -1 for a point.</summary>
    public int DirectionDegree { get; private set; }

    public bool IsPoint => DirectionDegree < 0;

    /// <summary>Whether all weights are certainly positive, so that the control points enclose the curve.</summary>
    public bool HasHull { get; private set; }

    public ReadOnlySpan<Ball> X => Row(0);

    public ReadOnlySpan<Ball> Y => Row(1);

    public ReadOnlySpan<Ball> W => Row(WeightRow);

    /// <summary>The numerator of one coordinate.</summary>
    public Span<Ball> Row(int axis) => _bernstein[axis].AsSpan(0, Degree + 1);

    public Span<Ball> Direction(int axis) => _direction[axis].AsSpan(0, DirectionDegree + 1);

    public static Span<Ball> ToForm(ReadOnlySpan<Ball> bernstein, Span<Ball> form)
    {
        for (int i = 0; i < bernstein.Length; i++)
            form[i] = Coefficients.Binomial(bernstein.Length - 1, i) * bernstein[i];
        return form.Slice(0, bernstein.Length);
    }

    public LocalCurve Load<TCurve>(ref TCurve curve, Frame frame)
        where TCurve : struct, ICurveData
    {
        (Dimension, Degree, IsRational, _startOrder, _endOrder) = (
            curve.Dimension,
            curve.Degree,
            curve.IsRational,
            0,
            0
        );
        double weightScale = Frame.WeightScale(ref curve);
        bool bezier = curve.Basis == PolynomialBasis.Bezier;
        while (bezier && _startOrder < Degree && curve.Coordinates(_startOrder + 1) == curve.Coordinates(0))
            _startOrder++;
        while (bezier && _endOrder < Degree && curve.Coordinates(Degree - 1 - _endOrder) == curve.Coordinates(Degree))
            _endOrder++;

        for (int i = 0; i <= Degree; i++)
        {
            Ball w = _bernstein[WeightRow][i] = IsRational
                ? new Ball(curve.Weight(i)).Scale(weightScale)
                : new Ball(curve.Weight(i));
            Point3 point = curve.Coordinates(i);
            for (int axis = 0; axis < Dimension; axis++)
            {
                Ball x = bezier ? frame.ToLocal(point, axis) : Term(point[axis], frame.Origin[axis], w);
                _bernstein[axis][i] = bezier && IsRational ? w * x : x;
            }
        }
        return Complete(fromPower: !bezier);

        // Growing comes first, so that the allowance for underflow is not magnified.
        Ball Term(double coefficient, double origin, Ball w)
        {
            double growth = Math.Max(1, frame.Scale);
            return (new Ball(coefficient * growth).Scale(weightScale) - new Ball(origin * growth) * w).Scale(
                frame.Scale / growth
            );
        }
    }

    /// <summary>Loads a curve and readies <see cref="OffsetAt"/>, <see cref="DirectionAt"/> and <see cref="SpeedAt"/>.</summary>
    public LocalCurve LoadForDistances<TCurve>(ref TCurve curve, Frame frame)
        where TCurve : struct, ICurveData
    {
        Load(ref curve, frame);
        if (
            curve.Basis == PolynomialBasis.Bezier
            && !(Math.Min(W[0].Center.High, W[Degree].Center.High) * MaxWeightRatio >= 1)
        )
            throw new NotSupportedException(
                "Distances cannot be measured on a curve with a weight over 1e12 times that of an end."
            );

        // A zero of the denominator may be no pole, and an overflow in the frame needs no bits to go missing.
        PackPoints();
        if (!IsFinite(X) || !IsFinite(Y) || !IsFinite(Row(Dimension - 1)) || !(HasHull || HasNoBasePoint()))
        {
            Load(ExactCurve.Of(ref curve).InFrame(frame));
            PackPoints();
        }
        PackPower();
        PackDirections();
        return this;
    }

    /// <summary>One coefficient of the numerators, rounded, and its error before that.</summary>
    public (Point3 Value, double Error) Coefficient(int index) => Rounded(_bernstein, index);

    public (Point3 Value, double Error) DirectionCoefficient(int index) => Rounded(_direction, index);

    /// <summary>The point at any parameter, in double-double but with no bound.</summary>
    public DoubleDouble4 OffsetAt(double t) => IsRational ? HomogeneousAt(t).Project() : HomogeneousAt(t);

    /// <summary>The unit tangent, which at an end is the limit from inside; zero at a cusp.</summary>
    public Point3 DirectionAt(double t) => RawDirection(t).Unit();

    /// <summary>The Bernstein coefficients of the direction on an interval.</summary>
    public void DirectionsOn(double start, double end, Span<DoubleDouble4> bernstein) =>
        DoubleDouble4.Restrict(_directions.AsSpan(0, DirectionDegree + 1), start, end, bernstein);

    /// <summary>The Bernstein coefficients of the numerators and the denominator on an interval.</summary>
    public void PointsOn(double start, double end, Span<DoubleDouble4> bernstein) =>
        DoubleDouble4.Restrict(_points.AsSpan(0, Degree + 1), start, end, bernstein);

    /// <summary>About how far a control point would have to move to stop the curve at a parameter.</summary>
    /// <remarks>
    /// This is the speed over the rate at which the mean index of the control points advances. That rate is the degree
    /// if the weights are even, and a reparameterization scales it as it does the speed.
    /// </remarks>
    public double ArmAt(double t)
    {
        if (!IsRational || !HasHull || Degree == 0)
            return SpeedAt(t) / Math.Max(1, Degree);
        Span<Ball> weights = ToForm(W, stackalloc Ball[Degree + 1]);
        Span<Ball> indices = stackalloc Ball[Degree + 1];
        for (int i = 0; i <= Degree; i++)
            indices[i] = i * weights[i];
        Span<Ball> wronskian = stackalloc Ball[2 * Degree - 1];
        Coefficients.Wronskian<Ball>(indices, weights, wronskian);

        (double rate, double power, double w) = (0, 1, HomogeneousAt(t).High.W);
        foreach (Ball c in wronskian)
            (rate, power) = ((1 - t) * rate + power * c.Center.High, power * t);
        return SpeedAt(t) * (w * w) / rate;
    }

    /// <summary>The factor of the velocity that repeated end points contribute. Its logarithm is concave.</summary>
    public double EasingAt(double t) =>
        _startOrder + _endOrder == 0 ? 1 : Math.Pow(t, _startOrder) * Math.Pow(1 - t, _endOrder);

    public double SpeedAt(double t)
    {
        double w = IsRational ? HomogeneousAt(t).High.W : 1;
        return RawDirection(t).Length() * EasingAt(t) / (w * w);
    }

    private static T[][] Rows<T>(int count, int degree) =>
        [.. Enumerable.Range(0, count).Select(_ => new T[degree + 1])];

    private static bool IsFinite(ReadOnlySpan<Ball> row)
    {
        double sum = 0;
        foreach (Ball c in row)
            sum += c.RoundedError;
        return FloatingPoint.IsFinite(sum);
    }

    private ReadOnlySpan<int> UsedRows => Dimension == 2 ? s_planeRows : s_spaceRows;

    private (Point3 Value, double Error) Rounded(Ball[][] rows, int index)
    {
        (Ball x, Ball y, Ball z) = (rows[0][index], rows[1][index], Dimension == 2 ? default : rows[2][index]);
        return (new(x.Center.High, y.Center.High, z.Center.High), x.Radius + y.Radius + z.Radius);
    }

    private DoubleDouble4 Centres(Ball[][] rows, int index, DoubleDouble weight) =>
        new(rows[0][index].Center, rows[1][index].Center, Dimension == 2 ? default : rows[2][index].Center, weight);

    private void PackPoints()
    {
        for (int i = 0; i <= Degree; i++)
            _points[i] = Centres(_bernstein, i, IsRational ? W[i].Center : 1);
    }

    /// <summary>The coefficient of t^k is a binomial times the k-th difference of the first points.</summary>
    private void PackPower()
    {
        _points.AsSpan(0, Degree + 1).CopyTo(_power);
        for (int k = 1; k <= Degree; k++)
        {
            for (int i = Degree; i >= k; i--)
                _power[i] -= _power[i - 1];
            _power[k - 1] *= (DoubleDouble)Coefficients.Binomial(Degree, k - 1);
        }
    }

    private void PackDirections()
    {
        double binomial = 1;
        for (int i = 0, n = DirectionDegree; i <= n; binomial = binomial * (n - i) / ++i)
        {
            _directions[i] = Centres(_direction, i, 0);
            _directionFromStart[i] = _directionFromEnd[n - i] = _directions[i] * (DoubleDouble)binomial;
            Point3 term = _directionFromStart[i].Rounded;
            _directionForm[i] = new(term.X, term.Y, term.Z, term.SumNorm);
        }
    }

    private DoubleDouble4 HomogeneousAt(double t) => DoubleDouble4.Evaluate(_power.AsSpan(0, Degree + 1), t);

    private Point3 RawDirection(double t)
    {
        (Double4 sum, Double4 rest, double power) = (0, 1 - t, 1);
        for (int i = 0; i <= DirectionDegree; i++, power *= t)
            sum = Double4.Fma(rest, sum, power * _directionForm[i]);

        // Near a stationary point the terms cancel.
        return sum.XYZ.SumNorm * 64 >= sum.W ? sum.XYZ : PreciseDirection(t);
    }

    /// <summary>Horner's rule in t / (1 - t), or from the other end in its reciprocal.</summary>
    private Point3 PreciseDirection(double t)
    {
        (DoubleDouble rest, bool isEarly) = (DoubleDouble.Difference(1, t), t <= 0.5);
        (DoubleDouble ratio, double far) = isEarly ? (t / rest, rest.High) : (rest / t, t);
        ReadOnlySpan<DoubleDouble4> form = isEarly ? _directionFromStart : _directionFromEnd;
        double scale = 1;
        for (int k = 0; k < DirectionDegree; k++)
            scale *= far;
        return scale * DoubleDouble4.Evaluate(form.Slice(0, DirectionDegree + 1), ratio).Rounded;
    }

    /// <summary>Whether signs prove that the numerators and the denominator have no common zero in [0, 1].</summary>
    private bool HasNoBasePoint(double start = 0, double end = 1)
    {
        Span<DoubleDouble4> points = stackalloc DoubleDouble4[Degree + 1];
        Span<DoubleDouble> part = stackalloc DoubleDouble[Degree + 1];
        PointsOn(start, end, points);
        foreach (int row in UsedRows)
        {
            double noise = BernsteinRoots.Noise<DoubleDouble>(Degree, Ball.Separate(Row(row), part));
            for (int i = 0; i <= Degree; i++)
                part[i] = points[i][row];
            if (new BernsteinLoops(Degree).Variations(part, noise) == 0)
                return true;
        }
        double middle = (start + end) / 2;
        return end - start > 1e-9 && HasNoBasePoint(start, middle) && HasNoBasePoint(middle, end);
    }

    private void Load(ExactCurve curve)
    {
        (Degree, IsRational, _startOrder, _endOrder) = (curve.Degree, true, 0, 0);
        int exponent = 1 - curve.W.Span.ToArray().Max(c => c.Value.BitLength());
        foreach (int row in UsedRows)
            for (int i = 0; i <= Degree; i++)
                _bernstein[row][i] = Ball.FromDyadic(
                    new Dyadic((row == WeightRow ? curve.W : curve.Numerators[row])[i].Value, exponent)
                );
        Complete(fromPower: true);
    }

    private LocalCurve Complete(bool fromPower)
    {
        foreach (int row in fromPower ? UsedRows : [])
        {
            Coefficients.PowerToForm(Row(row));
            Ball.FormToBernstein(Row(row));
        }

        HasHull = true;
        bool negate = W[0].Sign < 0;
        for (int i = 0; i <= Degree; i++)
        {
            foreach (int row in negate ? UsedRows : [])
                _bernstein[row][i] = -_bernstein[row][i];
            HasHull &= W[i].Sign > 0;
        }

        int fullDegree = IsRational ? 2 * Degree - 2 : Degree - 1;
        DirectionDegree = Math.Max(-1, fullDegree - _startOrder - _endOrder);
        bool moves = false;
        for (int row = 0; row < Dimension && DirectionDegree >= 0; row++)
            moves |= FindDirection(row, fullDegree);
        DirectionDegree = moves ? DirectionDegree : -1;
        return this;
    }

    /// <summary>Computes one coordinate of the direction, and returns whether it is certainly not zero.</summary>
    private bool FindDirection(int row, int fullDegree)
    {
        ReadOnlySpan<Ball> x = Row(row);
        Span<Ball> direction = _direction[row].AsSpan(0, fullDegree + 1);
        if (IsRational)
            Coefficients.Wronskian<Ball>(
                ToForm(x, stackalloc Ball[x.Length]),
                ToForm(W, stackalloc Ball[x.Length]),
                direction
            );
        for (int i = 0; !IsRational && i < Degree; i++)
            direction[i] = Degree * (x[i + 1] - x[i]);

        if (IsRational || DirectionDegree < fullDegree)
        {
            (IsRational ? direction : ToForm(direction, direction))
                .Slice(_startOrder, DirectionDegree + 1)
                .CopyTo(direction);
            Ball.FormToBernstein(direction.Slice(0, DirectionDegree + 1));
        }

        bool moves = false;
        foreach (Ball c in direction.Slice(0, DirectionDegree + 1))
            moves |= c.Sign != 0;
        return moves;
    }
}
