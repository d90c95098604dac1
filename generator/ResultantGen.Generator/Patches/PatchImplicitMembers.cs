using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The generated <c>Implicitize</c> of a patch, and the nested struct that it returns.</summary>
internal sealed class PatchImplicitMembers(ShapeDeclaration patch)
{
    private const string Form = Services + "PatchImplicit";
    private const string Lazy = " Exact, and computed on first use.";

    public IEnumerable<Member> All()
    {
        var shape = (PatchShape)patch.Self.Shape;
        (string factory, string method, string? value) =
            new PatchKernel(shape).IsQuadric
                ? (
                    "OfQuadric",
                    "the unrolled resultant, or exact arithmetic where its bound cannot rule out a degeneracy",
                    null
                )
            : shape.Layout.IsTriangle && shape.Layout.Order <= 4
                ? ("Expand", "exact arithmetic, as the expanded resultant is too large to unroll", null)
            : (
                "AsMatrix",
                "a matrix of moving planes from a library loop, as the resultant is too large to unroll. Base points do no harm",
                "About the least singular value of the matrix: zero on the surface up to rounding, and never negative."
            );
        yield return Member.Method(
            "public Implicit Implicitize",
            [],
            new(
                "The implicit form of the whole algebraic surface.",
                Remarks: $"Method: {method}. A patch that is a curve or a point throws InvalidOperationException."
            ),
            [$"return new Implicit(this, {Form}.{factory}(KernelOf(this, null)));"]
        );
        yield return ImplicitStruct.Of(
            patch,
            "Patch",
            Form,
            "The implicit form of a patch, in the coordinates Scale * (point - Origin).",
            [
                Member.Line(
                    "Degree",
                    "The degree of the irreducible polynomial." + Lazy,
                    "public int Degree => _form.Degree;"
                ),
                Member.Line(
                    "Correspondence",
                    "How many complex parameter pairs give a general point of the surface." + Lazy,
                    "public int Correspondence => _form.Correspondence;"
                ),
                Member.Line(
                    "HasBasePoints",
                    "Whether numerators and denominator vanish together, for complex or infinite parameters too."
                        + Lazy,
                    "public bool HasBasePoints => _form.HasBasePoints;"
                ),
                Member.Method(
                    "public double Evaluate",
                    [new(patch.Point.FullName, "point", "A finite point.")],
                    new(value ?? "The rounded value of a multiple of the irreducible polynomial."),
                    [$"return _form.Evaluate({patch.Point.Read("point")});"]
                ),
                Member.Method(
                    $"public {Library}Algebra.Polynomial ToPolynomial",
                    [
                        new(
                            "global::System.Threading.CancellationToken",
                            "cancellationToken",
                            "Stops the computation.",
                            Default: "default"
                        ),
                    ],
                    new("The irreducible polynomial in x, y and z." + Lazy),
                    ["return _form.ToPolynomial(cancellationToken);"]
                ),
            ]
        );
    }
}
