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
/// <param name="Acquired">The members that it inherits, but for those of every object, or that the compiler gives a record.</param>
/// <param name="Mentioned">Every identifier in its source.</param>
internal sealed record Scope(
    EquatableArray<Member> Declared,
    EquatableArray<string> Acquired,
    EquatableArray<string> Mentioned
)
{
    public IEnumerable<string> MemberNames => Declared.Select(member => member.Name).Concat(Acquired);
}
