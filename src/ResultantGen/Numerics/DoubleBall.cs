using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>A double with a rigorous error: the quick first try of a loop that can also run on <see cref="Ball"/>s.</summary>
internal readonly struct DoubleBall(double center, double radius = 0) : IRing<DoubleBall>
{
    /// <summary>Covers the rounding of a radius.</summary>
    private const double Up = 1 + 16 * FloatingPoint.Unit;

    public double Center { get; } = center;

    public double Radius { get; } = radius;

    public bool IsZero => Center == 0 && Radius == 0;

    /// <summary>The sign if it is certain and not zero, else 0.</summary>
    public int Sign => Arithmetic.CertainSign(Center, Radius);

    public static DoubleBall Of(Ball ball) => new(ball.Center.High, ball.RoundedError);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleBall Add(DoubleBall other) => Rounded(Center + other.Center, Radius + other.Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleBall Subtract(DoubleBall other) => Add(other.Negate());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleBall Multiply(DoubleBall other) =>
        Rounded(
            Center * other.Center,
            Math.Abs(Center) * other.Radius + Radius * (Math.Abs(other.Center) + other.Radius) + FloatingPoint.Tiny
        );

    public DoubleBall Negate() => new(-Center, Radius);

    public DoubleBall FromInteger(long value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleBall Rounded(double center, double carried) =>
        new(center, Up * (carried + FloatingPoint.Unit * Math.Abs(center)));
}
