using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Batches;

/// <summary>The part of a kernel that runs its methods over spans, in lanes where it can.</summary>
internal abstract record BatchKernel(string Scalar, bool HasGenericMath) : KernelFile
{
    public override string Name => Scalar + "Batch";

    /// <summary>The end of the documentation of a member over spans.</summary>
    public static string Results =>
        $"""
            /// <param name="results">One for each item.</param>
            /// {Refuses("The lengths do not match, the spans overlap, or the scalar method refuses an item.")}
            """;

    protected override string Summary => $"The methods of {Scalar} over spans.";

    protected override string Extends => Scalar;

    protected abstract string Methods { get; }

    protected abstract IEnumerable<LaneLoop> Loops { get; }

    /// <summary>The start of the documentation of a member over spans, whose items a kernel may be able to take.</summary>
    public string Describe(string method, bool takesItems = true)
    {
        string how =
            takesItems && HasLanes(method)
                ? "an item in each lane of the widest vectors. Any that a lane cannot decide goes to the scalar method"
                : "a scalar loop. Lanes need .NET 8, C# 11, the library's point types and a formula that is small enough";
        return $"""
            /// <summary>The result of {method} for each of many items.</summary>
            /// <remarks>Method: {how}.</remarks>
            """;
    }

    /// <summary>Statements that fill the results: by a loop in lanes with some inputs, and else by an expression for item i.</summary>
    protected string Fill(string loop, string inputs, string scalar) =>
        HasLanes(loop)
            ? $"""
                int done = 0;
                bool isDecided = true;
                if (Lanes512.IsSupported)
                    done = {loop}InLanes<Lanes512>({inputs}, results, out isDecided);
                else if (LanesVector.IsSupported)
                    done = {loop}InLanes<LanesVector>({inputs}, results, out isDecided);

                // What is left over, and what the lanes left open.
                for (int i = isDecided ? done : 0; i < results.Length; i++)
                    if (i >= done || Batch.IsOpen(results[i]))
                        results[i] = {scalar};
                """
            : $"""
                for (int i = 0; i < results.Length; i++)
                    results[i] = {scalar};
                """;

    protected override void WriteMembers(CodeWriter writer)
    {
        writer.Line(Methods);
        foreach (LaneLoop loop in Loops.Where(loop => HasGenericMath && loop.Fits))
            loop.Write(writer);
    }

    private bool HasLanes(string method) => HasGenericMath && Loops.Any(loop => loop.Name == method && loop.Fits);
}
