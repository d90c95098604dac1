using ResultantGen.Algebra;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Varieties;

/// <summary>The algebra behind <c>[Parameterize]</c>.</summary>
internal sealed record ParameterizeDerivation(
    TypeDeclaration Type,
    EquatableArray<string> Equations,
    EquatableArray<string> Variables,
    string Through
) : Derivation(Type)
{
    /// <summary>Products of small terms that the construction may take: a few seconds.</summary>
    private const long Budget = 8_000_000;

    /// <summary>The Jacobian has every term once more for each parameter, and must stay a size that the JIT optimises.</summary>
    private const int MaxJacobianTerms = 3000;

    /// <summary>The points in a text such as "1, 0; 3/5, 0.8"; null if it holds anything but numbers.</summary>
    public static Rational[][]? Points(string text)
    {
        Rational?[][] points =
        [
            .. from point in text.Split(';')
            where point.Trim().Length > 0
            select Array.ConvertAll(point.Split(','), item =>
                Polynomial.TryParse(item, out Polynomial? p) && p.Degree < 1 ? p.Evaluate() : (Rational?)null
            ),
        ];
        return points.Any(point => point.Contains(null))
            ? null
            : [.. points.Select(point => point.OfType<Rational>().ToArray())];
    }

    public override Outcome Run(CancellationToken cancellation) =>
        Within(Budget, Derive, cancellation)
        ?? OverBudget(
            $"parameterizing takes over {Budget / 1_000_000} million products of terms, or an equation has a degree over 200"
        );

    private static Outcome Refusal(string reason) => Outcome.Refusal(Diagnostics.NotParameterizable, reason);

    private Outcome Derive()
    {
        (Polynomial[] equations, string[] variables) = ([.. Equations.Select(Polynomial.Parse)], [.. Variables]);
        Rational[][] points = Points(Through)!;
        if (
            points.Select(point => Variety.Fault(equations, variables, point)).OfType<string>().FirstOrDefault() is
            { } fault
        )
            return Refusal(fault);

        Parameterization map;
        try
        {
            map = Variety.Parameterize(equations, variables, points);
        }
        catch (NotParameterizableException refusal)
        {
            return Refusal(
                refusal.Message
                    + (
                        refusal.Obstacle == ParameterizationObstacle.NoRationalPointFound
                            ? " Points go in the property Through."
                            : ""
                    )
            );
        }
        if (map.Parameters.Count == 0)
            return Refusal(
                $"They define the single point {map}, which has no parameter. Remove an equation, or add a variable."
            );

        (Exponents Monomial, Integer Coefficient)[] terms =
        [
            .. map.Cover.Map.Coordinates.Concat(map.Cover.Inverse?.Coordinates ?? []).SelectMany(p => p.Terms),
        ];
        if (
            terms.Length * (map.Parameters.Count + 1) > MaxJacobianTerms
            || terms.Any(term => term.Coefficient.Value.BitLength() > MaxBits)
        )
            return OverBudget(
                $"the map and its Jacobian have over {MaxJacobianTerms} terms, or a coefficient too large for doubles"
            );

        static EquatableArray<string> Texts((IReadOnlyList<Polynomial> Numerators, Polynomial Denominator) fractions) =>
            new(fractions.Numerators.Append(fractions.Denominator).Select(p => p.ToString()));
        var kernel = new ParameterizeKernel(
            KernelName("Map"),
            Variables,
            new(map.Parameters),
            Texts((map.Numerators, map.Denominator)),
            map.Inverse is { } inverse ? Texts(inverse) : new([])
        );
        return Outcome.Of(new ParameterizeFacade(Type, kernel, Equations, map.ToString(), map.Correspondence));
    }
}
