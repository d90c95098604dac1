using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Space;

/// <summary>The members that <c>[SpaceCurve]</c> generates.</summary>
internal sealed record SpaceFacade(ShapeDeclaration Declaration) : CurveFacade(Declaration)
{
    private const string Source = "KernelOf(Curve, null)";
    private const string EquationParameter = """<param name="equation">From 0, and below Count.</param>""";

    protected override CurveQueries Work => new SpaceQueries(Shape);

    protected override CurveBatch Batch => new(Shape, Type.HasGenericMath);

    public override IEnumerable<KernelFile> Kernels() =>
        [
            .. base.Kernels(),
            .. new[] { new ShadowLinesKernel(Shape.Shadow) }.Where(lines => lines.IsNeeded),
            .. Declaration.Partners.SelectMany(partner => SpaceKernel.WithShadow(partner.Curve)),
        ];

    protected override string Method(CurveShape partner) => "subdivision of a projection";

    protected override string Intersections() =>
        WithEquation("Plane3", "plane") + "\n" + WithEquation("Quadric3", "quadric");

    protected override string Implicitization()
    {
        string point = Point.In("point");
        string toPolynomials = FromImplicit(Self, $"{Source}.ToPolynomials(_form)");
        string cubic = $"Goldman's three quadrics. {Formula("Resolvents")} A cubic in or near a plane gets instead ";
        string cylinders = Shape.Degree switch
        {
            1 => "two planes through the line.",
            2 =>
                $"the curve's plane, and the cylinder over a shadow. The formula is <c>{Shape.Shadow.Name}.Implicitize</c>.",
            _ =>
                $"any planes that contain the curve, and cylinders over its shadows, which are determinants of <c>{Shape.Shadow.Name}.MovingLines</c>.",
        };
        return $$"""
            /// <summary>Equations whose common zeros are exactly the whole algebraic curve.</summary>
            /// <remarks>Method: {{If(Shape.Degree == 3, cubic)}}{{cylinders}}</remarks>
            /// <exception cref="global::System.InvalidOperationException">The curve is a single point.</exception>
            public Implicit Implicitize() => new Implicit(this, {{Own}}.Implicitize());

            /// <summary>The equations of the whole algebraic curve,
            /// in the coordinates Scale * (point - Origin).</summary>
            public readonly struct Implicit
            {
                {{ImplicitData("Curve", "SpaceImplicit")}}

                /// <summary>The true degree of the curve.</summary>
                public int Degree => _form.Degree;

                /// <summary>The number of equations: 3 for a twisted cubic, and 2 for a curve in a plane.</summary>
                public int Count => _form.Count;

                /// <summary>The rounded value of the greatest magnitude among the equations.</summary>
                /// {{PointParameter}}
                public double Evaluate({{Point}} point) => _form.Evaluate({{point}});

                /// <summary>The rounded value of one equation.</summary>
                /// {{EquationParameter}}
                /// {{PointParameter}}
                public double Evaluate(int equation, {{Point}} point) => _form.Evaluate(equation, {{point}});

                /// <summary>The rounded gradient of one equation.</summary>
                /// {{EquationParameter}}
                /// {{PointParameter}}
                public {{Point}} Gradient(int equation, {{Point}} point) =>
                    {{Point.Out($"_form.Gradient(equation, {point})")}};

                /// <summary>Whether a point satisfies all the equations, in exact arithmetic.</summary>
                /// {{PointParameter}}
                public bool Contains({{Point}} point){{FromImplicit(Self, $"{Source}.Satisfies(_form, {point})")}}

                /// <summary>The exact equations in x, y and z, each a positive multiple of the rounded one.</summary>
                public {{Library}}Algebra.Polynomial[] ToPolynomials(){{toPolynomials}}

                /// <summary>The text of ToPolynomials, parted by commas; empty for the default value.</summary>
                public override string ToString() =>
                    Degree > 0 ? string.Join<object>(", ", ToPolynomials()) : string.Empty;
            }
            """;
    }
}
