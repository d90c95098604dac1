using System.Numerics;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;
using static ResultantGen.Equations.SystemLadder;

namespace ResultantGen.Equations;

/// <summary>The rungs for parameters that are general but for a fixed set of zeros, and so give a known number of solutions.</summary>
/// <remarks>An instance belongs to one thread. Its rungs in doubles allocate nothing after their first use.</remarks>
internal sealed class FamilySolver
{
    /// <summary>No product of parameters and coordinates may be less than 2 to this power, so that none underflows.</summary>
    private const int LeastProduct = -930;

    private const long Prime = 2_147_483_587;

    private readonly ISystemKernel _kernel;
    private readonly ParametricSystem _system;
    private readonly Lazy<Formulation?> _formulation;
    private readonly DoubleReal[] _coefficients;
    private readonly ISolutionSearch<DoubleReal> _search;
    private readonly double _leastParameter;
    private readonly bool _fillsBezout;
    private (DoubleReal[] Slots, DoubleReal[] Room)? _rounded;
    private (Residue[] Parameters, Residue[] Slots, Residue[] Room)? _modular;

    public FamilySolver(ISystemKernel kernel, ParametricSystem system, int count, Lazy<Formulation?> formulation)
    {
        var accuracy = new Accuracy(
            53,
            system.CoefficientRoundings,
            LeastProduct / system.Equations.Max(equation => equation.Degree)
        );
        (_kernel, _system, _formulation) = (kernel, system, formulation);
        (_leastParameter, _fillsBezout) = (FloatingPoint.ScaleB(1, accuracy.Floor), system.BezoutNumber == count);
        _coefficients = new DoubleReal[2 * system.Coefficients.Length];
        _search = Vector.IsHardwareAccelerated
            ? new SolutionSearch<DoubleReal, LanesVector>(system, _coefficients, accuracy, count)
            : new SolutionSearch<DoubleReal, DoubleReal>(system, _coefficients, accuracy, count);
    }

    /// <summary>The generated elimination, whose pivots were chosen at compile time for parameters without zeros.</summary>
    public bool TryUnrolled(ReadOnlySpan<double> parameters, ref SolutionList found)
    {
        if (_kernel is not IUnrolledSystemKernel kernel || !TryFill(parameters))
            return false;
        Enter(SystemRung.Unrolled);
        Span<double> polynomials = Flat(_search.Polynomials);
        kernel.Eliminate(Flat(_coefficients), polynomials);
        return polynomials[polynomials.Length - 1] < 0.25 && _search.TryFind(ref found);
    }

    /// <summary>The template in loops, which choose their pivots: in doubles, and then in double-double.</summary>
    public bool TryPivoted(ReadOnlySpan<double> parameters, ref SolutionList found) =>
        _formulation.Value is { } formulation
        && IsRegular(formulation, parameters)
        && (
            (Enter(SystemRung.Pivoted) && TryFill(parameters) && TryDoubles(formulation, ref found))
            || (
                Enter(SystemRung.DoubleDouble)
                && PreciseSolver.TryDoubleDouble(formulation, PreciseSolver.Exact(parameters), ref found)
            )
        );

    private static Span<double> Flat(Span<DoubleReal> values) => MemoryMarshal.Cast<DoubleReal, double>(values);

    /// <summary>Takes the parameters, unless one is too small for the error bounds.</summary>
    private bool TryFill(ReadOnlySpan<double> parameters)
    {
        foreach (double parameter in parameters)
        {
            if (Math.Abs(parameter) < _leastParameter && parameter != 0)
                return false;
        }
        _kernel.Fill(parameters, Flat(_coefficients));
        return true;
    }

    private bool TryDoubles(Formulation formulation, ref SolutionList found)
    {
        (DoubleReal[] slots, DoubleReal[] room) = _rounded ??= (
            formulation.NewSlots(c => new DoubleReal(c)),
            new DoubleReal[formulation.Room]
        );
        _coefficients.AsSpan(0, _system.Coefficients.Length).CopyTo(slots);
        return formulation.Run<DoubleReal>(slots, room, _search.Polynomials) && _search.TryFind(ref found);
    }

    /// <summary>Whether it is certain that, once the family's number of solutions is found, there are no others.</summary>
    /// <remarks>Short of Bézout's number there could be a curve of them, unless the template is regular. Modulo a prime that is cheap to prove.</remarks>
    private bool IsRegular(Formulation formulation, ReadOnlySpan<double> parameters)
    {
        if (_fillsBezout)
            return true;
        (Residue[] values, Residue[] slots, Residue[] room) = _modular ??= (
            new Residue[parameters.Length],
            new Residue[formulation.Slots],
            new Residue[formulation.Room]
        );
        for (int i = 0; i < values.Length; i++)
            values[i] = Residue.Of(parameters[i], Prime);
        for (int i = 0; i < _system.Coefficients.Length; i++)
            slots[i] = _system.Coefficients[i].Evaluate(values, c => Residue.Of(c.Value, Prime));
        return formulation.Template.Run<Residue>(slots, room);
    }
}
