using System.Globalization;

namespace ResultantGen.Generator.Graph;

/// <summary>An upper bound, as a polynomial with positive coefficients in sizes and errors that are measured at run time.</summary>
internal sealed class Majorant
{
    private const string Times = " * ";

    // Each monomial is the C# of its product, with the factors in ordinal order.
    private readonly Dictionary<string, double> _terms;

    private Majorant(Dictionary<string, double>? terms = null) => _terms = terms ?? [];

    public static Majorant Zero { get; } = new();

    public bool IsZero => _terms.Count == 0;

    /// <summary>A bound on the factors in a term.</summary>
    public int Degree { get; private init; }

    public static Majorant Of(double constant) => Term("", constant);

    public static Majorant Of(string symbol) => Term(symbol, 1);

    public static Majorant operator +(Majorant left, Majorant right) => Merge(left, right, (a, b) => a + b);

    public static Majorant operator *(double factor, Majorant value) => Merge(Zero, value, (_, b) => factor * b);

    public static Majorant operator *(Majorant left, Majorant right)
    {
        var product = new Majorant { Degree = left.IsZero || right.IsZero ? 0 : left.Degree + right.Degree };
        foreach (KeyValuePair<string, double> a in left._terms)
        foreach (KeyValuePair<string, double> b in right._terms)
        {
            string monomial = Product(a.Key, b.Key);
            product._terms[monomial] = product[monomial] + a.Value * b.Value;
        }
        return product;
    }

    /// <summary>A bound on both.</summary>
    public static Majorant Max(Majorant left, Majorant right) => Merge(left, right, Math.Max);

    /// <summary>The terms that carry an earlier error, and the rest, which are the roundings since.</summary>
    public (Majorant Carried, Majorant Rounding) BySource()
    {
        (Majorant carried, Majorant rounding) = (new() { Degree = Degree }, new() { Degree = Degree });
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

    private static string Product(string left, string right)
    {
        if (left.Length == 0 || right.Length == 0)
            return left + right;
        string[] factors = (left + Times + right).Split([Times], StringSplitOptions.None);
        Array.Sort(factors, StringComparer.Ordinal);
        return string.Join(Times, factors);
    }

    private static Majorant Term(string monomial, double coefficient) =>
        new(new() { [monomial] = coefficient }) { Degree = monomial.Length == 0 ? 0 : 1 };

    private static Majorant Merge(Majorant left, Majorant right, Func<double, double, double> merge)
    {
        if (right.IsZero)
            return left;
        var result = new Majorant(new(left._terms)) { Degree = Math.Max(left.Degree, right.Degree) };
        foreach (KeyValuePair<string, double> term in right._terms)
            result._terms[term.Key] = merge(left[term.Key], term.Value);
        return result;
    }
}
