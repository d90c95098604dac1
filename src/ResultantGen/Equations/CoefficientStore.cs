using System.Runtime.InteropServices;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>A system's coefficients at the parameters of one thread's latest call, in each arithmetic that asks for them.</summary>
internal sealed class CoefficientStore
{
    /// <summary>No product of parameters and coordinates may be less than 2 to this power, so that not even its low half underflows.</summary>
    private const int LeastProduct = -880;

    private readonly ISystemKernel? _kernel;
    private readonly Circuit _circuit;
    private readonly double _leastParameter;
    private readonly double[] _parameters;
    private readonly DoubleDoubleReal[] _wide;
    private bool _isWide;

    /// <param name="system">The equations.</param>
    /// <param name="kernel">Their circuit as code, if there is that.</param>
    /// <param name="roundings">How often that code rounds a term.</param>
    public CoefficientStore(ParametricSystem system, ISystemKernel? kernel, int roundings)
    {
        (System, _kernel, _circuit) = (system, kernel, system.Coefficients);
        Accuracy = new(53, Math.Max(system.CoefficientRoundings, roundings), LeastProduct / system.TotalDegree);
        (_leastParameter, _parameters) = (FloatingPoint.ScaleB(1, Accuracy.Floor), new double[_circuit.Parameters]);
        (Rounded, _wide) = (new DoubleReal[2 * system.Terms], new DoubleDoubleReal[system.Terms]);
    }

    public ParametricSystem System { get; }

    public Accuracy Accuracy { get; }

    public ReadOnlySpan<double> Parameters => _parameters;

    /// <summary>The coefficients, and then the sum of the magnitudes of each one's terms.</summary>
    public DoubleReal[] Rounded { get; }

    public TermTable Terms => field ??= new(System);

    /// <summary>What a kernel's <see cref="ISystemKernel.Fill"/> does, in a loop.</summary>
    public RoundedCircuit Loop => field ??= new(_circuit);

    private DoubleDoubleReal[] WideSlots =>
        field ??= _circuit.NewSlots(c => new DoubleDoubleReal(Ball.FromDyadic(new(c)).Center));

    private SmallResidue[] ResidueSlots => field ??= _circuit.NewSlots(SmallResidue.Of);

    /// <summary>Takes the parameters and fills <see cref="Rounded"/>, unless one is too small for the error bounds.</summary>
    public bool TryRound(ReadOnlySpan<double> parameters)
    {
        _isWide = false;
        for (int i = 0; i < parameters.Length; i++)
        {
            if (Math.Abs(_parameters[i] = parameters[i]) < _leastParameter && parameters[i] != 0)
                return false;
        }
        Span<double> rounded = MemoryMarshal.Cast<DoubleReal, double>(Rounded.AsSpan());
        if (_kernel is null)
            Loop.Run(parameters, rounded);
        else
            _kernel.Fill(parameters, rounded);
        return true;
    }

    /// <summary>The coefficients in double-double, in the same array every time.</summary>
    public DoubleDoubleReal[] Wide()
    {
        if (_isWide)
            return _wide;
        DoubleDoubleReal[] slots = WideSlots;
        for (int i = 0; i < _parameters.Length; i++)
            slots[i] = new(_parameters[i]);
        _circuit.Run<DoubleDoubleReal, VectorLoops>(slots, _wide);
        _isWide = true;
        return _wide;
    }

    /// <summary>Writes the exact coefficients modulo a small prime.</summary>
    public void Reduce(Span<SmallResidue> coefficients)
    {
        SmallResidue[] slots = ResidueSlots;
        for (int i = 0; i < _parameters.Length; i++)
            slots[i] = SmallResidue.Of(_parameters[i]);
        _circuit.Run<SmallResidue, VectorLoops>(slots, coefficients);
    }
}
