namespace ResultantGen.Generator;

/// <summary>A user's type as plain values.</summary>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Headers">The partial declarations to write, from the outermost containing type to the type itself.</param>
/// <param name="Name">The identifier, escaped if it is a keyword.</param>
/// <param name="FileName">A name that is unique to the type, even where case is ignored.</param>
/// <param name="MustZeroFields">Whether a struct has fields of its own that the language makes a constructor assign.</param>
/// <param name="NeedsLayout">Whether the struct's fields, now in two parts, lack a declared order.</param>
internal sealed record TypeDeclaration(
    string? Namespace,
    EquatableArray<string> Headers,
    string Name,
    string FileName,
    bool MustZeroFields,
    bool NeedsLayout
);

/// <summary>A curve type as another sees it.</summary>
/// <param name="FullName">The name, qualified from <c>global::</c>.</param>
/// <param name="Shape">Its degree and basis.</param>
/// <param name="IsClass">Whether a value can be null.</param>
/// <param name="Accessibility">The widest that a member with such a parameter can have.</param>
internal sealed record CurveType(string FullName, CurveShape Shape, bool IsClass, string Accessibility);

/// <summary>A valid <c>[PlaneCurve]</c> declaration. The partners begin with the type itself.</summary>
internal sealed record CurveDeclaration(TypeDeclaration Type, EquatableArray<CurveType> Partners)
{
    public CurveType Self => Partners.First();

    public CurveShape Shape => Self.Shape;
}
