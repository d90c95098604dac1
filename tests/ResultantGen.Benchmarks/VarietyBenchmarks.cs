using BenchmarkDotNet.Attributes;

namespace ResultantGen.Benchmarks;

[Parameterize("x^2 + y^2 + z^2 - 1", Variables = "x, y, z")]
internal static partial class SphereMap { }

[ImplicitCurve(2)]
internal static partial class ConicNets { }

[ImplicitSurface(2)]
internal static partial class QuadricNets { }

/// <summary>Between equations and parameters: the generated calls, and the exact ones.</summary>
public class VarietyBenchmarks
{
    private readonly string[] _xyz = ["x", "y", "z"];
    private readonly Polynomial[] _cubic = [Polynomial.Parse("x^3 + y^3 + x y + z - z^2")];
    private readonly Polynomial[] _smallBicubic = Bicubic(random => random.Next(-9, 10));
    private readonly Polynomial[] _roundedBicubic = Bicubic(random => Rational.FromDouble(random.NextDouble()));
    private readonly Conic2 _circle = Conic2.Circle(default, 1);
    private readonly Quadric3 _sphere = Quadric3.Sphere(default, 1);
    private readonly Point3 _point = new(0.6, 0.8, 0);
    private readonly Point2[] _arc = new Point2[ConicNets.Count];
    private readonly Point3[] _patch = new Point3[QuadricNets.Count];
    private readonly double[] _weights = new double[QuadricNets.Count];

    [Benchmark]
    public double Evaluate() => SphereMap.Evaluate(_point.X, _point.Y).x;

    [Benchmark]
    public double Jacobian() => SphereMap.Jacobian(_point.X, _point.Y).u.x;

    [Benchmark]
    public double Invert() => SphereMap.Invert(_point.X, _point.Y, _point.Z).u;

    [Benchmark]
    public void ConicToArc() =>
        ConicNets.Parameterize(_circle, new(_point.X, _point.Y), _arc, _weights.AsSpan(0, ConicNets.Count));

    [Benchmark]
    public void QuadricToPatch() => QuadricNets.Parameterize(_sphere, _point, _patch, _weights);

    [Benchmark]
    public Parameterization ParameterizeCubic() => Variety.Parameterize(_cubic, _xyz);

    [Benchmark]
    public SurfaceEquation ImplicitizeSmallBicubic() => Implicitize(_smallBicubic);

    [Benchmark]
    public SurfaceEquation ImplicitizeRoundedBicubic() => Implicitize(_roundedBicubic);

    private static SurfaceEquation Implicitize(Polynomial[] p) =>
        Implicitization.Surface(p[0], p[1], p[2], 1, ["u", "v"]);

    private static Polynomial[] Bicubic(Func<Random, Rational> coefficient)
    {
        var random = new Random(1);
        Polynomial[] monomials = [.. Enumerable.Range(0, 16).Select(k => Polynomial.Parse($"u^{k / 4} v^{k % 4}"))];
        return
        [
            .. Enumerable
                .Range(0, 3)
                .Select(_ => monomials.Aggregate(Polynomial.Zero, (sum, m) => sum + coefficient(random) * m)),
        ];
    }
}
