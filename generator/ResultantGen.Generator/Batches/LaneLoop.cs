using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Batches;

/// <summary>A routine that runs over whole vectors of a batch. A lane that it cannot decide gets NaN, or the sign 0.</summary>
internal sealed record LaneLoop(
    string Name,
    string Parameters,
    string ResultType,
    string Summary,
    Action<LaneLoop.Body> Record
)
{
    /// <summary>Past this many operators the JIT stops inlining them, and lanes would be slower than doubles.</summary>
    private const int MaxOperations = 230;

    public bool Fits =>
        RoutinePrinter.CostOf(Routine()) is var cost && cost.Multiplications + cost.Additions <= MaxOperations;

    public void Write(CodeWriter writer) =>
        RoutinePrinter.Write(
            writer,
            Summary + " Returns how many items it has gone through.",
            "The scalar method's formula, with an item in each lane.",
            $"""
            {KernelFile.NeverInline}
            private static int {Name}InLanes<T>({Parameters}, Span<{ResultType}> results, out bool isDecided)
                where T : struct, ILanes<T>
            """,
            Routine()
        );

    private Routine Routine()
    {
        var routine = new Routine(Precision.Lanes);
        Record(new(routine));
        routine.Loop(null);
        routine.Statement("isDecided = !Batch.IsOpen(T.Sum(check));");
        routine.Statement("return i;");
        return routine;
    }

    /// <summary>What is recorded before <see cref="Begin"/> is the same for all items.</summary>
    public readonly struct Body(Routine routine)
    {
        public Routine Routine { get; } = routine;

        public void Begin()
        {
            Routine.Stage("The check is finite as long as all results are.", "term");
            Routine.Statement("T check = 0;");
            Routine.Statement("int i = 0;");
            Routine.Loop("for (; i <= results.Length - T.Count; i += T.Count)");
        }

        /// <summary>Stores a value or the coordinates of a point, or else the sign of a value.</summary>
        public void Store(Expr[] values, bool asSign = false)
        {
            string[] names = [.. values.Select((_, k) => values.Length == 1 ? "result" : "result" + "XYZ"[k])];
            foreach ((string name, Expr value) in names.Zip(values, (name, value) => (name, value)))
                Routine.Statement($"T {name} = {{0}};", value);
            Routine.Statement($"check += {string.Join(" + ", names)};");
            Routine.Statement($"T.Store(results, i, {(asSign ? "SignOf(result)" : Commas(names))});");
        }

        /// <summary>Stores a value or its sign if it is this many times its error bound.</summary>
        public void StoreIfAbove(Expr value, string factor, bool asSign)
        {
            string error = Routine.Estimate("value", value).Error;
            Store([Routine.Call("IfAbove<T>", value, Routine.Parameter(factor + error))], asSign);
        }
    }
}
