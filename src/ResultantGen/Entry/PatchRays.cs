using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Patches;

namespace ResultantGen.CompilerServices;

/// <summary>The precision ladder behind a patch's intersections with a ray.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PatchRays
{
    /// <summary>All hits, in order.</summary>
    public static int Intersect<TPatch, TNet>(ref TPatch patch, in Ray3 ray, Span<RayHit> hits)
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        var list = new RayHitList(hits, double.PositiveInfinity, firstOnly: false);
        Find<TPatch, TNet>(ref patch, ray, ref list);
        Check.Room(hits.Length, list.Count, nameof(hits));
        return list.Count;
    }

    /// <summary>The first hit whose T is at most a limit.</summary>
    public static bool TryIntersectFirst<TPatch, TNet>(ref TPatch patch, in Ray3 ray, double limit, out RayHit hit)
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        if (!(limit >= 0))
            throw new ArgumentOutOfRangeException(nameof(limit), limit, "The limit must be a number and not negative.");
        Span<RayHit> first = [default];
        var list = new RayHitList(first, limit, firstOnly: true);
        Find<TPatch, TNet>(ref patch, ray, ref list);
        hit = list.Count > 0 ? first[0] : default;
        return list.Count > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Find<TPatch, TNet>(ref TPatch patch, in Ray3 ray, ref RayHitList hits)
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        Check.Finite(ray.Origin, nameof(ray));
        if (Check.Finite(ray.Direction, nameof(ray)).SumNorm == 0)
            throw new ArgumentException("The direction is zero.", nameof(ray));
        if (!RaySearch<TPatch, TNet>.TryIntersect(ref patch, default, ray, ref hits))
            FindExactly(ExactPatch.Of(patch), ray, ref hits);
    }

    private static void FindExactly(ExactPatch patch, in Ray3 ray, ref RayHitList hits)
    {
        foreach (RayHit hit in new ExactRayHits(patch, ray).All())
            hits.Add(hit);
    }
}
