using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Geometry;

/// <summary>The exact sign of a cross product.</summary>
internal static class Orientation
{
    /// <summary>The sign of (a - origin) × (b - origin).</summary>
    public static int Of(Point2 origin, Point2 a, Point2 b)
    {
        (PrecisePoint u, PrecisePoint v) = (PrecisePoint.Between(origin, a), PrecisePoint.Between(origin, b));
        (DoubleDouble left, DoubleDouble right) = (
            DoubleDouble.Product(u.X.High, v.Y.High),
            DoubleDouble.Product(u.Y.High, v.X.High)
        );
        double size = Math.Abs(left.High) + Math.Abs(right.High);
        if (
            Arithmetic.CertainSign(left.High - right.High, 4 * FloatingPoint.Unit * size + FloatingPoint.Tiny)
            is not 0
                and var sign
        )
            return sign;

        // Smooth joins end here: along an axis, or with exact differences and so exact products.
        if ((u.X.High == 0 || v.Y.High == 0) && (u.Y.High == 0 || v.X.High == 0))
            return 0;
        if (
            u.X.Low == 0
            && u.Y.Low == 0
            && v.X.Low == 0
            && v.Y.Low == 0
            && size is > 1e-250 and < 1e250
            && FloatingPoint.IsFinite(left.Low + right.Low)
        )
            return left.High != right.High ? left.High.CompareTo(right.High) : left.Low.CompareTo(right.Low);

        sign = (new Ball(u.X) * new Ball(v.Y) - new Ball(u.Y) * new Ball(v.X)).Sign;
        return sign != 0
            ? sign
            : (Exact(a.X, origin.X) * Exact(b.Y, origin.Y) - Exact(a.Y, origin.Y) * Exact(b.X, origin.X)).Sign;

        static Dyadic Exact(double to, double from) => Dyadic.FromDouble(to) - Dyadic.FromDouble(from);
    }
}
