using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>One shape against many rays. Rays part ways at the first split, so lanes are used within each and not across them.</summary>
internal static class RayBatch
{
    public static Member Member(string ray, string hit, string tryFirst, params string[] setUp) =>
        Generator.Member.Method(
            "public int IntersectFirstMany",
            [
                new(ReadOnlySpan(Library + ray), "rays", "The rays."),
                new(Span("bool"), "isHit", "Whether each ray hits."),
                new(Span(hit), "hits", "The first hit along each ray, or the default value."),
            ],
            new(
                "The first hit of each of many rays.",
                "The number of rays that hit.",
                Refuses: "The lengths do not match, or a ray is not finite or has no direction."
            ),
            [
                $"{Services}Batch.Match(rays, 1, isHit, nameof(rays));",
                $"{Services}Batch.Match(rays, 1, hits, nameof(rays));",
                "var box = KernelOf(this, null).Box;",
                .. setUp,
                "int count = 0;",
                "hits.Clear();",
                $"for (int i = 0; i < rays.Length; i++) count += (isHit[i] = !{Services}Batch.Misses(box, rays[i]) && {tryFirst}) ? 1 : 0;",
                "return count;",
            ]
        );
}
