namespace ResultantGen.Generator.Printing;

/// <summary>A file with an internal struct, or a part of one, shared by all the types of an assembly that need it.</summary>
/// <remarks>Kernels have a namespace of their own, where no name of the user's can hide one that they use.</remarks>
internal abstract record KernelFile
{
    public const string Namespace = "ResultantGen.Generated";

    public const string Inline = "[MethodImpl(MethodImplOptions.AggressiveInlining)]";

    /// <summary>For long methods. Inlined, they would use up their caller's budget, and leave their own operators as calls.</summary>
    public const string NeverInline = "[MethodImpl(Compile.Apart)] // Never inlined, and optimised at the first call.";

    /// <summary>The name of the file, and of the struct unless it extends another.</summary>
    public abstract string Name { get; }

    public string FullName => $"global::{Namespace}.{Name}";

    protected abstract string Summary { get; }

    protected virtual string? Interface => null;

    /// <summary>The kernel that this file is a further part of.</summary>
    protected virtual string? Extends => null;

    public string Print()
    {
        var writer = new CodeWriter();
        writer.Line(
            $$"""
            #pragma warning disable CS0436 // A friend assembly may have a kernel of the same name.

            namespace {{Namespace}}
            {
                using global::System;
                using global::System.Runtime.CompilerServices;
                using global::ResultantGen.CompilerServices;
                using static global::ResultantGen.CompilerServices.Arithmetic;

                {{(Extends is null ? $"/// <summary>{Summary}</summary>" : "// " + Summary)}}
                internal readonly partial struct {{Extends ?? Name}}{{(Interface is null ? "" : " : " + Interface)}}
                {
            """
        );
        WriteMembers(writer);
        writer.Line("}\n}");
        return writer.ToString();
    }

    protected abstract void WriteMembers(CodeWriter writer);
}
