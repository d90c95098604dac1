using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>A patch's points over spans.</summary>
internal sealed record PatchBatch(PatchShape Shape) : BatchKernel(Shape.Kernel)
{
    protected override IEnumerable<LaneLoop> Loops =>
        [
            new(
                "Evaluate",
                $"in {Scalar.Name} patch, ReadOnlySpan<double> us, ReadOnlySpan<double> vs",
                "Point3",
                "The rounded points.",
                body =>
                {
                    body.Begin();
                    body.Routine.Declare("u", "T.Load(us, i)");
                    body.Routine.Declare("v", "T.Load(vs, i)");
                    body.Store(new PatchKernel(Shape).Evaluate(body.Routine, "patch.", derivatives: false)[0]);
                }
            ),
        ];

    public IEnumerable<Member> Members(ShapeDeclaration patch)
    {
        (Parameter, int) Parameters(string name) => (new(ReadOnlySpan("double"), name, "Finite parameters."), 1);
        return
        [
            Many(
                "public void Evaluate",
                [Parameters("u"), Parameters("v")],
                patch.Point.FullName,
                "u[i], v[i]",
                patch.HasLanes ? "KernelOf(this, null), " : null
            ),
            RayBatch.Member("Ray3", Library + "RayHit", "TryIntersectFirst(rays[i], out hits[i])"),
        ];
    }
}
