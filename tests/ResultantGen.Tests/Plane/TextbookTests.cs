using ResultantGen.Algebra.Formulas;

namespace ResultantGen.Tests;

/// <summary>The worked examples of Sederberg's CAGD notes, chapter 17, and of the lecture notes on resultants.</summary>
public class TextbookTests
{
    private const string F1 =
        "-156195x^3 + 60426x^2*y - 7056x*y^2 + 224y^3 + 2188998x^2 - 562500x*y + 33168y^2 - 10175796x + 1322088y + 15631624";

    private static readonly RationalCubic s_k1 = new([new(4, 1), new(5, 6), new(5, 0), new(6, 4)], [1, 2, 2, 1]);
    private static readonly RationalCubic s_k2 = new([new(7, 4), new(1, 2), new(9, 2), new(3, 4)], [1, 2, 2, 1]);
    private static readonly RationalPowerCubic s_k1Power = new(
        [new(4, 1), new(18, 33), new(-18, -69), new(2, 39)],
        [1, 3, -3, 0]
    );
    private static readonly RationalPowerCubic s_k2Power = new(
        [new(7, 4), new(-15, 0), new(63, 0), new(-52, 0)],
        [1, 3, -3, 0]
    );

    [Fact]
    public void ALine() =>
        AssertEquation("3x - y - 5", new PowerLine(new(2, 1), new(1, 3)).Implicitize().ToPolynomial());

    [Fact]
    public void TwoParabolasInvertBeyondTheirSegments()
    {
        var first = new PowerQuadratic(new(1, -2), new(0, 2), new(1, 1));
        AssertEquation("x^2 - 2x*y + y^2 - 10x + 6y + 13", first.Implicitize().ToPolynomial());
        Assert.Equal(-2, first.Invert(new(5, -2)), 1e-14);
        Assert.False(first.TryInvert(new(5, -2), 1e-9, out _));

        var second = new PowerQuadratic(new(3, -1), new(1, -1), new(5, 5));
        AssertEquation("5x^2 - 10x*y + 5y^2 - 42x + 38y + 84", second.Implicitize().ToPolynomial());
        Assert.Equal(-1, second.Invert(new(7, 5)), 1e-14);
    }

    [Fact]
    public void TheCircleAndItsPointAtInfinity()
    {
        var circle = new RationalPowerConic([new(0, 3), new(6, 0), new(0, -3)], [1, 0, 1]);
        AssertEquation("x^2 + y^2 - 9", circle.Implicitize().ToPolynomial());
        Assert.InRange(Point2.Distance(circle.Evaluate(circle.Invert(new(0, -3))), new(0, -3)), 0, 1e-14);
    }

    [Fact]
    public void ACurveThatIsTracedTwiceGivesItsEquationOnce() =>
        AssertEquation(
            "x^2 - y",
            new PowerQuartic(default, default, new(1, 0), default, new(0, 1)).Implicitize().ToPolynomial()
        );

    [Fact]
    public void TheBezierCubicWithADoublePointAtItsStart()
    {
        var cubic = new Cubic(new(1, 0), new(5, 0), new(5, 2), new(4, 3));
        AssertEquation("(x + y)^3 - 3x^2 - 30x*y - 3y^2 + 3x + 27y - 1", cubic.Implicitize().ToPolynomial());
        Assert.Equal(0.5, cubic.Invert(new(4.375, 1.125)), 1e-15);
        Assert.Equal(0, cubic.Invert(new(1, 0)));
        Assert.Equal(new DoublePoint(DoublePointKind.Node, new(1, 0), 0, 2), cubic.FindDoublePoint());
    }

    [Fact]
    public void TheBezierFormOfItsBezoutMatrix()
    {
        Homogeneous<Rational>[] forms = [new(1, 0, 1), new(15, 0, 3), new(15, 6, 3), new(4, 3, 1)];
        string[][] expected =
        [
            ["3x + 3y - 21", "9x + 3y - 45", "3x - 3y - 3"],
            ["9x + 3y - 45", "3x - 3y - 3 + 18x - 90", "6x - 12y - 6"],
            ["3x - 3y - 3", "6x - 12y - 6", "-12y"],
        ];
        AssertMatrix(expected, forms);
    }

    [Fact]
    public void ThePowerFormOfTheBezoutMatrixOfK1()
    {
        Homogeneous<Rational>[] terms = [new(4, 1, 1), new(18, 33, 3), new(-18, -69, -3), new(2, 39, 0)];
        string[][] expected =
        [
            ["-117x + 6y + 564", "117x - 6y - 636", "39x - 2y - 154"],
            ["117x - 6y - 636", "-69x - 2y + 494", "-66x + 6y + 258"],
            ["39x - 2y - 154", "-66x + 6y + 258", "30x - 6y - 114"],
        ];
        AssertMatrix(expected, terms);
    }

    [Fact]
    public void K1AndK2InBothBases()
    {
        AssertEquation(F1, s_k1.Implicitize().ToPolynomial());
        AssertEquation(F1, s_k1Power.Implicitize().ToPolynomial());
        AssertEquation("27x^2*y - 270x*y - 448y^3 + 3936y^2 - 10713y + 10816", s_k2.Implicitize().ToPolynomial());

        (double x, double y) = s_k1.Evaluate(0.3);
        Assert.Equal((1089 * x - 172 * y - 4184) / (156 * x - 8 * y + 758), s_k1.Invert(new(x, y)), 1e-14);

        DoublePoint node = s_k1.FindDoublePoint();
        Assert.Equal(new Point2(-6827.0 / 755, -246361.0 / 3020), node.Point);
        Assert.All([node.S.Value, node.T.Value], t => Assert.Equal(0, 755 * t * t - 803 * t - 229, 1e-12));
    }

    [Fact]
    public void TheNineCrossingsOfK1AndK2()
    {
        double[] s =
        [
            0.0621963164,
            0.1098088851,
            0.1785462275,
            0.3996718603,
            0.4212007463,
            0.6828347297,
            0.8609819567,
            0.9342604688,
            0.9823451662,
        ];
        double[] t =
        [
            0.3489868393,
            0.1330171431,
            0.9389099316,
            0.9218914192,
            0.0888113718,
            0.5339245947,
            0.5944002963,
            0.8463243032,
            0.0368795034,
        ];
        CurveHit[] expected = [.. s.Zip(t, (a, b) => Hits.Transversal(a, b, Crossing.None))];
        Hits.AssertSame(expected, s_k1.Intersect(s_k2), 1e-10, crossings: false);
        Hits.AssertSame(s_k1.Intersect(s_k2), s_k1Power.Intersect(s_k2Power));

        var eliminant = Polynomial.Parse(
            "984100t^9 - 4558200t^8 + 8868537t^7 - 9420593t^6 + 5949408t^5 - 2282850t^4 + 522890t^3 - 67572t^2 + 4401t - 109"
        );
        int Sign(double at) => eliminant.Evaluate(("t", Rational.FromDouble(at))).Sign;
        Assert.All(s_k1.Intersect(s_k2), hit => Assert.Equal(-1, Sign(hit.S - 1e-15) * Sign(hit.S + 1e-15)));
    }

    private static void AssertEquation(string expected, Polynomial actual) =>
        Assert.Contains(Polynomial.Parse(expected), new[] { actual, -actual });

    private static void AssertMatrix(string[][] expected, Homogeneous<Rational>[] curve)
    {
        (Rational[][] x, Rational[][] y, Rational[][] w) = PlaneElimination.MovingLines(curve);
        for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            Assert.Equal(
                Polynomial.Parse(expected[i][j]),
                x[i][j] * Polynomial.Variable("x") + y[i][j] * Polynomial.Variable("y") + w[i][j]
            );
    }
}
