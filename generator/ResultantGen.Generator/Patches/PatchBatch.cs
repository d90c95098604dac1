using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Patches;

/// <summary>A patch's points over spans.</summary>
internal sealed record PatchBatch(PatchShape Shape, bool HasGenericMath) : BatchKernel(Shape.Name, HasGenericMath)
{
    protected override string Methods =>
        $$"""
            public void EvaluateMany(ReadOnlySpan<double> u, ReadOnlySpan<double> v, Span<Point3> results)
            {
                Batch.Match(u, 1, results, nameof(u));
                Batch.Match(v, 1, results, nameof(v));
                {{Fill("Evaluate", "this, u, v", "PointAt(u[i], v[i])")}}
            }
            """;

    protected override IEnumerable<LaneLoop> Loops =>
        [
            new(
                "Evaluate",
                $"in {Scalar} patch, ReadOnlySpan<double> us, ReadOnlySpan<double> vs",
                "Point3",
                "The rounded points.",
                Evaluate
            ),
        ];

    private void Evaluate(LaneLoop.Body body)
    {
        body.Begin();
        body.Routine.Declare("u", "T.Load(us, i)");
        body.Routine.Declare("v", "T.Load(vs, i)");
        body.Store(new PatchKernel(Shape).Evaluate(body.Routine, "patch.", derivatives: false)[0]);
    }
}
