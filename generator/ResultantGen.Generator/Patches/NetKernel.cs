using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;

namespace ResultantGen.Generator.Patches;

/// <summary>The steps of subdivision on a net of homogeneous points, unrolled, with the four coordinates in lanes.</summary>
internal sealed record NetKernel(int DegreeU, int DegreeV) : KernelFile
{
    private const string Net = "ReadOnlySpan<Double4> net";

    public override string Name => $"Net{DegreeU}x{DegreeV}";

    protected override string Summary =>
        $"Subdivision of four polynomials with Bernstein coefficients of degrees {DegreeU} and {DegreeV}.";

    protected override string Interface => "INetKernel";

    private string Loops =>
        $"""

            /// <summary>The library's loops, as a net of this size is too large to unroll.</summary>
            private static NetLoops Loops => new NetLoops({DegreeU}, {DegreeV});

            public void SplitU(Span<Double4> net, Double4 t, Span<Double4> rest) => Loops.SplitU(net, t, rest);

            public void SplitV(Span<Double4> net, Double4 t, Span<Double4> rest) => Loops.SplitV(net, t, rest);

            public void Range({Net}, out Double4 low, out Double4 high) => Loops.Range(net, out low, out high);

            public void Legs({Net}, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV) =>
                Loops.Legs(net, out lowU, out highU, out lowV, out highV);

            public void Mix({Net}, Double4 own, Double4 other, Span<Double4> mixed) => Loops.Mix(net, own, other, mixed);

            public Double4 Evaluate({Net}, Double4 u, Double4 v, out Double4 alongU, out Double4 alongV) =>
                Loops.Evaluate(net, u, v, out alongU, out alongV);
            """;

    protected override void WriteMembers(CodeWriter writer)
    {
        writer.Line($"public int DegreeU => {DegreeU};");
        writer.Line($"public int DegreeV => {DegreeV};");
        if (PatchShape.IsLarge(DegreeU, DegreeV))
        {
            writer.Line(Loops);
            return;
        }
        void Write(string summary, string formula, string signature, Action<Routine, Expr[][]> body)
        {
            var routine = new Routine(Precision.Double4);
            Expr[] net = routine.Load(
                "net",
                "Double4",
                new PatchLayout(DegreeU, DegreeV, false, true).Terms().Select(term => $"c{term.I}{term.J}")
            );
            body(
                routine,
                [
                    .. Enumerable
                        .Range(0, DegreeU + 1)
                        .Select(i => net.Skip(i * (DegreeV + 1)).Take(DegreeV + 1).ToArray()),
                ]
            );
            RoutinePrinter.Write(writer, summary, formula, $"{NeverInline}\npublic {signature}", routine);
        }

        foreach (string direction in new[] { "U", "V" })
            Write(
                $"Keeps the part before a value of {direction.ToLowerInvariant()}, and writes the rest.",
                "De Casteljau's scheme.",
                $"void Split{direction}(Span<Double4> net, Double4 t, Span<Double4> rest)",
                (routine, rows) => Split(routine, rows, direction == "U")
            );
        Write(
            "The least and the greatest coefficients.",
            "They enclose the values.",
            $"void Range({Net}, out Double4 low, out Double4 high)",
            (routine, rows) => Range(routine, "", rows)
        );
        Write(
            "The least and the greatest differences of neighbours.",
            "Times the degree, they enclose the derivatives.",
            $"void Legs({Net}, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV)",
            (routine, rows) =>
            {
                routine.Stage("Along u.", "legU");
                Range(routine, "U", Transpose(rows).Select(CurveForms.Legs));
                routine.Stage("Along v.", "legV");
                Range(routine, "V", rows.Select(CurveForms.Legs));
            }
        );
        Write(
            "A linear map of each pair of lanes.",
            "own c + other SwapPairs(c).",
            $"void Mix({Net}, Double4 own, Double4 other, Span<Double4> mixed)",
            Mix
        );
        Write(
            "The values and their partial derivatives.",
            "Σ B_i(u) B_j(v) c_ij.",
            $"Double4 Evaluate({Net}, Double4 u, Double4 v, out Double4 alongU, out Double4 alongV)",
            Evaluate
        );
    }

    public static T[][] Transpose<T>(T[][] rows) =>
        [.. rows[0].Select((_, j) => Array.ConvertAll(rows, row => row[j]))];

    /// <summary>Splits each row or each column of a grid.</summary>
    public static (T[] First, T[] Second) Split<T>(T[][] rows, bool alongU, Func<T, T, T> blend)
    {
        (T[] Left, T[] Right)[] parts =
        [
            .. (alongU ? Transpose(rows) : rows).Select(line => CurveForms.Split(line, blend)),
        ];
        T[] Flatten(T[][] lines) => [.. (alongU ? Transpose(lines) : lines).SelectMany(row => row)];
        return (Flatten([.. parts.Select(part => part.Left)]), Flatten([.. parts.Select(part => part.Right)]));
    }

    private static void Split(Routine routine, Expr[][] rows, bool alongU)
    {
        Expr t = routine.Parameter("t");
        int count = 0;
        (Expr[] first, Expr[] rest) = Split(rows, alongU, (a, b) => routine.Name($"blend{count++}", a + t * (b - a)));
        routine.Store("rest", rest);
        routine.Store("net", first);
    }

    private static void Range(Routine routine, string suffix, IEnumerable<Expr[]> lines) =>
        routine.StoreRange("low" + suffix, "high" + suffix, [.. lines.SelectMany(line => line)]);

    private static void Mix(Routine routine, Expr[][] rows)
    {
        (Expr own, Expr other) = (routine.Parameter("own"), routine.Parameter("other"));
        routine.Store(
            "mixed",
            rows.SelectMany(row => row).Select(c => own * c + other * routine.Call("Double4.SwapPairs", c))
        );
    }

    private static void Evaluate(Routine routine, Expr[][] rows)
    {
        (Expr[] Values, Expr[] Slopes) Basis(string parameter, int degree)
        {
            routine.Stage($"The Bernstein polynomials in {parameter}, and their derivatives.", parameter + "Power");
            Expr t = routine.Parameter(parameter);
            Expr Lower(int i) => i < 0 || i == degree ? default : CurveForms.Bernstein(degree - 1, i, t);
            IEnumerable<int> indices = Enumerable.Range(0, degree + 1);
            return (
                routine.Name(parameter + "Basis", indices.Select(i => CurveForms.Bernstein(degree, i, t))),
                routine.Name(parameter + "Slope", indices.Select(i => degree * (Lower(i - 1) - Lower(i))))
            );
        }
        ((Expr[] inU, Expr[] slopeU), (Expr[] inV, Expr[] slopeV)) = (
            Basis("u", rows.Length - 1),
            Basis("v", rows[0].Length - 1)
        );
        routine.Stage("Each row at v.", "term");
        Expr[] values = routine.Name("row", rows.Select(row => Determinant.Dot<Expr>(inV, row)));
        Expr[] slopes = routine.Name("rowSlope", rows.Select(row => Determinant.Dot<Expr>(slopeV, row)));
        routine.Statement("alongU = {0};", Determinant.Dot<Expr>(slopeU, values));
        routine.Statement("alongV = {0};", Determinant.Dot<Expr>(inU, slopes));
        routine.Statement("return {0};", Determinant.Dot<Expr>(inU, values));
    }
}
