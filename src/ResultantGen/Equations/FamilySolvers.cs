using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;

namespace ResultantGen.Equations;

/// <summary>One thread's families of a system: the general one, and one for each pattern of zero parameters that has needed it.</summary>
/// <remarks>A caller whose target never climbs passes the same zeros on every call, and should pay for their template once.</remarks>
internal sealed class FamilySolvers(
    ISystemKernel kernel,
    ParametricSystem system,
    int count,
    Lazy<Formulation?> formulation
)
{
    private const int MaxPatterns = 64;

    private readonly FamilySolver _general = new(kernel, system, count, formulation);
    private readonly Dictionary<ulong, FamilySolver?> _patterns = [];

    public bool TrySolve(ReadOnlySpan<double> parameters, ref SolutionList found) =>
        _general.TryUnrolled(parameters, ref found) || (Of(parameters)?.TryPivoted(parameters, ref found) ?? false);

    /// <summary>Null if with these zeros the solutions are never finitely many and simple.</summary>
    private FamilySolver? Of(ReadOnlySpan<double> parameters)
    {
        ulong zeros = 0;
        for (int i = 0; i < Math.Min(parameters.Length, 64); i++)
            zeros |= parameters[i] == 0 ? 1UL << i : 0;
        if (_patterns.TryGetValue(zeros, out FamilySolver? family))
            return family;
        return zeros == 0 || _patterns.Count == MaxPatterns ? _general : _patterns[zeros] = Derive(zeros);
    }

    private FamilySolver? Derive(ulong zeros) =>
        Formulation.Of(Template.Of(system, system.Unknowns - 1, zeros), isGeneral: true) is { } special
            ? new(kernel, system, special.Count, new(() => special))
            : null;
}
