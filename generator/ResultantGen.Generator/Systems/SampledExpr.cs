using ResultantGen.Algebra;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;

namespace ResultantGen.Generator.Systems;

/// <summary>An expression, with its value at a random instance and an expression that bounds its rounding error.</summary>
/// <remarks>
/// The value picks the pivots, and shows which entries cancel for all parameters and need no code. The bound has a reserve:
/// it also covers that many more roundings of the sum of the terms' magnitudes, so that most operations need add none.
/// </remarks>
internal readonly struct SampledExpr(
    SampledExpr.Recorder? recorder,
    Expr value,
    Residue sample,
    Expr error,
    int reserve = 0
) : IField<SampledExpr>
{
    /// <summary>More would spare operations, and loosen the bound.</summary>
    public const int Reserve = 12;

    /// <summary>Covers the underflow of all the products in a sum.</summary>
    private static readonly Expr s_underflow = Expr.Of(Rational.FromDouble(1e-280));

    private readonly Recorder? _recorder = recorder;
    private readonly Residue _sample = sample;
    private readonly Expr _error = error;
    private readonly int _reserve = reserve;
    private readonly Expr _size = recorder?.Abs(value) ?? value.Positive;

    public Expr Value { get; } = value;

    public bool IsZero => _sample.IsZero;

    /// <summary>The bound on a factor, whose underflow a product would magnify.</summary>
    private Expr WholeError => Value.Constant is null ? _error + s_underflow : _error;

    public SampledExpr Add(SampledExpr other)
    {
        if (IsZero || other.IsZero)
            return IsZero ? other : this;
        (SampledExpr a, SampledExpr b) = (WithReserve(other), other.WithReserve(this));
        return Result(
            other,
            Value + other.Value,
            _sample + other._sample,
            a._error + b._error,
            Math.Min(a._reserve, b._reserve)
        );
    }

    public SampledExpr Subtract(SampledExpr other) => Add(other.Negate());

    public SampledExpr Multiply(SampledExpr other)
    {
        if (Value.Positive.Constant == Rational.One)
            return Value.IsNegated ? -other : other;
        if (other.Value.Positive.Constant == Rational.One)
            return other * this;
        SampledExpr b = _reserve == 0 ? other.WithReserve(this) : other;
        Expr error = _size * b.WholeError + (b._size + b.WholeError) * WholeError;
        return Result(other, Value * other.Value, _sample * other._sample, error, _reserve + b._reserve);
    }

    public SampledExpr Negate() => new(_recorder, -Value, -_sample, _error, _reserve);

    public SampledExpr FromInteger(long value) => new(_recorder, Expr.Of(value), _sample.FromInteger(value), default);

    public SampledExpr Reciprocal()
    {
        (SampledExpr pivot, Expr reciprocal) = (
            Value.Constant is null ? WithReserve(this) : this,
            Expr.Of(1).Divide(Value)
        );
        Expr size = _recorder!.Abs(reciprocal);
        Expr relative = pivot.WholeError * size;
        _recorder.Doubt += relative;

        // While the doubt is under 1/4, the true pivot is over 3/4 of the computed one, and 4/3 is less than 11/8.
        return Result(
            this,
            reciprocal,
            _sample.Reciprocal(),
            Expr.Of(new Rational(11, 8)) * relative * size,
            pivot._reserve
        );
    }

    /// <summary>A constant is the best pivot, because no parameter can make it vanish.</summary>
    public bool Exceeds(SampledExpr other) =>
        !IsZero && (other.IsZero || (Value.Constant is not null && other.Value.Constant is null));

    private SampledExpr WithReserve(SampledExpr other) =>
        _reserve > 0 || (_recorder ?? other._recorder) is not { } recorder
            ? this
            : new(recorder, Value, _sample, _error + Reserve * recorder.Call("SystemSolver.Rounding", Value), Reserve);

    /// <summary>Pays for its rounding from the reserve.</summary>
    private SampledExpr Result(SampledExpr other, Expr value, Residue sample, Expr error, int reserve)
    {
        Work.Spend(40);
        Recorder? recorder = _recorder ?? other._recorder;
        return sample.IsZero ? default
            : value.Constant is not null ? new(recorder, value, sample, recorder?.Rounding(value) ?? default)
            : new(recorder, value, sample, error, Math.Min(reserve - 1, 1000));
    }

    /// <summary>What the values of one trace share.</summary>
    public sealed class Recorder(ExpressionGraph graph)
    {
        private readonly Dictionary<(string, Node), Expr> _calls = [];

        /// <summary>The sum of the relative errors of the pivots so far.</summary>
        public Expr Doubt { get; set; }

        public Expr Abs(Expr value) => value.Constant is null ? Call("Math.Abs", value) : value.Positive;

        /// <summary>The error of rounding a value once. Constants are folded exactly, and rounded when they are printed.</summary>
        public Expr Rounding(Expr value) =>
            value.Constant is not null && value.Node?.IsExactInDoubles != false
                ? default
                : Call("SystemSolver.Rounding", value);

        public Expr Call(string method, Expr value) =>
            _calls.TryGetValue((method, value.Node!), out Expr call)
                ? call
                : _calls[(method, value.Node!)] = graph.Call(method, value.Positive);
    }
}
