namespace ResultantGen.Tests;

[TensorPatch(3, 3, Rational = true)]
public readonly partial struct Nurbs;

/// <summary>Too large for its subdivision to be unrolled.</summary>
[TensorPatch(6, 5)]
public readonly partial struct LargePatch;

[TensorPatch(6, 5, Rational = true)]
public readonly partial struct LargeRationalPatch;

[TensorPatch(4, 7, Basis = PolynomialBasis.Power)]
public readonly partial struct LargePowerPatch;

/// <summary>Whole surfaces with known answers.</summary>
internal static class Surfaces
{
    private static readonly double s_root = Math.Sqrt(0.5);

    /// <summary>The unit circle in four arcs, as (x, y, weight).</summary>
    private static readonly Point3[] s_circle =
    [
        .. new (double X, double Y)[]
        {
            (1, 0),
            (1, 1),
            (0, 1),
            (-1, 1),
            (-1, 0),
            (-1, -1),
            (0, -1),
            (1, -1),
            (1, 0),
        }.Select((p, k) => new Point3(p.X, p.Y, k % 2 == 0 ? 1 : Math.Sqrt(0.5))),
    ];

    /// <summary>A rigid motion that rounds every coordinate.</summary>
    public static Point3 Tilt(Point3 p) =>
        new Point3(30, -20, 10)
        + new Point3(2 * p.X - p.Y + 2 * p.Z, 2 * p.X + 2 * p.Y - p.Z, 2 * p.Y + 2 * p.Z - p.X) / 3;

    public static Nurbs.BSpline Sphere(double radius = 1, Func<Point3, Point3> map = null) =>
        Revolve(
            [
                new(0, -radius, 1),
                new(radius, -radius, s_root),
                new(radius, 0, 1),
                new(radius, radius, s_root),
                new(0, radius, 1),
            ],
            2,
            map
        );

    /// <summary>Of radii 2 and 1 / 2.</summary>
    public static Nurbs.BSpline Torus(Func<Point3, Point3> map = null) =>
        Revolve([.. s_circle.Select(p => new Point3(2 + p.X / 2, p.Y / 2, p.Z))], 2, map);

    /// <summary>From z = -2 to 2.</summary>
    public static Nurbs.BSpline Cylinder(double radius = 1, Func<Point3, Point3> map = null) =>
        Revolve([new(radius, -2, 1), new(radius, 2, 1)], 1, map);

    /// <summary>The surface of a profile of (radius, z, weight), with u going round the axis.</summary>
    public static Nurbs.BSpline Revolve(Point3[] profile, int degree, Func<Point3, Point3> map = null) =>
        new(
            [
                .. s_circle
                    .SelectMany(c => profile.Select(p => new Point3(c.X * p.X, c.Y * p.X, p.Y)))
                    .Select(map ?? (p => p)),
            ],
            [.. s_circle.SelectMany(c => profile.Select(p => c.Z * p.Z))],
            Arcs(4),
            degree == 1 ? KnotVector.Clamped(1, profile.Length) : Arcs(profile.Length / 2)
        );

    /// <summary>A clamped spline with point (i, j) over (i, j).</summary>
    public static Nurbs.BSpline Terrain(int degree, int count, Func<int, int, double> height) =>
        new(
            [
                .. Enumerable
                    .Range(0, count * count)
                    .Select(k => new Point3(k / count, k % count, height(k / count, k % count))),
            ],
            KnotVector.Clamped(degree, count),
            KnotVector.Clamped(degree, count)
        );

    public static Nurbs.BSpline Floor(double z, double size = 4) =>
        new(
            [new(-size, -size, z), new(-size, size, z), new(size, -size, z), new(size, size, z)],
            KnotVector.Clamped(1, 2),
            KnotVector.Clamped(1, 2)
        );

    /// <summary>Rough rational terrains over the square from 0 to 4, of mixed degrees and with uneven knots.</summary>
    public static Gen<Nurbs.BSpline> Rough =>
        Gen.Select(Gen.Int[1, 3], Gen.Int[1, 3], Curves.Unit.Array[50], (m, n, random) =>
        {
            KnotVector Knots(int degree) =>
                new(
                    degree,
                    [.. Enumerable.Range(-degree, degree + 6).Select(k => Math.Pow(Math.Clamp(k, 0, 5 - degree), 1.5))]
                );
            return new Nurbs.BSpline(
                [.. Enumerable.Range(0, 25).Select(k => new Point3(k / 5, k % 5, 4 * random[k] - 2))],
                [.. random.Skip(25).Select(w => 0.5 + w)],
                Knots(m),
                Knots(n)
            );
        });

    public static double Length(this PatchBranch branch) =>
        branch.Vertices.Zip(branch.Vertices.Skip(1), (a, b) => Point3.Distance(a.Position, b.Position)).Sum();

    private static KnotVector Arcs(int count) =>
        new(2, [0, .. Enumerable.Range(0, 2 * count + 2).Select(k => (double)(k / 2)), count]);
}
