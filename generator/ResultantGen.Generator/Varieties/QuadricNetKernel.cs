using ResultantGen.Algebra.Formulas;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Varieties;

/// <summary>The control net of a conic or a quadric in one basis.</summary>
internal sealed record QuadricNetKernel(int Dimension, bool IsBezier) : KernelFile
{
    public string Noun => Dimension == 2 ? "conic" : "quadric";

    public string Equation => Dimension == 2 ? "Conic2" : "Quadric3";

    public int Corners => Dimension == 2 ? 2 : 4;

    public int Count => Dimension == 2 ? 3 : 9;

    public override string Name => (Dimension == 2 ? "Conic" : "Quadric") + (IsBezier ? "ToBezier" : "ToPower");

    protected override string Summary =>
        $"The lines from a point of a {Noun}, as a net in the {(IsBezier ? "Bézier" : "power")} basis.";

    protected override string Interface => "IQuadricNetKernel";

    protected override void WriteMembers(CodeWriter writer)
    {
        writer.Line($"public bool IsBezier => {Literal(IsBezier)};");
        writer.Line(Overloads(hasWindow: false) + Overloads(hasWindow: true));

        var routine = new Routine();
        string axes = "XYZ".Substring(0, Dimension);
        Expr[] Vector(string name, string text) => routine.Inputs(name, axes.Select(axis => $"{text}.{axis}"));
        Expr[][] net = QuadricNet.Of(
            routine.Inputs("quadratic", axes.SelectMany((a, i) => axes.Skip(i).Select(b => $"q.{a}{b}"))),
            Vector("gradient", "gradient"),
            [.. Enumerable.Range(0, Corners).Select(i => Vector($"corner{i}", $"corners[{i}]"))],
            IsBezier
        );

        routine.Stage("The denominator Q(d).", "partial");
        routine.Store("weights", net[Dimension]);
        routine.Stage("The numerators -L(d) d.", "slope");
        for (int i = Count - 1; i >= 0; i--)
            routine.Statement(
                $"numerators[{i}] = new Point3({{0}}, {{1}}, {{2}});",
                net[0][i],
                net[1][i],
                Dimension == 3 ? net[2][i] : default
            );
        RoutinePrinter.Write(
            writer,
            "The second intersection of each line, relative to the point.",
            "L(d) + Q(d) = 0 along d at -L(d) d / Q(d).",
            "public void Net(in Quadric3 q, Point3 gradient, ReadOnlySpan<Point3> corners, Span<Point3> numerators, Span<double> weights)",
            routine
        );
    }

    private string Overloads(bool hasWindow)
    {
        string point = $"Point{Dimension}";
        string inputs = $"in {Equation} {Noun}, {point} through{If(hasWindow, $", ReadOnlySpan<{point}> window")}";
        string arguments = $"{Noun}, through{If(hasWindow, ", window")}, points, weights";
        return $$"""

            public static void Parameterize({{inputs}}, Span<{{point}}> points, Span<double> weights) =>
                QuadricParameterization.Parameterize<{{Name}}>({{arguments}});

            public static ({{point}}[], double[]) Parameterize({{inputs}})
            {
                var points = new {{point}}[{{Count}}];
                var weights = new double[{{Count}}];
                Parameterize({{arguments}});
                return (points, weights);
            }

            """;
    }
}
