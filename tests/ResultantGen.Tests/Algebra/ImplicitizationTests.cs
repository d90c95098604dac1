using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using static ResultantGen.Tests.Polynomials;

namespace ResultantGen.Tests;

public class ImplicitizationTests
{
    private const string Nonic = "2+s+t; s^2(1+2s+t); t^2(1+s+2t); s t";
    private const string Sphere = "4s; 4t; 2(1-s^2-t^2); 1+s^2+t^2";
    private const string Torus = "(1-s^2)(3+t^2); 2s(3+t^2); 2t(1+s^2); (1+s^2)(1+t^2)";
    private const string TwoByOne = "s^2+t; s t+1; s^2 t+s; 1";
    private const string F9 =
        "108 - 9(x+y+z) - 24(x y+x z+y z) - 112x y z + 3x^2(y+z) + 3y^2(x+z) + 3z^2(x+y) + 4x y z(x+y+z)"
        + " - x y z(x^2+y^2+z^2) + 13x y z(x y+x z+y z) + 32(x y z)^2 + 2(x y z)^2(x+y+z) - (x y z)^3";

    private static readonly string[] s_st = ["s", "t"];

    [Theory]
    [InlineData("s t+s+t+1; -s t; -s-t; 1", "x+y+z-1", 2, 2, 2)]
    [InlineData("s+t; s; t; 1", "-x+y+z", 1, 0, 0)]
    [InlineData("1; s^2; t^2; 1+s^2+t^2", "x+y+z-1", 4, 0, 0)]
    [InlineData(Nonic, F9, 1, 0, 0)]
    [InlineData("(1-s)(2-s-t)t; (1-t)(1-2s+t)s; (s-t)(1+s-2t); (1-s)(1-t)(s-t)", "x-2y-z+3", 2, 4, 7)]
    [InlineData("(1+s+t)^2; s(1+s+t)^2; t(1+s+t)^2; s t", "(x+y+z)^2-x y z", 1, 3, 6)]
    [InlineData(Sphere, "x^2+y^2+z^2-4", 1, 2, 2)]
    public void ChionhAndGoldmansTable(string map, string equation, int correspondence, int points, int multiplicity)
    {
        SurfaceEquation found = Of(map, ParameterDomain.Triangle).Implicitize();
        Assert.Equal(P(equation).Primitive(), found.Polynomial);
        Assert.Equal((P(equation).Degree, correspondence), (found.Degree, found.Correspondence));
        Assert.Equal((points, multiplicity), (found.Surface.CountBasePoints(), found.BasePointMultiplicity));
        Assert.Equal((points > 0, correspondence == 1), (found.HasBasePoints, found.IsFaithful));
        Assert.Equal(Macaulay(All(map), "5; -2; 7"), At(found.Surface.AuxiliaryResultant(), [5, -2, 7]));
    }

    [Theory]
    [InlineData("s t+s+t+1; -s t; -s-t; 1", "(x+y+z-1)^2", "1")]
    [InlineData(Nonic, "8(" + F9 + ")", "8")]
    [InlineData("(1+s+t)^2; s(1+s+t)^2; t(1+s+t)^2; s t", "x^2 y^2 z^2((x+y+z)^2-x y z)", "x^2 y^2 z^2")]
    [InlineData(Sphere, "0", "0")]
    public void ReducedResultantsAndTheirExtraneousFactors(string map, string resultant, string extraneous)
    {
        (Polynomial found, Polynomial factor) = Of(map).ReducedAuxiliaryResultant();
        Assert.Equal(P(resultant).Pow(2), found.Pow(2));
        Assert.Equal(P(extraneous).Pow(2), factor.Pow(2));
    }

    [Fact]
    public void TheNonicIsCubicInEachCoordinate() => Assert.Equal((3, 3, 3), Of(Nonic).Implicitize().CoordinateDegrees);

    [Theory]
    [InlineData("s; t; s t; 1", "z-x y")]
    [InlineData(TwoByOne, "x y^2 z-y^4+y^3-z^3")]
    public void DixonsExamples(string map, string determinant)
    {
        RationalSurface surface = Of(map);
        Assert.Equal((ParameterDomain.Tensor, false), (surface.Domain, surface.HasBasePoints));
        Assert.Equal(P(determinant), surface.AuxiliaryResultant());
        Assert.True(Of(map, ParameterDomain.Triangle).HasBasePoints);
    }

    [Theory]
    [InlineData(Torus, "(x^2+y^2+z^2+3)^2-16(x^2+y^2)", 1, 4)]
    [InlineData("s^2; t^2; s^2 t^2; 1", "z-x y", 4, 0)]
    [InlineData("s; t^2; t^6; 1", "z-y^3", 2, 1)]
    [InlineData("s^2 t; s t; t; 1", "x z-y^2", 1, 1)]
    [InlineData("s(s+t); t(s+t); 3(s+t); s+t", "z-3", 1, 1)]
    [InlineData("s; t; s t; 2147483647*2147483629", "z-2147483647*2147483629x y", 1, 0)]
    [InlineData("s; t^2; s^2+2147483647t; 1", "(z-x^2)^2-2147483647^2 y", 1, 1)]
    public void DegenerateTensorPatches(string map, string equation, int correspondence, int points)
    {
        SurfaceEquation found = Of(map, ParameterDomain.Tensor).Implicitize();
        Assert.Equal((P(equation).Primitive(), correspondence), (found.Polynomial, found.Correspondence));
        Assert.Equal(points, found.Surface.CountBasePoints());
    }

    [Fact]
    public void TheEquationIsTheSquareFreePartOfTheResultant() =>
        OfDegree(2, "s t")
            .Array[4]
            .Holds(25, map =>
            {
                Polynomial resultant = Macaulay(map);
                SurfaceEquation found = Implicitization.Surface(
                    map[0],
                    map[1],
                    map[2],
                    map[3],
                    s_st,
                    ParameterDomain.Triangle
                );
                Assert.Equal(resultant, found.Surface.AuxiliaryResultant());
                if (!found.HasBasePoints)
                    Assert.Equal(resultant.SquareFreePart(), found.Polynomial);
            });

    [Fact]
    public void BasePointsChangeNothingThatGroebnerBasesFind() =>
        OfDegree(1, "s t")
            .Array[6]
            .Holds(10, f =>
            {
                Polynomial[] map =
                [
                    P("s") * f[0],
                    P("t") * f[1],
                    P("s") * f[2] + P("t") * f[3],
                    P("s") * f[4] + P("t") * f[5],
                ];
                GroebnerBasis ideal = GroebnerBasis
                    .Compute([.. Planes(map), 1 - P("k") * map[3]], Names("k s t x y z"))
                    .Eliminate(Names("k s t"));
                AssertProportional(
                    Assert.Single(ideal),
                    Implicitization.Surface(map[0], map[1], map[2], map[3], s_st).Polynomial
                );
            });

    [Fact]
    public void AGeneralBicubicHasDegree18AndInverts()
    {
        var random = new SeededIntegers(100);
        RationalSurface surface = Bicubic((_, _, _) => random.Next().Value);
        Assert.Equal(
            (18, 1330, false),
            (surface.Degree, surface.Implicitize().Polynomial.TermCount, surface.HasBasePoints)
        );
        AssertHoldsAndInverts(surface);
    }

    [Fact]
    public void ARoundedSurfaceOfRevolutionWithAPoleKeepsItsEquation()
    {
        double[][] arc =
        [
            [1, 0],
            [1, 0.55],
            [0.55, 1],
            [0, 1],
        ];
        (double[] radius, double[] height) = ([0, 0.7, 0.1, 0.3], [1.3, 1.3, 0.9, 0.6]);
        RationalSurface surface = Bicubic(
            (i, j, axis) => Rational.FromDouble(axis == 2 ? height[i] : radius[i] * arc[j][axis])
        );
        Assert.True(surface.HasBasePoints && surface.IsFaithful);
        Assert.Equal(Rational.Zero, At(surface.Implicitize().Polynomial, surface.Evaluate(new(1, 3), new(2, 7))));
        Assert.Equal([1.3], surface.IntersectLine([0, 0, 0], [0, 0, 1]).Collapsed);
    }

    [Theory]
    [InlineData(TwoByOne)]
    [InlineData(Nonic)]
    [InlineData(Torus)]
    [InlineData("s^3+t; t^3+s t; s^2 t^2-s; 1+s^2")]
    public void FaithfulMapsInvert(string map) => AssertHoldsAndInverts(Of(map));

    [Fact]
    public void TheSphereInvertsByStereographicProjection() =>
        Assert.Equal([(P("x"), P("z+2")), (P("y"), P("z+2"))], Of(Sphere).InversionFormula());

    [Fact]
    public void ParametersMayBeNamedLikeCoordinates() =>
        Assert.Equal(P("y^2+x-z"), Implicitization.Surface(P("y"), P("x"), P("x^2+y"), 1, ["x", "y"]).Polynomial);

    [Fact]
    public void DusLineAndCurveMeetTheSaddle()
    {
        RationalSurface saddle = Of("s; t; s t; 1");
        Assert.Equal([(-2, -2, -2), (2, 2, 2)], saddle.IntersectLine([0, 0, 4], [1, 1, 0]).Parameters);
        Assert.Equal([(0, 0, 0), (1, 1, 1)], saddle.Intersect(new(All("t; t^2; 2t^2-t"), 1)).Parameters);
        Assert.True(saddle.IntersectLine([1, 0, 0], [0, 1, 1]).IsOverlap);
    }

    [Fact]
    public void PolesAndBasePointsAreNoMeetings()
    {
        RationalSurface cubic = Of("(1+s+t)^2; s(1+s+t)^2; t(1+s+t)^2; s t");
        Assert.Equal([(1, 1, 1)], cubic.Intersect(new(All("9; 9; 9"), P("t"))).Parameters);
    }

    [Theory]
    [InlineData("s+t; s t; s-t^2; 1", "x^3-x^2 z-3x y+x z-y^2+2y z-y-z^2")]
    [InlineData("s+t; s t; s^2+t^2; 1", "x^2-2y-z")]
    public void AnIntersectionCurveHasNoExtraneousFactor(string map, string equation) =>
        AssertProportional(
            P(equation).Substitute("x", P("s")).Substitute("y", P("t")).Substitute("z", P("s t+1")),
            Of("s; t; s t+1; 1").IntersectionCurve(Of(map))
        );

    [Fact]
    public void SpheresMeetInACircleAndNotAtInfinity()
    {
        RationalSurface raised = Of("4s; 4t; 4; 1+s^2+t^2");
        Assert.Equal(P("3s^2+3t^2-1"), Of(Sphere).IntersectionCurve(raised));
        Assert.Equal(Polynomial.Zero, raised.IntersectionCurve(raised));
    }

    [Theory]
    [InlineData("s+t; (s+t)^2; (s+t)^3; 1", "is a curve")]
    [InlineData("s; s^2; 1; 1+s", "is a curve")]
    [InlineData("s t; 2s t; 0; s t", "is a point")]
    [InlineData("s; t; q; 1", "'q' occurs")]
    [InlineData("s; t; 1; 0", "denominator is zero")]
    public void WhatIsNoSurfaceIsRefused(string map, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Of(map)).Message);

    [Fact]
    public void LimitsAndCancellationStopTheWork()
    {
        Assert.Throws<NotSupportedException>(() => Of("s^1000; t^1000; s t; 1"));
        Assert.Throws<NotSupportedException>(() => Of("s^8+t; t^8+s; s t; 1").AuxiliaryResultant());
        Assert.Throws<InvalidOperationException>(() => Of("s^2; t; s^2 t; 1").InversionFormula());
        Assert.Throws<OperationCanceledException>(() =>
            Implicitization.Surface(P("s"), P("t"), 0, 1, s_st, new CancellationToken(true))
        );
    }

    private static RationalSurface Of(string map, ParameterDomain domain = ParameterDomain.Automatic)
    {
        Polynomial[] p = All(map);
        return new(p[0], p[1], p[2], p[3], s_st, domain);
    }

    private static Polynomial[] Planes(Polynomial[] map, string point = "x; y; z") =>
        [.. All(point).Select((c, axis) => map[axis] - c * map[3])];

    private static Polynomial Macaulay(Polynomial[] map, string point = "x; y; z")
    {
        int degree = map.Max(p => p.Degree);
        Polynomial Form(Polynomial p) =>
            new(
                p.Terms.Select(term =>
                    (term.Monomial * new NamedMonomial("r", degree - term.Monomial.Degree), term.Coefficient)
                )
            );
        return Elimination.Resultant(Planes([.. map.Select(Form)], point), Names("r s t"));
    }

    private static RationalSurface Bicubic(Func<int, int, int, Rational> control)
    {
        Polynomial[] inS = All("(1-s)^3; 3s(1-s)^2; 3s^2(1-s); s^3");
        Polynomial Coordinate(int axis) =>
            Enumerable
                .Range(0, 16)
                .Aggregate(Polynomial.Zero, (sum, k) =>
                    sum + control(k / 4, k % 4, axis) * inS[k / 4] * inS[k % 4].Substitute("s", P("t"))
                );
        return new(Coordinate(0), Coordinate(1), Coordinate(2), 1, s_st, ParameterDomain.Tensor);
    }

    private static Rational At(Polynomial p, IReadOnlyList<Rational> point) =>
        p.Evaluate(("x", point[0]), ("y", point[1]), ("z", point[2]));

    private static void AssertHoldsAndInverts(RationalSurface surface)
    {
        IReadOnlyList<Rational> point = surface.Evaluate(2, 3);
        Assert.Equal(Rational.Zero, At(surface.Implicitize().Polynomial, point));
        Assert.Equal([2, 3], surface.InversionFormula().Select(f => At(f.Numerator, point) / At(f.Denominator, point)));
    }
}
