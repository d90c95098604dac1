using System.Globalization;

namespace ResultantGen.Generator.Graph;

/// <summary>An upper bound, as a polynomial with positive coefficients in sizes and errors that are measured at run time.</summary>
internal sealed class Majorant
{
    private const string Times = " * ";

    // Each monomial is the C# of its product, with the factors in ordinal order.
    private readonly Dictionary<string, double> _terms = [];

    public static Majorant Zero { get; } = new();

    public bool IsZero => _terms.Count == 0;

    public int Degree => IsZero ? 0 : _terms.Keys.Max(monomial => Factors(monomial).Length);

    public static Majorant Of(double constant) => Term("", constant);

    public static Majorant Of(string symbol) => Term(symbol, 1);

    public static Majorant operator +(Majorant left, Majorant right) => Merge(left, right, (a, b) => a + b);

    public static Majorant operator *(double factor, Majorant value) => Merge(Zero, value, (_, b) => factor * b);

    public static Majorant operator *(Majorant left, Majorant right)
    {
        var product = new Majorant();
        foreach (KeyValuePair<string, double> a in left._terms)
        foreach (KeyValuePair<string, double> b in right._terms)
        {
            string monomial = string.Join(
                Times,
                Factors(a.Key).Concat(Factors(b.Key)).OrderBy(name => name, StringComparer.Ordinal)
            );
            product._terms[monomial] = product[monomial] + a.Value * b.Value;
        }
        return product;
    }

    /// <summary>A bound on both.</summary>
    public static Majorant Max(Majorant left, Majorant right) => Merge(left, right, Math.Max);

    /// <summary>The terms that carry an earlier error, and the rest, which are the roundings since.</summary>
    public (Majorant Carried, Majorant Rounding) BySource()
    {
        (Majorant carried, Majorant rounding) = (new(), new());
        foreach (KeyValuePair<string, double> term in _terms)
            (term.Key.Contains("Error") ? carried : rounding)._terms[term.Key] = term.Value;
        return (carried, rounding);
    }

    /// <summary>C# for the bound. Coefficients are rounded up, which covers the rounding of the bound itself.</summary>
    public override string ToString() =>
        IsZero
            ? "0"
            : string.Join(
                " + ",
                _terms.OrderBy(term => term.Key, StringComparer.Ordinal).Select(term => Print(term.Key, term.Value))
            );

    private double this[string monomial] => _terms.TryGetValue(monomial, out double coefficient) ? coefficient : 0;

    private static string Print(string monomial, double coefficient)
    {
        // Three digits are at most 0.5 percent below the value that they are rounded from.
        string number = (1.006 * coefficient).ToString(
            coefficient is > 0.01 and < 990 ? "G3" : "0.##e0",
            CultureInfo.InvariantCulture
        );
        return monomial.Length == 0 ? number : number + Times + monomial;
    }

    private static string[] Factors(string monomial) => monomial.Split([Times], StringSplitOptions.RemoveEmptyEntries);

    private static Majorant Term(string monomial, double coefficient) =>
        new() { _terms = { [monomial] = coefficient } };

    private static Majorant Merge(Majorant left, Majorant right, Func<double, double, double> merge)
    {
        if (right.IsZero)
            return left;
        var result = new Majorant();
        foreach (string monomial in left._terms.Keys.Union(right._terms.Keys))
            result._terms[monomial] = merge(left[monomial], right[monomial]);
        return result;
    }
}
