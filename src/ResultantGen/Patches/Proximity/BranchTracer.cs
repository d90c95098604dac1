using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>Follows a curve along which two patches stay within a distance. A place holds the parameters of both.</summary>
/// <remarks>Each step holds the parameter that moves most and minimises the gap, so it also follows a tangential contact.</remarks>
internal readonly struct BranchTracer(SubNetPair pair, double reach)
{
    private const double LongestStep = 1.0 / 32;
    private const double ShortestStep = 1e-13;

    /// <summary>A path that takes more steps in one spot is only creeping along a collapsed edge.</summary>
    private const int LongestStay = 1000;
    private const int MaxVertices = 1_000_000;

    /// <summary>The cosine of the sharpest turn in one step.</summary>
    private const double Straight = 0.99;

    /// <summary>Tangent planes at a smaller angle may be parallel within the tolerance.</summary>
    private double LeastSine => Math.Min(4 * Math.Sqrt(reach), 0.01);

    /// <summary>How wide the spot is over which two patches that touch at a point stay within the tolerance.</summary>
    public double SpotSize => 2.5 * LeastSine;

    /// <summary>Whether an isolated contact is the same as the end of a path. Around a pole no straight line need join them.</summary>
    public bool IsEndOf(List<Double4> path, Double4 contact) =>
        IsInSpot(contact, path[0])
        || IsInSpot(contact, path[path.Count - 1])
        || (path.Count == 1 && Connects(contact, path[0]));

    /// <summary>The nearest vertex alone of a path that only wanders about a point of tangency; any other as it is.</summary>
    public List<Double4> Contract(List<Double4> path)
    {
        Double4 best = path[0];
        foreach (Double4 x in path)
        {
            if (!IsInSpot(x, path[0]))
                return path;
            best = pair.Gap(x).Length() < pair.Gap(best).Length() ? x : best;
        }
        return [best];
    }

    /// <summary>A coarse polyline through a place. It ends where it began if it is a loop.</summary>
    public List<Double4> Trace(Double4 seed)
    {
        List<Double4> path = [seed];
        Double4 tangent = Tangent(seed, out double sine);
        if ((sine > LeastSine ? tangent : Probe(seed)) is not { } direction || March(path, direction))
            return path;
        path.Reverse();
        March(path, -direction);
        return path;
    }

    /// <summary>Whether a place lies on a coarse polyline.</summary>
    public bool Holds(List<Double4> path, Double4 x)
    {
        if (IsAt(path[0], x) || IsAt(path[path.Count - 1], x))
            return true;
        for (int i = 1; i < path.Count; i++)
        {
            (Double4 a, Double4 b) = (path[i - 1], path[i]);
            Double4 foot = Foot(a, b, x);
            for (
                int depth = 0;
                depth < 30 && Length(foot - x) <= Length(b - a) / 4 + LeastSine;
                depth++, foot = Foot(a, b, x)
            )
            {
                if (Connects(x, foot))
                    return true;
                if (IsChord(a, b))
                    break;
                Double4 middle = Middle(a, b);
                (a, b) = Double4.Dot(x - middle, b - a) < 0 ? (a, middle) : (middle, b);
            }
        }
        return false;
    }

    /// <summary>Adds vertices until every chord is within the tolerance of both patches.</summary>
    public List<Double4> Refine(List<Double4> path)
    {
        List<Double4> fine = [path[0]];
        var ahead = new Stack<Double4>(path.Skip(1).Reverse());
        while (ahead.Count > 0)
        {
            if (IsChord(fine[fine.Count - 1], ahead.Peek()))
                fine.Add(ahead.Pop());
            else
                ahead.Push(Middle(fine[fine.Count - 1], ahead.Peek()));
            CheckCount(fine.Count + ahead.Count);
        }
        return fine;
    }

    public Point3 Position(Double4 x) => 0.5 * (pair.OnFirst(x) + pair.OnSecond(x));

    private static void CheckCount(int vertices)
    {
        if (vertices > MaxVertices)
            throw new NotSupportedException("The intersection needs over a million vertices. Give a larger tolerance.");
    }

    private static double Length(Double4 x) => Math.Sqrt(Double4.Dot(x, x));

    private static Double4 Unit(Double4 x) => x * (1 / Length(x));

    private static Double4 Foot(Double4 a, Double4 b, Double4 x) =>
        a + FloatingPoint.Clamp(Double4.Dot(x - a, b - a) / Double4.Dot(b - a, b - a), 0, 1) * (b - a);

    private static int MainLane(Double4 direction) =>
        Enumerable.Range(0, 4).FirstOrDefault(lane => Math.Abs(direction[lane]) == direction.MaxNorm);

    /// <summary>A straight branch connects to the end of any other that it meets, so only a place near that end counts.</summary>
    private bool IsAt(Double4 end, Double4 x) =>
        Point3.Distance(Position(x), Position(end)) <= SpotSize && Connects(x, end);

    /// <summary>Whether the patches are tangent at a place, and it is too near a centre to tell them apart.</summary>
    public bool IsInSpot(Double4 x, Double4 centre)
    {
        Tangent(x, out double sine);
        return sine <= 2 * LeastSine && Point3.Distance(Position(x), Position(centre)) <= SpotSize;
    }

    private bool Connects(Double4 a, Double4 b) => pair.Connects(a, b, 4 * reach);

    private Double4 Middle(Double4 a, Double4 b)
    {
        Double4 middle = 0.5 * (a + b);
        pair.DescendHolding(MainLane(b - a), ref middle);
        return middle;
    }

    private bool IsChord(Double4 a, Double4 b)
    {
        (Point3 from, Point3 to) = (Position(a), Position(b));
        foreach (double t in (ReadOnlySpan<double>)[0.5, 0.25, 0.75])
        {
            (Double4 x, Point3 point) = (a + t * (b - a), from + t * (to - from));
            if (
                !(
                    Math.Max(Point3.Distance(pair.OnFirst(x), point), Point3.Distance(pair.OnSecond(x), point))
                    <= 0.85 * reach
                )
            )
                return false;
        }
        return true;
    }

    /// <summary>The unit vector that keeps the gap, which runs along the cross product of the normals, and their sine.</summary>
    private Double4 Tangent(Double4 x, out double sine)
    {
        Span<Point3> c = stackalloc Point3[4];
        pair.Gap(x, c);
        (Point3 first, Point3 second) = (Point3.Cross(c[0], c[1]), Point3.Cross(c[2], c[3]));
        sine = Point3.Cross(first.Unit(), second.Unit()).Length();
        return Unit(
            new(Point3.Dot(c[1], second), -Point3.Dot(c[0], second), Point3.Dot(c[3], first), -Point3.Dot(c[2], first))
        );
    }

    /// <summary>Where the patches are tangent: a direction in which they stay in contact, if there is one.</summary>
    private Double4? Probe(Double4 seed)
    {
        const int Directions = 32;
        Double4? best = null;
        double least = double.MaxValue;
        for (int k = 0, run = 0; k < Directions + 2; k++)
        {
            double angle = 2 * Math.PI * k / Directions;
            Double4 step = LongestStep / 2 * new Double4(Math.Cos(angle), Math.Sin(angle), 0, 0);
            Double4 x = SubNetPair.Clamp(seed + step, 0, 1);
            double distance = pair.Descend(ref x, new(x.X, x.Y, 0, 0), new(x.X, x.Y, 1, 1)).Length();
            run =
                distance <= reach
                && Math.Abs(x.X - seed.X - step.X) + Math.Abs(x.Y - seed.Y - step.Y) < 1e-9
                && IsAway(seed, x)
                    ? run + 1
                    : 0;
            if (run == 3 && distance <= Math.Max(reach / 1024, 2 * pair.Gap(seed).Length() + 1e-14))
                throw new NotSupportedException(
                    "The patches coincide over an area, so their intersection is not a set of curves."
                );

            distance = pair.DescendHolding(MainLane(step), ref x);
            if (
                distance <= reach / 4 + pair.Gap(seed).Length()
                && distance < least
                && Length(x - seed) < 8 * LongestStep
                && IsAway(seed, x)
            )
                (best, least) = (Unit(x - seed), distance);
        }
        return best;
    }

    /// <summary>Whether two places differ in space, and not only along a collapsed edge.</summary>
    private bool IsAway(Double4 a, Double4 b) => Point3.Distance(Position(a), Position(b)) > 4 * reach;

    /// <summary>Extends a path from its last vertex, and returns whether it came round to its first.</summary>
    private bool March(List<Double4> path, Double4 direction)
    {
        Double4 x = path[path.Count - 1];
        (Point3 place, int stay) = (Position(x), 0);
        for (double step = LongestStep / 2; step > ShortestStep && stay < LongestStay; CheckCount(path.Count))
        {
            // A step past an edge could land where the curve comes back in.
            for (int lane = 0; lane < 4; lane++)
                step = Math.Min(
                    step,
                    ((direction[lane] > 0 ? 1 - x[lane] : x[lane]) + Math.Max(reach, 1e-9)) / Math.Abs(direction[lane])
                );
            Double4 next = SubNetPair.Clamp(x + step * direction, 0, 1);
            double distance = pair.DescendHolding(MainLane(direction), ref next);
            double length = Length(next - x);
            if (
                !(distance <= reach && length > step / 2 && Double4.Dot(next - x, direction) > Straight * length)
                || Jumps(x, next)
            )
            {
                step /= 2;
                continue;
            }
            if (
                path.Count > 2
                && Double4.Dot(path[0] - x, direction) > 0
                && Length(Foot(x, next, path[0]) - path[0]) < length / 16
            )
            {
                path.Add(path[0]);
                return true;
            }

            // The steps with which a branch creeps up to its end need no vertices of their own.
            if (length < 1e-4 && path.Count > 1 && Length(x - path[path.Count - 2]) < 1e-4)
                path.RemoveAt(path.Count - 1);
            path.Add(next);
            (place, stay) = Point3.Distance(place, Position(next)) > SpotSize ? (Position(next), 0) : (place, stay + 1);
            Double4 tangent = Tangent(next, out double sine);
            direction =
                sine > LeastSine ? Math.Sign(Double4.Dot(tangent, direction)) * tangent
                : length > 1e-5 ? Unit(next - x)
                : direction;
            (x, step) = (next, Math.Min(1.5 * step, LongestStep));
        }
        path[path.Count - 1] = OnEdge(x);
        return false;
    }

    /// <summary>Whether a step has crossed to a neighbouring branch, which runs the other way.</summary>
    private bool Jumps(Double4 from, Double4 to) =>
        Double4.Dot(Tangent(from, out double before), Tangent(to, out double after)) < 0
        && Math.Min(before, after) > LeastSine
        && Length(to - from) > LeastSine;

    /// <summary>The end of a branch is within the tolerance past an edge; this is the point on the edge.</summary>
    private Double4 OnEdge(Double4 end)
    {
        (Double4 best, double least) = (end, pair.Gap(end).Length() / 2);
        for (int lane = 0; lane < 4; lane++)
        {
            Double4 x = end;
            if (
                x[lane] is 0 or 1
                && pair.DescendHolding(lane, ref x) is var distance
                && distance < least
                && Length(x - end) < LeastSine
            )
                (best, least) = (x, distance);
        }
        return best;
    }
}
