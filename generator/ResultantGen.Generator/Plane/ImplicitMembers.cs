using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The generated <c>Implicitize</c> of a curve type, and the nested struct that it returns.</summary>
internal sealed class ImplicitMembers(ShapeDeclaration curve)
{
    private const string Ladder = Services + "PlaneImplicitization";
    private const string Frame = Services + "ImplicitFrame";

    private Parameter[] Point => [new(curve.Point.FullName, "point", "A finite point.")];

    private ImplicitKernel Polynomial => new(curve.Self.Curve.Degree);

    public IEnumerable<Member> All()
    {
        int n = curve.Self.Curve.Degree;
        string expansion =
            n <= EliminationFormulas.MaxExpandedDegree
                ? "unrolled"
                : "expanded by a library loop, as it is too large to unroll";
        yield return Member.Method(
            "public Implicit Implicitize",
            [],
            new(
                "The irreducible polynomial F of the true degree that vanishes on the curve.",
                Remarks: $"Method: the determinant of the {n}×{n} Bézout matrix, {expansion}. A curve that is a single point has no such polynomial, and throws InvalidOperationException."
            ),
            [
                CurveFacade.Own,
                $"{Span("double")} graded = stackalloc double[{Polynomial.Count}];",
                $"var frame = {Ladder}.Implicitize(ref shape, graded);",
                $"return new Implicit(this, frame, new {Polynomial.FullName}(graded));",
            ]
        );
        if (n == 3)
        {
            yield return Member.Method(
                $"public {Library}DoublePoint FindDoublePoint",
                [],
                new("The node, cusp or isolated point of the whole cubic, decided in exact arithmetic."),
                [CurveFacade.Own, $"return {Services}PlaneIntersection.FindDoublePoint(ref shape);"]
            );
        }
        yield return new("Implicit", null, WriteStruct);
    }

    private void WriteStruct(CodeWriter writer)
    {
        writer.Document(
            "The equation F = 0 of the whole algebraic curve. F is positive to the left of the curve just after t = 1/2.",
            "<remarks>F is the sum of Coefficient(i, j) u^i v^j, where (u, v) = Scale * (point - Origin).</remarks>"
        );
        writer.Block("public readonly struct Implicit", () =>
        {
            writer.Line($"private readonly {Polynomial.FullName} _polynomial;");
            writer.Gap();
            writer.Block(
                $"internal Implicit({curve.Self.FullName} curve, {Frame} frame, {Polynomial.FullName} polynomial)",
                () => writer.Lines(["Curve = curve;", "Frame = frame;", "_polynomial = polynomial;"])
            );
            foreach (Member member in StructMembers())
                member.Write(writer);
        });
    }

    private IEnumerable<Member> StructMembers()
    {
        string point = curve.Point.Read("point");
        const string Source = "var shape = KernelOf(Curve, null);";
        const string Hidden =
            "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";
        yield return Member.Line(
            "Curve",
            "The curve that was implicitized.",
            $"public {curve.Self.FullName} Curve {{ get; }}"
        );
        yield return Member.Line("Frame", "For generated code only.", $"{Hidden} public {Frame} Frame {{ get; }}");
        yield return Member.Line(
            "Degree",
            "The true degree, which is lower for a straight or degree-raised curve.",
            "public int Degree => Frame.Degree;"
        );
        yield return Member.Line(
            "Origin",
            "The origin of the local coordinates.",
            $"public {Point2} Origin => Frame.Origin;"
        );
        yield return Member.Line(
            "Scale",
            "The power of two that brings the curve to about unit size.",
            "public double Scale => Frame.Scale;"
        );
        yield return Member.Method(
            "public double Coefficient",
            [new("int", "xPower", "The power of u."), new("int", "yPower", "The power of v.")],
            new(
                "A coefficient in local coordinates. The largest is from 1 to 2 in magnitude, and each is good to 1e-9 of it.",
                Refuses: "A power is negative."
            ),
            ["return _polynomial.Coefficient(Frame.IndexOf(xPower, yPower));"]
        );
        yield return Member.Method(
            "public double Evaluate",
            Point,
            new("The rounded value of F."),
            [$"return _polynomial.Evaluate(Frame.ToLocal({point}));"]
        );
        yield return Member.Method(
            $"public {curve.Point.FullName} Gradient",
            Point,
            new("The rounded gradient of F."),
            curve.Point.Return($"Scale * _polynomial.Gradient(Frame.ToLocal({point}))")
        );
        yield return Member.Method(
            "public int Side",
            Point,
            new("The exact sign of F.", "1 or -1, or 0 if the point is exactly on the algebraic curve."),
            [
                $"int sign = _polynomial.Sign(Frame.ToLocal({point}), Frame.Error);",
                "if (sign != 0) return sign;",
                Source,
                $"return {Ladder}.Side(ref shape, Frame, {point});",
            ]
        );
        yield return Member.Method(
            $"public {Library}Algebra.Polynomial ToPolynomial",
            [],
            new("The exact polynomial in x and y: the positive multiple of F that has coprime integer coefficients."),
            [$"{Check}.Initialized(Degree > 0, null);", Source, $"return {Ladder}.ToPolynomial(ref shape);"]
        );
        yield return Member.Method(
            "public override string ToString",
            [],
            new("The text of ToPolynomial; empty for the default value."),
            ["return Degree > 0 ? ToPolynomial().ToString() : string.Empty;"]
        );
    }
}
