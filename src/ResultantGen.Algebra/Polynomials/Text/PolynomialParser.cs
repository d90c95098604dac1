using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Polynomials;

/// <summary>Reads a polynomial by recursive descent, expanding as it goes.</summary>
internal sealed class PolynomialParser
{
    private const int MaxNesting = 200;

    /// <summary>The work that expansion may take, in products of two small terms.</summary>
    private const long Budget = 500_000;

    private readonly PolynomialScanner _scanner;
    private readonly int _length;
    private readonly Action<string, int>? _onVariable;
    private double _budget = Budget;
    private int _nesting;

    private PolynomialParser(string text, Action<string, int>? onVariable) =>
        (_scanner, _length, _onVariable) = (new(text), text.Length, onVariable);

    /// <summary>Reads a text, and tells of each variable in it and its position.</summary>
    public static Polynomial Parse(string text, Action<string, int>? onVariable = null)
    {
        var parser = new PolynomialParser(text, onVariable);
        Polynomial result = parser.Sum();
        if (parser._scanner.Take('='))
            result -= parser.Sum();
        return parser._scanner.AtEnd ? result : throw parser._scanner.Expected("an operator");
    }

    private Polynomial Sum()
    {
        var terms = new List<(NamedMonomial, Rational)>();
        do
        {
            terms.AddRange(Product().Terms);
        } while (_scanner.Next is '+' or '-');
        return new(terms);
    }

    private Polynomial Product()
    {
        Polynomial product = Signed();
        while (true)
        {
            int position = _scanner.Position;
            if (_scanner.Take('*'))
                product = Multiply(product, Signed(), position);
            else if (_scanner.Take('/'))
                product = Multiply(product, Reciprocal(Signed(), position), position);
            else if (_scanner.AtName || _scanner.Next == '(')
                product = Multiply(product, Power(), position);
            else
                return product;
        }
    }

    private Polynomial Signed()
    {
        if (++_nesting > MaxNesting)
            throw PolynomialScanner.Error(_scanner.Position, $"nesting is limited to {MaxNesting} levels.");
        Polynomial result =
            _scanner.Take('-') ? -Signed()
            : _scanner.Take('+') ? Signed()
            : Power();
        _nesting--;
        return result;
    }

    private Polynomial Power()
    {
        Polynomial result = Atom();
        int position = _scanner.Position;
        if (!_scanner.AtSuperscript && _scanner.Next != '^')
            return result;

        Rational? exponent = _scanner.Take('^') ? Constant(Signed()) : (Rational)_scanner.TakeSuperscript();
        if (exponent is not { IsInteger: true, Sign: >= 0 } whole || whole > Polynomial.MaxDegree)
            throw PolynomialScanner.Error(position, $"an exponent is a whole number from 0 to {Polynomial.MaxDegree}.");
        return result.Pow((int)whole.Numerator, (left, right) => Multiply(left, right, position));
    }

    private Polynomial Atom()
    {
        if (_scanner.AtNumber)
            return _scanner.TakeNumber();
        if (_scanner.AtName)
        {
            (int position, string name) = (_scanner.Position, _scanner.TakeName());
            _onVariable?.Invoke(name, position);
            return Polynomial.Variable(name);
        }
        if (!_scanner.Take('('))
            throw _scanner.Expected("a number, a variable or '('");

        Polynomial inner = Sum();
        return _scanner.Take(')') ? inner : throw _scanner.Expected("')'");
    }

    private Polynomial Multiply(Polynomial left, Polynomial right, int position)
    {
        if (left.Degree + right.Degree > Polynomial.MaxDegree)
            throw PolynomialScanner.Error(position, $"the degree is limited to {Polynomial.MaxDegree}.");

        // One term whose coefficient is no longer than the text is all that written-out text needs, and is free.
        if (left.TermCount > 1 || right.TermCount > 1 || Bits(left) + Bits(right) > 4L * _length + 8)
            _budget -= Size(left) * Size(right);
        return _budget >= 0
            ? left * right
            : throw PolynomialScanner.Error(position, "the expanded polynomial would be too large.");
    }

    private static double Size(Polynomial p) => p.TermCount + Bits(p) / 512.0;

    private static long Bits(Polynomial p) =>
        p.Terms.Sum(term => (long)term.Coefficient.Numerator.BitLength() + term.Coefficient.Denominator.BitLength());

    private static Rational? Constant(Polynomial p) =>
        p.Degree > 0 ? null
        : p.IsZero ? Rational.Zero
        : p.Terms[0].Coefficient;

    private static Polynomial Reciprocal(Polynomial divisor, int position) =>
        Constant(divisor) is { IsZero: false } constant
            ? 1 / constant
            : throw PolynomialScanner.Error(position, "a divisor must be a number other than zero.");
}
