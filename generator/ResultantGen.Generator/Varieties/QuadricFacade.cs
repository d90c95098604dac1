using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Varieties;

/// <summary>The members that <c>[ImplicitCurve(2)]</c> and <c>[ImplicitSurface(2)]</c> generate.</summary>
internal sealed record QuadricFacade(TypeDeclaration Type, QuadricNetKernel Kernel) : Facade(Type)
{
    private bool IsCurve => Kernel.Dimension == 2;

    private string Point => IsCurve ? Point2 : Point3;

    private string Noun => Kernel.Noun;

    public override IEnumerable<KernelFile> Kernels() => [Kernel];

    public override string Released()
    {
        string shape =
            $"<c>[{(IsCurve ? "PlaneCurve(2" : "TensorPatch(2, 2")}, Rational = true{If(!Kernel.IsBezier, ", Basis = PolynomialBasis.Power")})]</c>";
        return $"""
            /// <summary>The number of points, and of weights.</summary>
            public const int Count = {Kernel.Count};

            {Overloads(
                $"a {shape} that {(IsCurve ? "starts at" : "lies across from")} a point of the {Noun}",
                hasWindow: false
            )}
            {Overloads($"the {shape} that a point of the {Noun} sees through a window", hasWindow: true)}
            """;
    }

    /// <summary>The method that fills spans, and the one that returns arrays.</summary>
    private string Overloads(string result, bool hasWindow)
    {
        string lines = IsCurve ? "t = 0 and t = 1" : "(u, v) = (0, 0), (0, 1), (1, 0) and (1, 1)";
        string documentation = $"""
            /// <summary>The rounded points and weights of {result}.</summary>
            /// <remarks>Each parameter names a line from the point, and gives its other intersection. Over all real
            /// parameters that is nearly the whole {Noun}. The formula is <c>{Kernel.Name}.Net</c>.</remarks>
            /// <param name="{Noun}">The equation.</param>
            /// <param name="through">A smooth point of the {Noun}, up to rounding.</param>
            {If(
                hasWindow,
                $"/// <param name=\"window\">Any points on the lines for {lines}. Those on the {Noun} become the {(IsCurve ? "ends" : "corners")}.</param>"
            )}
            """;
        string refuses = Refuses(
            $"A value is not finite, a count is wrong, the {Noun} has a linear factor, or the point is singular or off it."
                + If(
                    hasWindow,
                    $" Or the window is seen edge-on{If(Kernel.IsBezier, ", or is too wide for positive weights")}."
                )
        );
        string inputs =
            $"in {Library}{Kernel.Equation} {Noun}, {Point} through{If(hasWindow, $", {ReadOnlySpan}<{Point}> window")}";
        string call = $"{Kernel.FullName}.Parameterize({Noun}, through{If(hasWindow, ", window")}";
        return $"""
            {documentation}
            /// <param name="points">Receives the {Kernel.Count} points.</param>
            /// <param name="weights">Receives the {Kernel.Count} weights.</param>
            /// {refuses}
            public static void Parameterize({inputs}, {Span}<{Point}> points, {Span}<double> weights) =>
                {call}, points, weights);

            {documentation}
            /// {refuses}
            public static ({Point}[] Points, double[] Weights) Parameterize({inputs}) => {call});
            """;
    }
}
