using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary><c>TryImplicitize</c>, on a plane curve or a patch and on its spline.</summary>
internal static class FitMembers
{
    public static Addition Of(ShapeType type) =>
        new(
            $"{Head(type, type.Shape.Dimension == 2 ? "segment" : "patch")} => {Call(type, $"new[] {{ {ShapeFacade.Own} }}")};"
        );

    /// <summary>The member of a spline, given C# for the span of its pieces.</summary>
    public static string OfSpline(ShapeType type, string pieces) =>
        $$"""
            {{Head(type, "spline")}} =>
                {{Call(type, $"global::System.Array.ConvertAll({pieces}.ToArray(), piece => KernelOf(piece, null))")}};
            """;

    private static string Call(ShapeType type, string kernels) =>
        $"{Generated}{type.Shape.Name}.TryImplicitize({kernels}, maxDegree, tolerance, out fit)";

    private static string Head(ShapeType type, string noun) =>
        $"""
            /// <summary>Finds a polynomial of the least degree whose zeros pass within a tolerance of every point of the
            /// {noun}.</summary>
            /// <remarks>Method: a least-squares fit at each degree, proved over the whole {noun} by Bernstein
            /// coefficients.</remarks>
            /// <param name="maxDegree">From 1 to 6.</param>
            /// <param name="tolerance">A positive distance.</param>
            /// <param name="fit">The polynomial, or the default value.</param>
            /// <returns>Whether one was found and proved.</returns>
            /// {Refuses("An argument is out of its range.")}
            public bool TryImplicitize(int maxDegree, double tolerance, out {Library}ImplicitFit{type.Shape.Dimension} fit)
            """;
}
