using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>The members that <c>[Resultant(3, 3, 3)]</c> generates for one variable.</summary>
internal sealed record ResolventFacade(TypeDeclaration Type) : Facade(Type)
{
    public override IEnumerable<KernelFile> Kernels() => [new ResolventKernel()];

    public override string Released()
    {
        (string kernel, string inputs) = (
            new ResolventKernel().FullName,
            Commas("fgh", name => $"{ReadOnlySpan}<double> {name}")
        );
        string described = Each("fgh", name =>
            $"""/// <param name="{name}">The 4 coefficients of a cubic, lowest power first.</param>"""
        );
        string refuses = Refuses(ResultantFacade.BadCoefficients + ".");
        return $"""
            /// <summary>Goldman's resolvents AC - B², AE - BC and BE - C²,
            /// which all vanish if the cubics share a root.</summary>
            /// <remarks>If the cubics are linearly independent the converse holds too, with a root at infinity allowed.
            /// If they are dependent the resolvents always vanish; CommonRoots is right even then.
            /// The formula is <c>Resolvents.Expand</c>.</remarks>
            {described}
            /// <returns>Values good to 1e-8 of the greatest.</returns>
            /// {refuses}
            public static (double R1, double R2, double R3) Evaluate({inputs}) => {kernel}.Evaluate(f, g, h);

            /// <summary>The exact signs of the resolvents.</summary>
            {described}
            /// {refuses}
            public static (int R1, int R2, int R3) Sign({inputs}) => {kernel}.Sign(f, g, h);

            /// <summary>The rounded rows (A, B, C) and (B, C, E), whose minors are the resolvents. At a common root t,
            /// the second is -t times the first.</summary>
            {described}
            /// {refuses}
            public static double[] Matrix({inputs}) => {kernel}.Matrix(f, g, h);

            /// <summary>The most common roots that there can be, if they are finitely many.</summary>
            public const int MaxRoots = {ResolventKernel.MaxRoots};

            /// <summary>The distinct real roots that the cubics share exactly.</summary>
            {described}
            [AndArray(MaxRoots)]
            public static int CommonRoots({inputs}, {Span}<double> roots) => {kernel}.CommonRoots(f, g, h, roots);
            """;
    }
}
