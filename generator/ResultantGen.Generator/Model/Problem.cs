using Microsoft.CodeAnalysis;

namespace ResultantGen.Generator.Model;

/// <summary>A diagnostic as plain values, which holds no syntax tree alive.</summary>
internal sealed record Problem(DiagnosticDescriptor Descriptor, Place Place, EquatableArray<string> Arguments)
{
    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(Descriptor, Location.Create(Place.Path, Place.Span, Place.Lines), [.. Arguments]);
}

/// <summary>What reading one attribute gave. Its place and scope are kept out of the model, since most edits change them.</summary>
internal sealed record AttributeUse<T>(T? Model, EquatableArray<Problem> Problems, Place? Place, Scope? Scope)
    where T : class;
