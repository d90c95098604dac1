namespace ResultantGen;

/// <summary>Any <c>[TensorPatch]</c> or <c>[TrianglePatch]</c>. <c>PatchMembers</c> extends it.</summary>
public interface IPatch : IControlNet
{
    /// <summary>Whether the parameters range over u, v ≥ 0, u + v ≤ 1, and not over the unit square.</summary>
    bool IsTriangle { get; }

    /// <summary>The declared degrees. A triangle has the same in both.</summary>
    (int U, int V) Degrees { get; }

    /// <summary>Room for the hits of any ray.</summary>
    int MaxRayHits { get; }

    /// <summary>The box of the Bézier control points, which contains the patch.</summary>
    Bounds3 Bounds { get; }

    /// <summary>The rounded point.</summary>
    Point3 Evaluate(double u, double v);

    /// <summary>The rounded partial derivatives.</summary>
    (Point3 U, Point3 V) Derivatives(double u, double v);

    /// <summary>The unit vector along the cross product of the partial derivatives.</summary>
    Point3 Normal(double u, double v);

    /// <summary>The parameters of the patch's nearest point to a point.</summary>
    PatchPoint Invert(Point3 point);

    /// <summary>Where a ray meets the patch, exactly. Returns the number of hits.</summary>
    int Intersect(in Ray3 ray, Span<RayHit> hits);

    /// <summary>Whether a ray meets the patch, and where it first does.</summary>
    bool TryIntersectFirst(in Ray3 ray, out RayHit hit);
}

/// <summary>Any patch, with the members that take or give others of its type.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
public interface IPatch<TSelf> : IPatch, IControlNet<TSelf>
{
    /// <summary>Each branch along which two patches meet, as a polyline within a positive tolerance of both.</summary>
    PatchBranch[] Intersect(in TSelf other, double tolerance);
}
