using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The last rung with a tolerance: covers the pairs within it by cells, and joins those into stretches.</summary>
/// <remarks>This is the free-space diagram of the two curves, built only where it is not empty.</remarks>
internal struct ProximitySearch
{
    /// <summary>Below this part of the curves' size, a tolerance is lost in the rounding of double-double.</summary>
    private const double LeastTolerance = 1e-25;

    private const int MaxDepth = 48;

    private readonly Workspace _workspace;
    private readonly List<Cell> _cells;
    private readonly double _tolerance;
    private int _budget = 2_000_000;

    private ProximitySearch(double tolerance)
    {
        _workspace = Workspace.Current;
        (_cells, _tolerance) = (_workspace.Cells, Math.Min(tolerance, 1e100));
        _cells.Clear();
    }

    /// <summary>Returns false if the tolerance is too small to tell from zero.</summary>
    public static bool TryIntersect<TA, TB>(ref TA a, ref TB b, double tolerance, ref HitList hits)
        where TA : struct, ICurveData
        where TB : struct, ICurveData
    {
        Frame frame = Frame.Around(ref a, ref b);
        if (!(tolerance * frame.Scale >= LeastTolerance))
            return false;
        var search = new ProximitySearch(tolerance * frame.Scale);
        Workspace workspace = search._workspace;
        search.Visit(
            workspace.Root(workspace.First.LoadForDistances(ref a, frame)),
            workspace.Root(workspace.Second.LoadForDistances(ref b, frame)),
            0
        );
        return search.Report(isSelf: false, ref hits);
    }

    public static bool TrySelfIntersect<TCurve>(ref TCurve curve, double tolerance, ref HitList hits)
        where TCurve : struct, ICurveData
    {
        Frame frame = Frame.Around(ref curve);
        if (!(tolerance * frame.Scale >= LeastTolerance))
            return false;
        var search = new ProximitySearch(tolerance * frame.Scale);
        search.VisitSelf(search._workspace.Root(search._workspace.First.LoadForDistances(ref curve, frame)), 0);
        return search.Report(isSelf: true, ref hits);
    }

    /// <summary>Whether a piece is the last around a pole, and so far from another that it can be left out.</summary>
    private readonly bool IsPole(Piece piece, Piece other)
    {
        if (!piece.IsLastAtPole)
            return false;
        return piece.IsBeyond(other.Curve.HasHull ? other.Reach + _tolerance : 256)
            ? true
            : throw new NotSupportedException(
                "A tolerance cannot be applied here: within 3e-11 of a pole, the curve still comes near. Use tolerance 0."
            );
    }

    private readonly bool Report(bool isSelf, ref HitList hits)
    {
        Ladder.LastRung = Rung.Proximity;
        for (int i = 0; i < _cells.Count; i++)
            SetParent(i, Representative(i));
        _cells.Sort(
            static (x, y) =>
                x.Parent != y.Parent
                    ? x.Parent.CompareTo(y.Parent)
                    : (x.A.Start, x.B.Start).CompareTo((y.A.Start, y.B.Start))
        );
        for (int start = 0, end = 0; start < _cells.Count; start = end)
        {
            while (end < _cells.Count && _cells[end].Parent == _cells[start].Parent)
                end++;
            if (new Stretch(_cells, start, end, _tolerance).Describe(isSelf) is { } hit)
                hits.Add(hit);
        }
        return true;
    }

    private void VisitSelf(Piece piece, int depth)
    {
        if (IsPole(piece, piece) || (piece.HasHull && (piece.IsFlat || IsSpeck(piece))))
            return;
        int first = _cells.Count;
        (Piece left, Piece right) = _workspace.Split(piece, depth);
        VisitSelf(left, depth + 1);
        VisitSelf(right, depth + 1);
        Visit(left, right, depth + 1);
        JoinAcross(first, left.End, cutsA: true);
        JoinAcross(first, left.End, cutsA: false);
    }

    private void Visit(Piece a, Piece b, int depth)
    {
        if (--_budget < 0)
            throw new NotSupportedException(
                "The stretches within this tolerance are too intricate to trace. Use a larger tolerance, or 0."
            );
        if (a.IsFartherThan(JoinDistance, b) || IsPole(a, b) || IsPole(b, a))
            return;

        bool splitA = !a.HasHull && (b.HasHull || a.Depth <= b.Depth);
        if (a.HasHull && b.HasHull)
        {
            (bool aSpeck, bool bSpeck) = (IsSpeck(a), IsSpeck(b));
            (bool aReady, bool bReady) = (a.IsFlatFrom(_tolerance) || aSpeck, b.IsFlatFrom(_tolerance) || bSpeck);
            if (aReady && bReady && TryAdd(a, b, mustAdd: aSpeck || bSpeck))
                return;
            splitA = aReady == bReady ? a.Size >= b.Size : bReady;
        }

        int first = _cells.Count;
        (Piece left, Piece right) = _workspace.Split(splitA ? a : b, depth);
        Visit(splitA ? left : a, splitA ? b : left, depth + 1);
        Visit(splitA ? right : a, splitA ? b : right, depth + 1);
        JoinAcross(first, left.End, splitA);
    }

    private readonly double JoinDistance => GapProfile.JoinFactor * _tolerance;

    /// <summary>Whether a piece is as good as a point: a point curve, or the tip of a cusp.</summary>
    private readonly bool IsSpeck(Piece piece) =>
        (piece.Size <= GapProfile.Resolution * _tolerance && piece.Depth >= 16)
        || piece.Depth >= MaxDepth
        || piece.IsStationary();

    private readonly bool TryAdd(Piece a, Piece b, bool mustAdd)
    {
        (bool aFlat, bool bFlat) = (a.IsFlat, b.IsFlat);

        // The gap of flat arcs at an angle is monotone.
        bool isAtAngle = aFlat && bFlat && a.Swing(b) < 1;
        if (isAtAngle && a.Curve.Dimension == 3 && !mustAdd && !PassOnce(a, b))
            return false;
        if (aFlat && bFlat && !isAtAngle && !a.RunsAlong(b))
            return false;

        var cell = new Cell(a.Arc, b.Arc) { Parent = _cells.Count };
        double leastGap = double.PositiveInfinity;
        if (isAtAngle)
        {
            // Continued along their end tangents the arcs cross once; the sides of their ends tell whether within both.
            int change = Math.Sign(cell.Edge(1).Height) - Math.Sign(cell.Edge(0).Height);
            if (cell.Passes(cell.Edge(0), cell.Edge(1)) && (!cell.IsPlane || cell.Passes(cell.Edge(2), cell.Edge(3))))
                (cell.CrossingBetween, cell.SideChange) = ((a.Start, a.End), change);
        }
        else if (aFlat && bFlat)
        {
            if (Stretch.IsNearPole(cell, cell.Edge(0), _tolerance / 16))
                return true;
            cell.Heading = Math.Sign(Point3.Dot(a.Heading, b.Heading));
            if (!GapProfile.TryDescribe(ref cell, a, b, _tolerance, isFinal: mustAdd, out leastGap))
                return false;
        }
        else if (
            aFlat != bFlat
            && (cell.Edge(aFlat ? 2 : 0), cell.Edge(aFlat ? 3 : 1)) is ({ IsFoot: true } from, { IsFoot: true } to)
        )
        {
            // A speck that passes through the other arc crosses it, though an edge of the cell will do for the place.
            cell.SideChange = (aFlat ? -1 : 1) * (Math.Sign(to.Height) - Math.Sign(from.Height));
        }

        if (
            Math.Min(leastGap, cell.NearestEdge().Distance) <= JoinDistance
            || (cell.CrossingBetween is not null && (cell.IsPlane || cell.Best().Distance <= JoinDistance))
        )
            _cells.Add(cell);
        return true;
    }

    /// <summary>Whether the gap of arcs at an angle in space is as flat as an arc, where it is within the tolerance.</summary>
    /// <remarks>
    /// With a swing below a half, the gap moves within 30° of one direction and at over half the sine. So it only shrinks
    /// before such a part and only grows after it, and the part is shorter than eight tolerances over the sine.
    /// </remarks>
    private readonly bool PassOnce(Piece a, Piece b)
    {
        (double swing, double sine) = (a.Swing(b), a.Sine(b));
        double length = 8 * JoinDistance / sine;
        return swing < Piece.Flatness / 2
            || (swing < 0.5 && a.TurnOver(length) + b.TurnOver(length) < Piece.Flatness * sine);
    }

    /// <summary>Joins the cells, from an index on, that share a pair within the tolerance on the line of a cut.</summary>
    private readonly void JoinAcross(int first, double cut, bool cutsA)
    {
        for (int i = first; i < _cells.Count; i++)
        {
            Cell cell = _cells[i];
            Arc arc = cutsA ? cell.A : cell.B;
            Approach pair = cell.Edge((cutsA ? 0 : 2) + (arc.Start == cut ? 0 : 1));
            if (!arc.Contains(cut) || !(pair.Distance <= JoinDistance))
                continue;
            for (int j = first; j < _cells.Count; j++)
            {
                if (_cells[j].A.Contains(pair.S) && _cells[j].B.Contains(pair.T))
                    SetParent(Representative(j), Representative(i));
            }
        }
    }

    private readonly int Representative(int index)
    {
        for (int parent; (parent = _cells[index].Parent) != index; index = parent)
            SetParent(index, _cells[parent].Parent);
        return index;
    }

    private readonly void SetParent(int index, int parent) => _cells[index] = _cells[index] with { Parent = parent };
}
