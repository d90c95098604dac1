using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>A change of some unknowns' signs that takes solutions to solutions. The default value changes none.</summary>
/// <param name="Odd">A bit for each unknown that changes.</param>
/// <param name="Last">The unknown that the template keeps to the last.</param>
internal readonly record struct Mirror(int Odd, int Last)
{
    /// <summary>The odd unknown by which each odd one is multiplied to become even.</summary>
    public int Partner { get; } = (Odd >> Last & 1) != 0 ? Last : (int)Math.Log((Odd & -Odd) + 0.5, 2);

    /// <summary>One under which each equation is even or odd.</summary>
    public static Mirror Of(ParametricSystem system, int last)
    {
        var mirror = new Mirror((1 << system.Unknowns) - 1, last);
        while (!system.Supports.All(support => support.All(m => mirror.Keeps(m) == mirror.Keeps(support[0]))))
            mirror = new(mirror.Odd - 1, last);
        return mirror;
    }

    public bool Changes(int unknown) => (Odd >> unknown & 1) != 0;

    public bool Keeps(Exponents monomial)
    {
        int changes = 0;
        for (int v = 0; v < monomial.Length; v++)
            changes += Changes(v) ? monomial[v] : 0;
        return changes % 2 == 0;
    }

    /// <summary>What two mirror images share in place of an unknown.</summary>
    public Exponents Invariant(int unknown) =>
        Exponents.Power(unknown) * (Changes(unknown) ? Exponents.Power(Partner) : default);
}
