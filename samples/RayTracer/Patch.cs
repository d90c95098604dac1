using ResultantGen;

namespace RayTracer;

[TensorPatch(3, 3)]
internal sealed partial class Bicubic;

[TensorPatch(5, 5)]
internal sealed partial class Biquintic;

/// <summary>A patch of any degrees up to 5, raised to those of a generated type.</summary>
internal sealed class Patch
{
    public const int MaxDegree = 5;

    private readonly Bicubic? _cubic;
    private readonly Biquintic? _quintic;

    public Patch(Point3[][] rows, int material = 0)
    {
        int count = Math.Max(rows.Length, rows[0].Length) <= 4 ? 4 : 6;
        Point3[][] columns =
        [
            .. Enumerable.Range(0, rows[0].Length).Select(j => Raise([.. rows.Select(row => row[j])], count)),
        ];
        Point3[] points =
        [
            .. Enumerable.Range(0, count).SelectMany(i => Raise([.. columns.Select(column => column[i])], count)),
        ];
        (_cubic, _quintic) = count == 4 ? (new Bicubic(points), null) : (default(Bicubic), new Biquintic(points));
        (Bounds, Material) = (_cubic?.Bounds ?? _quintic!.Bounds, material);
    }

    public Bounds3 Bounds { get; }

    public int Material { get; }

    public bool TryIntersect(in Ray3 ray, double limit, out RayHit hit) =>
        _cubic is not null
            ? _cubic.TryIntersectFirst(ray, limit, out hit)
            : _quintic!.TryIntersectFirst(ray, limit, out hit);

    public Point3 Normal(in RayHit hit) => _cubic?.Normal(hit.U, hit.V) ?? _quintic!.Normal(hit.U, hit.V);

    /// <summary>Degree elevation. Each step is symmetric, so patches that share an edge either way round still do.</summary>
    private static Point3[] Raise(Point3[] points, int count)
    {
        int n = points.Length;
        Point3 Between(int i) => points[i - 1] == points[i] ? points[i] : (i * points[i - 1] + (n - i) * points[i]) / n;
        return n == count
            ? points
            : Raise([points[0], .. Enumerable.Range(1, n - 1).Select(Between), points[^1]], count);
    }
}
