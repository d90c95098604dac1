using BenchmarkDotNet.Attributes;

namespace ResultantGen.Benchmarks;

/// <summary>Each generated call of a bicubic, on a hill with random heights.</summary>
[MemoryDiagnoser]
public partial class PatchBenchmarks
{
    private readonly RayHit[] _hits = new RayHit[Bicubic.MaxRayHits];
    private readonly CurvePatchHit[] _curveHits = new CurvePatchHit[Bicubic.MaxHits];
    private readonly Bicubic _hill = Hill(1),
        _other = Hill(2);
    private readonly Quad _quad = new(new(0, 0, 0.1), new(0, 1, 0), new(1, 0, 0), new(1, 1, 0.7));
    private readonly Wire _wire = new(new(0, 0, -1), new(2, 1, 0), new(1, 2, 1), new(3, 3, 2));
    private readonly Point3 _point = Hill(1).Evaluate(0.3, 0.6);
    private readonly Bicubic.Implicit _form = Hill(1).Implicitize();
    private readonly Point3 _down = new(0.3, 0.2, -1);

    [Benchmark]
    public Point3 Evaluate() => _hill.Evaluate(_down.X, _down.Y);

    [Benchmark]
    public Point3 Normal() => _hill.Normal(_down.X, _down.Y);

    [Benchmark]
    public Bounds3 Bounds() => _hill.Bounds;

    [Benchmark]
    public Point3 Split() => _hill.SplitU(_down.X).Second.P0;

    [Benchmark]
    public int Ray() => _hill.Intersect(new Ray3(_point - _down, _down), _hits);

    [Benchmark]
    public bool FirstHit() => _hill.TryIntersectFirst(new Ray3(_point - _down, _down), out _);

    [Benchmark]
    public int RayThatMisses() => _hill.Intersect(new Ray3(new(-2, 0, 0), _down), _hits);

    [Benchmark]
    public int RayFromTheSurface() => _hill.Intersect(new Ray3(_point, _down), _hits);

    [Benchmark]
    public int RayExactlyOnAnEdge() => _hill.Intersect(new Ray3(new(0, 1, 2), new(0, 0.2, -1)), _hits);

    [Benchmark]
    public PatchPoint Invert() => _hill.Invert(_point);

    [Benchmark]
    public int Curve() => _hill.Intersect(_wire, _curveHits, 1e-9);

    [Benchmark]
    public int Patch() => _hill.Intersect(_other, 1e-4).Length;

    [Benchmark]
    public double ImplicitizeBilinear() => _quad.Implicitize().Scale;

    [Benchmark]
    public double Implicitize() => _hill.Implicitize().Scale;

    [Benchmark]
    public double EvaluateImplicit() => _form.Evaluate(_down);

    private static Bicubic Hill(int seed)
    {
        var random = new Random(seed);
        return new([.. Enumerable.Range(0, 16).Select(k => new Point3(k / 4, k % 4, random.NextDouble()))]);
    }

    [TensorPatch(3, 3), IntersectsWith(typeof(Wire))]
    private readonly partial struct Bicubic;

    [TensorPatch(1, 1)]
    private readonly partial struct Quad;

    [SpaceCurve(3)]
    private readonly partial struct Wire;
}
