using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>A way from a system's coefficients to polynomials in one variable: a template, and the action matrix of a form.</summary>
/// <remarks>
/// The first polynomial has the form's values at the solutions as its roots. At each root the others are proportional
/// to 1 and to the unknowns.
/// </remarks>
internal sealed class Formulation
{
    private readonly bool _mixes;

    private Formulation(Template template, bool isGeneral, bool mixes)
    {
        Exponents[] variables = template.Unknowns;
        (Template, Count, _mixes) = (template, (int)template.Count!, mixes);

        // Weights of many bits have no small relation that would give two solutions one value.
        var weights = new SeededIntegers(1 << 24);
        Form = isGeneral ? Array.ConvertAll(variables, _ => 1 + (double)weights.Next().Value / (1 << 25)) : [1];
        Action = template.Action(isGeneral ? variables : [variables[template.Last]]);
    }

    public Template Template { get; }

    /// <summary>The number of solutions.</summary>
    public int Count { get; }

    /// <summary>The weights of all the unknowns, or 1 for the template's last alone.</summary>
    public double[] Form { get; }

    /// <summary>The normal forms of the form times each standard monomial, of 1, and of the unknowns.</summary>
    public TemplateStage Action { get; }

    public int Slots => Template.Instance.Count + 1 + Form.Length;

    /// <summary>The entries that any step works on.</summary>
    public int Room => Math.Max(Template.Room, Action.Size + Count * Count);

    /// <summary>The number of coefficients in all the polynomials, each of which has Count + 1.</summary>
    public int Length => (Template.System.Unknowns + 2) * (Count + 1);

    /// <summary>About the number of products in a run.</summary>
    public long Cost => Template.Cost + Action.Cost;

    /// <summary>The simplest that tells all the solutions apart, if they are finitely many and simple; else null.</summary>
    /// <param name="template">The template.</param>
    /// <param name="isGeneral">Whether the form must have every unknown, which also suits special parameters.</param>
    public static Formulation? Of(Template template, bool isGeneral) =>
        !(template.Count > 0) || !template.System.IsSquare
            ? null
            : new[] { (General: isGeneral, Mixes: false), (General: true, Mixes: false), (General: true, Mixes: true) }
                .Distinct()
                .Select(choice => new Formulation(template, choice.General, choice.Mixes))
                .FirstOrDefault(formulation => formulation.Separates());

    /// <summary>Room for the slots, with the constants among them filled in. The coefficients go first.</summary>
    public T[] NewSlots<T>(Func<double, T> lift) => [.. new T[Template.Instance.Count], lift(1), .. Form.Select(lift)];

    /// <summary>Writes the polynomials, lowest power first, or returns false if a pivot is zero.</summary>
    public bool Run<T>(Span<T> slots, Span<T> room, Span<T> polynomials, Action<TemplateStage>? starting = null)
        where T : struct, IField<T>
    {
        if (!Template.Run(slots, room, starting))
            return false;
        starting?.Invoke(Action);
        Action.Reduce<T>(slots, room);
        var matrix = new MatrixSpan<T>(room, Count, Action.Columns.Length);
        if (_mixes)
            ActionMatrix.Mix(matrix, Action.Rows);
        if (!ActionMatrix.ToHessenberg(matrix, Action.Rows))
            return false;
        ActionMatrix.Expand(matrix, Action.Rows, room.Slice(Action.Size), polynomials);
        return true;
    }

    private bool Separates()
    {
        Work.Spend(Cost / 4 + (long)Count * Count * Count + Room);
        Residue[] slots = NewSlots(value => Residue.Of(value, Template.Prime));
        for (int i = 0; i < Template.System.Coefficients.Length; i++)
            slots[i] = Template.Instance[i];
        var polynomials = new Residue[Length];
        if (!Run<Residue>(slots, new Residue[Room], polynomials))
            return false;
        Univariate<Residue> values = new Univariate<Residue>([.. polynomials.Take(Count + 1)]).Times(
            new(1, Template.Prime)
        );
        return !FractionFree
            .Resultant(values, values.Derivative(), (a, b) => a * new Residue(b.Value, Template.Prime).Reciprocal())
            .IsZero;
    }
}
