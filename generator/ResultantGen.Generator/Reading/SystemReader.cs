namespace ResultantGen.Generator;

/// <summary>Reduces <c>[PolynomialSystem]</c> to plain values, or to diagnostics.</summary>
internal static class SystemReader
{
    public static Derivation? Read(AttributeReader reader)
    {
        if (EquationReader.ReadSystem(reader, isElimination: false) is not { } system)
            return null;
        TypeDeclaration type = TypeReader.Read(reader.Type, reader.Compilation);
        return reader.HasRoomFor(new SystemFacade(type, new("", system, 0, 0, SystemMethod.Exact), ""))
            ? new SystemDerivation(type, system)
            : null;
    }
}
