using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;

namespace ResultantGen.Equations;

/// <summary>The whole ladder for one system, with the buffers of one thread.</summary>
/// <param name="coefficients">The store of the system that is solved.</param>
/// <param name="families">Its rungs in floats; null if it has a multiple solution for all parameters.</param>
/// <param name="measured">The store of the caller's equations, if those are more and agree only within a tolerance.</param>
internal sealed class ThreadSolver(CoefficientStore coefficients, FamilySolvers? families, CoefficientStore? measured)
{
    private double[] _solutions = [];

    public CoefficientStore Coefficients => coefficients;

    private CoefficientStore Given => measured ?? coefficients;

    private Contacts Contacts => field ??= new(Given);

    /// <summary>Adds the exact solutions, or returns false if there are infinitely many.</summary>
    public bool TrySolve(ReadOnlySpan<double> parameters, ref SolutionList found) =>
        measured is null
            ? TryLadder(parameters, coefficients.TryRound(parameters), ref found)
            : Study(measured.System, parameters, ref found);

    /// <summary>Adds a real point for each cluster of solutions within a tolerance, or returns false in the same way.</summary>
    public bool TrySolve(ReadOnlySpan<double> parameters, double tolerance, ref SolutionList found)
    {
        if (tolerance == 0 || !Given.TryRound(parameters))
            return TrySolve(parameters, ref found);
        bool isRounded = measured is null || coefficients.TryRound(parameters);
        for (int width = 2 * Given.System.Unknowns; ; )
        {
            var all = new SolutionList(_solutions, width / 2, isComplex: true, tolerance);
            if (!TryLadder(parameters, isRounded, ref all))
                return measured is not null && TrySolve(parameters, ref found);
            if (all.Count * width <= _solutions.Length)
            {
                Contacts.Gather(
                    _solutions.AsSpan(0, all.Count * width),
                    areExact: measured is null,
                    tolerance,
                    ref found
                );
                return true;
            }
            _solutions = new double[all.Count * width];
        }
    }

    private static bool Study(ParametricSystem system, ReadOnlySpan<double> parameters, ref SolutionList found) =>
        PreciseSolver.Solve(system.Specialize(parameters.ToArray().Select(Dyadic.FromDouble)), ref found);

    private bool TryLadder(ReadOnlySpan<double> parameters, bool isRounded, ref SolutionList found) =>
        (isRounded && families is not null && families.TrySolve(ref found))
        || Study(coefficients.System, parameters, ref found);
}
