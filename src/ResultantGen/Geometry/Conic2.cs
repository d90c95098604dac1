using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using ResultantGen.CompilerServices;

namespace ResultantGen;

/// <summary>The conic XX u² + XY uv + YY v² + X u + Y v + Constant = 0, where (u, v) is a point less Origin.</summary>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct Conic2
{
    /// <summary>Creates the conic. An origin near it spares the coefficients the rounding of large terms.</summary>
    public Conic2(double xx, double xy, double yy, double x, double y, double constant, Point2 origin = default) =>
        (XX, XY, YY, X, Y, Constant, Origin) = (xx, xy, yy, x, y, constant, origin);

    /// <summary>The coefficient of u².</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XX { get; init; }

    /// <summary>The coefficient of uv.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XY { get; init; }

    /// <summary>The coefficient of v².</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double YY { get; init; }

    /// <summary>The coefficient of u.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double X { get; init; }

    /// <summary>The coefficient of v.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Y { get; init; }

    /// <summary>The value at the origin.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Constant { get; init; }

    /// <summary>The point where u = v = 0.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point2 Origin { get; init; }

    /// <summary>A circle, positive inside. The square of the radius is rounded to a double.</summary>
    /// <exception cref="ArgumentException">The centre is not finite, or the radius is not from 1e-150 to 1e150.</exception>
    public static Conic2 Circle(Point2 center, double radius)
    {
        Check.Finite(center, nameof(center));
        if (radius is not (>= 1e-150 and <= 1e150))
            throw new ArgumentOutOfRangeException(nameof(radius), radius, "A radius is from 1e-150 to 1e150.");
        return new(-1, 0, -1, 0, 0, radius * radius, center);
    }

    /// <summary>The rounded value of the equation's left side.</summary>
    public double Evaluate(Point2 point)
    {
        (double u, double v) = point - Origin;
        return (XX * u + XY * v + X) * u + (YY * v + Y) * v + Constant;
    }
}
