using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that <c>[ImplicitCurve(2)]</c> and <c>[ImplicitSurface(2)]</c> generate.</summary>
internal sealed record QuadricFacade(TypeDeclaration Type, QuadricNetKernel Kernel) : Facade(Type)
{
    private bool IsCurve => Kernel.Dimension == 2;

    private string Point => IsCurve ? Point2 : Point3;

    public override IEnumerable<KernelFile> Kernels() => [Kernel];

    public override IEnumerable<Member> Members()
    {
        string noun = Kernel.Noun;
        string shape =
            $"<c>[{(IsCurve ? "PlaneCurve(2" : "TensorPatch(2, 2")}, Rational = true{(Kernel.IsBezier ? "" : ", Basis = PolynomialBasis.Power")})]</c>";
        Parameter[] given =
        [
            new(Library + (IsCurve ? "Conic2" : "Quadric3"), noun, "The equation.", "in"),
            new(Point, "through", $"A smooth point of the {noun}, up to rounding."),
        ];
        var window = new Parameter(
            ReadOnlySpan(Point),
            "window",
            $"Any points on the lines for {(IsCurve ? "t = 0 and t = 1" : "(u, v) = (0, 0), (0, 1), (1, 0) and (1, 1)")}. Those on the {noun} become the {(IsCurve ? "ends" : "corners")}."
        );
        var doc = new Documentation(
            $"The rounded points and weights of a {shape} that {(IsCurve ? "starts at" : "lies across from")} a point of the {noun}.",
            Remarks: $"Each parameter names a line from the point, and gives its other intersection. Over all real parameters that is nearly the whole {noun}.",
            Refuses: $"A value is not finite, a count is wrong, the {noun} has a linear factor, or the point is singular or off it."
        );

        yield return Member.Line(
            "Count",
            "The number of points, and of weights.",
            $"public const int Count = {Kernel.Count};"
        );
        foreach (Member member in Overloads(given, doc))
            yield return member;
        Documentation windowed = doc with
        {
            Summary =
                $"The rounded points and weights of the {shape} that a point of the {noun} sees through a window.",
            Refuses =
                doc.Refuses
                + $" Or the window is seen edge-on{(Kernel.IsBezier ? ", or is too wide for positive weights" : "")}.",
        };
        foreach (Member member in Overloads([.. given, window], windowed))
            yield return member;
    }

    /// <summary>The method that fills spans, and its twin that returns arrays.</summary>
    private IEnumerable<Member> Overloads(Parameter[] given, Documentation doc)
    {
        string arguments = string.Join(", ", given.Select(p => p.Argument)) + ", points, weights";
        yield return Member.Method(
            "public static void Parameterize",
            [
                .. given,
                new(Span(Point), "points", $"Receives the {Kernel.Count} points."),
                new(Span("double"), "weights", $"Receives the {Kernel.Count} weights."),
            ],
            doc,
            [$"{Services}QuadricParameterization.Parameterize<{Kernel.FullName}>({arguments});"]
        );
        yield return Member.Method(
            $"public static ({Point}[] Points, double[] Weights) Parameterize",
            given,
            doc,
            [
                $"var points = new {Point}[Count];",
                "var weights = new double[Count];",
                $"Parameterize({arguments});",
                "return (points, weights);",
            ]
        );
    }
}
