using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>One shape against many rays. Rays part ways at the first split, so lanes are used within each and not across them.</summary>
internal static class RayBatch
{
    public static string Member(string ray, string hit) =>
        $"""
            /// <summary>The first hit of each of many rays.</summary>
            /// <param name="rays">The rays.</param>
            /// <param name="isHit">Whether each ray hits.</param>
            /// <param name="hits">The first hit along each ray, or the default value.</param>
            /// <returns>The number of rays that hit.</returns>
            /// {Refuses("The lengths do not match, or a ray is not finite or has no direction.")}
            public int IntersectFirstMany({ReadOnlySpan}<{Library}{ray}> rays, {Span}<bool> isHit, {Span}<{Library}{hit}> hits) =>
                {ShapeFacade.Own}.IntersectFirstMany(rays, isHit, hits);
            """;

    public static string Method(string ray, string hit, string tryFirst, string setUp = "") =>
        $$"""
            public int IntersectFirstMany(ReadOnlySpan<{{ray}}> rays, Span<bool> isHit, Span<{{hit}}> hits)
            {
                Batch.Match(rays, 1, isHit, nameof(rays));
                Batch.Match(rays, 1, hits, nameof(rays));
                {{setUp}}
                Bounds3 box = Box;
                int count = 0;
                hits.Clear();
                for (int i = 0; i < rays.Length; i++)
                {
                    isHit[i] = !Batch.Misses(box, rays[i]) && {{tryFirst}};
                    count += isHit[i] ? 1 : 0;
                }
                return count;
            }
            """;
}
