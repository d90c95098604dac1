using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Geometry;

/// <summary>Cross products of differences of points, with their exact signs.</summary>
internal static class Orientation
{
    /// <summary>The sign of (a - origin) × (b - origin).</summary>
    public static int Of(Point2 origin, Point2 a, Point2 b) => Math.Sign(Cross(origin, a, origin, b));

    /// <summary>(b - a) × (d - c), with the exact sign. From 1e-250 to 1e250 it is within 3 units of roundoff.</summary>
    /// <remarks>
    /// Only l - r and the last sum round at the size of the result. All that is left out or rounded in the correction is
    /// below 16 u² (|l| + |r|), which the threshold keeps under a sixteenth of a unit.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Cross(Point2 a, Point2 b, Point2 c, Point2 d)
    {
        (DoubleDouble ux, DoubleDouble uy) = (DoubleDouble.Difference(b.X, a.X), DoubleDouble.Difference(b.Y, a.Y));
        (DoubleDouble vx, DoubleDouble vy) = (DoubleDouble.Difference(d.X, c.X), DoubleDouble.Difference(d.Y, c.Y));
        (DoubleDouble l, DoubleDouble r) = (
            DoubleDouble.Product(ux.High, vy.High),
            DoubleDouble.Product(uy.High, vx.High)
        );
        double lows = ux.High * vy.Low + ux.Low * vy.High - (uy.High * vx.Low + uy.Low * vx.High);
        double value = l.High - r.High + (l.Low - r.Low + lows);
        double size = Math.Abs(l.High) + Math.Abs(r.High);
        if (Math.Abs(value) > 256 * FloatingPoint.Unit * size + FloatingPoint.Tiny)
            return value;

        // The zeros of drawings: along an axis, or with exact differences and so exact products.
        bool isAlongAxis = (ux.High == 0 || vy.High == 0) && (uy.High == 0 || vx.High == 0);
        return
            isAlongAxis
            || (
                l.High == r.High
                && l.Low == r.Low
                && size > 1e-250
                && Math.Abs(ux.Low) + Math.Abs(uy.Low) + Math.Abs(vx.Low) + Math.Abs(vy.Low) == 0
                && size < 1e250
            )
            ? 0
            : Exactly(a, b, c, d);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Exactly(Point2 a, Point2 b, Point2 c, Point2 d)
    {
        if (a == c && b == d)
            return 0;
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        (Lattice x, Lattice y) = (Around(a.X, b.X, c.X, d.X), Around(a.Y, b.Y, c.Y, d.Y));
        ScratchInteger cross = (x[b.X] - x[a.X]) * (y[d.Y] - y[c.Y]) - (y[b.Y] - y[a.Y]) * (x[d.X] - x[c.X]);
        double rounded = ScratchInteger.Ratio(cross, 1, x.Exponent + y.Exponent);
        return cross.Sign * FloatingPoint.Clamp(Math.Abs(rounded), double.Epsilon, double.MaxValue);

        static Lattice Around(double p, double q, double r, double s)
        {
            var lattice = new Lattice();
            lattice.Include(p);
            lattice.Include(q);
            lattice.Include(r);
            lattice.Include(s);
            return lattice;
        }
    }
}
