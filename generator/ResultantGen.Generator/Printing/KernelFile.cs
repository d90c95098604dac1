namespace ResultantGen.Generator;

/// <summary>A file with one internal struct of formulas, shared by all the types of an assembly that need it.</summary>
/// <remarks>Kernels have a namespace of their own, where no name of the user's can hide one that they use.</remarks>
internal abstract record KernelFile
{
    public const string Inline = "[MethodImpl(MethodImplOptions.AggressiveInlining)]";

    /// <summary>For long methods. Inlined, they would use up their caller's budget, and leave their own operators as calls.</summary>
    public const string Outline = "[MethodImpl(Compile.Apart)]";

    private const string Namespace = "ResultantGen.Generated";

    public abstract string Name { get; }

    public string FullName => $"global::{Namespace}.{Name}";

    protected abstract string Summary { get; }

    protected abstract string? Interface { get; }

    public string Print()
    {
        // A friend assembly may have generated a kernel of the same name; the local one wins.
        var writer = new CodeWriter("CS0436");
        writer.Block("namespace " + Namespace, () =>
        {
            writer.Line("using global::System;");
            writer.Line("using global::System.Runtime.CompilerServices;");
            writer.Line("using global::ResultantGen.CompilerServices;");
            writer.Line("using static global::ResultantGen.CompilerServices.Arithmetic;");
            writer.Document(Summary);
            writer.Block($"internal readonly struct {Name}{(Interface is null ? "" : " : " + Interface)}", () =>
                WriteMembers(writer)
            );
        });
        return writer.ToString();
    }

    protected abstract void WriteMembers(CodeWriter writer);
}
