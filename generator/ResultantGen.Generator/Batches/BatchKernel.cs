using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The lane loops that belong to another kernel, and the members that call them.</summary>
internal abstract record BatchKernel(KernelFile Scalar) : KernelFile
{
    public override string Name => Scalar.Name + "Batch";

    protected override string Summary => $"The formulas of {Scalar.Name} over spans.";

    protected override string? Interface => null;

    protected abstract IEnumerable<LaneLoop> Loops { get; }

    /// <summary>A method that fills a span with what a scalar method gives for each item.</summary>
    /// <param name="head">All that stands before the parameters. It ends in the scalar method's name.</param>
    /// <param name="inputs">Each span, and how many of its values belong to one item.</param>
    /// <param name="resultType">The type of one result.</param>
    /// <param name="scalarArguments">C# for the arguments of item i.</param>
    /// <param name="laneArguments">C# for what the loop takes before the inputs; null if the user's types rule lanes out.</param>
    /// <param name="setUp">Statements that the arguments need.</param>
    public Member Many(
        string head,
        (Parameter Span, int Each)[] inputs,
        string resultType,
        string scalarArguments,
        string? laneArguments,
        params string[] setUp
    )
    {
        string name = head.Substring(head.LastIndexOf(' ') + 1);

        string arguments =
            $"{laneArguments}{string.Join(", ", inputs.Select(input => input.Span.Name))}, results, out isDecided";
        string scalar = $"results[i] = {name}({scalarArguments});";
        string[] lanes =
        [
            "int done = 0;",
            "bool isDecided = true;",
            $"if ({Services}Lanes512.IsSupported) done = {FullName}.{name}<{Services}Lanes512>({arguments});",
            $"else if ({Services}LanesVector.IsSupported) done = {FullName}.{name}<{Services}LanesVector>({arguments});",
            $"for (int i = isDecided ? done : 0; i < results.Length; i++) if (i >= done || {Services}Batch.IsOpen(results[i])) {scalar}",
        ];
        Member Method(bool hasLanes) =>
            Member.Method(
                head + "Many",
                [.. inputs.Select(input => input.Span), new(Span(resultType), "results", "One for each item.")],
                new(
                    $"The result of {name} for each of many items.",
                    Remarks: hasLanes
                        ? "Method: an item in each lane of the widest vectors. Any that a lane cannot decide goes to the scalar method."
                        : "Method: a scalar loop. Lanes need .NET 8, C# 11, the library's point types and a formula that is small enough.",
                    Refuses: "The lengths do not match, the spans overlap, or the scalar method refuses an item."
                ),
                [
                    .. inputs.Select(input =>
                        $"{Services}Batch.Match({input.Span.Name}, {input.Each}, results, nameof({input.Span.Name}));"
                    ),
                    .. setUp,
                    .. hasLanes ? lanes : [$"for (int i = 0; i < results.Length; i++) {scalar}"],
                ]
            );

        // The signature alone, which every edit checks for clashes, records no formula.
        return Method(false) with
        {
            Write = writer =>
                Method(laneArguments is not null && Loops.Any(loop => loop.Name == name && loop.Fits)).Write(writer),
        };
    }

    protected override void WriteMembers(CodeWriter writer)
    {
        foreach (LaneLoop loop in Loops.Where(loop => loop.Fits))
            loop.Write(writer);
    }
}
