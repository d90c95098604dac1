using Godot;
using ResultantGen;

namespace GodotSample;

[PlaneCurve(3, Point = typeof(Vector2))]
internal readonly partial struct Cubic { }

/// <summary>A smooth closed wall through some points, off which a beam bounces.</summary>
internal sealed class Mirror(Vector2[] posts)
{
    public Cubic.BSpline Wall { get; } = Cubic.BSpline.FromCatmullRom(posts, alpha: 0.5, closed: true);

    /// <summary>The corners of a beam's path, from its origin on.</summary>
    public Vector2[] Trace(Vector2 origin, Vector2 direction, int bounces)
    {
        // A rounded point of the wall may lie just behind it, so the next ray would hit it again at once.
        const double Clearance = 0.01;

        List<Vector2> path = [origin];
        while (path.Count <= bounces && !direction.IsZeroApprox())
        {
            CurveHit[] hits = Wall.Intersect(Cubic.CreateRay(path[^1], direction.Normalized()));
            if (hits.Where(hit => hit.T > Clearance).OrderBy(hit => hit.T).ToArray() is not [var first, ..])
                break;
            path.Add(Wall.Evaluate(first.S));
            direction = direction.Bounce(Wall.Derivative(first.S).Orthogonal().Normalized());
        }
        return [.. path];
    }
}
