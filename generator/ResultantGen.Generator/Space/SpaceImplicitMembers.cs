using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The generated <c>Implicitize</c> of a space curve, and the nested struct that it returns.</summary>
internal sealed class SpaceImplicitMembers(ShapeDeclaration curve)
{
    private const string Form = Services + "SpaceImplicit";

    public IEnumerable<Member> All()
    {
        bool isCubic = curve.Self.Curve.Degree == 3;
        yield return Member.Method(
            "public Implicit Implicitize",
            [],
            new(
                "Equations whose common zeros are exactly the whole algebraic curve.",
                Remarks: (
                    isCubic
                        ? "Method: Goldman's three quadrics, unrolled. A cubic in or near a plane gets instead"
                        : "Method:"
                )
                    + " the planes that contain the curve, and cylinders that are determinants of its moving planes. These come from exact arithmetic on first use."
                    + " A curve that is a single point throws InvalidOperationException."
            ),
            [ShapeFacade.Own, $"return new Implicit(this, {Form}.{(isCubic ? "OfCubic" : "Of")}(ref shape));"]
        );
        yield return ImplicitStruct.Of(
            curve,
            "Curve",
            Form,
            "The equations of the whole algebraic curve, in the coordinates Scale * (point - Origin).",
            StructMembers()
        );
    }

    private IEnumerable<Member> StructMembers()
    {
        const string Source = "var shape = KernelOf(Curve, null);";
        (Parameter point, string read) = (
            new(curve.Point.FullName, "point", "A finite point."),
            curve.Point.Read("point")
        );
        Parameter equation = new("int", "equation", "From 0, and below Count.");
        yield return Member.Line("Degree", "The true degree of the curve.", "public int Degree => _form.Degree;");
        yield return Member.Line(
            "Count",
            "The number of equations: 3 for a twisted cubic, and 2 for a curve in a plane.",
            "public int Count => _form.Count;"
        );
        yield return Member.Method(
            "public double Evaluate",
            [point],
            new("The rounded value of the greatest magnitude among the equations."),
            [$"return _form.Evaluate({read});"]
        );
        yield return Member.Method(
            "public double Evaluate",
            [equation, point],
            new("The rounded value of one equation."),
            [$"return _form.Evaluate(equation, {read});"]
        );
        yield return Member.Method(
            $"public {curve.Point.FullName} Gradient",
            [equation, point],
            new("The rounded gradient of one equation."),
            curve.Point.Return($"_form.Gradient(equation, {read})")
        );
        yield return Member.Method(
            "public bool Contains",
            [point],
            new("Whether a point satisfies all the equations, in exact arithmetic."),
            [Source, $"return _form.Contains(ref shape, {read});"]
        );
        yield return Member.Method(
            $"public {Library}Algebra.Polynomial[] ToPolynomials",
            [],
            new("The exact equations in x, y and z, each a positive multiple of the rounded one."),
            [$"{Check}.Initialized(Degree > 0, null);", Source, "return _form.ToPolynomials(ref shape);"]
        );
        yield return Member.Method(
            "public override string ToString",
            [],
            new("The text of ToPolynomials, parted by commas; empty for the default value."),
            ["return Degree > 0 ? string.Join<object>(\", \", ToPolynomials()) : string.Empty;"]
        );
    }
}
