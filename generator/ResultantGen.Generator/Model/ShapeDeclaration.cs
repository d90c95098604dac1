namespace ResultantGen.Generator.Model;

/// <summary>A user's type as plain values.</summary>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Headers">The partial declarations to write, from the outermost containing type to the type itself.</param>
/// <param name="Name">The identifier, escaped if it is a keyword.</param>
/// <param name="Reference">The name that certainly means the type in its own members.</param>
/// <param name="FullName">The name, qualified from <c>global::</c>.</param>
/// <param name="FileName">A name that is unique to the type, even where case is ignored.</param>
/// <param name="MustZeroFields">Whether a struct has fields of its own that the language makes a constructor assign.</param>
/// <param name="NeedsLayout">Whether the struct's fields, now in two parts, lack a declared order.</param>
/// <param name="HasGenericMath">Whether the user's target and language have static members in interfaces.</param>
/// <param name="HasJson">Whether the user's target has the library's converters for System.Text.Json.</param>
internal sealed record TypeDeclaration(
    string? Namespace,
    EquatableArray<string> Headers,
    string Name,
    string Reference,
    string FullName,
    string FileName,
    bool MustZeroFields,
    bool NeedsLayout,
    bool HasGenericMath,
    bool HasJson
);

/// <summary>The type in which a shape takes and returns points.</summary>
/// <param name="FullName">The name, qualified from <c>global::</c>.</param>
/// <param name="Members">Its coordinates.</param>
/// <param name="Cast">What its constructor needs before a double.</param>
/// <param name="HasFloats">Whether a coordinate is rounded to a float, by the cast or inside the type.</param>
internal sealed record PointType(
    string FullName,
    EquatableArray<string> Members,
    string Cast = "",
    bool HasFloats = false
)
{
    public bool IsOwn => FullName == Own(Members.Count).FullName;

    public override string ToString() => FullName;

    public static PointType Own(int dimension) =>
        new($"global::ResultantGen.Point{dimension}", new("XYZ".Take(dimension).Select(axis => $"{axis}")));
}

/// <summary>A shape type as it, or another that names it as a partner, sees it.</summary>
/// <param name="Name">The name that certainly means it there.</param>
/// <param name="Shape">Its degrees and basis.</param>
/// <param name="Point">The type of its points.</param>
/// <param name="IsClass">Whether a value can be null.</param>
/// <param name="Accessibility">The widest that a member with such a parameter can have.</param>
/// <param name="IsBareStruct">Whether it is a struct with no field and no layout of its own.</param>
internal sealed record ShapeType(
    string Name,
    Shape Shape,
    PointType Point,
    bool IsClass,
    string Accessibility,
    bool IsBareStruct
)
{
    /// <summary>Whether its fields are those of the struct of its formulas, so that no call needs to copy them.</summary>
    public bool IsReadInPlace => IsBareStruct && Point.IsOwn;

    public CurveShape Curve => (CurveShape)Shape;

    public override string ToString() => Name;
}

/// <summary>A valid declaration of a shape.</summary>
/// <param name="Type">The user's type.</param>
/// <param name="Partners">The shapes that it intersects, beginning with itself.</param>
/// <param name="Fields">The names by which a struct's own fields can be compared; null if one has none.</param>
/// <param name="Storage">How serializers read it back.</param>
/// <param name="Mirrored">The partners that get extension methods to call it in turn.</param>
internal sealed record ShapeDeclaration(
    TypeDeclaration Type,
    EquatableArray<ShapeType> Partners,
    EquatableArray<string>? Fields,
    Storage Storage,
    EquatableArray<ShapeType> Mirrored
)
{
    public ShapeType Self => Partners.First();

    public PointType Point => Self.Point;
}
