using System.Globalization;
using System.Numerics;

namespace ResultantGen.Algebra.Polynomials;

/// <summary>The symbols, names and numbers of a polynomial's text, with the spellings that people paste.</summary>
internal sealed class PolynomialScanner(string text)
{
    public const char End = '\uFFFF';

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const int MaxDecimalExponent = 10_000;

    private int _index;

    /// <summary>The index of the next symbol.</summary>
    public int Position
    {
        get
        {
            while (_index < text.Length && (char.IsWhiteSpace(text[_index]) || text[_index] == '\uFEFF'))
                _index++;
            return _index;
        }
    }

    /// <summary>The next symbol, with <c>**</c> and typographic operators in their plain spelling.</summary>
    public char Next =>
        At(Position) switch
        {
            '*' when At(_index + 1) == '*' => '^',
            '−' or '–' => '-',
            '×' or '·' or '⋅' or '∗' => '*',
            '÷' => '/',
            var symbol => symbol,
        };

    public bool AtEnd => Position == text.Length;

    public bool AtName => StartsName(Next);

    public bool AtNumber => IsDigit(Next) || (Next == '.' && IsDigit(At(_index + 1)));

    public bool AtSuperscript => Superscripts.Contains(Next);

    public static bool IsName(string name) => name.Length > 0 && StartsName(name[0]) && name.All(ContinuesName);

    /// <summary>The exception for a fault at an index. Its data hold both, for the generator to underline the place.</summary>
    public static FormatException Error(int position, string cause) =>
        new($"At position {position + 1}: {cause}")
        {
            Data = { [nameof(position)] = position, [nameof(cause)] = cause },
        };

    public FormatException Expected(string what) =>
        Error(Position, $"expected {what}, but {(AtEnd ? "the text ends" : $"found '{text[_index]}'")}.");

    public bool Take(char symbol)
    {
        if (Next != symbol)
            return false;
        _index += symbol == '^' && text[_index] == '*' ? 2 : 1;
        return true;
    }

    public string TakeName()
    {
        int start = Position;
        string name = TakeWhile(ContinuesName);
        return name.Length > 1 && At(_index) == '('
            ? throw Error(
                start,
                $"'{name}(' looks like a function, and polynomials have none. For a product write '{name}*('."
            )
            : name;
    }

    public BigInteger TakeSuperscript() =>
        Digits(string.Concat(TakeWhile(Superscripts.Contains).Select(c => (char)('0' + Superscripts.IndexOf(c)))));

    public Rational TakeNumber()
    {
        int start = Position;
        string whole = TakeWhile(IsDigit);
        string fraction = "";
        if (At(_index) == '.')
        {
            _index++;
            fraction = TakeWhile(IsDigit);
        }

        BigInteger exponent = 0;
        int signLength = At(_index + 1) is '+' or '-' or '−' ? 1 : 0;
        if (At(_index) is 'e' or 'E' && IsDigit(At(_index + 1 + signLength)))
        {
            int sign = At(_index + 1) is '-' or '−' ? -1 : 1;
            _index += 1 + signLength;
            exponent = sign * Digits(TakeWhile(IsDigit));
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

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    // Modifier letters, such as a raised n, are exponents in all but name.
    private static bool StartsName(char c) =>
        c == '_' || (char.IsLetter(c) && char.GetUnicodeCategory(c) != UnicodeCategory.ModifierLetter);

    private static bool ContinuesName(char c) => StartsName(c) || IsDigit(c) || c is >= '₀' and <= '₉';

    private char At(int index) => index < text.Length ? text[index] : End;

    private string TakeWhile(Func<char, bool> accepts)
    {
        int start = _index;
        while (accepts(At(_index)))
            _index++;
        return text.Substring(start, _index - start);
    }
}
