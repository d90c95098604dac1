using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The nested struct <c>Implicit</c> of a shape in space, which wraps a form of the library.</summary>
internal static class ImplicitStruct
{
    public static Member Of(
        ShapeDeclaration shape,
        string source,
        string form,
        string summary,
        IEnumerable<Member> members
    ) => new("Implicit", null, writer =>
        {
            writer.Document(summary);
            writer.Block("public readonly struct Implicit", () =>
            {
                writer.Line($"private readonly {form} _form;");
                writer.Gap();
                writer.Block($"internal Implicit({shape.Self.FullName} source, {form} form)", () =>
                    writer.Lines([$"{source} = source;", "_form = form;"])
                );
                Member[] all =
                [
                    Member.Line(source, "What was implicitized.", $"public {shape.Self.FullName} {source} {{ get; }}"),
                    Member.Line(
                        "Origin",
                        "The origin of the local coordinates.",
                        $"public {Point3} Origin => _form.Origin;"
                    ),
                    Member.Line(
                        "Scale",
                        "The power of two that brings the shape to about unit size.",
                        "public double Scale => _form.Scale;"
                    ),
                    .. members,
                ];
                Array.ForEach(all, member => member.Write(writer));
            });
        });
}
