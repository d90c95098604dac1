namespace ResultantGen.Generator;

/// <summary>The generated part of a user's type: documented members that check their arguments and call kernels.</summary>
internal abstract record Facade(TypeDeclaration Type)
{
    public abstract IEnumerable<Member> Members();

    public abstract IEnumerable<KernelFile> Kernels();

    public string Print()
    {
        // Members may hide inherited ones, use obsolete types, and share kernel names with a friend assembly.
        var writer = new CodeWriter("CS0108, CS0114, CS0436, CS0612, CS0618");
        List<string> headers = [.. Type.Headers];
        if (Type.Namespace is { } name)
            headers.Insert(0, "namespace " + name);

        void Nest(int depth)
        {
            if (depth == headers.Count - 1 && Attribute is not null)
                writer.Line(Attribute);
            if (depth < headers.Count)
                writer.Block(headers[depth], () => Nest(depth + 1));
            else
                Members().ToList().ForEach(member => member.Write(writer));
        }
        Nest(0);
        return writer.ToString();
    }

    /// <summary>An attribute that the type needs.</summary>
    protected virtual string? Attribute => null;
}
