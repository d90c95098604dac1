namespace ResultantGen.Paths;

/// <summary>Cuts the pieces of one curve, and that curve, at all of each other's ends, so that what they share is the same bits.</summary>
/// <remarks>
/// A rounded piece weaves around its parent. Taken as it is, it would be cut at each crossing into pieces that weave again,
/// and a chain of booleans that meets one curve twice would grow exponentially.
/// </remarks>
internal sealed class Kinship : IEqualityComparer<Segment2>
{
    private readonly Dictionary<Segment2, Family> _families;
    private bool _isNeeded;

    private Kinship() => _families = new(this);

    public static ReadOnlySpan<Operand> Align(ReadOnlySpan<Operand> operands)
    {
        Kinship? kinship = null;
        for (int i = 0; i < operands.Length && operands.Length > 1; i++)
        {
            if (operands[i].HasPieces)
                (kinship ??= new()).Gather(operands[i], i, pieces: true);
        }
        for (int i = 0; i < operands.Length; i++)
            kinship?.Gather(operands[i], i, pieces: false);
        return kinship is { _isNeeded: true } ? kinship.Recut(operands) : operands;
    }

    public bool Equals(Segment2 x, Segment2 y) => x == y;

    public int GetHashCode(Segment2 obj) =>
        (obj.Start.X + 3 * obj.Control1.Y + 7 * obj.Control2.X + 17 * obj.End.Y).GetHashCode();

    private void Gather(Operand operand, int owner, bool pieces)
    {
        foreach (Contour2 contour in operand.Contours)
        {
            for (int k = 0; k < contour.Items.Length; k++)
            {
                (Parent? parent, Segment2 segment) = (contour.OriginOf(k).Parent, contour.Items[k]);
                if (parent is not null != pieces)
                    continue;
                if (FamilyOf(contour, k, out double from, out double to) is not { } family)
                {
                    if (parent is null)
                        continue;
                    family = _families[parent.Curve] = new(parent, owner);
                }
                family.Stops.Add((from, segment.Start));
                family.Stops.Add((to, segment.End));
                _isNeeded |= family.IsShared |= family.Owner != owner;
            }
        }
    }

    private Family? FamilyOf(Contour2 contour, int index, out double from, out double to)
    {
        (Parent? parent, from, to) = contour.OriginOf(index);
        Segment2 curve = parent?.Curve ?? contour.Items[index];
        if (parent is null)
            (curve, from, to) = Parent.RunsBackward(curve) ? (curve.Reversed, 1, 0) : (curve, 0, 1);
        return _families.TryGetValue(curve, out Family? family) ? family : null;
    }

    private Operand[] Recut(ReadOnlySpan<Operand> operands)
    {
        foreach (Family family in _families.Values.Where(family => family.IsShared))
            family.Order();
        var contours = new ContourList();
        return Array.ConvertAll(operands.ToArray(), operand =>
        {
            contours.Clear();
            foreach (Contour2 contour in operand.Contours)
            {
                for (int k = 0; k < contour.Items.Length; k++)
                {
                    if (FamilyOf(contour, k, out double from, out double to) is { IsShared: true } family)
                        family.Draw(contour.Items[k], from, to, contours);
                    else
                        contours.Add(contour.Items[k], contour.OriginOf(k));
                }
                contours.Finish(close: true);
            }
            return new Operand(contours.ToArray(), operand.Rule);
        });
    }

    private sealed class Family(Parent parent, int owner)
    {
        private double[] _places = [];

        /// <summary>The operand of its first member.</summary>
        public int Owner => owner;

        public bool IsShared { get; set; }

        public List<(double Place, Point2 Point)> Stops { get; } = [];

        /// <summary>Sorts the stops, and keeps one of those that are too near to be ordered: an end of the parent if it can.</summary>
        public void Order()
        {
            Stops.Sort((a, b) => (a.Place, a.Point.X, a.Point.Y).CompareTo((b.Place, b.Point.X, b.Point.Y)));
            int count = 1;
            for (int k = 1; k < Stops.Count; k++)
            {
                if (Stops[k].Place - Stops[count - 1].Place > Limits.Resolution)
                    Stops[count++] = Stops[k];
                else if (Stops[k].Point == (Stops[k].Place < 0.5 ? parent.Curve.Start : parent.Curve.End))
                    Stops[count - 1] = Stops[k];
            }
            _places = [.. Stops.Take(count).Select(stop => stop.Place)];
        }

        /// <summary>Draws a member from stop to stop. An end whose own stop was not kept is joined to that one by a line.</summary>
        public void Draw(in Segment2 member, double from, double to, ContourList contours)
        {
            (int first, int last) = (Nearest(from), Nearest(to));
            contours.Add(new(member.Start, Stops[first].Point));
            for (int k = first, step = Math.Sign(last - first); k != last; k += step)
            {
                ((double t0, Point2 start), (double t1, Point2 end)) = (Stops[k], Stops[k + step]);
                contours.Add(parent.Curve.Part(t0, t1, start, end), new(parent, t0, t1));
            }
            contours.Add(new(Stops[last].Point, member.End));
        }

        private int Nearest(double place)
        {
            int found = Array.BinarySearch(_places, place);
            int above = found < 0 ? ~found : found;
            return above == _places.Length || (above > 0 && place - _places[above - 1] < _places[above] - place)
                ? above - 1
                : above;
        }
    }
}
