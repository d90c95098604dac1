using ResultantGen;

/// <summary>A turn about the y axis, and then a shift.</summary>
internal readonly record struct Pose(double Angle, Point3 Shift)
{
    public Point3 Apply(Point3 p)
    {
        (double d, double c) = Math.SinCos(Angle);
        return Shift + new Point3(c * p.X + d * p.Z, p.Y, c * p.Z - d * p.X);
    }

    public override string ToString() =>
        $"angle {double.RadiansToDegrees(Math.IEEERemainder(Angle, Math.Tau)):F0} degrees, shift ({Shift.X:F1}, {Shift.Y:F1}, {Shift.Z:F1})";
}

/// <summary>A surface: its height, from which observations are simulated, and its generated eliminant, by which they are judged.</summary>
internal sealed record Model(
    string Name,
    Func<double, double, double> Height,
    Model.Formula<double> Value,
    Model.Formula<(double, double, double, double, double, double, double, double)> Gradient
)
{
    public const string Parameters = "x, y, z, c, d, x0, y0, z0";

    public delegate T Formula<T>(double x, double y, double z, double c, double d, double x0, double y0, double z0);

    public static Model[] All { get; } =
    [
        new("bowl", (s, t) => s * s + t * t, Bowl.Evaluate, Bowl.Gradient),
        new("saddle", (s, t) => s * s - t * t, Saddle.Evaluate, Saddle.Gradient),
        new("chair", (s, t) => s * s * s + t * t, Chair.Evaluate, Chair.Gradient),
    ];

    /// <summary>A point's signed distance from the surface, to first order, and its derivatives by the angle and the shift.</summary>
    /// <remarks>The eliminant's scale is arbitrary, so its values alone could not compare two models.</remarks>
    public (double Distance, double[] Slopes) Measure(Point3 p, Pose pose)
    {
        (double d, double c) = Math.SinCos(pose.Angle);
        (double x0, double y0, double z0) = pose.Shift;
        var (byX, byY, byZ, byC, byD, byX0, byY0, byZ0) = Gradient(p.X, p.Y, p.Z, c, d, x0, y0, z0);
        double scale = 1 / new Point3(byX, byY, byZ).Length();
        return (
            scale * Value(p.X, p.Y, p.Z, c, d, x0, y0, z0),
            [scale * (c * byD - d * byC), scale * byX0, scale * byY0, scale * byZ0]
        );
    }
}
