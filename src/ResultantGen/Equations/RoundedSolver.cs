using System.Runtime.InteropServices;

namespace ResultantGen.Equations;

/// <summary>The rungs in doubles, which allocate nothing after their first use. An instance belongs to one thread.</summary>
internal sealed class RoundedSolver
{
    /// <summary>No product of parameters and coordinates may be less than 2 to this power, so that none underflows.</summary>
    private const int LeastProduct = -930;

    private const long Prime = 2_147_483_587;

    private readonly ISystemKernel _kernel;
    private readonly KernelEvaluator _equations;
    private readonly SolutionSearch<Narrow> _search;
    private readonly double _leastParameter;
    private readonly bool _fillsBezout;
    private (Narrow[] Slots, Narrow[] Room)? _rounded;
    private (Residue[] Parameters, Residue[] Slots, Residue[] Room)? _modular;

    public RoundedSolver(ISystemKernel kernel, ParametricSystem system, int count)
    {
        int floor = LeastProduct / system.Equations.Max(equation => equation.Degree);
        (_kernel, _equations, _leastParameter) = (kernel, new(kernel, system, floor), Doubles.ScaleB(1, floor));
        (_search, _fillsBezout) = (new(_equations, count), system.BezoutNumber == count);
    }

    private Span<double> Polynomials => MemoryMarshal.Cast<Narrow, double>(_search.Polynomials.AsSpan());

    /// <summary>Takes the parameters, unless one is too small for the error bounds.</summary>
    public bool TryFill(ReadOnlySpan<double> parameters)
    {
        foreach (double parameter in parameters)
        {
            if (Math.Abs(parameter) < _leastParameter && parameter != 0)
                return false;
        }
        _kernel.Fill(parameters, _equations.Coefficients);
        return true;
    }

    /// <summary>The generated elimination, whose pivots were chosen at compile time.</summary>
    public bool TryUnrolled(ref SolutionList found)
    {
        if (_kernel is not IUnrolledSystemKernel kernel)
            return false;
        kernel.Eliminate(_equations.Coefficients, Polynomials);
        return Polynomials[Polynomials.Length - 1] < 0.25 && _search.TryFind(ref found);
    }

    /// <summary>The template in loops, which choose their pivots.</summary>
    public bool TryPivoted(Formulation formulation, ref SolutionList found)
    {
        (Narrow[] slots, Narrow[] room) = _rounded ??= (formulation.NewSlots(c => new Narrow(c)), new Narrow[formulation.Room]);
        MemoryMarshal.Cast<double, Narrow>(_equations.Coefficients.AsSpan(0, _equations.System.Coefficients.Length)).CopyTo(slots);
        return formulation.Run<Narrow>(slots, room, _search.Polynomials) && _search.TryFind(ref found);
    }

    /// <summary>Whether it is certain that, once the general number of solutions is found, there are no others.</summary>
    /// <remarks>Short of Bézout's number there could be a curve of them, unless the template is regular. Modulo a prime that is cheap to prove.</remarks>
    public bool IsRegular(Formulation formulation, ReadOnlySpan<double> parameters)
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
        for (int i = 0; i < _equations.System.Coefficients.Length; i++)
            slots[i] = _equations.System.Coefficients[i].Evaluate(values, c => Residue.Of(c.Value, Prime));
        return formulation.Template.Run<Residue>(slots, room);
    }
}
