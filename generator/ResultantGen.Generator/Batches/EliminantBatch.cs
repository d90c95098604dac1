using ResultantGen.Algebra.Rings;
using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The values and signs of an eliminant over spans, one for each parameter.</summary>
internal sealed record EliminantBatch(EliminationKernel Kernel) : BatchKernel(Kernel)
{
    private IEnumerable<int> Indices => Enumerable.Range(0, Kernel.System.Parameters.Count);

    protected override IEnumerable<LaneLoop> Loops
    {
        get
        {
            string spans = string.Join(", ", Indices.Select(k => $"ReadOnlySpan<double> values{k}"));
            yield return new("Evaluate", spans, "double", "The rounded values.", body => body.Store([Value(body)]));
            yield return new("Sign", spans, "int", "The signs that are certain.", body =>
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

    public IEnumerable<Member> Members(bool hasLanes)
    {
        (Parameter Span, int)[] inputs =
        [
            .. EliminationFacade
                .Respell(
                    Kernel.System.Parameters,
                    name => name,
                    "i",
                    "done",
                    "isDecided",
                    "results",
                    "Evaluate",
                    "Sign"
                )
                .Zip(Kernel.System.Parameters, (identifier, name) =>
                    (new Parameter(ReadOnlySpan("double"), identifier, $"The values of {name}."), 1)
                ),
        ];
        (string arguments, string? lanes) = (
            string.Join(", ", inputs.Select(input => input.Span.Name + "[i]")),
            hasLanes ? "" : null
        );
        return
        [
            Many("public static void Evaluate", inputs, "double", arguments, lanes),
            Many("public static void Sign", inputs, "int", arguments, lanes),
        ];
    }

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
