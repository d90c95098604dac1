using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>A place on a patch, and its squared distance from a point.</summary>
internal readonly record struct Foot(double U, double V, double Square)
{
    /// <summary>Newton's method for a local minimum of the distance within a box.</summary>
    public static Foot Descend(
        NetLoops loops,
        ReadOnlySpan<Double4> net,
        Point3 point,
        in ParameterBox box,
        double u,
        double v
    )
    {
        (double lowU, double highU, double lowV, double highV) = (box.U, box.U + box.Width, box.V, box.V + box.Height);
        (u, v) = (FloatingPoint.Clamp(u, lowU, highU), FloatingPoint.Clamp(v, lowV, highV));
        loops.Evaluate(net, u, v, out SurfaceJet jet);
        Point3 gap = jet.Point - point;
        (double square, double lastLength) = (Point3.Dot(gap, gap), double.MaxValue);
        for (int steps = 0; steps < 60; steps++)
        {
            // Where the distance is concave, the floor sends the step as far as the box allows.
            (double slopeU, double slopeV) = (Point3.Dot(gap, jet.U), Point3.Dot(gap, jet.V));
            (double speedU, double speedV) = (Point3.Dot(jet.U, jet.U), Point3.Dot(jet.V, jet.V));
            double uu = Arithmetic.Max(speedU + Point3.Dot(gap, jet.UU), 1e-9 * speedU);
            double vv = Arithmetic.Max(speedV + Point3.Dot(gap, jet.VV), 1e-9 * speedV);
            double uv = Point3.Dot(jet.U, jet.V) + Point3.Dot(gap, jet.UV);
            bool movesU = speedU > 1e-28 * speedV && !IsBlocked(u, -slopeU, lowU, highU);
            bool movesV = speedV > 1e-28 * speedU && !IsBlocked(v, -slopeV, lowV, highV);
            (double du, double dv) = (movesU ? -slopeU / uu : 0, movesV ? -slopeV / vv : 0);
            if (movesU && movesV && uu * vv - uv * uv is var determinant && determinant > 1e-14 * uu * vv)
            {
                (double bothU, double bothV) = (
                    (uv * slopeV - vv * slopeU) / determinant,
                    (uv * slopeU - uu * slopeV) / determinant
                );
                (du, dv) =
                    IsBlocked(u, bothU, lowU, highU) ? (0, dv)
                    : IsBlocked(v, bothV, lowV, highV) ? (du, 0)
                    : (bothU, bothV);
            }

            (double length, double noise) = (
                Arithmetic.MaxAbs(du, dv),
                16 * FloatingPoint.Unit * (square + Math.Sqrt(square))
            );
            if (length < 1e-8)
            {
                (du, dv) = (FloatingPoint.Clamp(u + du, lowU, highU) - u, FloatingPoint.Clamp(v + dv, lowV, highV) - v);
                gap += du * jet.U + dv * jet.V;
                return new(Math.Min(u + du, highU), Math.Min(v + dv, highV), Point3.Dot(gap, gap));
            }
            if (-(du * slopeU + dv * slopeV) <= noise && length > lastLength / 2)
                break;

            double share = Math.Min(Share(u, du, lowU, highU), Share(v, dv, lowV, highV));
            for (lastLength = length; ; share /= 4)
            {
                double nextU = FloatingPoint.Clamp(u + share * du, lowU, highU);
                double nextV = FloatingPoint.Clamp(v + share * dv, lowV, highV);
                loops.Evaluate(net, nextU, nextV, out jet);
                gap = jet.Point - point;
                if (Point3.Dot(gap, gap) <= square + noise)
                {
                    (u, v, square) = (nextU, nextV, Point3.Dot(gap, gap));
                    break;
                }
                if (!(share * length > 1e-14))
                    return new(u, v, square);
            }
        }
        return new(u, v, square);
    }

    private static bool IsBlocked(double x, double step, double low, double high) =>
        step < 0 ? x <= low : step > 0 && x >= high;

    /// <summary>The part of a step that reaches a side of the box, or all of it.</summary>
    private static double Share(double x, double step, double low, double high) =>
        x + step < low || x + step > high ? ((step < 0 ? low : high) - x) / step * (1 + 1e-9) + 1e-15 : 1;
}
