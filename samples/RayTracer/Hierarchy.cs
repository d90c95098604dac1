using ResultantGen;

namespace RayTracer;

/// <summary>A tree of boxes over patches.</summary>
internal sealed class Hierarchy
{
    private readonly Patch? _patch;
    private readonly Hierarchy[] _children = [];

    public Hierarchy(IReadOnlyList<Patch> patches)
    {
        Bounds = patches.Select(patch => patch.Bounds).Aggregate((a, b) => a.Union(b));
        if (patches.Count == 1)
        {
            _patch = patches[0];
            return;
        }
        Point3 size = Bounds.Max - Bounds.Min;
        Point3 axis =
            size.X >= Math.Max(size.Y, size.Z) ? new(1, 0, 0)
            : size.Y >= size.Z ? new(0, 1, 0)
            : new(0, 0, 1);
        _children =
        [
            .. patches
                .OrderBy(patch => Point3.Dot(axis, patch.Bounds.Min + patch.Bounds.Max))
                .Chunk((patches.Count + 1) / 2)
                .Select(half => new Hierarchy(half)),
        ];
    }

    public Bounds3 Bounds { get; }

    /// <summary>The patch that a ray hits first, up to a limit; or null.</summary>
    public Patch? Trace(in Ray3 ray, double limit, out RayHit hit)
    {
        hit = default;
        if (!IsCrossed(ray, limit))
            return null;
        if (_patch is not null)
            return _patch.TryIntersect(ray, limit, out hit) ? _patch : null;

        Patch? first = null;
        foreach (Hierarchy child in _children)
        {
            if (child.Trace(ray, limit, out RayHit nearer) is { } patch)
                (first, hit, limit) = (patch, nearer, nearer.T);
        }
        return first;
    }

    private bool IsCrossed(in Ray3 ray, double limit)
    {
        (double near, double far) = (0, limit);
        void Slab(double low, double high, double step)
        {
            // A ray in the plane of a side gives NaN, which narrows nothing.
            (double enter, double leave) = double.IsNegative(step)
                ? (high / step, low / step)
                : (low / step, high / step);
            (near, far) = (enter > near ? enter : near, leave < far ? leave : far);
        }
        (Point3 low, Point3 high) = (Bounds.Min - ray.Origin, Bounds.Max - ray.Origin);
        Slab(low.X, high.X, ray.Direction.X);
        Slab(low.Y, high.Y, ray.Direction.Y);
        Slab(low.Z, high.Z, ray.Direction.Z);

        // The margin keeps rounding from opening a crack that the patches do not have.
        return near <= far * (1 + 1e-12);
    }
}
