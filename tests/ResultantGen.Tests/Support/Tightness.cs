using System.Runtime.CompilerServices;

namespace ResultantGen.Tests;

/// <summary>Asserts that errors keep to their bounds, and remembers how near each kind came.</summary>
internal sealed class Tightness
{
    private readonly SortedDictionary<string, double> _greatest = [];

    public void Within(double bound, Rational error, [CallerArgumentExpression(nameof(bound))] string name = "")
    {
        error = Rational.Abs(error);
        Assert.True(error <= Rational.FromDouble(bound), $"The error {error.ToDouble()} exceeds {name} = {bound}.");
        _greatest[name] = Math.Max(_greatest.GetValueOrDefault(name), error.IsZero ? 0 : error.ToDouble() / bound);
    }

    /// <summary>Bounds that were absurdly wide, or inputs that were too kind, would pass as well.</summary>
    public void AssertReached(double share)
    {
        Assert.NotEmpty(_greatest);
        Assert.True(_greatest.Values.Min() >= share, string.Join(", ", _greatest));
    }
}
