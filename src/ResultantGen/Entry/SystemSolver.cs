using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
    private readonly string[] _parameters;
    private readonly int _unknowns;
    private readonly int _count;
    private readonly ThreadLocal<ThreadSolver> _solvers;

    /// <summary>Reads a system that version 0.1.0 generated. Its kernel is not run.</summary>
    /// <param name="kernel">Null unless the system is square and its solutions are simple in general.</param>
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
        : this(null, kernel is not null, unknowns, parameters, equations, null, (count, last, 0, 0)) { }

    /// <summary>Reads a system.</summary>
    /// <param name="kernel">Its formulas; null unless its solutions are simple in general.</param>
    /// <param name="unknowns">The names of the unknowns.</param>
    /// <param name="parameters">The names of the parameters.</param>
    /// <param name="equations">The text of each equation that the formulas solve.</param>
    /// <param name="measured">If those are combinations of equations that agree only within a tolerance, the latter; else null.</param>
    /// <param name="count">The number of solutions for general parameters.</param>
    /// <param name="last">The unknown that is cheapest to keep to the last.</param>
    /// <param name="mirrored">A bit for each unknown whose sign changes between the two solutions of one root.</param>
    /// <param name="roundings">How often the kernel rounds a term of a coefficient.</param>
    public SystemSolver(
        ISystemKernel? kernel,
        string[] unknowns,
        string[] parameters,
        string[] equations,
        string[]? measured,
        int count,
        int last,
        int mirrored,
        int roundings
    )
        : this(
            kernel,
            kernel is not null,
            unknowns,
            parameters,
            equations,
            measured,
            (count, last, mirrored, roundings)
        ) { }

    private SystemSolver(
        ISystemKernel? kernel,
        bool isSimple,
        string[] unknowns,
        string[] parameters,
        string[] equations,
        string[]? measured,
        (int Count, int Last, int Mirrored, int Roundings) shape
    )
    {
        (_parameters, _unknowns, _count) = (parameters, unknowns.Length, shape.Count);
        var system = new ParametricSystem(equations, unknowns, parameters);
        ParametricSystem? given = measured is null ? null : new(measured, unknowns, parameters);
        var general = new Lazy<Formulation?>(() => Formulation.Of(Template.Of(system, shape.Last), isGeneral: true));
        _solvers = new(() =>
        {
            var store = new CoefficientStore(system, kernel, shape.Roundings);
            var plan = new SearchPlan(system, shape.Count, new(shape.Mirrored, shape.Last));
            return new(
                store,
                isSimple ? new(store, kernel as IUnrolledSystemKernel, plan, general) : null,
                given is null ? null : new(given, null, 0)
            );
        });
    }

    /// <summary>Writes the distinct solutions and counts them, or returns false if there are infinitely many.</summary>
    public bool TrySolve<TSolution>(
        ReadOnlySpan<double> parameters,
        Span<TSolution> solutions,
        bool isComplex,
        out int count
    )
        where TSolution : struct =>
        TryFill(parameters, solutions, isComplex, 0, out count) && Fits(count, solutions.Length);

    /// <summary>Writes the distinct solutions, and returns their number.</summary>
    public int Solve<TSolution>(ReadOnlySpan<double> parameters, Span<TSolution> solutions, bool isComplex)
        where TSolution : struct =>
        TrySolve(parameters, solutions, isComplex, out int count)
            ? count
            : throw Infinite(isComplex, nameof(parameters));

    /// <summary>The distinct solutions.</summary>
    public TSolution[] Solve<TSolution>(ReadOnlySpan<double> parameters, bool isComplex)
        where TSolution : struct => ToArray<TSolution>(parameters, isComplex, 0);

    /// <summary>Writes a real point for each cluster of solutions and counts them, or returns false if there are infinitely many.</summary>
    public bool TrySolve<TSolution>(
        ReadOnlySpan<double> parameters,
        Span<TSolution> solutions,
        double tolerance,
        out int count
    )
        where TSolution : struct =>
        TryFill(parameters, solutions, false, tolerance, out count) && Fits(count, solutions.Length);

    /// <summary>Writes a real point for each cluster of solutions, and returns their number.</summary>
    public int Solve<TSolution>(ReadOnlySpan<double> parameters, Span<TSolution> solutions, double tolerance)
        where TSolution : struct =>
        TrySolve(parameters, solutions, tolerance, out int count) ? count : throw Infinite(false, nameof(parameters));

    /// <summary>A real point for each cluster of solutions.</summary>
    public TSolution[] Solve<TSolution>(ReadOnlySpan<double> parameters, double tolerance)
        where TSolution : struct => ToArray<TSolution>(parameters, false, tolerance);

    /// <summary>What <see cref="ISystemKernel.Fill"/> does, in a loop, for a kernel whose formulas are too long to gain by unrolling.</summary>
    public void Fill(ReadOnlySpan<double> parameters, Span<double> coefficients)
    {
        CheckCount(parameters);
        _solvers.Value!.Coefficients.Loop.Run(parameters, coefficients);
    }

    /// <summary>A bound on the error of rounding to a value, underflow included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Rounding(double value) => FloatingPoint.Unit * Math.Abs(value) + FloatingPoint.Tiny;

    /// <summary>The text of a solution, the same in every culture.</summary>
    public static string Format(params IFormattable[] coordinates) =>
        $"({string.Join(", ", coordinates.Select(c => FormattableString.Invariant($"{c}")))})";

    private static ArgumentException Infinite(bool isComplex, string name) =>
        new(
            $"The system has infinitely many solutions, counting complex ones, for these values. Call {(isComplex ? "TrySolveComplex" : "TrySolve")} to test for that.",
            name
        );

    private bool Fits(int count, int solutions) =>
        count <= solutions
            ? true
            : throw new ArgumentException(
                $"The buffer is too short: it holds {solutions} of the {count} solutions. "
                    + (
                        count <= _count
                            ? "MaxSolutions is enough."
                            : "These values make a surplus equation idle. The overload that returns an array takes any number."
                    ),
                nameof(solutions)
            );

    private TSolution[] ToArray<TSolution>(ReadOnlySpan<double> parameters, bool isComplex, double tolerance)
        where TSolution : struct
    {
        for (var solutions = new TSolution[_count]; ; )
        {
            if (!TryFill<TSolution>(parameters, solutions, isComplex, tolerance, out int count))
                throw Infinite(isComplex, nameof(parameters));
            bool isWhole = count <= solutions.Length;
            Array.Resize(ref solutions, count);
            if (isWhole)
                return solutions;
        }
    }

    /// <summary>Writes as many as fit, and counts them all.</summary>
    private bool TryFill<TSolution>(
        ReadOnlySpan<double> parameters,
        Span<TSolution> solutions,
        bool isComplex,
        double tolerance,
        out int count
    )
        where TSolution : struct
    {
        CheckArguments(parameters, tolerance);
        var found = new SolutionList(MemoryMarshal.Cast<TSolution, double>(solutions), _unknowns, isComplex);
        bool isFinite = _solvers.Value!.TrySolve(parameters, tolerance, ref found);
        count = found.Count;
        return isFinite;
    }

    private void CheckCount(ReadOnlySpan<double> parameters)
    {
        if (parameters.Length != _parameters.Length)
            throw new ArgumentException(
                $"The system takes {_parameters.Length} values, for ({string.Join(", ", _parameters)}), not {parameters.Length}.",
                nameof(parameters)
            );
    }

    private void CheckArguments(ReadOnlySpan<double> parameters, double tolerance)
    {
        CheckCount(parameters);
        for (int i = 0; i < parameters.Length; i++)
        {
            if (!FloatingPoint.IsFinite(parameters[i]))
                Check.Finite(parameters[i], _parameters[i]);
        }
        Check.Tolerance(tolerance);
    }
}
