using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>Regula falsi with the Anderson-Björck correction, for a function whose derivative is not at hand.</summary>
/// <remarks>The caller evaluates: <c>while (search.Continues) search.Take(f(search.Current));</c></remarks>
internal struct SignChangeSearch
{
    private double _kept;
    private double _keptValue;
    private double _latest;
    private double _latestValue;
    private int _steps;

    /// <summary>Starts from two points whose values have opposite signs.</summary>
    public SignChangeSearch(double lower, double lowerValue, double upper, double upperValue)
    {
        (_kept, _keptValue, _latest, _latestValue) = (lower, lowerValue, upper, upperValue);
        Current = Secant();
    }

    /// <summary>The point to evaluate next, and in the end the root.</summary>
    public double Current { get; private set; }

    public bool Continues { get; private set; } = true;

    public void Take(double value)
    {
        if (value < 0 != _latestValue < 0)
            (_kept, _keptValue) = (_latest, _latestValue);
        else
            _keptValue *= 1 - value / _latestValue is > 0.01 and var damping ? damping : 0.5;
        (_latest, _latestValue) = (Current, value);

        // Where the secant is slow to converge, every other step bisects.
        double next = ++_steps > 8 && _steps % 2 == 0 ? (_kept + _latest) / 2 : Secant();
        Continues = value != 0 && Math.Abs(next - Current) > 2 * FloatingPoint.Unit * Current && _steps < 200;
        Current = value == 0 ? Current : next;
    }

    private readonly double Secant() =>
        Arithmetic.Lerp(_latest, _kept, FloatingPoint.Clamp(_latestValue / (_latestValue - _keptValue), 0, 1));
}
