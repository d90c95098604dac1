using Microsoft.CodeAnalysis;

namespace ResultantGen.Generator;

/// <summary>A diagnostic as plain values, which holds no syntax tree alive.</summary>
internal sealed record Problem(DiagnosticDescriptor Descriptor, Place Place, EquatableArray<string> Arguments)
{
    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(Descriptor, Location.Create(Place.Path, Place.Span, Place.Lines), [.. Arguments]);
}

/// <summary>What reading one attribute gave, and where it stands. The place is kept out of the model, which edits would move.</summary>
internal sealed record Reading<T>(T? Model, EquatableArray<Problem> Problems, Place? Place)
    where T : class;
