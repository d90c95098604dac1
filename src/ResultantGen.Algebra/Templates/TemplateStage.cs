using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>A polynomial of fixed shape, whose coefficients stand in a template's slots from a given one on.</summary>
internal sealed record SlottedPolynomial(Exponents[] Monomials, int Slot) : IBasisMember
{
    public Exponents Leading => Monomials[0];

    public int Sugar => Leading.Degree;

    public SlottedPolynomial Times(Exponents monomial) => new(Array.ConvertAll(Monomials, m => m * monomial), Slot);
}

/// <summary>One matrix of a template: some polynomials, and the multiples of a monic basis that reduce them.</summary>
internal sealed class TemplateStage
{
    private readonly (int Slot, int[] Columns)[] _rows;
    private readonly (int Slot, int[] Columns)[] _reducers;

    /// <param name="rows">The polynomials.</param>
    /// <param name="basis">The monic polynomials known so far.</param>
    /// <param name="first">Monomials that the basis does not reduce, to stand in the first columns.</param>
    public TemplateStage(
        IReadOnlyList<SlottedPolynomial> rows,
        List<SlottedPolynomial> basis,
        IReadOnlyList<Exponents> first
    )
    {
        // Faugère's symbolic preprocessing. The latest member that divides a monomial is the most reduced.
        var seen = new HashSet<Exponents>(first);
        List<Exponents> monomials = [.. rows.SelectMany(row => row.Monomials).Where(seen.Add)];
        (List<SlottedPolynomial> reducers, List<Exponents> kept) = ([], []);
        for (int i = 0; i < monomials.Count; i++)
        {
            Exponents monomial = monomials[i];
            if (basis.FindLast(member => member.Leading.Divides(monomial)) is not { } divisor)
            {
                kept.Add(monomial);
                continue;
            }
            Work.Spend(8L * divisor.Monomials.Length + basis.Count);
            reducers.Add(divisor.Times(monomial / divisor.Leading));
            monomials.AddRange(reducers[reducers.Count - 1].Monomials.Where(seen.Add));
        }

        reducers.Sort((a, b) => Template.Order.Compare(b.Leading, a.Leading));
        Columns = [.. first, .. kept.OrderByDescending(m => m, Template.Order), .. reducers.Select(r => r.Leading)];
        var indices = Enumerable.Range(0, Columns.Length).ToDictionary(i => Columns[i]);
        (int, int[]) Place(SlottedPolynomial shape) => (shape.Slot, Array.ConvertAll(shape.Monomials, m => indices[m]));
        (_rows, _reducers) = ([.. rows.Select(Place)], [.. reducers.Select(Place)]);
    }

    /// <summary>The monomials of the columns: first those that stay, then those that the reducers remove.</summary>
    public Exponents[] Columns { get; }

    public int Rows => _rows.Length;

    public int Reducers => _reducers.Length;

    /// <summary>The number of columns that stay.</summary>
    public int Width => Columns.Length - Reducers;

    /// <summary>The number of entries to work on. The reducers need none.</summary>
    public int Size => MatrixSpan.Stride(Rows) * Columns.Length;

    /// <summary>A bound on the products that reducing takes.</summary>
    public long Cost => Rows * _reducers.Sum(reducer => (long)reducer.Columns.Length);

    /// <summary>Fills the rows of a matrix, and reduces them.</summary>
    public void Reduce<T, TLoops>(ReadOnlySpan<T> slots, Span<T> entries)
        where T : struct, IField<T>
        where TLoops : struct, ILoops<T>
    {
        entries.Slice(0, Size).Clear();
        var matrix = new MatrixSpan<T, TLoops>(entries, Rows);
        for (int i = 0; i < _rows.Length; i++)
        {
            (int slot, int[] columns) = _rows[i];
            for (int j = 0; j < columns.Length; j++)
                matrix[columns[j]][i] = slots[slot + j];
        }
        foreach ((int slot, int[] columns) in _reducers)
        {
            Span<T> removed = matrix[columns[0]];
            for (int j = 1; j < columns.Length; j++)
                matrix.Subtract(columns[j], slots[slot + j], removed);
        }
    }

    /// <summary>Makes the first columns of the reduced rows unit vectors, or returns false if they are dependent.</summary>
    /// <param name="entries">The reduced rows.</param>
    /// <param name="order">Takes the row that has each of those columns.</param>
    public bool Solve<T, TLoops>(Span<T> entries, Span<int> order)
        where T : struct, IField<T>
        where TLoops : struct, ILoops<T>
    {
        var matrix = new MatrixSpan<T, TLoops>(entries, Rows);
        order = order.Slice(0, Rows);
        for (int k = 0; k < order.Length; k++)
            order[k] = k;
        for (int k = 0; k < order.Length; k++)
        {
            Span<T> column = matrix[k];
            int best = k;
            for (int i = k + 1; i < order.Length; i++)
                best = column[order[i]].Exceeds(column[order[best]]) ? i : best;
            (order[k], order[best]) = (order[best], order[k]);
            if (column[order[k]].IsZero)
                return false;
            matrix.Eliminate(order[k], k, Width);
        }
        return true;
    }
}
