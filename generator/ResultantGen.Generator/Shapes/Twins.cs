using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The two forms of a query with several results.</summary>
internal static class Twins
{
    public static readonly Parameter Tolerance = new(
        "double",
        "tolerance",
        "A distance, or 0 for the answer of exact arithmetic.",
        Default: "0"
    );

    /// <summary>A method that fills a span with items of the buffer's type, and its twin that returns an array.</summary>
    public static IEnumerable<Member> Of(
        string accessibility,
        string name,
        Parameter[] inputs,
        Parameter item,
        Parameter? tolerance,
        string summary,
        string[] body,
        string? remarks = null,
        string room = "MaxHits"
    )
    {
        Parameter buffer = item with
        {
            Type = Span(item.Type),
            Doc = $"Room for the results. {room} is always enough.",
        };
        Parameter[] options = tolerance is null ? [] : [tolerance];
        Parameter[] all = [.. inputs, buffer, .. options];
        const string Refuses = "An argument is out of its range";
        yield return Member.Method(
            $"{accessibility} int {name}",
            all,
            new(
                summary,
                "The number of results, which are in ascending order.",
                remarks,
                Refuses + ", or the results do not fit."
            ),
            body
        );
        yield return Member.Method(
            $"{accessibility} {item.Type}[] {name}",
            [.. inputs, .. options],
            new(summary, "The results, in ascending order.", remarks, Refuses + "."),
            [
                $"{buffer.Type} {buffer.Name} = stackalloc {item.Type}[{room}];",
                $"return {buffer.Name}.Slice(0, {name}({string.Join(", ", all.Select(parameter => parameter.Argument))})).ToArray();",
            ]
        );
    }
}
