using ResultantGen;
using SkiaSharp;

namespace RayTracer;

/// <summary>A camera and a light that frame a model, which stands on a floor with z upward.</summary>
internal sealed class Renderer
{
    private static readonly Point3[] s_colours = [new(0.08, 0.3, 0.62), new(0.85, 0.5, 0.08), new(0.7, 0.09, 0.07)];
    private static readonly Point3 s_floor = new(0.85, 0.84, 0.8);
    private static readonly Point3 s_light = Unit(new(-0.6, -0.55, 0.9));
    private static readonly Point3 s_forward = Unit(new(-0.22, 1, -0.42));
    private static readonly Point3 s_right = Unit(Point3.Cross(s_forward, new(0, 0, 1)));
    private static readonly Point3 s_down = Point3.Cross(s_forward, s_right);

    private readonly Hierarchy _model;
    private readonly Point3 _eye;
    private readonly Point3[] _corners;
    private readonly double _size;
    private long _rays;

    public Renderer(IReadOnlyList<Patch> patches)
    {
        _model = new(patches);
        _size = Point3.Distance(_model.Bounds.Min, _model.Bounds.Max);
        if (_size < 1e-30)
            throw new InputException("The model is a single point.");
        _eye = 0.5 * (_model.Bounds.Min + _model.Bounds.Max) - 2 * _size * s_forward;
        _corners =
        [
            .. from box in patches.Select(patch => patch.Bounds)
            from x in new[] { box.Min.X, box.Max.X }
            from y in new[] { box.Min.Y, box.Max.Y }
            from z in new[] { box.Min.Z, box.Max.Z }
            select new Point3(x, y, z) - _eye,
        ];
    }

    public long Rays => _rays;

    /// <summary>Renders rows on all cores, with four samples a pixel, and reports how many are done.</summary>
    public SKColor[] Render(int width, int height, Action<int> progress)
    {
        var pixels = new SKColor[width * height];
        int done = 0;

        // The view just takes in the boxes of all patches.
        double pitch =
            2.1
            * _corners.Max(p =>
                Math.Max(Math.Abs(Point3.Dot(p, s_right)) / width, Math.Abs(Point3.Dot(p, s_down)) / height)
                / Point3.Dot(p, s_forward)
            );
        Parallel.For(0, height, y =>
        {
            int rays = 0;
            for (int x = 0; x < width; x++)
            {
                Point3 sum = default;
                for (int k = 0; k < 4; k++)
                {
                    Point3 offset =
                        (x + 0.25 + k % 2 * 0.5 - width / 2.0) * s_right
                        + (y + 0.25 + k / 2 * 0.5 - height / 2.0) * s_down;
                    sum += Shade(new(_eye, Unit(s_forward + pitch * offset)), ref rays);
                }
                pixels[y * width + x] = new(Level(sum.X / 4), Level(sum.Y / 4), Level(sum.Z / 4));
            }
            Interlocked.Add(ref _rays, rays);
            progress(Interlocked.Increment(ref done));
        });
        return pixels;
    }

    private static Point3 Unit(Point3 vector) => vector / vector.Length();

    private static byte Level(double light) => (byte)Math.Round(255 * Math.Pow(Math.Clamp(light, 0, 1), 1 / 2.2));

    private Point3 Shade(in Ray3 ray, ref int rays)
    {
        // The camera looks down, so every ray ends on the floor if not before.
        double floor = (_model.Bounds.Min.Z - 1e-6 * _size - ray.Origin.Z) / ray.Direction.Z;
        Patch? patch = _model.Trace(ray, floor, out RayHit hit);
        Point3 normal =
            patch is null ? new(0, 0, 1)
            : hit.Kind == HitKind.Transversal ? patch.Normal(hit)
            : -ray.Direction;
        normal = Point3.Dot(normal, ray.Direction) > 0 ? -normal : normal;

        // A shadow ray starts just off the surface, where a rounded point might lie on either side.
        var shadow = new Ray3(ray.Evaluate(patch is null ? floor : hit.T) + 1e-7 * _size * normal, s_light);
        double diffuse = Math.Max(0, Point3.Dot(normal, s_light));
        rays += diffuse > 0 ? 2 : 1;
        bool isLit = diffuse > 0 && _model.Trace(shadow, double.PositiveInfinity, out _) is null;
        double gloss =
            isLit && patch is not null ? 0.6 * Math.Pow(Point3.Dot(normal, Unit(s_light - ray.Direction)), 90) : 0;
        double light = 0.2 + 0.12 * normal.Z - 0.1 * Point3.Dot(normal, ray.Direction) + (isLit ? 0.85 * diffuse : 0);
        return light * (patch is null ? s_floor : s_colours[patch.Material]) + new Point3(gloss, gloss, gloss);
    }
}
