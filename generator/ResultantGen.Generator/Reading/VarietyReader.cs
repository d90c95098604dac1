using ResultantGen.Algebra;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Varieties;

namespace ResultantGen.Generator.Reading;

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
            .. texts.Select(
                (text, i) => EquationReader.Parse(reader, text as string ?? "", i, variables, parser => parser.Expand())
            ),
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
        return new ParameterizeDerivation(
            reader.Declaration,
            new(equations.Select(equation => equation.ToString())),
            new(variables),
            through
        );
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
        return reader.Problems.Count == 0 ? new(reader.Declaration, new(dimension, basis == 0)) : null;
    }
}
