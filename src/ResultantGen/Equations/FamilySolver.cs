using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using static ResultantGen.Equations.SystemLadder;

namespace ResultantGen.Equations;

/// <summary>The rungs in loops, for parameters that are general but for a fixed set of zeros, and so give a known number of solutions.</summary>
/// <remarks>An instance belongs to one thread, and allocates only the first time that it needs a rung.</remarks>
internal sealed class FamilySolver
{
    private const long Prime = 2_147_483_587;

    private const int LeastTracked = 8;

    /// <summary>Interpolating in the parameters loses digits past this degree.</summary>
    private const int MostTrackedDegree = 12;

    private readonly CoefficientStore _coefficients;
    private readonly Formulation _formulation;
    private readonly bool _fillsBezout;
    private readonly IDoubleSearches _searches;
    private readonly Rung<DoubleReal> _doubles;
    private readonly Rung<DoubleDoubleReal> _wide;
    private readonly (SmallResidue[] Slots, SmallResidue[] Room) _small;
    private readonly (Residue[] Circuit, Residue[] Slots, Residue[] Room) _large;

    public FamilySolver(CoefficientStore coefficients, Formulation formulation)
    {
        ParametricSystem system = coefficients.System;
        (_coefficients, _formulation, _fillsBezout) = (coefficients, formulation, system.IsFilledBy(formulation.Count));
        var plan = new SearchPlan(system, formulation.Count, formulation.Mirror);
        _searches = plan.InDoubles(coefficients);
        (_doubles, _wide) = (new(formulation, plan, _searches.From), new(formulation, plan, _searches.From));
        _small = (new SmallResidue[formulation.Slots], new SmallResidue[formulation.Room]);
        _large = (
            system.Coefficients.NewSlots(c => Residue.Of(c, Prime)),
            new Residue[formulation.Slots],
            new Residue[formulation.Room]
        );
    }

    /// <summary>Two ways from a solved instance. Few solutions need none, for the precise rungs are quick with them.</summary>
    private ISolutionSearch[] Tracks =>
        field ??=
            _formulation.Count >= LeastTracked
            && _coefficients.System.ParameterDegree <= MostTrackedDegree
            && SolveAny() is { } start
                ? [_searches.From(start, 0), _searches.From(start, 1)]
                : [];

    public bool TrySolve(ref SolutionList found)
    {
        if (TryTemplate(ref found))
            return true;
        foreach (ISolutionSearch track in Tracks)
        {
            if (Enter(SystemRung.Tracked) && track.TryFind(ref found))
                return true;
        }
        return false;
    }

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

    /// <summary>The template in loops, which choose their pivots.</summary>
    private bool TryTemplate(ref SolutionList found) =>
        (Enter(SystemRung.Pivoted) && _doubles.TrySolve<VectorLoops>(_coefficients.Rounded, ref found))
        || (Enter(SystemRung.DoubleDouble) && _wide.TrySolve<VectorLoops>(_coefficients.Wide(), ref found));

    /// <summary>A seeded instance of the family that the template solves.</summary>
    private SolvedInstance? SolveAny()
    {
        ParametricSystem system = _coefficients.System;
        var store = new CoefficientStore(system, null, 0);
        var solver = new FamilySolver(store, _formulation);
        var solutions = new Gaussian<DoubleReal>[_formulation.Count * system.Unknowns];
        ulong state = system.Seed;
        double Draw(int i) =>
            _formulation.Template.IsZero(i) ? 0 : (long)(state = Hash.Mix(state)) / (double)long.MaxValue;
        for (int attempt = 0; attempt < 8; attempt++)
        {
            double[] parameters = [.. Enumerable.Range(0, system.Coefficients.Parameters).Select(Draw)];
            var found = new SolutionList(
                MemoryMarshal.Cast<Gaussian<DoubleReal>, double>(solutions.AsSpan()),
                system.Unknowns,
                isComplex: true
            );
            if (store.TryRound(parameters) && solver.TryTemplate(ref found))
                return new(parameters, solutions);
        }
        return null;
    }

    private sealed class Rung<T>
        where T : struct, IReal<T>
    {
        private readonly Formulation _formulation;
        private readonly T[] _slots;
        private readonly T[] _room;
        private readonly T[] _polynomials;
        private readonly ISolutionSearch _search;

        public Rung(Formulation formulation, SearchPlan plan, Func<T[], ISolutionSearch> search)
        {
            (_formulation, _slots, _room) = (
                formulation,
                formulation.NewSlots(c => Real.Of<T>(c)),
                new T[formulation.Room]
            );
            _search = search(_polynomials = plan.NewPolynomials<T>());
        }

        public bool TrySolve<TLoops>(T[] coefficients, ref SolutionList found)
            where TLoops : struct, ILoops<T>
        {
            coefficients.AsSpan(0, _formulation.Template.System.Terms).CopyTo(_slots);
            return _formulation.Run<T, TLoops>(_slots, _room, _polynomials) && _search.TryFind(ref found);
        }
    }
}
