using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>What a descent minimises: |gap + Bias|² + (Normal · position - Level)², with some lanes held.</summary>
/// <remarks>With a plane across a branch, that is its crossing. A bias beyond the tolerance leads past roots, to the bottom of a valley.</remarks>
internal readonly record struct Goal(int Held, Point3 Bias = default, Point3 Normal = default, double Level = 0)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Height(in Contact at) => Point3.Dot(Normal, at.Position) - Level;

    public double Cost(in Contact at)
    {
        (Point3 gap, double height) = (at.Gap + Bias, Height(at));
        return Point3.Dot(gap, gap) + height * height;
    }
}

/// <summary>Two surfaces in one frame, with a tolerance: their places, the ways from span to span, and the minima of their gap.</summary>
[SkipLocalsInit]
internal sealed class SurfacePair
{
    /// <summary>About a second of work, counted in control points. Larger surfaces get more.</summary>
    private const long Budget = 150_000_000;

    private readonly SubNet _first = new();
    private readonly SubNet _second = new();
    private readonly int _closed;
    private (int First, int Second) _loaded = (-1, -1);
    private long _work;

    public SurfacePair(PatchGrid first, PatchGrid second, double tolerance)
    {
        // The frame is that of the grid whose tree is searched, or else of the smaller.
        bool isFirst =
            first.Count != second.Count ? first.Count > second.Count : first.Frame.Scale >= second.Frame.Scale;
        (First, Second, Frame) = (first, second, isFirst ? first.Frame : second.Frame);
        double SizeOf(PatchGrid grid) => grid.Size * (Frame.Scale / grid.Frame.Scale);
        double offset = Frame.ToLocal((isFirst ? second : first).Frame.Origin).MaxNorm;
        Rounding = 32 * FloatingPoint.Unit * Math.Max(1, offset + Math.Max(SizeOf(first), SizeOf(second)) / 2);
        Reach = Math.Min(tolerance * Frame.Scale, 1e100) + Rounding;
        Size = Math.Max(Math.Min(SizeOf(first), SizeOf(second)), 64 * Reach);
        LeastSine = Math.Min(4 * Math.Sqrt(Reach / Size), 0.01);
        Spans = new(first.SpansU, first.SpansV, second.SpansU, second.SpansV);
        for (int lane = 0; lane < 4; lane++)
            _closed |= Grid(lane).Border?.IsClosed(lane % 2, OwnReach(lane)) == true ? 1 << lane : 0;
        _work = Budget + 50_000L * (first.Count + second.Count);
    }

    public PatchGrid First { get; }

    public PatchGrid Second { get; }

    public Frame Frame { get; }

    public Double4 Spans { get; }

    /// <summary>The error to expect in a distance.</summary>
    public double Rounding { get; }

    /// <summary>The tolerance in the frame.</summary>
    public double Reach { get; }

    /// <summary>A smaller gap counts as none.</summary>
    public double Closed => Reach / 64 + Rounding / 2;

    /// <summary>That of the smaller surface.</summary>
    public double Size { get; }

    /// <summary>Tangent planes at a smaller angle may be parallel within the tolerance.</summary>
    public double LeastSine { get; }

    /// <summary>How wide the spot is over which two surfaces that touch at a point stay within the tolerance.</summary>
    public double Spot => 2.5 * LeastSine * Size + 4 * Reach;

    /// <summary>How far from a branch the surfaces stay so near that no other can be told from it.</summary>
    public double Width(double sine) => sine * Spot > 4 * Reach ? 4 * Reach / sine : Spot;

    public PatchGrid Grid(int lane) => lane < 2 ? First : Second;

    /// <summary>Counts some steps that each pass over the nets of both.</summary>
    public void Spend(int steps)
    {
        if ((_work -= steps * (First.Loops.Count + Second.Loops.Count + 48)) < 0)
            throw new NotSupportedException(
                "The intersection is too intricate to settle: the surfaces stay about a tolerance apart over a large area, a denominator vanishes nearby, or the tolerance is too fine. Try another tolerance."
            );
    }

    public void Evaluate(Double4 span, Double4 x, out Contact contact)
    {
        (int first, int second) = ((int)(span.X * First.SpansV + span.Y), (int)(span.Z * Second.SpansV + span.W));
        if (first != _loaded.First)
            First.Load(_loaded.First = first, Frame, _first);
        if (second != _loaded.Second)
            Second.Load(_loaded.Second = second, Frame, _second);
        Spend(1);
        (contact.Span, contact.X, contact.Distance) = (span, x, 0);
        _first.Loops.Evaluate(_first.Net, x.X, x.Y, out contact.A);
        _second.Loops.Evaluate(_second.Net, x.Z, x.W, out contact.B);
        contact.Distance = contact.Gap.Length();
    }

    /// <summary>A bit for each lane that is at a knot line or a seam, beyond which its surface goes on.</summary>
    public int Passages(in Contact at)
    {
        Double4 place = at.Span + at.X;
        return at.Borders & (_closed | (Double4.Greater(place, 0) & Double4.Greater(Spans, place)));
    }

    /// <summary>Whether either surface ends at a place.</summary>
    public bool IsOnBoundary(Double4 place)
    {
        bool Ends(int lane) =>
            Grid(lane).Border?.IsBoundary(place[lane], place[lane + 1], OwnReach(lane))
            ?? (place[lane] is 0 or 1 || place[lane + 1] is 0 or 1);
        return Ends(0) || Ends(2);
    }

    /// <summary>The same place, seen from the span beyond a passage.</summary>
    public void Pass(in Contact at, int lane, out Contact beyond)
    {
        double span = (at.Span[lane] + Spans[lane] + (at.X[lane] == 0 ? -1 : 1)) % Spans[lane];
        Evaluate(at.Span.With(lane, span), at.X.With(lane, 1 - at.X[lane]), out beyond);
    }

    /// <summary>Moves the lanes that are not held to a local minimum of the gap, over as many spans as that takes.</summary>
    public void Relax(ref Contact at, int held = 0)
    {
        Descend(ref at, new(held));
        for (int lane = 0; lane < 4 && at.Distance > Closed; lane++)
        {
            double pull = Point3.Dot(at.Gap, at.Along(lane)) * (lane < 2 ? -1 : 1);
            if (((Passages(at) & ~held) >> lane & 1) == 0 || pull > 0 != at.X[lane] > 0)
                continue;
            Pass(at, lane, out Contact beyond);
            Descend(ref beyond, new(held));
            if (beyond.Distance < 0.999 * at.Distance)
                (at, lane) = (beyond, -1);
        }
    }

    public void Descend(ref Contact at, in Goal goal) => Descend(ref at, goal, default, 1);

    /// <summary>Newton's method for the least cost within a box of the same spans.</summary>
    public void Descend(ref Contact at, in Goal goal, Double4 low, Double4 high)
    {
        double enough = Reach / 4096 + Rounding / 8;
        double cost = goal.Cost(at);
        for (int steps = 0; steps < 40; steps++)
        {
            if (!(cost > enough * enough) || !TryStep(at, goal, low, high, out Double4 step, out double gain))
                return;

            (Point3 first, Point3 second) = (step.X * at.A.U + step.Y * at.A.V, step.Z * at.B.U + step.W * at.B.V);
            Double4 room = SubNetPair.Clamp(step, low - at.X, high - at.X);
            if (first.SumNorm + second.SumNorm <= Reach / 4 && step.MaxNorm < 1e-4 && (room - step).MaxNorm < 1e-13)
            {
                // So short a step is as good as linear.
                (at.X, at.A.Point, at.B.Point) = (
                    Snap(at.X + room, low, high),
                    at.A.Point + first,
                    at.B.Point + second
                );
                at.Distance = at.Gap.Length();
                return;
            }
            if (gain <= 1e-5 * cost)
                return;

            // It goes as far as the first side of the box, and back from there until it gains.
            double share = 1;
            for (int lane = 0; lane < 4 && (room - step).MaxNorm > 0; lane++)
                share = room[lane] == step[lane] ? share : Math.Min(share, room[lane] / step[lane]);
            for (int tries = 0; ; share /= 4)
            {
                Evaluate(at.Span, Snap(at.X + share * step, low, high), out Contact next);
                if (goal.Cost(next) is var nextCost && nextCost <= cost + Rounding / 4 * Math.Sqrt(cost))
                {
                    (at, cost) = (next, nextCost);
                    break;
                }
                if (++tries == 12)
                    return;
            }
        }
    }

    /// <summary>Into a box, and onto any side that is within rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Snap(Double4 x, Double4 low, Double4 high)
    {
        const double Near = 8 * FloatingPoint.Unit;
        (int below, int above) = (Double4.Greater(low + Near, x), Double4.Greater(x, high - Near));
        return (below | above) == 0 ? x : Mask(below) * low + Mask(above & ~below) * high + Mask(~(below | above)) * x;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Mask(int lanes) => new(lanes & 1, lanes >> 1 & 1, lanes >> 2 & 1, lanes >> 3 & 1);

    /// <summary>A bit for each parameter that a step would push out through the side on which it lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Blocked(Double4 x, Double4 step, Double4 low, Double4 high) =>
        (~Double4.Greater(x, low) & Double4.Greater(0, step)) | (~Double4.Greater(high, x) & Double4.Greater(step, 0));

    private static bool TryStep(
        in Contact at,
        in Goal goal,
        Double4 low,
        Double4 high,
        out Double4 step,
        out double gain
    )
    {
        // The gradients of the three parts of the gap, and of the height.
        Double4 x = new(at.A.U.X, at.A.V.X, -at.B.U.X, -at.B.V.X);
        Double4 y = new(at.A.U.Y, at.A.V.Y, -at.B.U.Y, -at.B.V.Y);
        Double4 z = new(at.A.U.Z, at.A.V.Z, -at.B.U.Z, -at.B.V.Z);
        (Point3 normal, Point3 gap, double height) = (goal.Normal, at.Gap + goal.Bias, goal.Height(at));
        Double4 w = new Double4(0.5, 0.5, -0.5, -0.5) * (normal.X * x + normal.Y * y + normal.Z * z);
        Double4 downhill = -(gap.X * x + gap.Y * y + gap.Z * z + height * w);
        var gauss = new Symmetric4(
            x.X * x + y.X * y + z.X * z + w.X * w,
            x.Y * x + y.Y * y + z.Y * z + w.Y * w,
            x.Z * x + y.Z * y + z.Z * z + w.Z * w,
            x.W * x + y.W * y + z.W * z + w.W * w
        );
        (double twistA, double twistB) = (Point3.Dot(gap, at.A.UV), -Point3.Dot(gap, at.B.UV));
        var newton = new Symmetric4(
            gauss.X + new Double4(Point3.Dot(gap, at.A.UU), twistA, 0, 0),
            gauss.Y + new Double4(twistA, Point3.Dot(gap, at.A.VV), 0, 0),
            gauss.Z + new Double4(0, 0, -Point3.Dot(gap, at.B.UU), twistB),
            gauss.W + new Double4(0, 0, twistB, -Point3.Dot(gap, at.B.VV))
        );

        // A parameter that moves nothing, as at a pole, stays.
        Double4 speeds = x * x + y * y + z * z;
        int free =
            ~goal.Held
            & Double4.Greater(high, low)
            & Double4.Greater(speeds, 1e-28 * Double4.SwapPairs(speeds) + 1e-60);
        free &= ~Blocked(at.X, downhill, low, high);
        (step, gain) = (default, 0);
        for (int blocked = 0; (free &= ~blocked) != 0; )
        {
            if (!newton.TrySolve(downhill, Mask(free), out step) && !gauss.TrySolve(downhill, Mask(free), out step))
                return false;
            gain = Double4.Dot(step, downhill);
            if ((blocked = Blocked(at.X, step, low, high) & free) == 0)
                return true;
        }
        return false;
    }

    private double OwnReach(int lane) => Reach * (Grid(lane).Frame.Scale / Frame.Scale);
}
