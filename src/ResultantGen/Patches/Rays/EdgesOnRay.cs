using ResultantGen.CompilerServices;
using ResultantGen.Geometry;

namespace ResultantGen.Patches;

/// <summary>Takes out the edges of a Bézier net that lie in a ray's line: poles, and straight edges that it runs along.</summary>
/// <remarks>On such an edge f and g are both zero. Its hit follows from its control points, and the quotients keep all the others.</remarks>
internal static class EdgesOnRay
{
    /// <summary>Returns false if exact arithmetic is needed: for edges whose hits touch, or one that doubles back or holds the origin.</summary>
    public static bool TryDivideOut<TPatch>(
        ref TPatch patch,
        in Ray3 ray,
        scoped Span<Double4> net,
        Double4 unit,
        ref Double4 error,
        ref Chart chart,
        ref RayHitList hits
    )
        where TPatch : struct, IPatchKernel
    {
        Span<(double From, double To)> taken = stackalloc (double, double)[4];
        int count = 0;
        for (SquareEdge edge = 0; edge <= SquareEdge.GreatestT; edge++)
        {
            var rows = new EdgeRows(edge, patch.DegreeU, patch.DegreeV);
            while (
                (chart.IsMoved(edge) && chart.Order(edge) == 0)
                || IsOnLine(ref patch, ray, net, error, rows, chart.Order(edge))
            )
            {
                if (chart.Order(edge) == rows.Across)
                    return false;
                Divide(net, rows);
                chart.NoteDivision(edge);
                error += RayBounds.DivisionUnits * unit;
            }
            if (chart.Order(edge) == 0)
                continue;

            if (!TryEnds(ref patch, ray, rows, out RayHit start, out RayHit end) || (start.T < 0 && end.T > 0))
                return false;
            foreach ((double from, double to) in taken.Slice(0, count))
            {
                if (start.T <= to && from <= end.T)
                    return false;
            }
            taken[count++] = (start.T, end.T);
            if (end.T >= 0)
                hits.Add(
                    start.T < 0 ? end
                    : start.T == end.T ? start
                    : new(start, end)
                );
        }
        return true;
    }

    /// <summary>Puts the moved edges of a chart on the ray, at the heights that they have.</summary>
    public static void Move(Span<Double4> net, int m, int n, Chart chart)
    {
        for (int k = 0; k < net.Length; k++)
        {
            if (chart.IsMoved(k / (n + 1), k % (n + 1), m, n))
                net[k] *= new Double4(0, 0, 1, 1);
        }
    }

    /// <summary>Whether a row of control points is exactly on the line. The net only saves asking about the first point in vain.</summary>
    private static bool IsOnLine<TPatch>(
        ref TPatch patch,
        in Ray3 ray,
        Span<Double4> net,
        Double4 error,
        EdgeRows rows,
        int row
    )
        where TPatch : struct, IPatchKernel
    {
        if (!RayFrame.MayBeOnRay(net[rows[0, 0]], error) || !RayFrame.MayBeOnRay(net[rows[0, rows.Along]], error))
            return false;
        int main = RayFrame.MainAxis(ray.Direction);
        for (int k = 0; k <= rows.Along; k++)
        {
            Point3 point = patch.Coordinates(rows[row, k]);
            if (k > 0 && point == patch.Coordinates(rows[row, k - 1]))
                continue;
            for (int axis = 0; axis < 3; axis++)
            {
                if (
                    axis != main
                    && Orientation.Cross(
                        ray.Origin.Shadow(axis),
                        point.Shadow(axis),
                        default,
                        ray.Direction.Shadow(axis)
                    ) != 0
                )
                    return false;
            }
        }
        return true;
    }

    /// <summary>Divides f and g by n x, where x is the distance from the edge, and raises them to their degree n again.</summary>
    public static void Divide(Span<Double4> net, EdgeRows rows)
    {
        for (int row = 0, n = rows.Across; row <= n; row++)
        {
            (double own, double next) = (row == 0 ? 0 : 1.0 / n, (n - row) / (n * (row + 1.0)));
            for (int k = 0; k <= rows.Along; k++)
                net[rows[row, k]] =
                    new Double4(own, own, 1, 1) * net[rows[row, k]]
                    + new Double4(next, next, 0, 0) * net[rows[Math.Min(row + 1, n), k]];
        }
    }

    /// <summary>The corners of an edge in their order along the ray, if it runs straight from one to the other.</summary>
    private static bool TryEnds<TPatch>(ref TPatch patch, in Ray3 ray, EdgeRows rows, out RayHit start, out RayHit end)
        where TPatch : struct, IPatchKernel
    {
        int main = RayFrame.MainAxis(ray.Direction);
        (bool rises, bool falls) = (false, false);
        for (int k = 0; k < rows.Along; k++)
        {
            double leg = patch.Coordinates(rows[0, k + 1])[main] - patch.Coordinates(rows[0, k])[main];
            (rises, falls) = (rises || leg > 0, falls || leg < 0);
        }
        bool isReversed = ray.Direction[main] > 0 ? falls : rises;
        start = Corner(ref patch, ray, rows[0, isReversed ? rows.Along : 0]);
        end = Corner(ref patch, ray, rows[0, isReversed ? 0 : rows.Along]);
        return !(rises && falls) && !double.IsNaN(start.T + end.T);
    }

    /// <summary>T is NaN where underflow would hide its sign.</summary>
    private static RayHit Corner<TPatch>(ref TPatch patch, in Ray3 ray, int index)
        where TPatch : struct, IPatchKernel
    {
        int main = RayFrame.MainAxis(ray.Direction);
        DoubleDouble way = DoubleDouble.Difference(patch.Coordinates(index)[main], ray.Origin[main]);
        double t = (way / ray.Direction[main]).High;
        t =
            way.High == 0 ? 0
            : t == 0 ? double.NaN
            : t;
        return new(t, index > patch.DegreeV ? 1 : 0, index % (patch.DegreeV + 1) > 0 ? 1 : 0, HitKind.Tangent);
    }
}
