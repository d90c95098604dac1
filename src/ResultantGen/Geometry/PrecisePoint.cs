using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>A point in double-double, with a bound on the error of each coordinate.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PrecisePoint(DoubleDouble x, DoubleDouble y, double error)
{
    internal DoubleDouble X { get; } = x;

    internal DoubleDouble Y { get; } = y;

    internal double Error { get; } = error;

    internal Point2 Rounded => new(X.High, Y.High);

    /// <summary>The point divided by a weight.</summary>
    public PrecisePoint Over(DoubleDouble w, double wError)
    {
        (DoubleDouble x, DoubleDouble y) = (X / w, Y / w);
        double size = new Point2(x.High, y.High).MaxNorm;
        double least = Math.Abs(w.High) / 2;
        double bound = (Error + size * wError) / least + DoubleDouble.Unit * size + FloatingPoint.Tiny;
        return new(x, y, least > wError ? bound : double.PositiveInfinity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static PrecisePoint Between(Point2 from, Point2 to) =>
        new(DoubleDouble.Difference(to.X, from.X), DoubleDouble.Difference(to.Y, from.Y), 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PrecisePoint Minus(in PrecisePoint other)
    {
        double rounding = 2 * DoubleDouble.Unit * (Rounded.SumNorm + other.Rounded.SumNorm);
        return new(X - other.X, Y - other.Y, Error + other.Error + rounding);
    }
}
