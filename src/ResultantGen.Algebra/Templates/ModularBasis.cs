using System.Numerics;
using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>The reduced Gröbner basis of a system without parameters, from runs of its template modulo primes.</summary>
/// <remarks>Buchberger's algorithm over the integers can pass through coefficients far longer than those it ends with.</remarks>
internal static class ModularBasis
{
    /// <summary>A residue passes for a fraction only if that is shorter by this many bits, as by chance it all but never is.</summary>
    private const int Margin = 64;

    /// <summary>The basis in the template's order, if there are finitely many solutions.</summary>
    public static List<OrderedPolynomial> Of(Template template)
    {
        Exponents[] leading = [.. template.Leading.OrderBy(m => m, Template.Order)];
        List<Exponents> standard = Staircase.Monomials(template.Leading, template.System.Unknowns);
        var one = new SlottedPolynomial([default], template.Instance.Count);
        var normalForms = new TemplateStage([.. leading.Select(one.Times)], template.Basis, standard);
        var slots = new Residue[one.Slot + 1];
        var room = new Residue[Math.Max(template.Room, normalForms.Size)];
        var lifted = new Integer[leading.Length * standard.Count];

        (BigInteger modulus, int enough) = (1, 2 * Margin);
        IntegerPolynomial coefficients = new([.. template.System.Coefficients.Select(c => c.Leading.Coefficient)]);
        foreach ((PrimeField field, long[][] images) in PrimeField.Reduce(coefficients))
        {
            Work.Spend((template.Cost + normalForms.Cost) / 4 + (long)lifted.Length * (modulus.BitLength() / 256 + 1));
            Array.ConvertAll(images[0], image => new Residue(image, field.Prime)).CopyTo(slots, 0);
            slots[one.Slot] = new(1, field.Prime);
            if (!template.Run<Residue>(slots, room))
                continue;
            normalForms.Reduce<Residue>(slots, room);
            field.Lift(
                lifted,
                modulus,
                [
                    .. from i in Enumerable.Range(0, leading.Length)
                    from entry in room.Skip(i * normalForms.Columns.Length).Take(standard.Count)
                    select field.Residue(entry.Value),
                ]
            );
            if ((modulus *= field.Prime).BitLength() < enough)
                continue;
            if (RationalLifting.Reconstruct(lifted, modulus, Margin) is { } tails)
                return [.. leading.Select((monomial, i) => Member(monomial, standard, tails, i * standard.Count))];
            enough *= 2;
        }
        throw new InvalidOperationException("The primes ran out.");
    }

    private static OrderedPolynomial Member(Exponents leading, List<Exponents> standard, Fractions tails, int start) =>
        OrderedPolynomial.Of(
            Multivariate.Of(
                standard
                    .Select((m, j) => (m, new Integer(-tails.Numerators[start + j])))
                    .Append((leading, tails.Denominator))
            ),
            Exponents.CompareDegRevLex
        );
}
