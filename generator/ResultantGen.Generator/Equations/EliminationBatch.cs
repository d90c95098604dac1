using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Graph;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>The values and signs of an eliminant over spans, one for each parameter.</summary>
internal sealed record EliminationBatch(EliminationKernel Kernel, bool HasGenericMath)
    : BatchKernel(Kernel.Name, HasGenericMath)
{
    /// <summary>The parameters of the user's members. The words that they avoid are released, like any of their names.</summary>
    public ValueParameters Spans =>
        new(
            Kernel.System.Parameters,
            $"{ReadOnlySpan}<double>",
            "i",
            "done",
            "isDecided",
            "results",
            "Evaluate",
            "Sign"
        );

    protected override string Methods => Method("double", "Evaluate") + "\n\n" + Method("int", "Sign");

    private string Inputs => Commas(Indices, k => $"ReadOnlySpan<double> values{k}");

    private IEnumerable<int> Indices => Enumerable.Range(0, Kernel.System.Parameters.Count);

    protected override IEnumerable<LaneLoop> Loops
    {
        get
        {
            yield return new("Evaluate", Inputs, "double", "The rounded values.", body => body.Store([Value(body)]));
            yield return new("Sign", Inputs, "int", "The signs that are certain.", body =>
            {
                Expr value = Value(body);
                (string floor, string factor) = Kernel.Rounding();
                foreach (int k in Indices)
                    body.Routine.Declare($"size{k}", $"T.Max(T.Abs(x{k}), {floor})");
                Expr size = At(body.Routine, "size", EliminationKernel.Magnitudes(Kernel.Eliminant));
                body.Store(
                    [body.Routine.Call("IfAbove<T>", value, body.Routine.Parameter(factor) * size)],
                    asSign: true
                );
            });
        }
    }

    private string Method(string type, string name) =>
        $$"""
            public static void {{name}}Many({{Inputs}}, Span<{{type}}> results)
            {
                {{Each(Indices, k => $"Batch.Match(values{k}, 1, results, {Spans.Literals[k]});")}}
                {{Fill(name, Commas(Indices, k => $"values{k}"), $"{name}({Commas(Indices, k => $"values{k}[i]")})")}}
            }
            """;

    private Expr At(Routine routine, string name, Multivariate p) =>
        p.Evaluate(routine.Inputs(name, Indices.Select(k => name + k)), c => Expr.Of(c.Value));

    private Expr Value(LaneLoop.Body body)
    {
        body.Begin();
        foreach (int k in Indices)
            body.Routine.Declare($"x{k}", $"T.Load(values{k}, i)");
        Expr value = At(body.Routine, "x", Kernel.Eliminant);

        // A parameter that does not occur must still be finite.
        return Indices
            .Where(k => Kernel.Eliminant.DegreeIn(k) == 0)
            .Aggregate(value, (sum, k) => sum + body.Routine.Parameter($"(x{k} * 0)"));
    }
}
