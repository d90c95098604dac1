using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>The members that <c>[Resultant]</c> and <c>[DixonResultant]</c> generate.</summary>
internal sealed record ResultantFacade(TypeDeclaration Type, ResultantKernel Kernel, EquatableArray<string> Variables)
    : Facade(Type)
{
    public const string BadCoefficients = "A count is wrong, or a coefficient is not finite";

    public override IEnumerable<KernelFile> Kernels() =>
        [Kernel, new ResultantQueries(Kernel), new ResultantBatch(Kernel)];

    public override string Released()
    {
        (ResultantFormula formula, string kernel) = (Kernel.Formula(), Kernel.FullName);
        string Polynomials(string type) => formula.List(p => $"{ReadOnlySpan}<{type}> {p.Name}");
        (string inputs, string arguments) = (Polynomials("double"), formula.Arguments());
        string described = formula.Lines(p => $"""/// <param name="{p.Name}">{Describe(p.Terms)}</param>""");
        string rows = formula.Lines(p =>
            $"""/// <param name="{p.Name}">{p.Terms.Length} rows: coefficient k of item i is at k * results.Length + i.</param>"""
        );
        string Many(string type, string name) =>
            $"""
                {new ResultantBatch(Kernel).Describe(name)}
                {rows}
                {BatchKernel.Results}
                public static void {name}Many({inputs}, {Span}<{type}> results) =>
                    {kernel}.{name}Many({arguments}, results);
                """;
        string generic = $"""
            /// <summary>The resultant in a type such as BigInteger, Int128 or Complex, with no division.</summary>
            /// <remarks>A type with checked operators throws if a step overflows.</remarks>
            {described}
            /// {Refuses("A count is wrong.")}
            public static TNumber Evaluate<TNumber>({Polynomials("TNumber")})
                where TNumber : struct, global::System.Numerics.INumberBase<TNumber> =>
                {kernel}.Evaluate({arguments});
            """;
        string expansion = formula.IsExpanded()
            ? $"expanded in <c>{Kernel.Name}.Expand</c>"
            : "by a library loop, as it is too large to expand";
        string minor = If(formula.Minor.Length > 0, $" times that of its rows and columns {Commas(formula.Minor)}");
        string matrix = $"""
            /// <summary>The rounded matrix, by rows. Its determinant is the
            /// resultant{minor}.</summary>
            {described}
            """;
        string roots = $"""
            /// <summary>The distinct real roots that the polynomials share exactly,
            /// in ascending order{If(Variables.Count > 1, $", each as {Commas(Variables)} in a row")}.</summary>
            {described}
            """;
        const string Infinite = BadCoefficients + ", or the common roots are infinitely many";
        return $"""
            /// <summary>The resultant, which is zero exactly when the polynomials have a common complex root,
            /// at infinity too.</summary>
            /// <remarks>Method: the determinant of {formula.Description}, {expansion}.</remarks>
            {described}
            /// <returns>A value good to 1e-8 of itself, and as a rule to 1e-14.</returns>
            /// {Refuses(BadCoefficients + ".")}
            public static double Evaluate({inputs}) => {kernel}.Evaluate({arguments});

            /// <summary>The exact sign of the resultant: -1, 0 or 1.</summary>
            {described}
            /// {Refuses(BadCoefficients + ".")}
            public static int Sign({inputs}) => {kernel}.Sign({arguments});

            {Many("double", "Evaluate")}
            {Many("int", "Sign")}
            {If(Kernel.HasGenericMath, generic)}

            /// <summary>The number of rows of the matrix, and of its columns.</summary>
            public const int MatrixSize = {formula.Size};

            {matrix}
            /// <param name="matrix">Room for MatrixSize squared entries.</param>
            /// {Refuses(BadCoefficients + ", or the matrix does not fit.")}
            public static void Matrix({inputs}, {Span}<double> matrix) => {kernel}.Matrix({arguments}, matrix);

            {matrix}
            /// {Refuses(BadCoefficients + ".")}
            public static double[] Matrix({inputs}) => {kernel}.Matrix({arguments});

            /// <summary>The most common roots that there can be, if they are finitely many.</summary>
            public const int MaxRoots = {formula.MaxRoots()};

            {roots}
            /// <param name="roots">Room for the coordinates.
            /// {If(Variables.Count > 1, $"{Variables.Count} * ")}MaxRoots is always enough.</param>
            /// <returns>The number of roots.</returns>
            /// {Refuses(Infinite + " or do not fit.")}
            public static int CommonRoots({inputs}, {Span}<double> roots) => {kernel}.CommonRoots({arguments}, roots);

            {roots}
            /// {Refuses(Infinite + ".")}
            public static double[] CommonRoots({inputs}) => {kernel}.CommonRoots({arguments});
            """;
    }

    private string Describe(Exponents[] support)
    {
        IEnumerable<string> Factors(Exponents m) =>
            Variables.Select((name, i) => name + If(m[i] > 1, $"^{m[i]}")).Where((_, i) => m[i] > 0);
        string Monomial(Exponents m) => m.Degree == 0 ? "1" : string.Join("*", Factors(m));
        IEnumerable<string> shown =
            support.Length <= 10
                ? support.Select(Monomial)
                : [.. support.Take(7).Select(Monomial), "...", Monomial(support.Last())];
        return $"The {support.Length} coefficients of {Commas(shown)}.";
    }
}
