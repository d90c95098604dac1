using ResultantGen;

namespace RayTracer;

/// <summary>The built-in model: a vase, a ring and a ball, all surfaces of revolution, with poles and shared edges.</summary>
internal static class StillLife
{
    /// <summary>The handle of the cubic that is nearest to a quarter of the unit circle.</summary>
    private const double K = 0.5523;

    private static readonly Point2[] s_circle =
    [
        new(0, -1),
        new(K, -1),
        new(1, -K),
        new(1, 0),
        new(1, K),
        new(K, 1),
        new(0, 1),
        new(-K, 1),
        new(-1, K),
        new(-1, 0),
        new(-1, -K),
        new(-K, -1),
        new(0, -1),
    ];

    private static readonly Point2[] s_vase =
    [
        new(0, 0),
        new(0.2, 0),
        new(0.4, 0),
        new(0.55, 0),
        new(1.1, 0.3),
        new(1.35, 1.2),
        new(0.8, 1.7),
        new(0.25, 2.2),
        new(0.3, 2.5),
        new(0.7, 2.9),
        new(0.76, 2.96),
        new(0.66, 3.02),
        new(0.6, 2.96),
        new(0.2, 2.56),
        new(0.2, 2.2),
        new(0, 2.2),
    ];

    public static List<Patch> Patches() =>
        [
            .. Revolve(s_vase, p => p + new Point3(-0.7, 0.6, 0), 0),
            .. Revolve(
                [.. s_circle.Select(p => 0.28 * p + new Point2(0.85, 0.28))],
                p => p + new Point3(1.8, 0.6, 0),
                1
            ),
            .. Revolve(
                [.. s_circle[..7].Select(p => 0.75 * p + new Point2(0, 0.87))],
                p => p + new Point3(1.8, 0.6, 0),
                2
            ),
        ];

    /// <summary>Turns a spline of (radius, height) about the z axis.</summary>
    private static IEnumerable<Patch> Revolve(Point2[] profile, Func<Point3, Point3> place, int material) =>
        from meridian in Segments(profile)
        from parallel in Segments(s_circle)
        select new Patch(
            [.. meridian.Select(m => parallel.Select(p => place(new(m.X * p.X, m.X * p.Y, m.Y))).ToArray())],
            material
        );

    private static IEnumerable<Point2[]> Segments(Point2[] spline) =>
        Enumerable.Range(0, spline.Length / 3).Select(i => spline[(3 * i)..(3 * i + 4)]);
}
