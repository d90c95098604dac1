using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>A place along a line: a root of A x² + B x + C, with A not negative.</summary>
/// <remarks>If A is 0 then B is not negative, and if both are 0 the place is infinite.</remarks>
/// <param name="A">The coefficient of x².</param>
/// <param name="B">The coefficient of x.</param>
/// <param name="C">The constant.</param>
/// <param name="Branch">1 for the greater of two roots, and -1 for the lesser.</param>
internal readonly record struct Level(ScratchInteger A, ScratchInteger B, ScratchInteger C, int Branch = 0);

/// <summary>A position x = N(t) / D(t) along some curve, cut into monotone pieces at its stops: its ends, turns and poles.</summary>
internal readonly ref struct Motion
{
    public const int MaxStops = ScratchPolynomial.MaxDegree + 2;

    private readonly ScratchPolynomial _numerator;
    private readonly ScratchPolynomial _denominator;
    private readonly ScratchPolynomial _slope;
    private readonly Span<ScratchRoot> _stops;

    /// <summary>Finds the stops of a fraction in lowest terms that is not constant. With none, it is too intricate.</summary>
    public Motion(
        in ScratchPolynomial numerator,
        in ScratchPolynomial denominator,
        Span<ScratchRoot> room,
        Extent extent = Extent.Segment
    )
    {
        (_numerator, _denominator, Extent) = (numerator, denominator, extent);
        if (
            numerator.Degree + 2 * denominator.Degree - 1 > ScratchPolynomial.MaxDegree
            || 3 * denominator.Degree - 1 > ScratchPolynomial.MaxDegree
        )
            return;
        _slope = numerator.Derivative() * denominator - numerator * denominator.Derivative();
        int count = ScratchRoot.Isolate(_slope * denominator, room.Slice(1));
        int last = 0;
        foreach (ref ScratchRoot root in room.Slice(1, Math.Max(count, 0)))
        {
            if (!root.IsStart && !root.IsEnd && (root.Sign(denominator) == 0 || root.Germ(_slope).Order % 2 == 1))
                room[++last] = root;
        }
        (room[0], room[last + 1]) = (new(0), new(1));
        _stops = room.Slice(0, count < 0 ? 0 : last + 2);
    }

    public Extent Extent { get; }

    /// <summary>The number of monotone pieces; less than 1 if they could not be found.</summary>
    public int Pieces => _stops.Length - 1;

    /// <summary>Whether the position is the parameter itself.</summary>
    public bool IsParameter =>
        _denominator.Degree == 0 && (_numerator - new ScratchPolynomial(0, _denominator[0])).IsZero;

    /// <summary>Whether <see cref="LevelAt"/> knows the turns. Those of a cubic polynomial are at most quadratic numbers.</summary>
    public bool HasLevels => Pieces == 1 || (_denominator.Degree == 0 && _slope.Degree <= 2);

    public double Parameter(int stop) => _stops[stop].ToDouble();

    public double Position(int stop) => _stops[stop].Ratio(_numerator, _denominator);

    /// <summary>1 if a piece rises, and -1 if it falls.</summary>
    public int Direction(int piece) => _stops[piece].Germ(_slope).Sign;

    /// <summary>The direction in which the pieces beside a stop lead away from it.</summary>
    public int Departure(int stop) => stop < Pieces ? Direction(stop) : -Direction(stop - 1);

    /// <summary>The sign of the denominator on a piece.</summary>
    public int Sheet(int piece) => _stops[piece].Germ(_denominator).Sign;

    /// <summary>The position at a stop, for a motion whose denominator is positive.</summary>
    public Level LevelAt(int stop)
    {
        if (stop == 0 ? Extent == Extent.Line : Extent != Extent.Segment)
            return new(0, 0, stop == 0 ? 1 : -1);
        if (stop == 0 || stop == Pieces)
            return new(0, _denominator.At(Math.Min(stop, 1), 0), -_numerator.At(Math.Min(stop, 1), 0));

        // Where the slope a t² + b t + c vanishes, the position is (u t + v) / w. Solve that for t and substitute.
        ScratchPolynomial rest = _numerator.Modulo(_slope, _numerator.Degree);
        (ScratchInteger u, ScratchInteger v) = (rest[1], rest[0]);
        ScratchInteger w = _denominator.Modulo(_slope, _numerator.Degree)[0];
        (ScratchInteger a, ScratchInteger b, ScratchInteger c) = (_slope[2], _slope[1], _slope[0]);
        return a.IsZero
            ? new(0, w, -v)
            : new(
                a.Sign * (a * w * w),
                a.Sign * (w * (b * u - 2 * (a * v))),
                a.Sign * (a * v * v - b * u * v + c * u * u),
                -Direction(stop)
            );
    }

    /// <summary>The sign of the position at a stop less a level, times that of the denominator.</summary>
    public int Compare(int stop, in Level level) =>
        IsOnBranch(ref _stops[stop], level)
            ? _stops[stop].Sign(Along(level)) * (level.Branch == 0 ? 1 : level.Branch)
            : -level.Branch;

    /// <summary>The parameter at which a piece passes a level that lies strictly between its ends; NaN if that is too intricate.</summary>
    [SkipLocalsInit]
    public double Passage(int piece, in Level level)
    {
        if (level.Branch != 0 && 2 * Math.Max(_numerator.Degree, _denominator.Degree) > ScratchPolynomial.MaxDegree)
            return double.NaN;

        // Each earlier stop at the level, and each earlier piece across it, accounts for one root.
        int earlier = 0;
        for (int stop = 0, previous = 0; stop <= piece; stop++)
        {
            int side = Compare(stop, level);
            (earlier, previous) = (earlier + (side == 0 || side * previous < 0 ? 1 : 0), side);
        }
        Span<ScratchRoot> roots = stackalloc ScratchRoot[ScratchPolynomial.MaxDegree];
        foreach (ref ScratchRoot root in roots.Slice(0, Math.Max(0, ScratchRoot.Isolate(Along(level), roots))))
        {
            if (IsOnBranch(ref root, level) && earlier-- == 0)
                return root.ToDouble();
        }
        return double.NaN;
    }

    /// <summary>Whether the position is on the same side of the vertex of a level's parabola as the level.</summary>
    private bool IsOnBranch(ref ScratchRoot parameter, in Level level) =>
        level.Branch == 0
        || parameter.Sign(_numerator.Times(2 * level.A) + _denominator.Times(level.B)) == level.Branch;

    private ScratchPolynomial Along(in Level level)
    {
        ScratchPolynomial linear = _numerator.Times(level.B) + _denominator.Times(level.C);
        return level.Branch == 0 ? linear : (_numerator * _numerator).Times(level.A) + linear * _denominator;
    }
}
