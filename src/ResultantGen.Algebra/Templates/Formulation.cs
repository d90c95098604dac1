using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>A way from a system's coefficients to polynomials in one variable: a template, and the action matrix of a form.</summary>
/// <remarks>
/// The first polynomial has the form's values at the solutions as its roots. At each root the others are proportional
/// to 1 and to the unknowns. With a mirror, a root stands for two solutions, and the unknowns give way to their invariants.
/// </remarks>
internal sealed class Formulation
{
    private readonly bool _mixes;

    private Formulation(Template template, Mirror mirror, bool isGeneral, bool mixes)
    {
        (Template, Mirror, Count, _mixes) = (template, mirror, (int)template.Count!, mixes);
        Exponents[] invariants = [.. Enumerable.Range(0, template.System.Unknowns).Select(mirror.Invariant)];

        // Weights of many bits have no small relation that would give two solutions one value.
        var weights = new SeededIntegers(1 << 24);
        Form = isGeneral ? Array.ConvertAll(invariants, _ => 1 + (double)weights.Next().Value / (1 << 25)) : [1];
        Action = template.Action(isGeneral ? invariants : [invariants[template.Last]], mirror);
    }

    public Template Template { get; }

    public Mirror Mirror { get; }

    /// <summary>The number of solutions.</summary>
    public int Count { get; }

    /// <summary>The degree of the first polynomial.</summary>
    public int Roots => Action.Width;

    /// <summary>The weights of all the unknowns, or 1 for the template's last alone.</summary>
    public double[] Form { get; }

    /// <summary>The normal forms of the form times each standard monomial, of 1, and of the unknowns.</summary>
    public TemplateStage Action { get; }

    public int Slots => Template.Instance.Count + 1 + Form.Length;

    /// <summary>The entries that any step works on.</summary>
    public int Room =>
        Math.Max(Template.Room, Math.Max(Action.Size, MatrixSize + (Roots + 1) * MatrixSpan.Stride(Roots + 1)));

    /// <summary>The number of coefficients in all the polynomials, each of which has Roots + 1.</summary>
    public int Length => (Template.System.Unknowns + 2) * (Roots + 1);

    /// <summary>About the number of products in a run.</summary>
    public long Cost => Template.Cost + Action.Cost + (long)Roots * Roots * Roots;

    private int MatrixSize => (Roots + 1) * MatrixSpan.Stride(Action.Rows);

    /// <summary>The simplest that tells all the solutions apart, if they are finitely many and simple; else null.</summary>
    /// <param name="template">The template.</param>
    /// <param name="isGeneral">Whether the form must have every unknown, which also suits special parameters.</param>
    /// <param name="mayMirror">Whether to halve the degree by a symmetry, if there is one.</param>
    public static Formulation? Of(Template template, bool isGeneral, bool mayMirror = true) =>
        !(template.Count > 0)
            ? null
            : (
                from mirror in new[]
                {
                    mayMirror ? Mirror.Of(template.System, template.Last) : default,
                    default,
                }.Distinct()
                from choice in new[]
                {
                    (General: isGeneral, Mixes: false),
                    (General: true, Mixes: false),
                    (General: true, Mixes: true),
                }.Distinct()
                select new Formulation(template, mirror, choice.General, choice.Mixes)
            ).FirstOrDefault(formulation => formulation.Separates());

    /// <summary>Room for the slots, with the constants among them filled in. The coefficients go first.</summary>
    public T[] NewSlots<T>(Func<double, T> lift) => [.. new T[Template.Instance.Count], lift(1), .. Form.Select(lift)];

    /// <summary>Writes the polynomials, lowest power first, or returns false if a pivot is zero.</summary>
    public bool Run<T, TLoops>(Span<T> slots, Span<T> room, Span<T> polynomials, Action<TemplateStage>? starting = null)
        where T : struct, IField<T>
        where TLoops : struct, ILoops<T>
    {
        if (!Template.Run<T, TLoops>(slots, room, starting))
            return false;
        starting?.Invoke(Action);
        Action.Reduce<T, TLoops>(slots, room);
        var matrix = new ActionMatrix<T, TLoops>(room, Roots, Action.Rows);
        if (_mixes)
            matrix.Mix();
        if (!matrix.ToHessenberg())
            return false;
        matrix.Expand(room.Slice(MatrixSize), polynomials);
        return true;
    }

    private bool Separates()
    {
        if (Mirror.Odd != 0 && 2 * Roots != Count)
            return false;
        Work.Spend(Cost / 4 + Room);
        Residue[] slots = NewSlots(value => Residue.Of(value, Template.Prime));
        for (int i = 0; i < Template.System.Terms; i++)
            slots[i] = Template.Instance[i];
        var polynomials = new Residue[Length];
        if (!Run<Residue, PlainLoops<Residue>>(slots, new Residue[Room], polynomials))
            return false;
        Univariate<Residue> Polynomial(int index) =>
            new Univariate<Residue>([.. polynomials.Skip(index * (Roots + 1)).Take(Roots + 1)]).Times(
                new(1, Template.Prime)
            );
        bool SharesNoRoot(Univariate<Residue> other) => Euclid.Gcd(Polynomial(0), other).Gcd.Degree == 0;
        return SharesNoRoot(Polynomial(0).Derivative())
            && (Mirror.Odd == 0 || SharesNoRoot(Polynomial(2 + Mirror.Partner)));
    }
}
