using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen;

/// <summary>A point or vector of the plane.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct Point2(double X, double Y)
{
    /// <summary>The first coordinate.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double X { get; init; } = X;

    /// <summary>The second coordinate.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Y { get; init; } = Y;

    internal Point3 InSpace => new(X, Y, 0);

    /// <summary>The vector turned a quarter to the left.</summary>
    internal Point2 Left => new(0 - Y, X);

    internal bool IsFinite => FloatingPoint.IsFinite(X) && FloatingPoint.IsFinite(Y);

    internal double MaxNorm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Arithmetic.Max(Math.Abs(X), Math.Abs(Y));
    }

    internal double SumNorm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Abs(X) + Math.Abs(Y);
    }

    /// <summary>The sum.</summary>
    public static Point2 operator +(Point2 left, Point2 right) => new(left.X + right.X, left.Y + right.Y);

    /// <summary>The difference.</summary>
    public static Point2 operator -(Point2 left, Point2 right) => new(left.X - right.X, left.Y - right.Y);

    /// <summary>The opposite vector.</summary>
    public static Point2 operator -(Point2 value) => new(-value.X, -value.Y);

    /// <summary>A multiple.</summary>
    public static Point2 operator *(double factor, Point2 value) => new(factor * value.X, factor * value.Y);

    /// <summary>A multiple.</summary>
    public static Point2 operator *(Point2 value, double factor) => factor * value;

    /// <summary>A fraction.</summary>
    public static Point2 operator /(Point2 value, double divisor) => new(value.X / divisor, value.Y / divisor);

    /// <summary>The dot product.</summary>
    public static double Dot(Point2 left, Point2 right) => left.X * right.X + left.Y * right.Y;

    /// <summary>The cross product: positive if the right vector points to the left of the left one, with y upward.</summary>
    public static double Cross(Point2 left, Point2 right) => left.X * right.Y - left.Y * right.X;

    /// <summary>The exact side of c from the line through a and b: 1 to its left with y upward, -1 to its right, or 0.</summary>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public static int Orientation(Point2 a, Point2 b, Point2 c) =>
        Geometry.Orientation.Of(Check.Finite(a, nameof(a)), Check.Finite(b, nameof(b)), Check.Finite(c, nameof(c)));

    /// <summary>The Euclidean distance.</summary>
    public static double Distance(Point2 left, Point2 right) => (left - right).Length();

    /// <summary>The Euclidean length, free of overflow and underflow on the way.</summary>
    public double Length()
    {
        double square = Dot(this, this);
        if (square is > 1e-290 and < 1e290)
            return Math.Sqrt(square);
        double scale = FloatingPoint.UnitScale(MaxNorm);
        return Math.Sqrt(Dot(scale * this, scale * this)) / scale;
    }

    /// <summary>The text <c>(1.5, -2)</c>, in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"({X:R}, {Y:R})");
}
