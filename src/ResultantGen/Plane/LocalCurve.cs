namespace ResultantGen.Plane;

/// <summary>A curve of any degree and basis in a local frame, as Bernstein coefficients with rigorous errors.</summary>
internal sealed class LocalCurve
{
    public const int MaxDegree = 12;
    public const int MaxDirectionDegree = 2 * MaxDegree - 2;

    /// <summary>Past this, a Bézier curve moves visibly between two neighbouring doubles near an end.</summary>
    private const double MaxWeightRatio = 1e12;

    private readonly Ball[][] _bernstein = Rows<Ball>(3, MaxDegree);
    private readonly Ball[][] _direction = Rows<Ball>(2, MaxDirectionDegree);
    private readonly DoubleDouble[][] _power = Rows<DoubleDouble>(3, MaxDegree);
    private readonly double[][] _directionForm = Rows<double>(2, MaxDirectionDegree);

    // The velocity is direction * t^_startOrder * (1 - t)^_endOrder / W².
    private int _startOrder;
    private int _endOrder;

    public int Degree { get; private set; }

    public bool IsRational { get; private set; }

    /// <summary>The degree of the direction, which repeated end points do not make vanish; -1 for a point.</summary>
    public int DirectionDegree { get; private set; }

    public bool IsPoint => DirectionDegree < 0;

    /// <summary>Whether all weights are certainly positive, so that the control points enclose the curve.</summary>
    public bool HasHull { get; private set; }

    public ReadOnlySpan<Ball> X => _bernstein[0].AsSpan(0, Degree + 1);

    public ReadOnlySpan<Ball> Y => _bernstein[1].AsSpan(0, Degree + 1);

    public ReadOnlySpan<Ball> W => _bernstein[2].AsSpan(0, Degree + 1);

    public ReadOnlySpan<Ball> DirectionX => _direction[0].AsSpan(0, DirectionDegree + 1);

    public ReadOnlySpan<Ball> DirectionY => _direction[1].AsSpan(0, DirectionDegree + 1);

    public static Span<Ball> ToForm(ReadOnlySpan<Ball> bernstein, Span<Ball> form)
    {
        for (int i = 0; i < bernstein.Length; i++)
            form[i] = Coefficients.Binomial(bernstein.Length - 1, i) * bernstein[i];
        return form.Slice(0, bernstein.Length);
    }

    public LocalCurve Load<TCurve>(ref TCurve curve, Frame frame)
        where TCurve : struct, IPlaneCurveData
    {
        (Degree, IsRational, (_startOrder, _endOrder)) = (curve.Degree, curve.IsRational, Joint.Repeats(ref curve));
        double weightScale = Frame.WeightScale(ref curve);
        bool bezier = curve.Basis == PolynomialBasis.Bezier;
        for (int i = 0; i <= Degree; i++)
        {
            Ball w = IsRational ? new Ball(curve.Weight(i)).Scale(weightScale) : new Ball(curve.Weight(i));
            Point2 point = curve.Point(i);
            (Ball x, Ball y) = bezier
                ? frame.ToLocal(point)
                : (Term(point.X, frame.Origin.X, w), Term(point.Y, frame.Origin.Y, w));
            (_bernstein[0][i], _bernstein[1][i], _bernstein[2][i]) =
                bezier && IsRational ? (w * x, w * y, w) : (x, y, w);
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
        where TCurve : struct, IPlaneCurveData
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
        if (!HasHull || !IsFinite(X) || !IsFinite(Y))
            Load(ExactCurve.Of(ref curve).InFrame(frame.Origin, Doubles.Exponent(frame.Scale)));

        Span<Ball> scratch = stackalloc Ball[MaxDirectionDegree + 1];
        for (int row = 0; row < (IsRational ? 3 : 2); row++)
        {
            Span<Ball> power = ToForm(_bernstein[row].AsSpan(0, Degree + 1), scratch);
            Coefficients.FormToPower(power);
            Ball.Separate(power, _power[row]);
        }
        for (int row = 0; row < 2; row++)
        for (int i = 0; i <= DirectionDegree; i++)
            _directionForm[row][i] = Coefficients.Binomial(DirectionDegree, i) * _direction[row][i].Center.High;
        return this;
    }

    /// <summary>The point at any parameter, in double-double but with no bound.</summary>
    public PrecisePoint OffsetAt(double t)
    {
        (DoubleDouble x, DoubleDouble y) = (Power(0, t), Power(1, t));
        if (!IsRational)
            return new(x, y, 0);
        DoubleDouble w = Power(2, t);
        return new(x / w, y / w, 0);
    }

    /// <summary>The unit tangent, which at an end is the limit from inside; zero at a cusp.</summary>
    public Point2 DirectionAt(double t)
    {
        Point2 direction = RawDirection(t);
        return direction == default ? default : direction / direction.Length();
    }

    /// <summary>The Bernstein coefficients of the direction on an interval, computed in double-double.</summary>
    public void DirectionOn(double start, double end, Span<Point2> bernstein)
    {
        Span<DoubleDouble> row = stackalloc DoubleDouble[bernstein.Length];
        Span<DoubleDouble> right = stackalloc DoubleDouble[bernstein.Length];
        var loops = new BernsteinLoops(DirectionDegree);
        for (int axis = 0; axis < 2; axis++)
        {
            Ball.Separate(_direction[axis].AsSpan(0, row.Length), row);
            loops.Split(row, right, end);
            loops.Split(row, right, start == end ? 1 : start / end);
            for (int i = 0; i < row.Length; i++)
                bernstein[i] = axis == 0 ? new(right[i].High, 0) : new(bernstein[i].X, right[i].High);
        }
    }

    public double SpeedAt(double t)
    {
        double w = IsRational ? Power(2, t).High : 1;
        return RawDirection(t).Length() * Math.Pow(t, _startOrder) * Math.Pow(1 - t, _endOrder) / (w * w);
    }

    private static T[][] Rows<T>(int count, int degree) =>
        [.. Enumerable.Range(0, count).Select(_ => new T[degree + 1])];

    private static bool IsFinite(ReadOnlySpan<Ball> row)
    {
        double sum = 0;
        foreach (Ball c in row)
            sum += c.RoundedError;
        return Doubles.IsFinite(sum);
    }

    private DoubleDouble Power(int row, double t) =>
        Coefficients.Evaluate<DoubleDouble>(_power[row].AsSpan(0, Degree + 1), t);

    private Point2 RawDirection(double t)
    {
        (Point2 sum, double size, double power) = (default, 0, 1);
        for (int i = 0; i <= DirectionDegree; i++, power *= t)
        {
            var term = power * new Point2(_directionForm[0][i], _directionForm[1][i]);
            (sum, size) = ((1 - t) * sum + term, (1 - t) * size + term.SumNorm);
        }

        // Near a stationary point the terms cancel.
        if (sum.SumNorm * 64 >= size)
            return sum;
        Span<Point2> precise = stackalloc Point2[DirectionDegree + 1];
        DirectionOn(t, t, precise);
        return precise[0];
    }

    private void Load(ExactCurve curve)
    {
        (Degree, IsRational, _startOrder, _endOrder) = (curve.Degree, true, 0, 0);
        int exponent = 1 - curve.W.Span.ToArray().Max(c => c.Value.BitLength());
        IntegerPolynomial[] rows = [curve.X, curve.Y, curve.W];
        for (int row = 0; row < 3; row++)
        for (int i = 0; i <= Degree; i++)
            _bernstein[row][i] = Ball.FromDyadic(new Dyadic(rows[row][i].Value, exponent));
        Complete(fromPower: true);
    }

    private LocalCurve Complete(bool fromPower)
    {
        for (int row = 0; fromPower && row < 3; row++)
        {
            Coefficients.PowerToForm(_bernstein[row].AsSpan(0, Degree + 1));
            Ball.FormToBernstein(_bernstein[row].AsSpan(0, Degree + 1));
        }

        HasHull = true;
        bool negate = W[0].Sign < 0;
        for (int i = 0; i <= Degree; i++)
        {
            for (int row = 0; negate && row < 3; row++)
                _bernstein[row][i] = -_bernstein[row][i];
            HasHull &= W[i].Sign > 0;
        }

        int fullDegree = IsRational ? 2 * Degree - 2 : Degree - 1;
        DirectionDegree = Math.Max(-1, fullDegree - _startOrder - _endOrder);
        bool moves = false;
        for (int row = 0; row < 2 && DirectionDegree >= 0; row++)
            moves |= FindDirection(row, fullDegree);
        DirectionDegree = moves ? DirectionDegree : -1;
        return this;
    }

    /// <summary>Computes one coordinate of the direction, and returns whether it is certainly not zero.</summary>
    private bool FindDirection(int row, int fullDegree)
    {
        ReadOnlySpan<Ball> x = _bernstein[row].AsSpan(0, Degree + 1);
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
