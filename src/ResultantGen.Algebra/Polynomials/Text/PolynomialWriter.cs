using System.Globalization;
using System.Text;

namespace ResultantGen.Algebra.Polynomials;

/// <summary>Writes version 1 of the text format. Users store this text: see docs/algebra.md before changing it.</summary>
internal static class PolynomialWriter
{
    public static string Write(Polynomial polynomial)
    {
        var text = new StringBuilder();
        foreach ((NamedMonomial monomial, Rational coefficient) in polynomial.Terms)
        {
            if (text.Length > 0)
                text.Append(coefficient.Sign < 0 ? " - " : " + ");
            else if (coefficient.Sign < 0)
                text.Append('-');

            IEnumerable<string> factors = monomial.Powers.Select(Power);
            if (Rational.Abs(coefficient) != 1 || monomial.Degree == 0)
                factors = factors.Prepend(Rational.Abs(coefficient).ToString());
            text.Append(string.Join("*", factors));
        }
        return text.Length > 0 ? text.ToString() : "0";
    }

    private static string Power((string Variable, int Exponent) power) =>
        power.Exponent == 1
            ? power.Variable
            : power.Variable + "^" + power.Exponent.ToString(CultureInfo.InvariantCulture);
}
