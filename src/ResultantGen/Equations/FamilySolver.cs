using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using static ResultantGen.Equations.SystemLadder;

namespace ResultantGen.Equations;

/// <summary>The rungs in loops, for parameters that are general but for a fixed set of zeros, and so give a known number of solutions.</summary>
/// <remarks>An instance belongs to one thread, and allocates nothing once it is made.</remarks>
internal sealed class FamilySolver
{
    private const long Prime = 2_147_483_587;

    private readonly CoefficientStore _coefficients;
    private readonly Formulation _formulation;
    private readonly bool _fillsBezout;
    private readonly Rung<DoubleReal> _doubles;
    private readonly Rung<DoubleDoubleReal> _wide;
    private readonly (SmallResidue[] Slots, SmallResidue[] Room) _small;
    private readonly (Residue[] Circuit, Residue[] Slots, Residue[] Room) _large;

    public FamilySolver(CoefficientStore coefficients, Formulation formulation)
    {
        ParametricSystem system = coefficients.System;
        (_coefficients, _formulation, _fillsBezout) = (coefficients, formulation, system.IsFilledBy(formulation.Count));
        (_doubles, _wide) = (new(formulation, coefficients), new(formulation, coefficients));
        _small = (new SmallResidue[formulation.Slots], new SmallResidue[formulation.Room]);
        _large = (
            system.Coefficients.NewSlots(c => Residue.Of(c, Prime)),
            new Residue[formulation.Slots],
            new Residue[formulation.Room]
        );
    }

    /// <summary>The template in loops, which choose their pivots.</summary>
    public bool TryDoubles(ref SolutionList found) =>
        Enter(SystemRung.Pivoted) && _doubles.TrySolve<VectorLoops>(_coefficients.Rounded, ref found);

    public bool TryDoubleDouble(ref SolutionList found) =>
        Enter(SystemRung.DoubleDouble) && _wide.TrySolve<VectorLoops>(_coefficients.Wide(), ref found);

    /// <summary>Whether it is certain that, once the family's number of solutions is found, there are no others.</summary>
    /// <remarks>Short of Bézout's number there could be a curve of them, unless the template is regular. Modulo a prime that is cheap to prove.</remarks>
    public bool IsRegular()
    {
        if (_fillsBezout)
            return true;
        _coefficients.Reduce(_small.Slots);
        if (_formulation.Template.Run<SmallResidue, VectorLoops>(_small.Slots, _small.Room))
            return true;

        // The small prime divides a determinant once in some thousand calls.
        for (int i = 0; i < _coefficients.Parameters.Length; i++)
            _large.Circuit[i] = Residue.Of(_coefficients.Parameters[i], Prime);
        _coefficients.System.Coefficients.Run<Residue, PlainLoops<Residue>>(_large.Circuit, _large.Slots);
        return _formulation.Template.Run<Residue, PlainLoops<Residue>>(_large.Slots, _large.Room);
    }

    private sealed class Rung<T>
        where T : struct, IReal<T>
    {
        private readonly Formulation _formulation;
        private readonly T[] _slots;
        private readonly T[] _room;
        private readonly T[] _polynomials;
        private readonly ISolutionSearch _search;

        public Rung(Formulation formulation, CoefficientStore coefficients)
        {
            var plan = new SearchPlan(coefficients.System, formulation.Count, formulation.Mirror);
            (_formulation, _slots, _room) = (
                formulation,
                formulation.NewSlots(c => Real.Of<T>(c)),
                new T[formulation.Room]
            );
            _search = plan.InDoubles(coefficients, _polynomials = plan.NewPolynomials<T>());
        }

        public bool TrySolve<TLoops>(T[] coefficients, ref SolutionList found)
            where TLoops : struct, ILoops<T>
        {
            coefficients.AsSpan(0, _formulation.Template.System.Terms).CopyTo(_slots);
            return _formulation.Run<T, TLoops>(_slots, _room, _polynomials) && _search.TryFind(ref found);
        }
    }
}
