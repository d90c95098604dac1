namespace ResultantGen.Generator.Model;

/// <summary>A member of a type, as far as it can clash with another.</summary>
/// <param name="Name">Its identifier; else <c>.ctor</c>, <c>this[]</c>, or a text such as <c>operator ==</c>.</param>
/// <param name="Signature">The parameter types of a method or constructor, which may be overloaded; else null.</param>
/// <param name="Display">How a diagnostic names it.</param>
internal sealed record Member(string Name, string? Signature, string Display = "")
{
    public static string SignatureOf(
        TypeDeclaration owner,
        int arity,
        IEnumerable<(bool IsRef, string Type)> parameters
    ) => $"{arity}: {string.Join(", ", parameters)}".Replace(owner.FullName, owner.Reference);

    public bool ClashesWith(Member other) =>
        Name == other.Name && (Signature is null || other.Signature is null || Signature == other.Signature);
}

/// <summary>The names that already mean something in a user's type.</summary>
/// <param name="Declared">The members that the user wrote, the type parameters and the type itself.</param>
/// <param name="Taken">Their names, and every other to which a new member would give another meaning.</param>
internal sealed record Scope(EquatableArray<Member> Declared, EquatableArray<string> Taken)
{
    /// <summary>A name that stands only where a type must, so that nothing but a nested type can hide it.</summary>
    public static string AsType(string name) => "type " + name;
}
