using System.Globalization;
using System.Numerics;

namespace ResultantGen.Algebra.Polynomials;

// Numbers, and what would pass for a number times a variable but is another language's way to write one.
internal sealed partial class PolynomialScanner
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const int MaxDecimalExponent = 10_000;

    public bool AtNumber => IsDigit(Next) || (Next == '.' && IsDigit(At(_index + 1)));

    public bool AtSuperscript => Superscripts.Contains(Next);

    public BigInteger TakeSuperscript() =>
        Digits(string.Concat(TakeWhile(Superscripts.Contains).Select(c => (char)('0' + Superscripts.IndexOf(c)))));

    public Rational? TakeDigit() => IsDigit(Next) ? text[_index++] - '0' : null;

    public Rational TakeNumber()
    {
        int start = Position;
        string whole = TakeDigits();
        bool hasPoint = TakeText(".");
        string fraction = hasPoint ? TakeDigits() : "";
        RefuseForeignNumber(start, whole, hasPoint);

        // Mathematica's mark of precision says nothing of the value.
        if (TakeWhile(c => c == '`').Length > 0)
            TakeWhile(c => IsDigit(c) || c == '.');

        BigInteger exponent = 0;
        int mark =
            At(_index) is 'e' or 'E' ? 1
            : At(_index) == '*' && At(_index + 1) == '^' ? 2
            : 0;
        if (mark > 0 && StartsInteger(_index + mark))
        {
            int sign = At(_index += mark) is '-' or '−' ? -1 : 1;
            _index += IsDigit(At(_index)) ? 0 : 1;
            exponent = sign * Digits(TakeDigits());
            if (BigInteger.Abs(exponent) > MaxDecimalExponent)
                throw Error(start, $"the exponent of a decimal is limited to {MaxDecimalExponent}.");
        }

        int power = (int)exponent - fraction.Length;
        return new(
            Digits(whole + fraction) * BigInteger.Pow(10, Math.Max(power, 0)),
            BigInteger.Pow(10, Math.Max(-power, 0))
        );
    }

    private static BigInteger Digits(string digits) =>
        BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    private bool StartsInteger(int index) =>
        IsDigit(At(index)) || (At(index) is '+' or '-' or '−' && IsDigit(At(index + 1)));

    /// <summary>Whether an integer stands here that is not the coefficient of a name.</summary>
    private bool IsBareInteger(int index) =>
        StartsInteger(index) && !StartsName(At(index + 1 + Run(index + 1, IsDigit).Length));

    /// <summary>Digits, which underscores may group.</summary>
    private string TakeDigits()
    {
        int start = _index;
        while (IsDigit(At(_index)) || (_index > start && At(_index) == '_' && IsDigit(At(_index + 1))))
            _index++;
        return text.Substring(start, _index - start).Replace("_", "");
    }

    private void RefuseForeignNumber(int start, string whole, bool hasPoint)
    {
        (char mark, char after) = (char.ToLowerInvariant(At(_index)), At(_index + 1));
        string? kind = mark switch
        {
            'd' when (hasPoint || whole == "1") && IsBareInteger(_index + 1) => "Fortran's exponent. Write 'e' for 'd'",
            'x' when whole == "0" && !hasPoint && Uri.IsHexDigit(after) => "a hexadecimal number. Write it in decimal",
            'b' or 'o' when whole == "0" && !hasPoint && IsDigit(after) =>
                "a binary or octal number. Write it in decimal",
            '(' when hasPoint && IsDigit(after) && At(_index + 1 + Run(_index + 1, IsDigit).Length) == ')' =>
                "a repeating decimal or an uncertainty. Write a fraction",
            _ => null,
        };
        if (kind is not null && !declared.Contains(Run(_index, ContinuesName)))
            throw Error(start, $"this number looks like {kind}, or for a product put '*' before '{At(_index)}'.");
    }
}
