using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Varieties;

namespace ResultantGen.Algebra;

/// <summary>A rational map onto a variety, which reaches all of it but a part of lower dimension if the parameters may be complex.</summary>
public sealed class Parameterization
{
    internal Parameterization(Cover cover, VariableOrder variables, int dimension)
    {
        IEnumerable<string> names = dimension switch
        {
            1 => ["t"],
            2 => ["u", "v"],
            _ => Enumerable.Range(1, dimension).Select(i => $"u{i}"),
        };
        var parameters = new VariableOrder([], variables.Unused(names));
        (Cover, Parameters) = (cover, Array.AsReadOnly(parameters.Names));
        (Numerators, Denominator) = cover.Map.Named(parameters);
        Inverse = cover.Inverse?.Named(variables);
    }

    /// <summary>One for each dimension: t; or u and v; or u1, u2 and so on. Underscores keep them apart from the variables.</summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>One polynomial in the parameters for each variable.</summary>
    public IReadOnlyList<Polynomial> Numerators { get; }

    /// <summary>The denominator of all. No factor divides it and every numerator.</summary>
    public Polynomial Denominator { get; }

    /// <summary>How many complex values of the parameters give a general point.</summary>
    public int Correspondence => Cover.Correspondence;

    /// <summary>Whether the correspondence is 1.</summary>
    public bool IsOneToOne => Correspondence == 1;

    /// <summary>The parameters of a general point as fractions in the variables; null unless the map is one to one.</summary>
    public (IReadOnlyList<Polynomial> Numerators, Polynomial Denominator)? Inverse { get; }

    internal Cover Cover { get; }

    /// <summary>The exact point at a value of each parameter.</summary>
    /// <exception cref="ArgumentException">The count is wrong, or the denominator is zero there.</exception>
    public IReadOnlyList<Rational> Evaluate(params Rational[] parameters) =>
        Arguments.NotNull(parameters, nameof(parameters)).Length == Parameters.Count
            ? Cover.Map.Evaluate(parameters, nameof(parameters))
            : throw new ArgumentException(
                $"The map has {Parameters.Count} parameters, not {parameters.Length}.",
                nameof(parameters)
            );

    /// <summary>Text such as <c>(-t^2 + 1, 2*t) / (t^2 + 1)</c>.</summary>
    public override string ToString() =>
        $"({string.Join(", ", Numerators)})" + (Denominator == 1 ? "" : $" / ({Denominator})");
}
