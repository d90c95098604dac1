using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>A double-double with a rigorous error: the ring of the ladder's loops. Overflow gives an infinite or NaN radius.</summary>
internal readonly struct Ball(DoubleDouble center, double radius = 0) : IRationalAlgebra<Ball>
{
    /// <summary>Covers the rounding of a radius.</summary>
    private const double Up = 1 + 16 * FloatingPoint.Unit;

    public DoubleDouble Center { get; } = center;

    public double Radius { get; } = radius;

    public bool IsZero => Center.High == 0 && Radius == 0;

    /// <summary>The sign if it is certain and not zero, else 0.</summary>
    public int Sign => Arithmetic.CertainSign(Center.High, Up * Radius);

    /// <summary>The error of the center's high part.</summary>
    public double RoundedError => Up * (Radius + Math.Abs(Center.Low));

    private double Magnitude => Math.Abs(Center.High);

    /// <summary>The bound on all of the balls, and their centers.</summary>
    public static Bound Separate(ReadOnlySpan<Ball> balls, Span<DoubleDouble> centers)
    {
        (double error, double size) = (0, 0);
        for (int i = 0; i < balls.Length; i++)
        {
            centers[i] = balls[i].Center;
            (error, size) = (Math.Max(error, balls[i].Radius), Math.Max(size, balls[i].Magnitude));
        }
        return new(FloatingPoint.IsFinite(size) ? error : double.PositiveInfinity, Up * (size + error));
    }

    /// <summary>Divides a binary form by its binomials, which at high degrees exceed any integer type.</summary>
    public static void FormToBernstein(Span<Ball> form)
    {
        Ball reciprocal = new(1);
        for (int i = 1, n = form.Length - 1; 2 * i <= n; i++)
        {
            reciprocal = reciprocal * Ring.Ratio<Ball>(i, n - i + 1);
            form[i] = form[i] * reciprocal;
            if (2 * i < n)
                form[n - i] = form[n - i] * reciprocal;
        }
    }

    public static Ball FromDyadic(Dyadic value)
    {
        double high = value.ToDouble();
        if (!FloatingPoint.IsFinite(high))
            return new(high, double.PositiveInfinity);
        double low = (value - Dyadic.FromDouble(high)).ToDouble();
        return new(
            DoubleDouble.Sum(high, low),
            value.IsZero ? 0 : DoubleDouble.Unit * Math.Abs(high) + FloatingPoint.Tiny
        );
    }

    public Ball Add(Ball other) =>
        new(Center + other.Center, Up * (Radius + other.Radius + DoubleDouble.Unit * (Magnitude + other.Magnitude)));

    public Ball Subtract(Ball other) => Add(other.Negate());

    public Ball Multiply(Ball other)
    {
        if (IsZero || other.IsZero)
            return default;
        double spread = Magnitude * other.Radius + Radius * (other.Magnitude + other.Radius);
        return new(
            Center * other.Center,
            Up * (spread + DoubleDouble.Unit * (Magnitude * other.Magnitude) + FloatingPoint.Tiny)
        );
    }

    public Ball Negate() => new(-Center, Radius);

    public Ball Scale(double powerOfTwo) =>
        IsZero ? this : new(Center.Scale(powerOfTwo), Radius * powerOfTwo + FloatingPoint.Tiny);

    public Ball FromInteger(long value) => new(value);

    public Ball FromRatio(long numerator, long denominator) =>
        new(
            DoubleDouble.Quotient(numerator, denominator),
            Up * DoubleDouble.Unit * Math.Abs((double)numerator / denominator)
        );
}
