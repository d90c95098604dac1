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
                new(name, formula.Parameters("double"), type, summary, body =>
                {
                    body.Begin();
                    Expr value = ResultantKernel.Expand(body.Routine, formula, "T", (p, k) =>
                        $"T.Load({ResultantFormula.NameOf(p)}, {(k == 0 ? "" : $"{k} * results.Length + ")}i)"
                    );
                    body.StoreIfAbove(value, $"1 / ResultantSolver.{accuracy} * ", asSign: type == "int");
                });
            return formula.IsExpanded()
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
        string columns = formula.List(p => $"Batch.Column({p.Name}, i, {p.Name}Item)");
        return $$"""
            public static void {{name}}Many({{formula.Parameters("double")}}, Span<{{type}}> results)
            {
                {{formula.Lines(p => $"Batch.Match({p.Name}, {p.Terms.Length}, results, nameof({p.Name}));")}}
                {{formula.Lines(p => $"Span<double> {p.Name}Item = stackalloc double[{p.Terms.Length}];")}}
                {{Fill(name, formula.Arguments(), $"{name}({columns})")}}
            }
            """;
    }
}
