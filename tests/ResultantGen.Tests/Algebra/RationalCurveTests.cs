using static ResultantGen.Tests.Polynomials;

namespace ResultantGen.Tests;

public class RationalCurveTests
{
    private static readonly string[] s_xyz = ["x", "y", "z"];
    private static readonly IntersectionMethod[] s_methods = Enum.GetValues<IntersectionMethod>();

    [Fact]
    public void GoldmansQuadricsAndInverseOfDusExample()
    {
        RationalCurve curve = Of("2t^3-t^2+3t-4; t^3-2t^2+2t-1; t^3-3t^2+3t-1");
        Assert.Equal(
            All(
                "-x^2+10x y-6x z-25y^2+30y z-9z^2-2x+14y-10z; x^2-8x y+4x z+15y^2-14y z+3z^2+4x-28y+16z; -x^2+12x y-6x z-39y^2+44y z-13z^2-2x+14y-6z"
            ),
            curve.Implicitize(s_xyz)
        );
        Assert.Equal((P("x-5y+3z+2"), P("2")), curve.InversionFormula(s_xyz));
    }

    [Fact]
    public void ARationalAndAPlanarCubic()
    {
        Assert.Equal(All("y-x^2-y^2; x y+y z-z; x z-y^2"), Of("t; t^2; t^3", "1+t^2").Implicitize(s_xyz));
        Assert.Equal(All("x+y-z"), Of("t^3+t; t^3+t^2; 2t^3+t^2+t").Implicitize(s_xyz).Where(p => p.Degree == 1));
    }

    [Theory]
    [InlineData("t; t^2; t^3", "1", 1)]
    [InlineData("t^2; t^4; t^6", "1", 2)]
    [InlineData("t; t^3; t^4", "1", 1)]
    [InlineData("1; 2t; 3", "1+t", 1)]
    [InlineData("t^2-1; t^3-t; t^4-t^2", "1", 1)]
    [InlineData("t(t-1); t^2+1; t^3; 1+t", "t", 1)]
    [InlineData("2t; 1-t^2", "1+t^2", 1)]
    public void TheEquationsCutOutTheCurveAndTheFormulaInvertsIt(
        string numerators,
        string denominator,
        int correspondence
    )
    {
        RationalCurve curve = Of(numerators, denominator);
        string[] names = [.. Names("x y z w").Take(curve.Dimension)];
        IReadOnlyList<Polynomial> equations = curve.Implicitize(names);
        Assert.Equal(correspondence, curve.Correspondence);

        // A general hyperplane meets the zeros in as many points as the curve's degree, and no more.
        Polynomial hyperplane = names.Select((name, i) => (3 + 7 * i * i) * P(name)).Aggregate((a, b) => a + b) - 101;
        Assert.Equal(
            curve.Degree / correspondence,
            GroebnerBasis.Compute([.. equations, hyperplane], names).SolutionCount
        );
        (string, Rational)[] point = [.. names.Zip(curve.Evaluate(5))];
        Assert.All(equations, equation => Assert.Equal(0, equation.Evaluate(point)));
        if (correspondence > 1)
            Assert.Throws<InvalidOperationException>(() => curve.InversionFormula(names));
        else if (curve.InversionFormula(names) is var (top, bottom))
            Assert.Equal(5, top.Evaluate(point) / bottom.Evaluate(point));
    }

    [Fact]
    public void AllMethodsSolveTheTextbookIntersections() => Assert.All(s_methods, method =>
        {
            Assert.Equal([(0, 0), (1, 1)], Of("t; t^2; t^3").Intersect(Of("t; t^3; t^3+t^2-t"), method).Parameters);
            var pairs = Of("t; t^2; t^3", "1+t^2").Intersect(Of("t; t^3; t^3+t^2-t", "1+t"), method).Parameters;
            Assert.Equal([0, 0.754877666247, 1], pairs.Select(pair => Math.Round(pair.T, 12)));
            Assert.All(pairs, pair => Assert.Equal(pair.T * pair.T, pair.S, 1e-15));

            // (1, 1, -1) lies on two projections of the cubic, but not on the cubic.
            Assert.Empty(
                Of("t; t^2; t^3")
                    .Intersect(Of("1+t; 1+3t; -1+t^2"), method)
                    .Parameters.Where(pair => pair.T == 0)
                    .ToList()
            );
            Assert.True(Of("t; t^2; t^3").Intersect(Of("t^2-1; (t^2-1)^2; (t^2-1)^3"), method).IsOverlap);
            Assert.False(Of("t; t^2; t^3", "1+t^3").Intersect(Of("0; t; 1"), method).IsOverlap);
        });

    [Theory]
    [InlineData(IntersectionMethod.Projection)]
    [InlineData(IntersectionMethod.Groebner)]
    public void ANodeGivesBothItsParameters(IntersectionMethod method)
    {
        (RationalCurve nodal, RationalCurve line) = (Of("t^2-2; t^3-2t; 0"), Of("0; 0; t^2-3"));
        (double s, double t) = (Math.Sqrt(2), Math.Sqrt(3));
        Assert.Equal([(-s, -t), (-s, t), (s, -t), (s, t)], nodal.Intersect(line, method).Parameters);
        Assert.Throws<ArgumentException>(() => nodal.Intersect(line, IntersectionMethod.Resolvent));
    }

    [Fact]
    public void AllMethodsFindThePlantedAnswersOfDusProblems()
    {
        var random = new Random(1);
        foreach (bool rational in new[] { false, true })
            for (int degree = 2; degree <= 6; degree++)
            for (int hits = 0; hits <= Math.Min(4, DuProblem.MostHits(degree, rational)); hits++)
            {
                var problem = DuProblem.Draw(random, degree, hits, rational);
                foreach (IntersectionMethod method in s_methods)
                    Assert.Equal(
                        problem.Planted.Select(pair => (pair.S.ToDouble(), pair.T.ToDouble())),
                        DuProblem.Curve(problem.First).Intersect(DuProblem.Curve(problem.Second), method).Parameters
                    );
            }
    }

    [Fact]
    public void TheMethodsAgreeOnSmallDegenerateCurves()
    {
        Gen<RationalCurve> curves = Gen.Int[-1, 1]
            .Array[4]
            .Select(c => P($"{c[0]}+({c[1]})t+({c[2]})t^2+({c[3]})t^3"))
            .Array[4]
            .Where(rows => !rows[3].IsZero && rows.Any(p => !p.IsZero && p.Primitive() != rows[3].Primitive()))
            .Select(DuProblem.Curve);
        Gen.Select(curves, curves)
            .Holds(300, (a, b) =>
            {
                CurveMeetings[] results =
                [
                    .. s_methods.Except([IntersectionMethod.Resolvent]).Select(method => a.Intersect(b, method)),
                ];
                Assert.All(results, result => Assert.Equal(results[0].IsOverlap, result.IsOverlap));
                Assert.All(results, result => Assert.Equal(results[0].Parameters, result.Parameters));
            });
    }

    [Theory]
    [InlineData("t; s", "1")]
    [InlineData("t", "1")]
    [InlineData("t; t", "0")]
    [InlineData("t; 2t", "t")]
    public void WhatIsNoCurveIsRefused(string numerators, string denominator) =>
        Assert.Throws<ArgumentException>(() => Of(numerators, denominator));

    private static RationalCurve Of(string numerators, string denominator = "1") =>
        new(All(numerators), P(denominator));
}
