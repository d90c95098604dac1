using ResultantGen.Algebra.Resultants;
using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The values and signs of a resultant over spans, which have a row for each coefficient.</summary>
internal sealed record ResultantBatch(ResultantKernel Kernel) : BatchKernel(Kernel)
{
    protected override IEnumerable<LaneLoop> Loops
    {
        get
        {
            ResultantFormula formula = Kernel.Formula();
            LaneLoop Loop(string name, string type, string summary, string accuracy) =>
                new(name, ResultantKernel.Parameters(formula, "double"), type, summary, body =>
                {
                    body.Begin();
                    Expr value = ResultantKernel.Expand(body.Routine, formula, "T", (p, k) =>
                        $"T.Load({ResultantFormula.NameOf(p)}, {(k == 0 ? "" : $"{k} * results.Length + ")}i)"
                    );
                    body.StoreIfAbove(value, $"1 / ResultantSolver.{accuracy} * ", asSign: type == "int");
                });
            return ResultantKernel.IsExpanded(formula)
                ?
                [
                    Loop("Evaluate", "double", "The values that are accurate.", "ValueAccuracy"),
                    Loop("Sign", "int", "The signs that are certain.", "SignAccuracy"),
                ]
                : [];
        }
    }

    public IEnumerable<Member> Members()
    {
        (Parameter Span, int Each)[] inputs =
        [
            .. Kernel
                .Formula()
                .Supports.Select(
                    (support, p) =>
                        (
                            new Parameter(
                                ReadOnlySpan("double"),
                                ResultantFormula.NameOf(p),
                                $"{support.Length} rows: coefficient k of item i is at k * results.Length + i."
                            ),
                            support.Length
                        )
                ),
        ];
        string arguments = string.Join(
            ", ",
            inputs.Select(input => $"{Services}Batch.Column({input.Span.Name}, i, {input.Span.Name}Item)")
        );
        string[] setUp =
        [
            .. inputs.Select(input => $"{Span("double")} {input.Span.Name}Item = stackalloc double[{input.Each}];"),
        ];
        string? lanes = Kernel.HasGenericMath ? "" : null;
        return
        [
            Many("public static void Evaluate", inputs, "double", arguments, lanes, setUp),
            Many("public static void Sign", inputs, "int", arguments, lanes, setUp),
        ];
    }
}
