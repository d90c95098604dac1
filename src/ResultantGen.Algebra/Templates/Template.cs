using System.Numerics;
using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>An elimination template: the matrices that lead from a system to its Gröbner basis for general parameters.</summary>
/// <remarks>
/// It is the trace of Faugère's F4 on a random instance over a prime field, without the rows that came to nothing. At
/// any parameters where no matrix is singular it gives the same leading monomials, and so at most as many solutions.
/// </remarks>
internal sealed class Template
{
    private readonly List<(TemplateStage Matrix, int Slot, int[][] Results)> _stages = [];
    private readonly List<Residue> _instance;
    private readonly CriticalPairs<SlottedPolynomial> _pairs;
    private readonly int _mostRows;
    private readonly ulong _zeros;

    private Template(ParametricSystem system, int last, ulong zeros, ulong seed)
    {
        (System, Last, Prime, _zeros) = (system, last, Residue.PrimeFrom(seed), zeros);
        IEnumerable<Residue> parameters = Enumerable
            .Range(0, system.Coefficients.Parameters)
            .Select(i => new Residue(IsZero(i) ? 0 : (long)((seed = Hash.Mix(seed)) >> 1), Prime));
        _instance = [.. system.Coefficients.At(parameters, c => Residue.Of(c, Prime))];

        int slot = 0;
        _pairs = new(
            system.Supports.Select(support => new SlottedPolynomial(
                [.. support.Select(Swap)],
                (slot += support.Length) - support.Length
            ))
        );
        while (_pairs.Pending.Count > 0)
            Advance();
        _mostRows = Stages.Select(stage => stage.Rows).DefaultIfEmpty().Max();
        Count = Staircase.Count(Leading, system.Unknowns);
    }

    public static Comparer<Exponents> Order { get; } = Comparer<Exponents>.Create(Exponents.CompareDegRevLex);

    public ParametricSystem System { get; }

    /// <summary>The unknown that changes places with the last, to be the least in the order.</summary>
    public int Last { get; }

    public long Prime { get; }

    /// <summary>The slots at the random instance: the system's coefficients, and then those of each stage's results.</summary>
    public IReadOnlyList<Residue> Instance => _instance;

    public IEnumerable<TemplateStage> Stages => _stages.Select(stage => stage.Matrix);

    /// <summary>The entries that any stage works on.</summary>
    public int Room => Stages.Max(stage => stage.Size);

    /// <summary>About the number of products in a run.</summary>
    public long Cost => Stages.Sum(stage => stage.Cost + (long)stage.Rows * stage.Rows * stage.Width);

    public List<SlottedPolynomial> Basis => _pairs.Basis;

    public List<Exponents> Leading => Basis.ConvertAll(member => member.Leading);

    /// <summary>The number of solutions with multiplicity; null if there are infinitely many.</summary>
    public BigInteger? Count { get; }

    /// <summary>The template on which two instances agree.</summary>
    /// <param name="system">The equations.</param>
    /// <param name="last">The unknown to be the least in the order.</param>
    /// <param name="zeros">A bit for each parameter that is zero rather than general.</param>
    public static Template Of(ParametricSystem system, int last, ulong zeros = 0)
    {
        ulong seed = system.Seed;
        for (Template previous = new(system, last, zeros, seed), next; ; previous = next)
        {
            next = new(system, last, zeros, seed = Hash.Mix(~seed));
            if (next.Results().SequenceEqual(previous.Results()))
                return next;
        }
    }

    /// <summary>Whether a parameter is zero rather than general.</summary>
    public bool IsZero(int parameter) => parameter < 64 && (_zeros >> parameter & 1) != 0;

    /// <summary>A monomial with the last unknown in its place in the order, or back in its own.</summary>
    public Exponents Swap(Exponents monomial)
    {
        int end = System.Unknowns - 1;
        return Exponents.Create(end + 1, i => monomial[
                i == Last ? end
                : i == end ? Last
                : i
            ]);
    }

    /// <summary>The normal forms of a form times each standard monomial that a mirror keeps, of 1, and of the invariants.</summary>
    /// <remarks>The slots after the template's hold 1, and then the weights of the form's monomials.</remarks>
    public TemplateStage Action(Exponents[] form, Mirror mirror = default)
    {
        var one = new SlottedPolynomial([default], Instance.Count);
        Exponents[] falling =
        [
            .. Staircase
                .Monomials(Leading, System.Unknowns)
                .Where(m => mirror.Keeps(Swap(m)))
                .OrderByDescending(m => m, Order),
        ];
        return new(
            [
                .. falling.Select(new SlottedPolynomial(Array.ConvertAll(form, Swap), one.Slot + 1).Times),
                one,
                .. Enumerable.Range(0, System.Unknowns).Select(v => one.Times(Swap(mirror.Invariant(v)))),
            ],
            Basis,
            falling
        );
    }

    /// <summary>Fills the slots that follow the coefficients, or returns false if a matrix is singular.</summary>
    public bool Run<T, TLoops>(Span<T> slots, Span<T> room, Action<TemplateStage>? starting = null)
        where T : struct, IField<T>
        where TLoops : struct, ILoops<T>
    {
        Span<int> order = stackalloc int[_mostRows];
        foreach ((TemplateStage stage, int first, int[][] results) in _stages)
        {
            starting?.Invoke(stage);
            stage.Reduce<T, TLoops>(slots, room);
            if (!stage.Solve<T, TLoops>(room, order))
                return false;
            for (int i = 0, slot = first, stride = MatrixSpan.Stride(stage.Rows); i < results.Length; i++)
            {
                foreach (int column in results[i])
                    slots[slot++] = room[column * stride + order[i]];
            }
        }
        return true;
    }

    private IEnumerable<Exponents> Results() =>
        _stages.SelectMany(stage => stage.Results.SelectMany(row => row).Select(j => stage.Matrix.Columns[j]));

    /// <summary>Reduces all the pairs of least degree, and keeps as a stage those that give something new.</summary>
    private void Advance()
    {
        int degree = _pairs.Pending.Min(pair => pair.Lcm.Degree);
        List<SlottedPolynomial> rows =
        [
            .. _pairs
                .Pending.Where(pair => pair.Lcm.Degree == degree)
                .SelectMany(pair =>
                    new[] { pair.First, pair.Second }.OfType<SlottedPolynomial>().Select(half => (half, pair.Lcm))
                )
                .Distinct()
                .Select(row => row.half.Times(row.Lcm / row.half.Leading)),
        ];
        _pairs.Pending.RemoveAll(pair => pair.Lcm.Degree == degree);
        List<(SlottedPolynomial Row, Exponents Leading)> useful = Independent(rows);
        if (useful.Count == 0)
            return;

        var stage = new TemplateStage(
            useful.ConvertAll(found => found.Row),
            Basis,
            [.. useful.Select(found => found.Leading).OrderByDescending(m => m, Order)]
        );
        (Residue[] matrix, int[] order) = (Reduced(stage), new int[stage.Rows]);
        stage.Solve<Residue, PlainLoops<Residue>>(matrix, order);
        _stages.Add((stage, _instance.Count, new int[stage.Rows][]));
        for (int i = 0; i < stage.Rows; i++)
        {
            Residue Entry(int column) => matrix[column * MatrixSpan.Stride(stage.Rows) + order[i]];
            int[] columns = [i, .. Enumerable.Range(stage.Rows, stage.Width - stage.Rows).Where(j => !Entry(j).IsZero)];
            _stages[_stages.Count - 1].Results[i] = columns;
            _pairs.Add(new(Array.ConvertAll(columns, j => stage.Columns[j]), _instance.Count));
            _instance.AddRange(columns.Select(Entry));
        }
    }

    /// <summary>The rows that do not depend on the basis and the rows before them, with the leading monomials that they add.</summary>
    private List<(SlottedPolynomial Row, Exponents Leading)> Independent(List<SlottedPolynomial> rows)
    {
        var stage = new TemplateStage(rows, Basis, []);
        var matrix = new MatrixSpan<Residue, PlainLoops<Residue>>(Reduced(stage), stage.Rows);
        var useful = new List<(SlottedPolynomial, Exponents)>();
        for (int i = 0; i < rows.Count; i++)
        {
            int leading = 0;
            while (leading < stage.Width && matrix[leading][i].IsZero)
                leading++;
            if (leading == stage.Width)
                continue;
            useful.Add((rows[i], stage.Columns[leading]));
            matrix.Eliminate(i, leading, stage.Width);
        }
        return useful;
    }

    private Residue[] Reduced(TemplateStage stage)
    {
        Work.Spend(
            stage.Cost / 4
                + (long)stage.Rows * (stage.Columns.Length + stage.Rows * (long)stage.Width / 4)
                + _instance.Count / 8
        );
        var matrix = new Residue[stage.Size];
        stage.Reduce<Residue, PlainLoops<Residue>>(_instance.ToArray(), matrix);
        return matrix;
    }
}
