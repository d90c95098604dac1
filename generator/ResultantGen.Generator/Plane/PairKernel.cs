using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Plane;

/// <summary>Two polynomial Bézier curves side by side in the lanes (x, y, x, y), for the first test and for Newton's method.</summary>
internal sealed record PairKernel(CurveShape First, CurveShape Second) : KernelFile
{
    /// <summary>Past this, power coefficients lose too many digits for a grid and its rest to make up.</summary>
    private const int MaxDegree = 9;

    public bool Exists =>
        this
            is {
                First: { IsBezier: true, IsRational: false, Dimension: 2 },
                Second: { IsBezier: true, IsRational: false }
            }
        && N <= MaxDegree;

    public override string Name => $"PlanePair{First.Degree}With{Second.Degree}";

    /// <summary>The type argument for the ladder.</summary>
    public string Argument => Exists ? Name : $"NoPair<{First.Name}, {Second.Name}>";

    public string Role => Exists ? "Both side by side in lanes." : "These two do not go side by side in lanes.";

    protected override string Summary =>
        $"Bézier curves of degrees {First.Degree} and {Second.Degree} in the lanes (x, y, x, y).";

    protected override string Interface => $"IPairKernel<{Name}, {First.Name}, {Second.Name}>";

    private int N => Math.Max(First.Degree, Second.Degree);

    private IEnumerable<int> Indices => Enumerable.Range(0, N + 1);

    private string Curves => $"in {First.Name} a, in {Second.Name} b";

    protected override void WriteMembers(CodeWriter writer)
    {
        string[] fields = [.. Indices.Select(k => $"OnGrid{k}"), .. Indices.Select(k => $"Rest{k}")];
        writer.Line($"private readonly Double4 {Commas(fields)};");
        writer.Gap();
        writer.Line(Inline);
        writer.Block($"private {Name}({Commas(fields.Select(name => $"Double4 {Uncapitalize(name)}"))})", () =>
            writer.Lines(fields.Select(name => $"{name} = {Uncapitalize(name)};"))
        );
        writer.Gap();
        writer.Line($"public int Degree => {N};");
        void Write(string summary, string formula, string signature, Action<Routine> body)
        {
            var routine = new Routine(Precision.Double4);
            body(routine);
            RoutinePrinter.Write(
                writer,
                summary,
                formula,
                $"{(N <= 3 ? Inline : NeverInline)}\npublic {signature}",
                routine
            );
        }
        Write(
            "The boxes, and the heights over both chords.",
            "chord × (P_i - a.P0).",
            $"void Enclose({Curves}, out PairEnclosure enclosure)",
            Enclose
        );
        Write(
            "The first points and the chords.",
            "P_n - P_0.",
            $"Double4 Chords({Curves}, out Double4 chords)",
            routine =>
            {
                Expr[] points = Load(routine).Points;
                routine.Statement("chords = {0};", points[N] - points[0]);
                routine.Statement("return {0};", points[0]);
            }
        );
        Write(
            "The least cross products of the secants through one point of each curve, and the least of their negatives.",
            "The Bernstein coefficients of (P(s) - P(t)) / (s - t), as a polynomial in s.",
            $"Double4 LeastTurns({Curves}, Double4 t)",
            Secants
        );
        Write(
            "The power coefficients, each as a part on a grid and a small rest.",
            "Sums of multiples of the magic number's last place are exact.",
            $"void Expand({Curves}, Double4 magic, out {Name} pair)",
            Expand
        );
        Write(
            "The rounded points and velocities.",
            "Horner's rule.",
            "Double4 Evaluate(Double4 t, out Double4 velocity)",
            routine =>
            {
                (Univariate<Expr> p, Expr t) = (new(Fields(routine, "OnGrid")), routine.Parameter("t"));
                routine.Statement("velocity = {0};", p.Derivative().Evaluate(t));
                routine.Statement("return {0};", p.Evaluate(t));
            }
        );
        Write(
            "The points, as a part on the grid and a rest.",
            "Horner's rule, with the rest of each step kept.",
            "Double4 EvaluatePrecisely(Double4 t, Double4 magic, out Double4 rest)",
            EvaluatePrecisely
        );
        Write("A bound on the accelerations.", "Σ k (k - 1) |c_k|.", "Double4 Acceleration()", routine =>
            routine.Statement(
                "return {0};",
                Fields(routine, "OnGrid")
                    .Select((c, k) => k * (k - 1) * routine.Call("Double4.Abs", c))
                    .Aggregate((a, b) => a + b)
            )
        );
    }

    private Expr[] Fields(Routine routine, string name) => [.. Indices.Select(k => routine.Parameter(name + k))];

    /// <summary>The curve of lower degree repeats its last point.</summary>
    private (Expr[] Points, Expr Origin) Load(Routine routine)
    {
        Expr Point(string name, string a, string b)
        {
            routine.Declare(name, $"Double4.Of({a}, {b})", "Double4");
            return routine.Parameter(name);
        }
        return (
            [
                .. Indices.Select(i =>
                    Point($"p{i}", $"a.P{Math.Min(i, First.Degree)}", $"b.P{Math.Min(i, Second.Degree)}")
                ),
            ],
            Point("origin", "a.P0", "a.P0")
        );
    }

    private void Enclose(Routine routine)
    {
        (Expr[] points, Expr origin) = Load(routine);
        Expr[] offsets = routine.Name("offset", points.Select(p => p - origin));
        if (First.Degree == Second.Degree && N > 1)
        {
            routine.Stage(
                "The polygons of both halves hug the curves more closely. Their common point lies between its neighbours.",
                "blend"
            );
            (Expr[] left, Expr[] right) = CurveForms.Split(offsets, (a, b) => a + b);
            Expr Halved(Expr sum, int times) => Ring.Ratio<Expr>(1, 1 << times) * sum;
            offsets = routine.Name(
                "half",
                [.. left.Take(N).Select(Halved), .. right.Skip(1).Select((sum, i) => Halved(sum, N - 1 - i))]
            );
        }
        routine.StoreRange("enclosure.Low", "enclosure.High", offsets);

        routine.Stage("The even lanes measure over the first chord, and the odd ones over the second.", "term");
        routine.Declare("chordA", $"Double4.Of(a.P{First.Degree}, a.P{First.Degree}) - origin", "Double4");
        routine.Declare(
            "chordB",
            $"Double4.Of(b.P{Second.Degree}, b.P{Second.Degree}) - Double4.Of(b.P0, b.P0)",
            "Double4"
        );
        routine.Declare("other", "Double4.Interleave(chordA, chordB)", "Double4");
        routine.Declare("own", "Double4.SwapPairs(Double4.Interleave(chordB, chordA))", "Double4");
        (Expr own, Expr other) = (routine.Parameter("own"), routine.Parameter("other"));
        routine.StoreRange(
            "enclosure.LowHeight",
            "enclosure.HighHeight",
            routine.Name("height", offsets.Select(p => other * routine.Call("Double4.SwapPairs", p) - own * p))
        );
    }

    private void Secants(Routine routine)
    {
        (Expr[] points, Expr t) = (Load(routine).Points, routine.Parameter("t"));
        Expr[] level = routine.Name("leg", CurveForms.Legs(points));
        if (First.Degree != Second.Degree)
        {
            routine.Stage("The legs of the curve of lower degree, raised to the higher.", "raised");
            Expr[] own = level;
            Rational Share(int degree, int i, int j) =>
                j >= degree
                    ? Rational.Zero
                    : new Rational(
                        degree * Coefficients.Binomial(degree - 1, j) * Coefficients.Binomial(N - degree, i - j),
                        N * Coefficients.Binomial(N - 1, i)
                    );
            level =
            [
                .. own.Select(
                    (_, i) =>
                        Determinant.Dot<Expr>(
                            [
                                .. own.Select(
                                    (_, j) => Lanes(routine, Share(First.Degree, i, j), Share(Second.Degree, i, j))
                                ),
                            ],
                            own
                        )
                ),
            ];
        }

        routine.Stage(
            "The sum of all levels of de Casteljau's scheme on the legs, each raised to their degree.",
            "blend"
        );
        List<Expr[]> levels = [level];
        while (level.Length > 1)
            levels.Insert(0, level = [.. level.Zip(level.Skip(1), (a, b) => a + t * (b - a))]);
        Expr[] secants = routine.Name(
            "secant",
            levels.Aggregate((sum, next) => [.. CurveForms.Raise(sum).Zip(next, (a, b) => a + b)])
        );

        routine.Stage(
            "Each vector pairs secant i of one curve with secant j of the other, both ways round.",
            "product"
        );
        Expr[] others = routine.Name(
            "other",
            secants.Select(secant => routine.Call("Double4.SwapPairs", routine.Call("Double4.SwapHalves", secant)))
        );
        Expr Cross(Expr product) => product - routine.Call("Double4.SwapPairs", product);
        routine.Statement(
            "return {0};",
            routine.Fold(
                "Double4.Min",
                [.. secants.SelectMany((secant, i) => others.Skip(i).Select(other => Cross(secant * other)))]
            )
        );
    }

    /// <summary>A constant for each curve.</summary>
    private static Expr Lanes(Routine routine, Rational a, Rational b) =>
        a == b
            ? Expr.Of(a)
            : routine.Parameter($"new Double4({Commas(new[] { a, a, b, b }.Select(ExpressionPrinter.Nearest))})");

    private void Expand(Routine routine)
    {
        (Expr[] points, Expr origin) = Load(routine);
        Expr magic = routine.Parameter("magic");
        routine.Stage("Each exact offset, by Knuth's two-sum, is parted at the grid.", "part");
        Expr[] offsets = routine.Name("offset", points.Select(p => p - origin));
        Expr[] grid = routine.Name("grid", offsets.Select(d => d + magic - magic));
        Expr[] rest = routine.Name(
            "rest",
            offsets.Select((d, i) => d - grid[i] + (points[i] - (d - (d - points[i])) - (origin + (d - points[i]))))
        );

        routine.Stage("Forward differences times binomials, which are zero past a curve's own degree.", "difference");
        Expr Binomial(int k) =>
            Lanes(routine, Coefficients.Binomial(First.Degree, k), Coefficients.Binomial(Second.Degree, k));
        Expr[] Power(Expr[] bernstein) => [.. CurveForms.Differences(bernstein).Select((c, k) => Binomial(k) * c)];
        routine.Statement(
            $"pair = new {Name}({Commas(Enumerable.Range(0, 2 * N + 2).Select(i => $"{{{i}}}"))});",
            [.. Power(grid), .. Power(rest)]
        );
    }

    private void EvaluatePrecisely(Routine routine)
    {
        (Expr[] grid, Expr[] rests, Expr t, Expr magic) = (
            Fields(routine, "OnGrid"),
            Fields(routine, "Rest"),
            routine.Parameter("t"),
            routine.Parameter("magic")
        );
        (Expr value, Expr rest) = (grid[N], rests[N]);
        for (int k = N - 1; k >= 0; k--)
        {
            Expr next = routine.Name($"value{k}", routine.Call("Double4.Fma", value, t, grid[k]) + magic - magic);
            (value, rest) = (
                next,
                routine.Name($"rest{k}", rest * t + (routine.Call("Double4.Fma", value, t, grid[k] - next) + rests[k]))
            );
        }
        routine.Statement("rest = {0};", rest);
        routine.Statement("return {0};", value);
    }
}
