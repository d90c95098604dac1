namespace ResultantGen;

/// <summary>The points Origin + T * Direction with T ≥ 0.</summary>
public readonly record struct Ray3
{
    /// <summary>Creates the ray. The direction need not have length 1.</summary>
    public Ray3(Point3 origin, Point3 direction) => (Origin, Direction) = (origin, direction);

    /// <summary>The point with T = 0.</summary>
    public Point3 Origin { get; }

    /// <summary>The step from T = 0 to T = 1.</summary>
    public Point3 Direction { get; }

    /// <summary>The point at a parameter.</summary>
    public Point3 Evaluate(double t) => Origin + t * Direction;
}
