using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Surfaces;

/// <summary>Inversion formulas of low degree: surfaces s V - U = 0 that follow the point, found by linear algebra.</summary>
internal static class MovingSurfaces
{
    private const int MaxDegree = 2;

    /// <summary>One parameter as a fraction U / V in the coordinates, of the least degree; null if that is not small.</summary>
    public static RationalMap? Inverse(RationalMap map, int parameter)
    {
        for (int degree = 1; degree <= MaxDegree; degree++)
        {
            // Lowest degrees first, so that the first relation is the simplest.
            Exponents[] forms =
            [
                .. Exponents.OfDegree(map.Count + 1, degree).OrderByDescending(form => form[map.Count]),
            ];
            Multivariate[] values = [.. forms.Select(form => new Multivariate(new(1), form).Compose(map.Coordinates))];
            foreach (
                Integer[] relation in Nullspace.Of([
                    .. values,
                    .. values.Select(p => -p * Multivariate.Variable(parameter)),
                ])
            )
            {
                Multivariate Part(int first) =>
                    Multivariate.Of(forms.Select((form, i) => (form.Take(map.Count), relation[first + i])));
                if (!map.Substitute(Part(forms.Length)).IsZero)
                    return new RationalMap([Part(0), Part(forms.Length)]).InLowestTerms();
            }
        }
        return null;
    }
}
