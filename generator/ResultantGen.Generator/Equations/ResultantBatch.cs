using ResultantGen.Algebra.Resultants;
using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Graph;

namespace ResultantGen.Generator.Equations;

/// <summary>The values and signs of a resultant over spans, which have a row for each coefficient.</summary>
internal sealed record ResultantBatch(ResultantKernel Kernel) : BatchKernel(Kernel.Name, Kernel.HasGenericMath)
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

    protected override string Methods => Method("double", "Evaluate") + "\n\n" + Method("int", "Sign");

    private string Method(string type, string name)
    {
        ResultantFormula formula = Kernel.Formula();
        string columns = ResultantKernel.EachPolynomial(formula, ", ", (p, _) => $"Batch.Column({p}, i, {p}Item)");
        return $$"""
            public static void {{name}}Many({{ResultantKernel.Parameters(formula, "double")}}, Span<{{type}}> results)
            {
                {{ResultantKernel.EachPolynomial(formula, "\n", (p, terms) =>
                $"Batch.Match({p}, {terms.Length}, results, nameof({p}));"
            )}}
                {{ResultantKernel.EachPolynomial(formula, "\n", (p, terms) =>
                $"Span<double> {p}Item = stackalloc double[{terms.Length}];"
            )}}
                {{Fill(name, ResultantKernel.Arguments(formula), $"{name}({columns})")}}
            }
            """;
    }
}
