using System.Runtime.InteropServices;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;

namespace ResultantGen.Equations;

/// <summary>One thread's rungs of a system: the generated elimination, the general family, and one for each pattern of zero parameters that has needed it.</summary>
/// <remarks>A caller whose target never climbs passes the same zeros on every call, and should pay for their template once.</remarks>
/// <param name="coefficients">The thread's coefficients.</param>
/// <param name="kernel">The generated elimination, whose pivots were chosen at compile time for parameters without zeros.</param>
/// <param name="plan">What that leads to.</param>
/// <param name="formulation">That of the general family, which all threads share.</param>
internal sealed class FamilySolvers(
    CoefficientStore coefficients,
    IUnrolledSystemKernel? kernel,
    SearchPlan plan,
    Lazy<Formulation?> formulation
)
{
    private const int MaxPatterns = 64;

    private readonly DoubleReal[] _polynomials = plan.NewPolynomials<DoubleReal>();
    private readonly Dictionary<ulong, FamilySolver?> _patterns = [];

    private FamilySolver? General => field ??= formulation.Value is { } general ? new(coefficients, general) : null;

    private ISolutionSearch Search => field ??= plan.InDoubles(coefficients).From(_polynomials);

    /// <summary>Solves for the parameters that are in the store.</summary>
    public bool TrySolve(ref SolutionList found)
    {
        bool isRegular = false;
        if (kernel is not null && SystemLadder.Enter(SystemRung.Unrolled))
        {
            Span<double> polynomials = MemoryMarshal.Cast<DoubleReal, double>(_polynomials.AsSpan());
            kernel.Eliminate(MemoryMarshal.Cast<DoubleReal, double>(coefficients.Rounded), polynomials);

            // Pivots that are in doubt would seldom lead to good guesses.
            isRegular = polynomials[polynomials.Length - 1] < 0.25;
            if (isRegular && Search.TryFind(ref found))
                return true;
        }
        ulong zeros = Zeros(coefficients.Parameters);
        return Of(zeros) is { } family
            && ((isRegular && zeros == 0) || family.IsRegular())
            && family.TrySolve(ref found);
    }

    private static ulong Zeros(ReadOnlySpan<double> parameters)
    {
        ulong zeros = 0;
        for (int i = 0; i < Math.Min(parameters.Length, 64); i++)
            zeros |= parameters[i] == 0 ? 1UL << i : 0;
        return zeros;
    }

    /// <summary>Null if with these zeros the solutions are never finitely many and simple.</summary>
    private FamilySolver? Of(ulong zeros) =>
        zeros == 0 ? General
        : _patterns.TryGetValue(zeros, out FamilySolver? family) ? family
        : _patterns.Count == MaxPatterns ? General
        : _patterns[zeros] = Derive(zeros);

    private FamilySolver? Derive(ulong zeros) =>
        Formulation.Of(Template.Of(plan.System, plan.System.Unknowns - 1, zeros), isGeneral: true) is { } special
            ? new(coefficients, special)
            : null;
}
