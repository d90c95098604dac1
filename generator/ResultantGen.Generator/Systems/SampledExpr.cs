using ResultantGen.Algebra;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;

namespace ResultantGen.Generator.Systems;

/// <summary>An expression, with its value at a random instance and an expression that bounds its rounding error.</summary>
/// <remarks>The value picks the pivots, and shows which entries cancel for all parameters and need no code.</remarks>
internal readonly struct SampledExpr(SampledExpr.Recorder? recorder, Expr value, Residue sample, Expr error)
    : IField<SampledExpr>
{
    private readonly Recorder? _recorder = recorder;
    private readonly Residue _sample = sample;
    private readonly Expr _error = error;
    private readonly Expr _size = recorder?.Abs(value) ?? value.Positive;

    public Expr Value { get; } = value;

    public bool IsZero => _sample.IsZero;

    public SampledExpr Add(SampledExpr other) =>
        IsZero ? other
        : other.IsZero ? this
        : Rounded(other, Value + other.Value, _sample + other._sample, _error + other._error);

    public SampledExpr Subtract(SampledExpr other) => Add(other.Negate());

    public SampledExpr Multiply(SampledExpr other) =>
        Value.Positive.Constant == Rational.One ? (Value.IsNegated ? -other : other)
        : other.Value.Positive.Constant == Rational.One ? other * this
        : Rounded(
            other,
            Value * other.Value,
            _sample * other._sample,
            _size * other._error + (other._size + other._error) * _error
        );

    public SampledExpr Negate() => new(_recorder, -Value, -_sample, _error);

    public SampledExpr FromInteger(long value) => new(_recorder, Expr.Of(value), _sample.FromInteger(value), default);

    public SampledExpr Reciprocal()
    {
        Expr reciprocal = Expr.Of(1).Divide(Value);
        Expr size = _recorder!.Abs(reciprocal);
        _recorder.Doubt += _error * size;

        // The bound holds while the error is under half the pivot, which a small doubt ensures.
        return Rounded(this, reciprocal, _sample.Reciprocal(), 2 * (_error * size) * size);
    }

    /// <summary>A constant is the best pivot, because no parameter can make it vanish.</summary>
    public bool Exceeds(SampledExpr other) =>
        !IsZero && (other.IsZero || (Value.Constant is not null && other.Value.Constant is null));

    private SampledExpr Rounded(SampledExpr other, Expr value, Residue sample, Expr carried)
    {
        Work.Spend(40);
        Recorder? recorder = _recorder ?? other._recorder;
        return sample.IsZero ? default
            : recorder is null ? new(null, value, sample, default)
            : new(recorder, value, sample, (value.Constant is null ? carried : default) + recorder.Rounding(value));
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

        private Expr Call(string method, Expr value) =>
            _calls.TryGetValue((method, value.Node!), out Expr call)
                ? call
                : _calls[(method, value.Node!)] = graph.Call(method, value.Positive);
    }
}
