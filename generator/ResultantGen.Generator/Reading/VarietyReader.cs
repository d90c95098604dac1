using ResultantGen.Algebra;

namespace ResultantGen.Generator;

/// <summary>Reduces <c>[Parameterize]</c>, <c>[ImplicitCurve]</c> and <c>[ImplicitSurface]</c> to plain values, or to diagnostics.</summary>
internal static class VarietyReader
{
    public static Derivation? ReadParameterize(AttributeReader reader)
    {
        bool isExtensible = reader.IsExtensible(needsInstances: false);
        if (EquationReader.Names(reader, "Variables", []) is not { } variables || reader.Positional() is not { } texts)
            return null;
        Polynomial?[] parsed =
        [
            .. texts.Select((text, i) => EquationReader.Parse(reader, text as string ?? "", i, variables)),
        ];
        if (texts.Length == 0)
            reader.Report(Diagnostics.NotParameterizable, "There are none. Give at least one.");
        if (reader.Problems.Count > 0 || !isExtensible)
            return null;

        Polynomial[] equations = [.. parsed.OfType<Polynomial>()];
        string through = AttributeReader.Named(reader.Data, "Through") as string ?? "";
        if (ParameterizeDerivation.Points(through) is null)
        {
            reader.Report(
                Diagnostics.NotParameterizable,
                "Through is not a list of points. Part exact numbers by commas, and points by semicolons."
            );
            return null;
        }
        var derivation = new ParameterizeDerivation(
            TypeReader.Read(reader.Type, reader.Compilation),
            new(equations.Select(equation => equation.ToString())),
            new(variables),
            through
        );

        // The parameters are not known yet, so every member's name is reserved whatever its signature.
        List<string> clashes = [.. TypeReader.Clashes(reader.Type, ParameterizeFacade.Reserved)];
        clashes.ForEach(name => reader.Report(Diagnostics.MemberClash, name));
        return clashes.Count == 0 ? derivation : null;
    }

    public static Facade? ReadImplicitCurve(AttributeReader reader) => ReadImplicit(reader, 2);

    public static Facade? ReadImplicitSurface(AttributeReader reader) => ReadImplicit(reader, 3);

    private static QuadricFacade? ReadImplicit(AttributeReader reader, int dimension)
    {
        if (!reader.IsExtensible(needsInstances: false) || reader.Positional() is not [int degree])
            return null;
        if (degree != 2)
            reader.Report(
                Diagnostics.NotParameterizable,
                $"Only degree 2 is parameterized with coefficients that arrive at run time, not degree {degree}. Use [Parameterize] for a fixed equation, or Variety.Parameterize for exact coefficients."
            );
        int basis = AttributeReader.Named(reader.Data, "Basis") as int? ?? 0;
        if (basis is not (0 or 1))
            reader.Report(Diagnostics.UnknownBasis, basis);
        var facade = new QuadricFacade(TypeReader.Read(reader.Type, reader.Compilation), new(dimension, basis == 0));
        return reader.Problems.Count == 0 && reader.HasRoomFor(facade) ? facade : null;
    }
}
