using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using ResultantGen.CompilerServices;

namespace ResultantGen;

/// <summary>The quadric XX u² + XY uv + ... + Z w + Constant = 0, where (u, v, w) is a point less Origin.</summary>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct Quadric3
{
    /// <summary>Creates the quadric. An origin near it spares the coefficients the rounding of large terms.</summary>
    public Quadric3(
        double xx,
        double xy,
        double xz,
        double yy,
        double yz,
        double zz,
        double x,
        double y,
        double z,
        double constant,
        Point3 origin = default
    ) => (XX, XY, XZ, YY, YZ, ZZ, X, Y, Z, Constant, Origin) = (xx, xy, xz, yy, yz, zz, x, y, z, constant, origin);

    /// <summary>The coefficient of u².</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XX { get; init; }

    /// <summary>The coefficient of uv.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XY { get; init; }

    /// <summary>The coefficient of uw.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XZ { get; init; }

    /// <summary>The coefficient of v².</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double YY { get; init; }

    /// <summary>The coefficient of vw.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double YZ { get; init; }

    /// <summary>The coefficient of w².</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double ZZ { get; init; }

    /// <summary>The coefficient of u.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double X { get; init; }

    /// <summary>The coefficient of v.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Y { get; init; }

    /// <summary>The coefficient of w.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Z { get; init; }

    /// <summary>The value at the origin.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Constant { get; init; }

    /// <summary>The point where u = v = w = 0.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Origin { get; init; }

    /// <summary>A sphere, positive inside. The square of the radius is rounded to a double.</summary>
    /// <exception cref="ArgumentException">The centre is not finite, or the radius is not from 1e-150 to 1e150.</exception>
    public static Quadric3 Sphere(Point3 center, double radius) =>
        new(
            -1,
            0,
            0,
            -1,
            0,
            -1,
            0,
            0,
            0,
            Conic2.Circle(default, radius).Constant,
            Check.Finite(center, nameof(center))
        );

    /// <summary>The rounded value of the equation's left side.</summary>
    public double Evaluate(Point3 point)
    {
        (double u, double v, double w) = point - Origin;
        return (XX * u + XY * v + XZ * w + X) * u + (YY * v + YZ * w + Y) * v + (ZZ * w + Z) * w + Constant;
    }
}
