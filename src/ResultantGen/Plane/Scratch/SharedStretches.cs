using System.Runtime.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen.Plane;

/// <summary>Where two motions along one curve are at the same place.</summary>
/// <remarks>
/// Their stops cut the square of parameters into cells. In each, the difference of the positions is monotone both ways,
/// so its signs at the corners tell whether an arc of zeros runs through, and from which edge to which. An arc goes on
/// into the next cell only at a corner where both motions turn.
/// </remarks>
internal readonly ref struct SharedStretches
{
    private readonly Motion _a;
    private readonly Motion _b;
    private readonly Span<sbyte> _signs;

    private SharedStretches(in Motion a, in Motion b, Span<sbyte> signs)
    {
        _a = a;
        _b = b;
        _signs = signs;
        for (int j = 0; j <= b.Pieces; j++)
        {
            Level level = b.LevelAt(j);
            for (int i = 0; i <= a.Pieces; i++)
                Corner(i, j) = (sbyte)a.Compare(i, level);
        }
    }

    /// <summary>Adds the overlaps and the points at which the motions only touch. For a motion and itself, those with S below T.</summary>
    [SkipLocalsInit]
    public static bool TryAdd(scoped Motion a, scoped Motion b, bool isSelf, bool isSwapped, ref HitList hits)
    {
        if (a.Pieces < 1 || b.Pieces < 1 || !(b.IsParameter || (a.HasLevels && b.HasLevels)))
            return false;
        var square = new SharedStretches(a, b, stackalloc sbyte[(a.Pieces + 1) * (b.Pieces + 1)]);
        for (int i = 0; i <= a.Pieces; i++)
        for (int j = isSelf ? i + 1 : 0; j <= b.Pieces; j++)
        {
            if (square.Corner(i, j) == 0 && a.Departure(i) != b.Departure(j))
                hits.Add(new(a.Parameter(i), b.Parameter(j), HitKind.Tangent, Crossing.None), isSwapped);
            if (i < a.Pieces && j < b.Pieces && square.StretchFrom(i, j) is { } overlap)
            {
                if (double.IsNaN(overlap.S + overlap.T + overlap.SEnd + overlap.TEnd))
                    return false;
                hits.Add(overlap, isSwapped);
            }
        }
        return true;
    }

    private ref sbyte Corner(int i, int j) => ref _signs[i * (_b.Pieces + 1) + j];

    /// <summary>Whether a stop of the first motion is ahead of one of the second, as a piece of the first runs.</summary>
    private int Lead(int piece, int i, int j) => Corner(i, j) * _a.Sheet(piece) * _a.Direction(piece);

    private bool BothTurn(int i, int j) => Corner(i, j) == 0 && i > 0 && i < _a.Pieces && j > 0 && j < _b.Pieces;

    /// <summary>The overlap that starts in a cell, if one does.</summary>
    private CurveHit? StretchFrom(int i, int j)
    {
        bool ascends = _a.Direction(i) == _b.Direction(j);
        (int enters, int leaves) = ascends ? (0, 1) : (1, 0);
        if (Lead(i, i, j + leaves) >= 0 || Lead(i, i + 1, j + enters) <= 0 || BothTurn(i, j + enters))
            return null;
        (double s, double t) = End(i, j, i, j + enters, Lead(i, i, j + enters));
        while (BothTurn(i + 1, j + leaves))
            (i, j) = (i + 1, j + leaves - enters);
        (double sEnd, double tEnd) = End(i, j, i + 1, j + leaves, -Lead(i, i + 1, j + leaves));
        return CurveHit.Between(s, t, sEnd, tEnd);
    }

    /// <summary>An end of the arc in a cell: at the first motion's stop if that is inside the other piece, else at the second's.</summary>
    private (double S, double T) End(int aPiece, int bPiece, int aStop, int bStop, int inside) =>
        (
            inside >= 0 ? _a.Parameter(aStop) : _a.Passage(aPiece, _b.LevelAt(bStop)),
            inside <= 0 ? _b.Parameter(bStop)
            : _b.IsParameter ? _b.Extent.Interior(_a.Position(aStop))
            : _b.Passage(bPiece, _a.LevelAt(aStop))
        );
}
