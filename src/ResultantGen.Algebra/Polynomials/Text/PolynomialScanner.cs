namespace ResultantGen.Algebra.Polynomials;

/// <summary>The symbols of a polynomial's text, with the spellings that people paste. Names and numbers have parts of their own.</summary>
/// <param name="text">The text.</param>
/// <param name="declared">The variables that the text is known to be in, or none.</param>
internal sealed partial class PolynomialScanner(string text, string[] declared)
{
    /// <summary>The symbol of LaTeX's <c>\frac</c>. It is a noncharacter, as is the end's.</summary>
    public const char Fraction = '\uFFFE';

    private const char End = '\uFFFF';

    private int _index;

    /// <summary>Whether the text has a backslash or a brace, so that <c>xy</c> is two variables.</summary>
    public bool IsLatex { get; } = text.IndexOfAny(['\\', '{']) >= 0;

    /// <summary>The index of the next symbol.</summary>
    public int Position
    {
        get
        {
            while (Symbol() is (' ', var length))
                _index += length;
            return _index;
        }
    }

    /// <summary>The next symbol, in its plain spelling.</summary>
    public char Next => Position < text.Length ? Symbol().Plain : End;

    public bool AtEnd => Position == text.Length;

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
        _index += Symbol().Length;
        return true;
    }

    /// <summary>Takes a symbol if nothing follows it.</summary>
    public bool TakeLast(char symbol)
    {
        int start = Position;
        if (Take(symbol) && AtEnd)
            return true;
        _index = start;
        return false;
    }

    /// <summary>Takes a function's name and its opening parenthesis.</summary>
    public bool TakeCall(string function) => !AtEnd && TakeText(function + "(");

    /// <summary>Macaulay2 starts a comment with two minus signs, which here would make its words a product.</summary>
    public void RefuseComment(bool isFirstTerm)
    {
        if (
            At(Position) == '-'
            && At(_index + 1) == '-'
            && (char.IsWhiteSpace(At(_index + 2)) || (!isFirstTerm && char.IsWhiteSpace(At(_index - 1))))
        )
            throw Error(_index, "'--' looks like a comment. Leave that out, or write '- -' to subtract a negative.");
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool IsLatin(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    /// <summary>What stands at the index. All that only lays the text out is a blank.</summary>
    private (char Plain, int Length) Symbol() =>
        (At(_index), At(_index + 1)) switch
        {
            ('*', '*') or ('.', '^') => ('^', 2),
            ('.', '*') => ('*', 2),
            ('.', '/') => ('/', 2),
            ('=', '=') => ('=', 2),
            ('−' or '–', _) => ('-', 1),
            ('×' or '·' or '⋅' or '∗', _) => ('*', 1),
            ('÷', _) => ('/', 1),
            ('\\', _) => Command(),
            ('$' or '&' or '~', _) when IsLatex => (' ', 1),
            ('\uFEFF', _) => (' ', 1),
            (Fraction, _) => (End, 1),
            var (symbol, _) => (char.IsWhiteSpace(symbol) ? ' ' : symbol, 1),
        };

    /// <summary>A command of LaTeX. One that is no symbol stays a backslash, and starts a name.</summary>
    private (char Plain, int Length) Command()
    {
        string word = Run(_index + 1, IsLatin);
        char next = At(_index + 1);
        if (word.Length == 0)
        {
            bool isLetter = next == '[' && At(_index + 2 + Run(_index + 2, IsLatin).Length) == ']';
            return next switch
            {
                '{' or '}' => (next, 2),
                ',' or ';' or ':' or '!' or ' ' or '(' or ')' or '[' or ']' when !isLetter => (' ', 2),
                '\\' => (';', 2),
                _ => ('\\', 1),
            };
        }
        char plain = word switch
        {
            "cdot" or "times" or "ast" => '*',
            "div" => '/',
            "frac" or "dfrac" or "tfrac" => Fraction,
            "left" or "right" or "big" or "Big" or "bigl" or "bigr" or "Bigl" or "Bigr" => ' ',
            "quad" or "qquad" or "displaystyle" => ' ',
            _ => '\\',
        };
        return (plain, 1 + word.Length);
    }

    private char At(int index) => (uint)index < (uint)text.Length ? text[index] : End;

    private string Run(int start, Func<char, bool> accepts)
    {
        int end = start;
        while (accepts(At(end)))
            end++;
        return end > start ? text.Substring(start, end - start) : "";
    }

    private string TakeWhile(Func<char, bool> accepts)
    {
        string run = Run(_index, accepts);
        _index += run.Length;
        return run;
    }

    /// <summary>Takes some characters if they stand right at the index.</summary>
    private bool TakeText(string expected)
    {
        bool matches = string.CompareOrdinal(text, _index, expected, 0, expected.Length) == 0;
        _index += matches ? expected.Length : 0;
        return matches;
    }
}
