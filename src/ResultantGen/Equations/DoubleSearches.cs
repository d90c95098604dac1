using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>The searches that prove in doubles, by where their guesses come from.</summary>
internal interface IDoubleSearches
{
    ISolutionSearch From(DoubleReal[] polynomials);

    ISolutionSearch From(DoubleDoubleReal[] polynomials);

    ISolutionSearch From(SolvedInstance start, int attempt);
}

/// <summary>Those in lanes of one width, for the equations of a store.</summary>
internal sealed class DoubleSearches<TLanes>(SearchPlan plan, CoefficientStore coefficients) : IDoubleSearches
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly Certifier<DoubleReal, TLanes> _certifier = new(
        plan.System,
        coefficients.Rounded,
        coefficients.Accuracy,
        new(coefficients)
    );

    public ISolutionSearch From(DoubleReal[] polynomials)
    {
        var guesses = new Guesses<DoubleReal, TLanes>(plan, polynomials, 53);
        return new SolutionSearch<DoubleReal, TLanes>(plan, guesses, _certifier, new(plan, coefficients, guesses));
    }

    public ISolutionSearch From(DoubleDoubleReal[] polynomials) =>
        new SolutionSearch<DoubleReal, TLanes>(plan, new WideGuesses<TLanes>(plan, polynomials), _certifier);

    public ISolutionSearch From(SolvedInstance start, int attempt) =>
        new SolutionSearch<DoubleReal, TLanes>(
            plan with
            {
                Mirror = default,
            },
            new TrackedGuesses<TLanes>(coefficients, start, attempt),
            _certifier
        );
}
