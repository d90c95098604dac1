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
        Span<RayHit> first = [default];
        var list = new RayHitList(first, RayHitList.CheckLimit(limit), firstOnly: true);
        Find<TPatch, TNet>(ref patch, ray, ref list);
        hit = list.Count > 0 ? first[0] : default;
        return list.Count > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Find<TPatch, TNet>(ref TPatch patch, in Ray3 ray, ref RayHitList hits)
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        RayFrame.Validate(ray);
        if (!RaySearch<TPatch, TNet>.TryIntersect(ref patch, default, ray, ref hits))
            ExactRayHits.Find(patch, ray, ref hits);
    }
}
