using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Equations;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>The ladder behind the members that <see cref="PolynomialSystemAttribute"/> generates.</summary>
/// <remarks>A solution is a struct of doubles alone: one for each unknown, or two if it is complex.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1001", Justification = "An instance lives in a static field as long as its assembly.")]
public sealed class SystemSolver
{
    /// <summary>Products of small terms that one call may take.</summary>
    private const long Budget = 200_000_000;

    private readonly string[] _parameters;
    private readonly int _count;
    private readonly ParametricSystem _system;
    private readonly ThreadLocal<FamilySolvers>? _families;

    /// <summary>Reads a system.</summary>
    /// <param name="kernel">Its formulas; null unless it is square and its solutions are simple in general.</param>
    /// <param name="unknowns">The names of the unknowns.</param>
    /// <param name="parameters">The names of the parameters.</param>
    /// <param name="equations">The text of each equation.</param>
    /// <param name="count">The greatest number of isolated solutions.</param>
    /// <param name="last">The unknown that is cheapest to keep to the last.</param>
    public SystemSolver(
        ISystemKernel? kernel,
        string[] unknowns,
        string[] parameters,
        string[] equations,
        int count,
        int last
    )
    {
        (_parameters, _count) = (parameters, count);
        _system = new(EliminantSolver.Parse(unknowns.Concat(parameters), equations), unknowns.Length);
        var general = new Lazy<Formulation?>(() => Formulation.Of(Template.Of(_system, last), isGeneral: true));
        _families = kernel is null ? null : new(() => new(kernel, _system, count, general));
    }

    /// <summary>Writes the distinct solutions and counts them, or returns false if there are infinitely many.</summary>
    public bool TrySolve<TSolution>(
        ReadOnlySpan<double> parameters,
        Span<TSolution> solutions,
        bool isComplex,
        out int count
    )
        where TSolution : struct
    {
        if (parameters.Length != _parameters.Length)
            throw new ArgumentException(
                $"The system takes {_parameters.Length} values, for ({string.Join(", ", _parameters)}), not {parameters.Length}.",
                nameof(parameters)
            );
        for (int i = 0; i < parameters.Length; i++)
            Check.Finite(parameters[i], _parameters[i]);

        var found = new SolutionList(MemoryMarshal.Cast<TSolution, double>(solutions), _system.Unknowns, isComplex);
        bool isFinite =
            (_families?.Value?.TrySolve(parameters, ref found) ?? false) || SolveSpecial(parameters, ref found);
        count = found.Count;
        return count <= solutions.Length
            ? isFinite
            : throw new ArgumentException(
                $"The buffer is too short: it holds {solutions.Length} of the {count} solutions. MaxSolutions is always enough.",
                nameof(solutions)
            );
    }

    /// <summary>Writes the distinct solutions, and returns their number.</summary>
    public int Solve<TSolution>(ReadOnlySpan<double> parameters, Span<TSolution> solutions, bool isComplex)
        where TSolution : struct =>
        TrySolve(parameters, solutions, isComplex, out int count)
            ? count
            : throw new ArgumentException(
                $"The system has infinitely many solutions, counting complex ones, for these values. Call {(isComplex ? "TrySolveComplex" : "TrySolve")} to test for that.",
                nameof(parameters)
            );

    /// <summary>The distinct solutions.</summary>
    public TSolution[] Solve<TSolution>(ReadOnlySpan<double> parameters, bool isComplex)
        where TSolution : struct
    {
        var solutions = new TSolution[_count];
        Array.Resize(ref solutions, Solve<TSolution>(parameters, solutions, isComplex));
        return solutions;
    }

    /// <summary>A bound on the error of rounding to a value, underflow included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Rounding(double value) => FloatingPoint.Unit * Math.Abs(value) + FloatingPoint.Tiny;

    /// <summary>The text of a solution, the same in every culture.</summary>
    public static string Format(params IFormattable[] coordinates) =>
        $"({string.Join(", ", coordinates.Select(c => FormattableString.Invariant($"{c}")))})";

    /// <summary>Studies these very parameters. Returns false if there are infinitely many solutions.</summary>
    private bool SolveSpecial(ReadOnlySpan<double> parameters, ref SolutionList found)
    {
        using var work = new Work(CancellationToken.None, Budget);
        try
        {
            return PreciseSolver.Solve(_system.Specialize(PreciseSolver.Exact(parameters)), ref found);
        }
        catch (NotSupportedException limit)
        {
            throw new NotSupportedException(
                "These values need longer numbers than the solver's budget allows. Choose units that bring them nearer to 1, or call Elimination.RealSolutions, which has no budget.",
                limit
            );
        }
    }
}
