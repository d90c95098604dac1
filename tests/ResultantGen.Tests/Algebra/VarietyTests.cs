using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Varieties;
using static ResultantGen.Algebra.ParameterizationObstacle;
using static ResultantGen.Tests.Polynomials;

namespace ResultantGen.Tests;

public class VarietyTests
{
    private const string Viviani = "x^2+y^2+z^2-4; (x-1)^2+y^2-1";

    [Theory]
    [InlineData(Viviani, "x y z", 1, 4)]
    [InlineData("y-x^2; z-x^3", "x y z", 1, 3)]
    [InlineData("y-x^2; z-x y; x z-y^2", "x y z", 1, 3)]
    [InlineData("x^2+y^2+z^2-1; x^2+y^2-1", "x y z", 1, 2)]
    [InlineData("x^2+y^2+z^2-4; (x-1)^2+y^2+z^2-2", "x y z", 1, 2)]
    [InlineData("x z; y z", "x y z", 2, 1)]
    [InlineData("x y; y z; x z", "x y z", 1, 3)]
    [InlineData("(x^2+y^2-1)^3", "x y z", 2, 2)]
    [InlineData("y-x^2; y", "x y", 0, 1)]
    [InlineData("x^3-1; y^4-x", "x y", 0, 12)]
    [InlineData("x y-1; x", "x y", -1, 0)]
    [InlineData("0", "x y", 2, 1)]
    public void DimensionAndDegree(string equations, string variables, int dimension, int degree) =>
        Assert.Equal(
            (dimension, degree),
            (Variety.Dimension(All(equations), Names(variables)), Variety.Degree(All(equations), Names(variables)))
        );

    [Theory]
    [InlineData(Viviani, "x y z")]
    [InlineData("y-x^2; z-x y; x z-y^2", "x y z")]
    [InlineData("x y; y z; x z", "x y z")]
    [InlineData("x^2+y^2+z^2-1; x^2+y^2-1", "x y z")]
    [InlineData("x^2-y; y^2-z; z^2-w-x", "x y z w")]
    [InlineData("x^2-2; y^2-3", "x y")]
    [InlineData("x^3-3x z^2-3y^2; 2x z+4z^2; 3x^2 y+x", "x y z")]
    [InlineData("x^2-z^3; (y-x z)^2+(x^2-z^3)y", "x y z")]
    [InlineData("y1^2+y2^2-1", "y1 y2")]
    public void AProjectionKeepsTheDegreeAndLiftsBack(string equations, string variables) =>
        AssertProjects(All(equations), Names(variables));

    [Fact]
    public void RandomCurvesProject() =>
        OfDegree(2, "x y z").Array[2].Holds(15, equations => AssertProjects(equations, Names("x y z")));

    [Fact]
    public void BajajsShearedCurveLiftsByItsLinearRemainder()
    {
        var order = new VariableOrder([], Names("z x y"));
        Polynomial[] sheared = [.. All(Viviani).Select(p => p.Substitute("x", P("x+z")))];
        Polynomial h = P("x^4-4x^3+2x^2 y^2-12x y^2+16x+y^4+16y^2-16");
        AssertProportional(h, Elimination.Resultant(sheared[0], sheared[1], "z"));

        var kept = new VariableOrder([], Names("x y"));
        RationalMap inverse = RemainderSequence.Solve(sheared.Select(order.Cleared), 1, kept.Cleared(h), 2);
        Assert.Equal((P("-(x-2)^2-y^2"), P("2(x-2)")), (kept.Named(inverse[0]), kept.Named(inverse.W)));
        Assert.Equal([2, -2, 0], inverse.Evaluate([-2, 0], "point"));
    }

    [Fact]
    public void TheSphereFromAGivenPoint()
    {
        Parameterization map = Variety.Parameterize(
            All("x^2+y^2+z^2-1"),
            Names("x y z"),
            [
                [-1, 0, 0],
            ]
        );
        Assert.Equal(All("1-u^2-v^2; 2u; 2v; 1+u^2+v^2"), map.Numerators.Append(map.Denominator));
        Assert.Equal(All("y; z; x+1"), map.Inverse.Value.Numerators.Append(map.Inverse.Value.Denominator));
    }

    [Fact]
    public void BajajsCubicIsCoveredSixTimes()
    {
        Parameterization map = Variety.Parameterize(
            All("x^3+y^3+x y+z-z^2"),
            Names("x y z"),
            [
                [0, 0, 0],
                [0, 0, 1],
            ]
        );
        Assert.Equal([new(94, 7), new(16, 7), new(351, 7)], map.Evaluate(1, 2));
        Assert.Equal([new(7344, 215), new(7806, 215), new(64232, 215)], map.Evaluate(2, 3));
        Assert.Equal((6, false, null), (map.Correspondence, map.IsOneToOne, map.Inverse));
    }

    [Theory]
    [InlineData("2x+3y-1", "x y", true)]
    [InlineData("x-1; 2y-3", "x y", true)]
    [InlineData("0", "x y", true)]
    [InlineData("x y-1", "x y", true)]
    [InlineData("x^2+y^2-z^2", "x y z", true)]
    [InlineData("u^2+v^2-2", "u v z", true)]
    [InlineData("(x-0.37)^2+(y-1.25)^2+(z-0.123)^2-2.89", "x y z", true)]
    [InlineData("x^2+y^2-1000033", "x y", true)]
    [InlineData("x^2+y^2+z^2-1000003/7", "x y z", true)]
    [InlineData("x^2+y^2+z^2+w^2-100000007", "x y z w", true)]
    [InlineData("y^2-x^3-x^2", "x y", true)]
    [InlineData("y^2-x^3", "x y z", true)]
    [InlineData("y-x^3", "x y", true)]
    [InlineData("(y-0.77)^2-(x-1.234)^3-(x-1.234)^2", "x y", true)]
    [InlineData("(x-0.731)^2-(y-0.377)^2(z+x)", "x y z", true)]
    [InlineData("(x-0.731)^2+(y-0.377)^2-(z-0.511)^2+(x-0.731)^3+(y-0.377)^3+3(z-0.511)^3", "x y z", true)]
    [InlineData("x y z-1", "x y z", true)]
    [InlineData("x^3+y^3+z^3-1", "x y z", false)]
    [InlineData("x^3+y^3+z^3-2", "x y z w", false)]
    [InlineData("x^3+y^3+z^3+w^3-1", "x y z w", false)]
    [InlineData("x^2+y^2+z^2-1; x+y+z-1", "x y z", true)]
    [InlineData("x^2+y^2+z^2-1; x^2+y^2-1", "x y z", true)]
    [InlineData("y-x^2; z-x y; x z-y^2", "x y z", true)]
    [InlineData("x w-y; y w-z; x z-y^2", "x y z w", true)]
    [InlineData("x^2+y^2+z^2+w^2-4; x+y+z+w-2; x-2y+z", "x y z w", true)]
    public void VarietiesOfLowDegreeAreCovered(string equations, string variables, bool isOneToOne) =>
        Assert.Equal(isOneToOne, AssertCovers(All(equations), Names(variables)).IsOneToOne);

    [Fact]
    public void ChordsBetweenSkewLinesAreOneToOne()
    {
        // Each point is a corner of a triangle of lines, so its tangents sweep the opposite side.
        Polynomial[] clebsch = All("x^3+y^3+z^3+1-(x+y+z+1)^3");
        Rational[][] points =
        [
            .. SmallPoints
                .Of(new(new VariableOrder(clebsch).Cleared(clebsch[0]).Homogenize(3), 4), 3000)
                .Where(p => p[3].Value == 1)
                .Select(p => p[..3].Select(c => (Rational)c.Value).ToArray()),
        ];
        Assert.Contains(points.SelectMany(a => points.Select(b => new[] { a, b })).Take(60), pair =>
            AssertCovers(clebsch, Names("x y z"), pair).IsOneToOne
        );
    }

    [Theory]
    [InlineData("x; x-1", "x y", ParameterizationObstacle.Empty)]
    [InlineData(Viviani, "x y z", HighDegree)]
    [InlineData("x^2+y^2", "x y", Reducible)]
    [InlineData("x^2-2; y", "x y", Reducible)]
    [InlineData("x z; y z", "x y z", Reducible)]
    [InlineData("(x^2+y^2-1)(x-1)", "x y", Reducible)]
    [InlineData("(x^2+y^2+z^2-3)(x-500y+77z+1001)", "x y z", Reducible)]
    [InlineData("x^3+2y^3+4-6x y", "x y", Reducible)]
    [InlineData("x^2+y^2+1", "x y z", NoRealPoint)]
    [InlineData("x^2+y^2-3", "x y", NoRationalPointFound)]
    [InlineData("x^2+y^2+z^2-7", "x y z", NoRationalPointFound)]
    [InlineData("5x^3+9y^3+10z^3+12", "x y z", NoRationalPointFound)]
    [InlineData("y^2-x^3+x", "x y", SmoothCubicCurve)]
    [InlineData("x^3+y^3+z^3", "x y z", SmoothCubicCurve)]
    public void ARefusalNamesItsObstacle(string equations, string variables, ParameterizationObstacle obstacle) =>
        Assert.Equal(
            obstacle,
            Assert
                .Throws<NotParameterizableException>(() => Variety.Parameterize(All(equations), Names(variables)))
                .Obstacle
        );

    [Fact]
    public void OneGivenPointServesWhereTheSearchFindsNone() =>
        AssertCovers(All("x^3+2y^3+5z^3+7x y-(1001^3+2*777^3+5*313^3+7*1001*777)"), Names("x y z"), [1001, 777, 313]);

    [Theory]
    [InlineData(2, 30)]
    [InlineData(3, 1)]
    public void SurfacesSurviveARoundTrip(int degree, int count) =>
        OfDegree(degree, "x y z")
            .Select(p => p - p.Evaluate(("x", 1), ("y", -2), ("z", 3)))
            .Holds(count, surface =>
            {
                Parameterization map = Variety.Parameterize([surface], Names("x y z"));
                SurfaceEquation back = Implicitization.Surface(
                    map.Numerators[0],
                    map.Numerators[1],
                    map.Numerators[2],
                    map.Denominator,
                    map.Parameters
                );
                AssertProportional(surface, back.Polynomial);
                Assert.Equal(back.Correspondence, map.Correspondence);
            });

    [Theory]
    [InlineData(2, "x y")]
    [InlineData(3, "x y")]
    [InlineData(2, "x y z")]
    [InlineData(3, "x y z")]
    public void CurvesSurviveARoundTrip(int degree, string variables) =>
        OfDegree(degree, "t")
            .Array[Names(variables).Length + 1]
            .Where(p => p.Select(q => q.Primitive()).Distinct().Count() > 1)
            .Holds(15, p =>
            {
                IReadOnlyList<Polynomial> equations = new RationalCurve(p[1..], p[0]).Implicitize(Names(variables));
                Parameterization map = AssertCovers([.. equations], Names(variables));
                Assert.True(new RationalCurve(map.Numerators, map.Denominator).Intersect(new(p[1..], p[0])).IsOverlap);
            });

    [Fact]
    public void TheDescentSolvesWhatASearchSolves()
    {
        int[] values = [.. Enumerable.Range(-20, 41).Where(value => value != 0)];
        foreach ((int a, int b) in values.SelectMany(a => values.Select(b => (a, b))))
        {
            bool isSolvable = Enumerable
                .Range(1, 21 * 21 - 1)
                .Any(k => Math.Sqrt(a * (k / 21) * (k / 21) + b * (k % 21) * (k % 21)) % 1 == 0);
            Assert.Equal(
                isSolvable,
                Legendre.Solve(a, b) is var (x, y, z) && x * x == a * y * y + b * z * z && (y, z) != (0, 0)
            );
        }
    }

    [Fact]
    public void BadArgumentsThrow()
    {
        (Polynomial[] circle, string[] xy) = (All("x^2+y^2-1"), Names("x y"));
        Assert.Equal(
            "points",
            Assert
                .Throws<ArgumentException>(() =>
                    Variety.Parameterize(
                        circle,
                        xy,
                        [
                            [1, 1],
                        ]
                    )
                )
                .ParamName
        );
        Assert.Equal(
            "points",
            Assert
                .Throws<ArgumentException>(() =>
                    Variety.Parameterize(
                        circle,
                        xy,
                        [
                            [1],
                        ]
                    )
                )
                .ParamName
        );
        Assert.Equal("variables", Assert.Throws<ArgumentException>(() => Variety.Degree(circle, ["x"])).ParamName);
        Assert.Equal("polynomials", Assert.Throws<ArgumentException>(() => Variety.Project(All("1"), xy)).ParamName);
        Assert.Throws<ArgumentException>(() => Variety.Parameterize(circle, xy).Evaluate(1, 2));
        Assert.Throws<NotSupportedException>(() => Variety.Degree(All("x^100000-y"), xy));
        Assert.Throws<OperationCanceledException>(() => Variety.Parameterize(circle, xy, new CancellationToken(true)));
    }

    private static Parameterization AssertCovers(Polynomial[] equations, string[] variables, params Rational[][] points)
    {
        Parameterization map = Variety.Parameterize(equations, variables, points);
        Rational[] parameters = [.. map.Parameters.Select((_, i) => new Rational(1009 + 77 * i * i, 313 - 50 * i))];
        (string, Rational)[] point = [.. variables.Zip(map.Evaluate(parameters))];
        Assert.Equal(Variety.Dimension(equations, variables), parameters.Length);
        Assert.Empty(map.Parameters.Intersect(variables));
        Assert.All(equations, p => Assert.Equal(Rational.Zero, p.Evaluate(point)));
        Assert.Equal(map.IsOneToOne, map.Inverse is not null);
        if (map.Inverse is var (numerators, denominator))
            Assert.Equal(parameters, numerators.Select(p => p.Evaluate(point) / denominator.Evaluate(point)));
        return map;
    }

    private static void AssertProjects(Polynomial[] equations, string[] variables)
    {
        VarietyProjection projection = Variety.Project(equations, variables);
        Assert.Equal(Variety.Degree(equations, variables), projection.Hypersurface.Degree);
        (IReadOnlyList<Polynomial> numerators, Polynomial denominator) = projection.Inverse;
        Assert.Equal(Polynomial.One, Polynomial.Gcd(denominator, projection.Hypersurface));

        (var space, var image) = (new VariableOrder([], variables), new VariableOrder([], projection.Coordinates));
        RationalMap inverse = RationalMap.Of(image, [.. numerators, denominator]);
        Polynomial Lifted(Polynomial p) => image.Named(inverse.Substitute(space.Cleared(p)));
        IEnumerable<Polynomial> gaps = projection.Forms.Zip(projection.Coordinates, (form, name) =>
            Lifted(form) - P(name) * denominator
        );
        Assert.All(equations.Select(Lifted).Concat(gaps), p =>
            Assert.True(p.TryDivide(projection.Hypersurface, out _))
        );
    }
}
