using ResultantGen.CompilerServices;

namespace ResultantGen;

/// <summary>The quadric XX u² + XY uv + ... + Z w + Constant = 0, where (u, v, w) is a point less Origin.</summary>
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
    public double XX { get; }

    /// <summary>The coefficient of uv.</summary>
    public double XY { get; }

    /// <summary>The coefficient of uw.</summary>
    public double XZ { get; }

    /// <summary>The coefficient of v².</summary>
    public double YY { get; }

    /// <summary>The coefficient of vw.</summary>
    public double YZ { get; }

    /// <summary>The coefficient of w².</summary>
    public double ZZ { get; }

    /// <summary>The coefficient of u.</summary>
    public double X { get; }

    /// <summary>The coefficient of v.</summary>
    public double Y { get; }

    /// <summary>The coefficient of w.</summary>
    public double Z { get; }

    /// <summary>The value at the origin.</summary>
    public double Constant { get; }

    /// <summary>The point where u = v = w = 0.</summary>
    public Point3 Origin { get; }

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
