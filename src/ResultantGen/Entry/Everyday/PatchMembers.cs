namespace ResultantGen;

/// <summary>Maps and points of patches of any degree and basis.</summary>
public static class PatchMembers
{
    /// <summary>The image under an affine map, with its points rounded. A mirror turns the normals inside out.</summary>
    /// <exception cref="ArgumentException">The map is not finite.</exception>
    public static TPatch Transform<TPatch>(this TPatch patch, in Affine3 map)
        where TPatch : IPatch<TPatch> => CurveMembers.Image(ref patch, map);

    /// <summary>Writes the points P0, P1, and so on, and the weights if there is a span for them.</summary>
    /// <exception cref="ArgumentException">A span is too short.</exception>
    public static void CopyTo<TPatch>(this TPatch patch, Span<Point3> points, Span<double> weights = default)
        where TPatch : IPatch => patch.CopyTo(points, weights);
}
