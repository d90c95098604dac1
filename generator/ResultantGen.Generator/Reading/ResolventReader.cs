using ResultantGen.Algebra.Polynomials;

namespace ResultantGen.Generator;

/// <summary>Tells <c>[Resultant]</c> for three cubics in one variable from the square cases.</summary>
internal static class ResolventReader
{
    public static Facade? Read(AttributeReader reader)
    {
        string variables = AttributeReader.Named(reader.Data, "Variables") as string ?? "";
        if (reader.Positional() is not [3, 3, 3] || !PolynomialScanner.IsName(variables.Trim()))
            return EquationReader.ReadResultant(reader);
        var facade = new ResolventFacade(TypeReader.Read(reader.Type, reader.Compilation));
        return reader.IsExtensible(needsInstances: false) && reader.HasRoomFor(facade) ? facade : null;
    }
}
