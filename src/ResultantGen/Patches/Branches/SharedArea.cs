using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>Tells surfaces that coincide over an area from those that only touch, by how their gap grows around a place.</summary>
internal readonly struct SharedArea(SurfacePair pair)
{
    private const int Directions = 16;

    /// <summary>
    /// Whether the surfaces stay together over a quarter of a disc in the domain of either. The smaller the disc, the less
    /// the gap may change, so that what would be a fillet on a larger one is none.
    /// </summary>
    public bool Surrounds(in Contact seed)
    {
        foreach (
            (double radius, double share) in (ReadOnlySpan<(double, double)>)
                [(1.0 / 32, 1.0 / 1024), (1.0 / 12, 1.0 / 16), (0.25, 1)]
        )
        {
            for (int lane = 0; lane < 4; lane += 2)
            {
                if (HasWedge(seed, lane, radius, share * pair.Reach + pair.Rounding))
                    return true;
            }
        }
        return false;
    }

    private bool HasWedge(in Contact seed, int lane, double radius, double change)
    {
        // Every wedge holds one of the four directions along the parameters.
        const int Quarter = Directions / 4;
        for (int axis = 0; axis < Directions; axis += Quarter)
        {
            if (Walk(seed, lane, axis, radius, change) is not { } left)
                continue;
            (Point3 right, int from, int to) = (left, axis, axis);
            while (to - from < Quarter && Walk(seed, lane, to + 1, radius, change) is { } end)
                (right, to) = (end, to + 1);
            while (to - from < Quarter && Walk(seed, lane, from - 1, radius, change) is { } end)
                (left, from) = (end, from - 1);

            // A sliver, or the surroundings of a pole, can be narrower than the tolerance.
            (left, right) = (left - seed.Position, right - seed.Position);
            double longest = Math.Max(Math.Max(left.Length(), right.Length()), (left - right).Length());
            if (to - from == Quarter && Point3.Cross(left, right).Length() > (pair.Rounding + 4 * change) * longest)
                return true;
        }
        return false;
    }

    /// <summary>The end of a straight walk over one surface, if the other keeps its distance all the way.</summary>
    private Point3? Walk(in Contact seed, int lane, int direction, double radius, double change)
    {
        const int Steps = 4;
        double angle = 2 * Math.PI * direction / Directions;
        Double4 stride = pair.Spans * default(Double4).With(lane, Math.Cos(angle)).With(lane + 1, Math.Sin(angle));
        Contact at = seed;
        for (int step = 1; step <= Steps; step++)
        {
            (Double4 place, Double4 span, Double4 x) = (
                seed.Span + seed.X + radius * step / Steps * stride,
                at.Span,
                at.X
            );
            for (int own = lane; own < lane + 2; own++)
            {
                if (place[own] < -1e-9 || place[own] > pair.Spans[own] + 1e-9)
                    return null;
                double index = Math.Min((int)place[own], pair.Spans[own] - 1);
                (span, x) = (span.With(own, index), x.With(own, place[own] - index));
            }
            pair.Evaluate(span, SurfacePair.Snap(x, 0, 1), out at);
            pair.Relax(ref at, held: 0b11 << lane);
            if (!(at.Distance <= pair.Reach && Math.Abs(at.Distance - seed.Distance) <= change))
                return null;
        }
        return at.Position;
    }
}
