using static ResultantGen.Algebra.Polynomials.PolynomialScanner;

namespace ResultantGen.Algebra.Polynomials;

/// <summary>Reads a polynomial by recursive descent.</summary>
internal sealed class PolynomialParser
{
    private const int MaxNesting = 200;

    private readonly PolynomialScanner _scanner;
    private readonly Expansion _expansion;
    private readonly Action<string, int, int>? _onVariable;
    private int _nesting;

    /// <param name="text">The text.</param>
    /// <param name="declared">The variables, if they are known. They settle that <c>0.5d1</c> is a product.</param>
    /// <param name="onVariable">Is told of each variable, with its position and length.</param>
    public PolynomialParser(string text, string[]? declared = null, Action<string, int, int>? onVariable = null) =>
        (_scanner, _expansion, _onVariable) = (new(text, declared ?? []), new(text.Length), onVariable);

    /// <summary>The names that have been read.</summary>
    public HashSet<string> Variables { get; } = [];

    /// <summary>The polynomial, multiplied out.</summary>
    public Polynomial Expand() => _expansion.Of(Read());

    /// <summary>The polynomial as written. Of an equation that is the left side less the right.</summary>
    public Expression Read()
    {
        Expression result;
        if (_scanner.TakeCall("Eq"))
        {
            (Expression left, Expression right) = TwoArguments();
            result = Difference(left, right);
        }
        else
        {
            result = Sum();
            if (_scanner.Take('='))
                result = Difference(result, Sum());
        }

        // What ends a statement or an item of a list.
        _ = _scanner.TakeLast(';') || _scanner.TakeLast(',') || _scanner.TakeLast(':') || _scanner.TakeLast('.');
        return _scanner.AtEnd ? result : throw _scanner.Expected("an operator");
    }

    private static Expression.Sum Difference(Expression left, Expression right) =>
        new([left, new Expression.Negative(right)]);

    private Expression Sum()
    {
        List<Expression> terms = [];
        do
        {
            _scanner.RefuseComment(isFirstTerm: terms.Count == 0);
            terms.Add(Product());
        } while (_scanner.Next is '+' or '-');
        return terms.Count == 1 ? terms[0] : new Expression.Sum([.. terms]);
    }

    private Expression Product()
    {
        Expression first = Signed();
        List<(Expression, int)> others = [];
        while (true)
        {
            int position = _scanner.Position;
            if (_scanner.Take('*'))
                others.Add((Signed(), position));
            else if (_scanner.Take('/'))
                others.Add((Reciprocal(Signed(), position), position));
            else if (_scanner.AtName || _scanner.Next is '(' or '{' or '[' or Fraction)
                others.Add((Signed(), position));
            else
                return others.Count == 0 ? first : new Expression.Product(first, [.. others]);
        }
    }

    private Expression Signed()
    {
        if (++_nesting > MaxNesting)
            throw Error(_scanner.Position, $"nesting is limited to {MaxNesting} levels.");
        Expression result =
            _scanner.Take('-') ? new Expression.Negative(Signed())
            : _scanner.Take('+') ? Signed()
            : Power();
        _nesting--;
        return result;
    }

    private Expression Power()
    {
        Expression result = Atom();
        int position = _scanner.Position;
        if (!_scanner.AtSuperscript && _scanner.Next != '^')
            return result;

        Rational? exponent = _scanner.Take('^') ? _expansion.Constant(Signed()) : (Rational)_scanner.TakeSuperscript();
        if (exponent is { IsInteger: true } whole && Rational.Abs(whole) <= Polynomial.MaxDegree)
        {
            if (whole.Sign >= 0)
                return new Expression.Power(result, (int)whole.Numerator, position);
            if (_expansion.Constant(result) is not null)
                return new Expression.Power(Reciprocal(result, position), -(int)whole.Numerator, position);
        }
        throw Error(position, $"an exponent is a whole number from 0 to {Polynomial.MaxDegree}.");
    }

    private Expression Atom()
    {
        int position = _scanner.Position;
        if (_scanner.AtNumber)
            return new Expression.Number(_scanner.TakeNumber());
        if (_scanner.Take(Fraction))
            return Quotient((LatexArgument(), LatexArgument()), position);
        if (_scanner.TakeCall("Rational") || _scanner.TakeCall("Fraction"))
            return Quotient(TwoArguments(), position);
        if (_scanner.TakeCall("Integer") || _scanner.Take('('))
            return Until(')');
        if (_scanner.Take('{'))
            return Until('}');
        if (_scanner.IsLatex && _scanner.Take('['))
            return Until(']');
        if (!_scanner.AtName)
            throw _scanner.Expected("a number, a variable or '('");

        (string name, int length) = _scanner.TakeName();
        Variables.Add(name);
        _onVariable?.Invoke(name, position, length);
        return new Expression.Variable(name);
    }

    private Expression Until(char closer)
    {
        Expression inner = Sum();
        return _scanner.Take(closer) ? inner : throw _scanner.Expected($"'{closer}'");
    }

    private (Expression, Expression) TwoArguments() => (Until(','), Until(')'));

    private Expression LatexArgument() =>
        _scanner.TakeDigit() is { } digit ? new Expression.Number(digit)
        : _scanner.Take('{') ? Until('}')
        : throw _scanner.Expected("'{'");

    private Expression.Product Quotient((Expression Dividend, Expression Divisor) parts, int position) =>
        new(parts.Dividend, [(Reciprocal(parts.Divisor, position), position)]);

    private Expression.Number Reciprocal(Expression divisor, int position) =>
        _expansion.Constant(divisor) is { IsZero: false } constant
            ? new(1 / constant)
            : throw Error(position, "a divisor must be a number other than zero.");
}
