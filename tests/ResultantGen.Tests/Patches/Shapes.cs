using ResultantGen.Algebra.Formulas;

namespace ResultantGen.Tests;

/// <summary>What the generated members of all patches have in common.</summary>
public interface IPatch
{
    Bounds3 Bounds { get; }
    Point3 Evaluate(double u, double v);
    (Point3 U, Point3 V) Derivatives(double u, double v);
    Point3 Normal(double u, double v);
    PatchPoint Invert(Point3 point);
    bool TryInvert(Point3 point, double tolerance, out double u, out double v);
    PatchPoint[] InvertAll(Point3 point, double tolerance = 0);
    RayHit[] Intersect(in Ray3 ray);
    bool TryIntersectFirst(in Ray3 ray, out RayHit hit);
}

[TensorPatch(1, 1), IntersectsWith(typeof(Bicubic), typeof(RationalPatch), typeof(Probe))]
public readonly partial struct Bilinear : IPatch;

[TensorPatch(3, 3), IntersectsWith(typeof(Bilinear), typeof(Probe), typeof(FlatTriangle))]
public readonly partial struct Bicubic : IPatch;

[TensorPatch(2, 2, Rational = true), IntersectsWith(typeof(Probe), typeof(Bilinear))]
public sealed partial class RationalPatch : IPatch;

[TensorPatch(5, 4)]
public readonly partial struct HighPatch : IPatch;

[TensorPatch(2, 1, Basis = PolynomialBasis.Power)]
public readonly partial struct PowerPatch : IPatch;

[TensorPatch(1, 1, Rational = true, Basis = PolynomialBasis.Power)]
public readonly partial struct QuotientPatch : IPatch;

[TrianglePatch(1)]
public readonly partial struct FlatTriangle : IPatch;

[TrianglePatch(2, Rational = true, Basis = PolynomialBasis.Power)]
public readonly partial struct QuotientTriangle : IPatch;

[TrianglePatch(3, Rational = true), IntersectsWith(typeof(Bilinear))]
public readonly partial struct CubicTriangle : IPatch;

[ImplicitSurface(2)]
public static partial class Spheres;

[SpaceCurve(3)]
public readonly partial struct Probe;

/// <summary>The data of a patch of any of the types above.</summary>
internal sealed record PatchCase(string Type, Point3[] Points, double[] Weights)
{
    public static TheoryData<string> Types => [.. Layouts.Keys];

    public static Dictionary<string, PatchLayout> Layouts { get; } =
        new()
        {
            [nameof(Bilinear)] = new(1, 1, false, true),
            [nameof(Bicubic)] = new(3, 3, false, true),
            [nameof(RationalPatch)] = new(2, 2, false, true),
            [nameof(HighPatch)] = new(5, 4, false, true),
            [nameof(PowerPatch)] = new(2, 1, false, false),
            [nameof(QuotientPatch)] = new(1, 1, false, false),
            [nameof(FlatTriangle)] = new(1, 1, true, true),
            [nameof(QuotientTriangle)] = new(2, 2, true, false),
            [nameof(CubicTriangle)] = new(3, 3, true, true),
        };

    public PatchLayout Layout => Layouts[Type];

    public IPatch Patch =>
        Type switch
        {
            nameof(Bilinear) => new Bilinear(Points),
            nameof(Bicubic) => new Bicubic(Points),
            nameof(RationalPatch) => new RationalPatch(Points, Weights),
            nameof(HighPatch) => new HighPatch(Points),
            nameof(PowerPatch) => new PowerPatch(Points),
            nameof(QuotientPatch) => new QuotientPatch(Points, Weights),
            nameof(FlatTriangle) => new FlatTriangle(Points),
            nameof(QuotientTriangle) => new QuotientTriangle(Points, Weights),
            _ => new CubicTriangle(Points, Weights),
        };

    public static Gen<Point3> Point =>
        Gen.Select(Curves.Unit, Curves.Unit, Curves.Unit, (x, y, z) => new Point3(2 * x - 1, 2 * y - 1, 2 * z - 1));

    public static Gen<Point3> GridPoint =>
        Gen.Select(Gen.Int[-1, 1], Gen.Int[-1, 1], Gen.Int[-1, 1], (x, y, z) => new Point3(x, y, z));

    public static Gen<PatchCase> Of(string type, Gen<Point3> point = null) =>
        Gen.Select(
            (point ?? Point).Array[Layouts[type].Count],
            Gen.Int[1, 4].Select(w => w / 2.0).Array[Layouts[type].Count],
            (points, weights) => new PatchCase(type, points, weights)
        );

    public static Gen<PatchPoint> Parameters(string type) =>
        Gen.Select(Curves.Unit, Curves.Unit, (s, t) => PatchPoint.FromSquare(s, t, Layouts[type].IsTriangle));

    /// <summary>A bicubic over the square from -1 to 1.</summary>
    public static Bicubic Graph(Func<int, int, double> height) =>
        new([
            .. Enumerable
                .Range(0, 16)
                .Select(k => new Point3((2 * (k / 4) - 3) / 3.0, (2 * (k % 4) - 3) / 3.0, height(k / 4, k % 4))),
        ]);

    /// <summary>The graph of a x² + b y², up to rounding.</summary>
    public static Bicubic Paraboloid(double a, double b) =>
        Graph((i, j) => a * (i is 0 or 3 ? 1 : -1 / 3.0) + b * (j is 0 or 3 ? 1 : -1 / 3.0));

    /// <summary>An eighth of the unit sphere, up to rounding, with its pole at u = 1.</summary>
    public static RationalPatch Octant()
    {
        Point3[] arc = [new(1, 0, 1), new(1, 1, Math.Sqrt(0.5)), new(0, 1, 1)];
        return new(
            [.. arc.SelectMany(m => arc.Select(p => new Point3(m.X * p.X, m.X * p.Y, m.Y)))],
            [.. arc.SelectMany(m => arc.Select(p => m.Z * p.Z))]
        );
    }

    public static Bilinear Floor(double z, double size = 2) =>
        new(new(-size, -size, z), new(-size, size, z), new(size, -size, z), new(size, size, z));

    public override string ToString() => $"{Type} {string.Join(", ", Points)} / {string.Join(", ", Weights)}";
}
