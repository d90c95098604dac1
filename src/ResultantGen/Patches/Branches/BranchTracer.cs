using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>Follows a curve along which two surfaces stay within the tolerance.</summary>
/// <remarks>
/// A step minimises the gap in a plane across the curve, within one span of each surface, so it also follows a tangential
/// contact, a knot line or an edge. A step that would leave a span ends on its border, and the next starts from the
/// neighbour: branches are joined by the topology of the grids. Where surfaces that should touch dip into each other by
/// less than the tolerance, their true crossings wander and fold, so it follows the bottom of the valley between them.
/// </remarks>
[SkipLocalsInit]
internal readonly struct BranchTracer(SurfacePair pair, bool followsValley)
{
    private const int MaxVertices = 1_000_000;

    /// <summary>A trail that takes more short steps in a row is only creeping round a pole.</summary>
    private const int LongestStay = 64;

    /// <summary>The cosine of the sharpest turn from a tangent to its chord.</summary>
    private const double Straight = 0.99;

    /// <summary>The part of a span that one step may cross, so that its ends tell what lies between.</summary>
    private readonly double _widest =
        1.0
        / Math.Max(
            4,
            Math.Max(
                Math.Max(pair.First.Loops.DegreeU, pair.First.Loops.DegreeV),
                Math.Max(pair.Second.Loops.DegreeU, pair.Second.Loops.DegreeV)
            )
        );

    private double Shortest => Math.Min(pair.Reach / 4, 1e-4 * pair.Size) + pair.Rounding;

    /// <summary>Adds the trail through a place, and any loop into which that runs without coming back.</summary>
    public void Trace(in Contact seed, List<Trail> trails)
    {
        List<Footprint> vertices = [new(seed, seed.Tangent().Length())];
        bool isClosed = false;
        if (Heading(seed) is { } direction)
        {
            isClosed = March(vertices, seed, direction, trails);
            if (!isClosed)
            {
                vertices.Reverse();
                March(vertices, seed, -direction, trails);
            }
        }
        trails.Add(new(pair, vertices, isClosed));
    }

    /// <summary>Finds the bottom of a valley beside a place, if it stays within the tolerance for longer than a saddle's would.</summary>
    public bool TryStart(in Contact seed, out Contact bottom)
    {
        bottom = seed;
        if (Heading(seed) is not { } direction)
            return false;
        pair.Descend(ref bottom, new(0, Bias(seed, direction), direction, Point3.Dot(direction, seed.Position)));
        return bottom.Distance <= pair.Reach && (Lasts(bottom, direction) || Lasts(bottom, -direction));
    }

    private bool Lasts(Contact at, Point3 direction)
    {
        (Point3 start, double step) = (at.Position, pair.Spot);
        for (
            int steps = 0;
            steps < 32
                && TryStep(ref at, ref direction, ref step, out Contact next, out _, out bool isValley)
                && isValley;
            steps++
        )
        {
            at = next;
            if (Point3.Distance(start, at.Position) > 2 * pair.Spot)
                return true;
        }
        return false;
    }

    private Point3? Heading(in Contact at) =>
        at.Tangent() is var tangent && tangent.Length() > pair.LeastSine ? tangent.Unit() : Probe(at);

    private Point3 Bias(in Contact at, Point3 direction) => 2 * pair.Reach * at.Opening(direction);

    /// <summary>Where the surfaces are tangent: the direction in which they stay nearest, if they stay in contact at all.</summary>
    private Point3? Probe(in Contact seed)
    {
        (Point3 first, Point3 second) = (Point3.Cross(seed.A.U, seed.A.V), Point3.Cross(seed.B.U, seed.B.V));
        var axes =
            first.SumNorm * seed.B.U.SumNorm * seed.B.V.SumNorm > 0 || second.SumNorm == 0
                ? new OrientedBox(seed.A.U, seed.A.V)
                : new OrientedBox(seed.B.U, seed.B.V);
        (Point3? best, double least) = (null, double.MaxValue);
        for (int k = 0; k < 16; k++)
        {
            // The lines of parameters come first, as contacts often follow them.
            Point3 direction =
                k < 8
                    ? (k % 2 == 0 ? 1 : -1) * seed.Along(k / 2).Unit()
                    : Math.Cos(k * Math.PI / 4) * axes.First + Math.Sin(k * Math.PI / 4) * axes.Second;
            double misfit = Attempt(
                seed,
                direction,
                pair.Spot / 2,
                inValley: false,
                out Contact next,
                out double length
            );
            (Point3 chord, double way) = (
                (next.Position - seed.Position).Unit(),
                Point3.Distance(next.Position, seed.Position)
            );

            // Of two that are as near, the one that needed no correction is the branch's own.
            double score = misfit + pair.Reach / 4 * (1 - Point3.Dot(chord, direction));
            if (misfit <= pair.Reach && score < least && length > 4 * Shortest && way > length / 2 && way < 2 * length)
                (best, least) = (chord, score - pair.Reach / 2048);
        }
        return best;
    }

    /// <summary>Extends a polyline from its last vertex, and returns whether it came round to that.</summary>
    private bool March(List<Footprint> vertices, Contact at, Point3 direction, List<Trail> trails)
    {
        (int seed, double step, double travelled) = (vertices.Count - 1, pair.Spot / 2, 0);
        (Mark start, Mark mark) = (new(seed, direction, 0), new(seed, direction, 0));
        for (
            int stay = 0;
            stay < LongestStay && TryStep(ref at, ref direction, ref step, out Contact next, out double sine, out _);
            at = next
        )
        {
            // A seam is crossed in two vertices at one point.
            Footprint last = vertices[vertices.Count - 1];
            if ((at.Span + at.X - last.Place).MaxNorm > 0.5)
                vertices.Add(last = new(at, last.Sine));
            var vertex = new Footprint(next, sine);
            double length = Point3.Distance(last.Position, vertex.Position);
            (travelled, stay) = (travelled + length, length > 2 * Shortest ? 0 : stay + 1);

            if (seed == 0 && Returns(vertices, start, last, vertex, travelled))
            {
                Close(vertices, vertices[0], vertex);
                return true;
            }
            if (mark.Index > seed && Returns(vertices, mark, last, vertex, travelled))
            {
                List<Footprint> loop = vertices.GetRange(mark.Index, vertices.Count - mark.Index);
                Close(loop, loop[0], vertex);
                trails.Add(new(pair, loop, isClosed: true));
                return false;
            }
            vertices.Add(vertex);
            if (vertices.Count - seed > 2 * (mark.Index - seed) + 64)
                mark = new(vertices.Count - 1, direction, travelled);
            if (vertices.Count > MaxVertices)
                throw new NotSupportedException(
                    "The intersection needs over a million vertices. Give a larger tolerance."
                );
        }
        Trim(vertices, seed);
        return false;
    }

    /// <summary>Whether a step arrives at a marked vertex, or passes it in the same direction.</summary>
    private bool Returns(List<Footprint> vertices, in Mark mark, in Footprint from, in Footprint to, double travelled)
    {
        (Footprint marked, Point3 chord) = (vertices[mark.Index], to.Position - from.Position);
        double distance = Trail.Distance(marked.Position, from.Position, to.Position, out double fraction);
        return distance <= pair.Width(marked.Sine)
            && travelled - mark.Travelled > 2 * chord.Length() + 4 * distance + 2 * Shortest
            && (
                Point3.Distance(to.Position, marked.Position) <= Shortest / 2
                || (fraction is > 0 and <= 1 && Point3.Dot(chord, mark.Direction) > 0.7 * chord.Length())
            );
    }

    private void Close(List<Footprint> vertices, Footprint first, in Footprint arrival)
    {
        if (
            (arrival.Place - first.Place).MaxNorm > 0.5
            && Point3.Distance(arrival.Position, first.Position) <= Shortest
        )
            vertices.Add(arrival);
        vertices.Add(first);
    }

    /// <summary>A branch that leaves a surface at a low angle stays within the tolerance a little longer. It ends on the edge.</summary>
    private void Trim(List<Footprint> vertices, int seed)
    {
        (int index, Footprint end) = (vertices.Count - 1, vertices[vertices.Count - 1]);
        while (index > seed && vertices[index].Distance > pair.Rounding + pair.Reach / 1024)
            index--;
        Footprint exit = vertices[index];
        if (
            end.Distance > 0.7 * pair.Reach
            && exit.Sine > pair.LeastSine
            && Point3.Distance(exit.Position, end.Position) <= 2 * pair.Spot
        )
            vertices.RemoveRange(index + 1, vertices.Count - index - 1);
    }

    /// <summary>Takes the longest step that keeps its chord within the tolerance, and proposes the next.</summary>
    private bool TryStep(
        ref Contact at,
        ref Point3 direction,
        ref double step,
        out Contact next,
        out double sine,
        out bool inValley
    )
    {
        (next, sine, inValley) = (at, 0, false);
        if (at.Borders != 0 && !TryEnter(ref at, ref direction))
            return false;
        for (double length = step; step >= Shortest; step = length / 2)
        {
            inValley =
                followsValley
                && TryChord(ref at, ref direction, ref step, inValley: true, out next, out sine, out length);
            if (inValley || TryChord(ref at, ref direction, ref step, inValley: false, out next, out sine, out length))
                return true;
        }
        return false;
    }

    /// <summary>Whether one step is good. If it is, the direction and the length of the next are set.</summary>
    private bool TryChord(
        ref Contact at,
        ref Point3 direction,
        ref double step,
        bool inValley,
        out Contact next,
        out double sine,
        out double length
    )
    {
        sine = 0;
        if (!TryAdvance(ref at, ref direction, step, inValley, out next, out length))
            return false;
        (Point3 chord, Point3 tangent) = (next.Position - at.Position, next.Tangent());
        (double way, sine) = (chord.Length(), tangent.Length());
        bool crosses = !inValley && sine > pair.LeastSine && next.Distance <= pair.Closed;
        if (!(way <= 2 * length + pair.Width(sine) / 2 && (next.X - at.X).MaxNorm > 0))
            return false;
        if (length > Shortest)
        {
            double room = Room(at, next, chord / way, direction, crosses ? tangent : default);
            if (!(room >= 1))
                return false;
            step = Math.Max(Math.Min(Math.Min(2 * step, 0.9 * length * Math.Sqrt(room)), pair.Size / 16), Shortest);
        }

        // Without a tangent the chord leads, but one that is short or ends in a corner may be mostly a move to the side.
        Point3 lead = length > Shortest ? chord / way : direction;
        if (crosses)
            direction = tangent * ((Point3.Dot(tangent, lead) < 0 ? -1 : 1) / sine);
        else if (Point3.Dot(lead, direction) > 0.95 || (way > pair.Spot / 2 && (next.Borders & ~at.Borders) == 0))
            direction = lead;
        return true;
    }

    /// <summary>Whether a step ends within the tolerance. What is pressed against a knot line may go on more freely beyond it.</summary>
    private bool TryAdvance(
        ref Contact at,
        ref Point3 direction,
        double step,
        bool inValley,
        out Contact next,
        out double length
    )
    {
        double misfit = Attempt(at, direction, step, inValley, out next, out length);
        for (int lane = 0; lane < 4 && misfit > pair.Closed; lane++)
        {
            if (((pair.Passages(at) & next.Borders) >> lane & 1) == 0)
                continue;
            (Contact beyond, Point3 heading) = (at, direction);
            Pass(ref beyond, ref heading, lane);
            double other = Attempt(beyond, heading, step, inValley, out Contact rival, out double otherLength);
            if (other < 0.9 * misfit)
                (at, direction, next, length, misfit) = (beyond, heading, rival, otherLength, other);
        }
        return misfit <= pair.Reach;
    }

    /// <summary>By what factor the errors of a step, which grow with the square of its length, are below their limits.</summary>
    private double Room(in Contact at, in Contact next, Point3 chord, Point3 direction, Point3 tangent)
    {
        double room = (0.9 * pair.Reach - Math.Max(at.Distance, next.Distance) / 2) / at.Sag(next);
        double cosine = Point3.Dot(chord, direction);
        Point3 before = tangent.SumNorm > 0 && at.Distance <= pair.Closed ? at.Tangent() : default;
        if (!(before.Length() > pair.LeastSine))
            return cosine > (Point3.Distance(at.Position, next.Position) > pair.Spot / 2 ? 0.75 : 0) ? room : 0;

        // A neighbouring branch runs the other way. Only a saddle well within the tolerance leads on to it.
        bool jumps = Point3.Dot(before, chord) * Point3.Dot(tangent, chord) < 0;
        return Math.Min(jumps ? room / 4 : room, (1 - Straight) / Math.Max(1 - cosine, 1e-9));
    }

    /// <summary>Passes into the spans to which a direction points. Returns false if it leads steeply off a surface.</summary>
    private bool TryEnter(ref Contact at, ref Point3 direction)
    {
        for (int lane = 0; lane < 4; lane++)
        {
            if ((at.Borders >> lane & 1) == 0)
                continue;
            double rate = at.Rates(direction)[lane] * (at.X[lane] == 0 ? -1 : 1);
            double outward = rate * at.Spacing(lane);
            if ((pair.Passages(at) >> lane & 1) != 0)
            {
                if (outward > 1e-6)
                    Pass(ref at, ref direction, lane);
            }
            else if (outward > 0 && at.Tangent().Length() is var sine && sine > pair.LeastSine)
            {
                if (outward * sine * pair.Spot > 8 * pair.Reach && at.Distance <= pair.Closed)
                    return false;
            }
        }
        return true;
    }

    /// <summary>A branch turns at a crease, and keeps its sense against the cross product of the normals.</summary>
    private void Pass(ref Contact at, ref Point3 direction, int lane)
    {
        Point3 before = at.Tangent();
        pair.Pass(at, lane, out Contact beyond);
        at = beyond;
        Point3 after = at.Tangent();
        if (before.Length() <= pair.LeastSine || after.Length() <= pair.LeastSine)
            return;
        after = (Point3.Dot(before, direction) < 0 ? -after : after).Unit();
        direction = Point3.Dot(after, direction) < -Straight ? -after : after;
    }

    /// <summary>Steps ahead, or up to the border of a span. Returns the misfit there, plus any length that it fell short.</summary>
    private double Attempt(
        in Contact at,
        Point3 direction,
        double step,
        bool inValley,
        out Contact next,
        out double length
    )
    {
        Double4 rates = at.Rates(direction);
        (length, int border) = (Math.Min(step, _widest / rates.MaxNorm), -1);
        Double4 x = at.X + length * rates;
        for (int lane = 0; lane < 4 && (Double4.Greater(0, x) | Double4.Greater(x, 1)) != 0; lane++)
        {
            // A border that is met at a low angle would not fix a place along the curve.
            (double room, double rate) = (rates[lane] > 0 ? 1 - at.X[lane] : at.X[lane], Math.Abs(rates[lane]));
            if (room > 0 && room < length * rate && rate * at.Spacing(lane) > 0.1)
                (length, border) = (room / rate, lane);
        }
        x = SurfacePair.Snap(at.X + length * rates, 0, 1);
        pair.Evaluate(at.Span, border < 0 ? x : x.With(border, rates[border] > 0 ? 1 : 0), out next);
        Point3 bias = inValley ? Bias(next, direction) : default;
        if (border >= 0)
        {
            Contact exit = next;
            pair.Descend(ref exit, new(1 << border, bias));
            bool isNear = exit.Distance <= (inValley ? pair.Reach : pair.Closed + 2 * at.Distance);
            if (length <= Shortest)
            {
                // All but there already, it must not use the occasion to move to the side.
                bool stays = Point3.Distance(exit.Position, at.Position) <= 4 * Shortest;
                return (next = isNear && stays ? exit : next).Distance;
            }
            if (isNear && IsAhead(at, exit, direction, length / 4, 2 * length))
                return Misfit(next = exit, bias);
        }

        pair.Descend(ref next, new(0, bias, direction, Point3.Dot(direction, at.Position) + length));
        if ((next.Borders & ~at.Borders) is not 0 and var reached && next.Distance > pair.Closed && !inValley)
        {
            Contact exit = next;
            pair.Descend(ref exit, new(reached));
            if (exit.Distance < next.Distance && IsAhead(at, exit, direction, 0, 2 * length))
                return (next = exit).Distance;
        }
        double progress = Point3.Dot(next.Position - at.Position, direction);
        return progress > length / 2 ? Misfit(next, bias) : next.Distance + pair.Reach + (length - progress);
    }

    /// <summary>The gap; in a valley, its height above the deepest that the tolerance allows, halved.</summary>
    private double Misfit(in Contact at, Point3 bias) =>
        bias.SumNorm == 0 || !(at.Distance <= pair.Reach) ? at.Distance : ((at.Gap + bias).Length() - pair.Reach) / 2;

    private static bool IsAhead(in Contact at, in Contact next, Point3 direction, double least, double most) =>
        Point3.Dot(next.Position - at.Position, direction) is var progress && progress > least && progress < most;

    /// <summary>A vertex to which a trail may come back, with the direction and the length of the trail there.</summary>
    private readonly record struct Mark(int Index, Point3 Direction, double Travelled);
}
