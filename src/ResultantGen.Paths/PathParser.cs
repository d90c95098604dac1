using System.Globalization;

namespace ResultantGen.Paths;

/// <summary>Reads SVG path data into a builder.</summary>
internal sealed class PathParser
{
    private readonly PathBuilder _builder = new();
    private readonly string _text;
    private int _position;

    /// <summary>What the coordinates of the current command count from.</summary>
    private Point2 _origin;

    /// <summary>The last control point, and the smooth command that mirrors it: S after a cubic, T after a quadratic.</summary>
    private (char Smooth, Point2 Control) _handle;

    private PathParser(string text) => _text = text;

    private char Next => _position < _text.Length ? _text[_position] : '\0';

    public static PathBuilder Parse(string text)
    {
        if (text.Length > Limits.Characters)
            throw new FormatException(
                $"The path data has {text.Length} characters, and the limit is {Limits.Characters}."
            );
        var parser = new PathParser(text);
        parser.ReadCommands();
        return parser._builder;
    }

    private void ReadCommands()
    {
        SkipSpace();
        if (_position < _text.Length && Next is not ('M' or 'm'))
            throw Expected("the command M or m");
        for (bool isFirst = true; _position < _text.Length; )
        {
            if ("MLHVCSQTAZmlhvcsqtaz".IndexOf(Next) < 0)
                throw Expected("a command");
            (char command, bool isRelative) = (char.ToUpperInvariant(Next), char.IsLower(Next));
            _position++;
            SkipSpace();
            do
            {
                _origin = isRelative && !isFirst ? _builder.Pen : default;
                ReadArguments(command);
                (command, isFirst) = (command == 'M' ? 'L' : command, false);
            } while (command != 'Z' && Next is (>= '0' and <= '9') or '+' or '-' or '.');
        }
    }

    private void ReadArguments(char command)
    {
        int start = _position;
        (char smooth, Point2 control) = _handle;
        _handle = default;
        try
        {
            _ = command switch
            {
                'M' => _builder.MoveTo(Point()),
                'L' => _builder.LineTo(Point()),
                'H' => _builder.LineTo(new(_origin.X + Number(), _builder.Pen.Y)),
                'V' => _builder.LineTo(new(_builder.Pen.X, _origin.Y + Number())),
                'C' => _builder.CubicTo(Point(), Handle('S', Point()), Point()),
                'S' => _builder.CubicTo(Mirrored(), Handle('S', Point()), Point()),
                'Q' => _builder.QuadraticTo(Handle('T', Point()), Point()),
                'T' => _builder.QuadraticTo(Handle('T', Mirrored()), Point()),
                'A' => _builder.ArcTo(Number(), Number(), Number(), Flag(), Flag(), Point()),
                _ => _builder.Close(),
            };
        }
        catch (ArgumentException)
        {
            throw Fault(start, "The path does not stay within ±1e150");
        }
        catch (NotSupportedException)
        {
            throw Fault(start, $"The path passes the limit of {Limits.Segments} segments");
        }

        Point2 Mirrored() => smooth == command ? 2 * _builder.Pen - control : _builder.Pen;
    }

    private Point2 Handle(char smooth, Point2 control) => (_handle = (smooth, control)).Control;

    private Point2 Point() => _origin + new Point2(Number(), Number());

    private bool Flag()
    {
        bool isSet = Next == '1';
        if (!Accept('0', '1'))
            throw Expected("a flag, 0 or 1,");
        SkipSeparator();
        return isSet;
    }

    private double Number()
    {
        int start = _position;
        Accept('+', '-');
        if (Digits() + (Accept('.', '.') ? Digits() : 0) == 0)
        {
            _position = start;
            throw Expected("a number");
        }
        if (Accept('e', 'E'))
        {
            Accept('+', '-');
            if (Digits() == 0)
                throw Expected("the digits of an exponent");
        }

#if NET
        ReadOnlySpan<char> digits = _text.AsSpan(start, _position - start);
#else
        string digits = _text.Substring(start, _position - start);
#endif
        if (
            !double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || double.IsInfinity(value)
        )
            throw Fault(start, "The number is too large");
        SkipSeparator();
        return value;
    }

    private int Digits()
    {
        int start = _position;
        while (Next is >= '0' and <= '9')
            _position++;
        return _position - start;
    }

    private bool Accept(char one, char other)
    {
        bool isThere = Next == one || Next == other;
        _position += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipSeparator()
    {
        SkipSpace();
        if (Accept(',', ','))
            SkipSpace();
    }

    private void SkipSpace()
    {
        while (Next is ' ' or '\t' or '\n' or '\f' or '\r')
            _position++;
    }

    private FormatException Expected(string what)
    {
        string found =
            _position == _text.Length ? "the end"
            : Next is > ' ' and <= '~' ? $"'{Next}'"
            : $"U+{(int)Next:X4}";
        return new($"Expected {what} at position {_position} of the path data, but found {found}.");
    }

    private static FormatException Fault(int position, string cause) =>
        new($"{cause} at position {position} of the path data.");
}
