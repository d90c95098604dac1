namespace ResultantGen.Generator;

/// <summary>A user's type as plain values.</summary>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Headers">The partial declarations to write, from the outermost containing type to the type itself.</param>
/// <param name="Name">The identifier, escaped if it is a keyword.</param>
/// <param name="FileName">A name that is unique to the type, even where case is ignored.</param>
/// <param name="MustZeroFields">Whether a struct has fields of its own that the language makes a constructor assign.</param>
/// <param name="NeedsLayout">Whether the struct's fields, now in two parts, lack a declared order.</param>
/// <param name="HasGenericMath">Whether the user's target and language have static members in interfaces.</param>
internal sealed record TypeDeclaration(
    string? Namespace,
    EquatableArray<string> Headers,
    string Name,
    string FileName,
    bool MustZeroFields,
    bool NeedsLayout,
    bool HasGenericMath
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

    public static PointType Own(int dimension) =>
        new($"{Names.Library}Point{dimension}", new("XYZ".Take(dimension).Select(axis => $"{axis}")));

    /// <summary>C# that turns a value into the library's point, of the same dimension unless another is given.</summary>
    public string Read(string value, int dimension = 0) =>
        IsOwn && dimension <= Members.Count
            ? value
            : $"new {Own(Math.Max(dimension, Members.Count)).FullName}({string.Join(", ", Members.Select(member => $"{value}.{member}"))}{(dimension > Members.Count ? ", 0" : "")})";

    /// <summary>C# that turns the library's point, of the same dimension unless another is given, into this type.</summary>
    public string Make(string value, int dimension = 0) =>
        IsOwn && dimension <= Members.Count
            ? value
            : $"new {FullName}({string.Join(", ", Own(Members.Count).Members.Select(axis => $"{Cast}{value}.{axis}"))})";

    /// <summary>Statements that return a library's point as this type.</summary>
    public string[] Return(string call, int dimension = 0) =>
        Make("result", dimension) is not "result" and var made
            ? [$"var result = {call};", $"return {made};"]
            : [$"return {call};"];
}

/// <summary>A shape type as another sees it.</summary>
/// <param name="FullName">The name, qualified from <c>global::</c>.</param>
/// <param name="Shape">Its degrees and basis.</param>
/// <param name="Point">The type of its points.</param>
/// <param name="IsClass">Whether a value can be null.</param>
/// <param name="Accessibility">The widest that a member with such a parameter can have.</param>
/// <param name="IsSequential">Whether it is a struct whose fields certainly lie in the order of their declaration.</param>
internal sealed record ShapeType(
    string FullName,
    Shape Shape,
    PointType Point,
    bool IsClass,
    string Accessibility,
    bool IsSequential
)
{
    /// <summary>Whether the fields may be those of its kernel; then C# for the test, and for a variable seen as the kernel.</summary>
    public bool MayMatch => IsSequential && Point.IsOwn;

    public string Match => $"{Names.Services}ShapeBits.Match<{FullName}, {Shape.Kernel.FullName}>()";

    public CurveShape Curve => (CurveShape)Shape;

    public string AsKernel(string variable) =>
        $"{Names.Services}ShapeBits.As<{FullName}, {Shape.Kernel.FullName}>({variable})";

    public override string ToString() => FullName;
}

/// <summary>A valid declaration of a shape. The partners begin with the type itself.</summary>
internal sealed record ShapeDeclaration(TypeDeclaration Type, EquatableArray<ShapeType> Partners)
{
    public ShapeType Self => Partners.First();

    public PointType Point => Self.Point;

    /// <summary>Whether spans of its points can be read and written in lanes.</summary>
    public bool HasLanes => Type.HasGenericMath && Point.IsOwn;
}
