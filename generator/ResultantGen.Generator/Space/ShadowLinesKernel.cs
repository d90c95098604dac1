using ResultantGen.Generator.Model;
using ResultantGen.Generator.Plane;
using ResultantGen.Generator.Printing;

namespace ResultantGen.Generator.Space;

/// <summary>The Bézout matrix of a shadow whose own determinant is unrolled, so that only a space curve needs its entries.</summary>
internal sealed record ShadowLinesKernel(CurveShape Shadow) : KernelFile
{
    public override string Name => Shadow.Name + "Lines";

    public bool IsNeeded => Shadow.Degree >= 3 && !BezoutFormulas.HasMovingLines(Shadow);

    protected override string Summary =>
        $"The moving lines of a {Shadow.Description}. Those of two shadows give the cylinders of a space curve.";

    protected override string Extends => Shadow.Name;

    protected override string Interface => "IBezoutKernel";

    protected override void WriteMembers(CodeWriter writer) => new BezoutFormulas(Shadow, writer).WriteMovingLines();
}
