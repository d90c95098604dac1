using System.Globalization;

namespace ResultantGen.Algebra.Polynomials;

// Names. Every way to write an index comes to the same plain name: x[1], x(1) and x_{1} are all x_1.
internal sealed partial class PolynomialScanner
{
    /// <summary>Past this, letters in a row are more likely a word than a product.</summary>
    private const int MaxLatexLetters = 3;

    private static readonly string[] s_greek = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi "
        + "chi psi omega varepsilon vartheta varpi varrho varsigma varphi ell"
    ).Split(' ');

    /// <summary>Names that an integer in brackets calls, and does not index.</summary>
    private static readonly HashSet<string> s_functions = new(
        (
            "sqrt cbrt root nthroot surd pow power exp log ln log2 log10 abs sign sgn floor ceil ceiling round min max "
            + "sin cos tan cot sec csc sind cosd tand sinh cosh tanh asin acos atan atan2 arcsin arccos arctan erf "
            + "factorial binomial nchoosek mod gcd lcm rational integer fraction complex float double single int sym "
            + "vpa evalf mpf mpq"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    public bool AtName => StartsName(Next) || Next == '\\';

    /// <summary>The plain name of a variable in any spelling, or null if the text is not one variable.</summary>
    public static string? Name(string spelling)
    {
        if (spelling.Length > 0 && StartsName(spelling[0]) && spelling.All(ContinuesName))
            return spelling;
        try
        {
            var scanner = new PolynomialScanner(spelling, []);
            return scanner.AtName && scanner.TakeName() is var (name, length) && length == spelling.Length
                ? name
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>The plain name, and the length of its spelling.</summary>
    public (string Name, int Length) TakeName()
    {
        int start = Position;
        string name = IsLatex ? TakeLatexName() : TakeWhile(ContinuesName);
        if (name == "Subscript" && TakeText("["))
            name = TakeWhile(ContinuesName) + (TakeIndices(",", "]") ?? throw Expected("whole numbers and ']'"));
        else if (At(_index) is '(' or '[')
            name = TakeIndexed(name, start);
        return (name, _index - start);
    }

    // Modifier letters, such as a raised n, are exponents in all but name.
    private static bool StartsName(char c) => c == '_' || IsLetter(c);

    private static bool IsLetter(char c) =>
        char.IsLetter(c) && char.GetUnicodeCategory(c) != UnicodeCategory.ModifierLetter;

    private static bool ContinuesName(char c) => StartsName(c) || IsDigit(c) || c is >= '₀' and <= '₉';

    /// <summary>What a bracket right after a name means: an index, a call, or after one letter a product.</summary>
    private string TakeIndexed(string name, int start)
    {
        string call = name + At(_index);
        if (name == "O" && !declared.Contains(name))
            throw Error(
                start,
                $"'{call}' looks like the order of a series. Leave it out, or for a product write 'O*('."
            );

        string indices = "";
        while (
            !s_functions.Contains(name)
            && (TakeIndices("(", ")") ?? TakeIndices("[[", "]]") ?? TakeIndices("[", "]")) is { } more
        )
            indices += more;
        string indexed = (indices.Length > 0 && name[^1] == '_' ? name[..^1] : name) + indices;
        if (call is "S(" or "QQ(" or "ZZ(" or "RR(" && indices.Length > 0 && !declared.Contains(indexed))
            throw Error(start, $"'{call}' may make a number or take an index. Write the number alone, or '{indexed}'.");

        // Papers write a factor such as x_1 or \alpha right before a parenthesis.
        bool isFactor = IsLatex || (name.Length == 1 && At(_index) == '(');
        return indices.Length > 0 || isFactor
            ? indexed
            : throw Error(
                start,
                $"'{call}' looks like a function, and polynomials have none. An index is a whole number. For a product write '{name}*('."
            );
    }

    /// <summary>Whole numbers between brackets, each with an underscore before it; or null, and nothing is taken.</summary>
    private string? TakeIndices(string opener, string closer)
    {
        int start = _index;
        if (TakeText(opener))
        {
            string[] indices = [.. TakeWhile(c => IsDigit(c) || c is ',' or ' ').Split(',').Select(i => i.Trim())];
            if (Array.TrueForAll(indices, index => index.Length > 0 && index.All(IsDigit)) && TakeText(closer))
                return "_" + string.Join("_", indices);
        }
        _index = start;
        return null;
    }

    private string TakeLatexName()
    {
        int start = _index;
        string whole = Run(start, ContinuesName);
        if (declared.Contains(whole) && At(start + whole.Length) != '_')
            return TakeWhile(ContinuesName);

        string name = At(start) == '\\' ? TakeCommandName() : TakeLetter();
        if (!TakeText("_"))
            return name;
        string subscript =
            TakeText("{") ? TakeBraced()
            : IsDigit(At(_index)) ? TakeWhile(IsDigit)
            : At(_index) == '\\' ? TakeCommandName()
            : IsLetter(At(_index)) ? text[_index++].ToString()
            : throw Expected("a subscript");
        return name + "_" + subscript;
    }

    /// <summary>One letter with its digits, or a declared name.</summary>
    private string TakeLetter()
    {
        string letters = Run(_index, IsLetter);
        string word = Run(_index, c => c != '_' && ContinuesName(c));
        if (declared.Any(name => name.Split('_')[0] == word))
            return TakeWhile(c => c != '_' && ContinuesName(c));
        if (
            s_functions.Contains(letters)
            || letters.Length > MaxLatexLetters
            || letters.Distinct().Count() < letters.Length
        )
            throw Error(
                _index,
                $"in LaTeX '{letters}' is a product of letters. Put blanks between them, or for one variable write '\\mathit{{{letters}}}'."
            );
        return text[_index++] + TakeWhile(c => !StartsName(c) && ContinuesName(c));
    }

    private string TakeCommandName()
    {
        int start = _index++;
        bool isMathematica = TakeText("[");
        string word = TakeWhile(IsLatin);
        if (word is "mathit" or "mathrm" or "text" && TakeText("{"))
        {
            word = TakeBraced();
            if (StartsName(word[0]) && !s_functions.Contains(word))
                return word;
        }
        else if (s_greek.Contains(word, StringComparer.OrdinalIgnoreCase) && (!isMathematica || TakeText("]")))
            return isMathematica ? word.ToLowerInvariant() : word;
        throw Error(
            start,
            $"'\\{word}' is no part of a polynomial. Those are \\frac, \\cdot, \\times and Greek letters."
        );
    }

    /// <summary>Letters and digits up to a closing brace, with an underscore for each comma.</summary>
    private string TakeBraced()
    {
        string inner = TakeWhile(c => ContinuesName(c) || c is ',' or ' ').Replace(" ", "").Replace(',', '_');
        return inner.Length > 0 && TakeText("}") ? inner : throw Expected("a name or whole numbers, and '}'");
    }
}
