using System.Numerics;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Templates;
using ResultantGen.Equations;

namespace ResultantGen.Tests.Systems;

/// <summary>Systems whose answers are known, each special in one way.</summary>
public partial class SystemTests
{
    [Fact]
    public void MaxSolutionsLeavesOutThoseAtInfinity() =>
        Assert.Equal(
            [4, 4, 4, 2, 2, 5, 6, 8, 8, 24, 27, 32],
            Solver.Shared.Values.Select(solver => solver.MaxSolutions)
        );

    [Fact]
    public void SolutionsThatShareCoordinatesAreOrdinary()
    {
        double x = 5 * Math.Sqrt(7) / 4;
        SystemProperties.AssertSame(
            [
                [-x, -2.25],
                [-x, 2.25],
                [x, -2.25],
                [x, 2.25],
            ],
            Coordinates(CircleAndEllipse.Solve(5, 3, 4))
        );
        Assert.Equal(SystemRung.Unrolled, SystemLadder.LastRung);
    }

    [Fact]
    public void AllPermutationsAreFound()
    {
        PowerSums.Solution[] solutions = PowerSums.Solve(a: 4, b: 30, c: 46, d: -24);
        IEnumerable<double[]> rounded = solutions.Select(s =>
            new[] { s.X, s.Y, s.Z, s.W }.Select(c => Math.Round(c, 9)).ToArray()
        );
        Assert.Equal(24, rounded.Select(point => string.Join(' ', point)).Distinct().Count());
        Assert.All(rounded, point => Assert.Equal([-3, 1, 2, 4], point.Order()));
    }

    [Fact]
    public void ADoubleRootIsOneSolutionAndItsNeighboursAreTwoAndNone()
    {
        Assert.Equal([new(1, 0, 1, 0)], Arm.Solve(3, 2, 5, 0));
        Assert.Equal(SystemRung.Exact, SystemLadder.LastRung);
        Assert.Equal(2, Arm.Solve(3, 2, Math.BitDecrement(5), 0).Length);
        Assert.Empty(Arm.Solve(3, 2, Math.BitIncrement(5), 0));
        Assert.Equal([new(1, 0, 1, 0)], Arm.SolveComplex(3, 2, 5, 0));
    }

    [Fact]
    public void SolutionsGoneToInfinityAreLeftOut()
    {
        // Two circles also meet in the circular points.
        Assert.Equal(2, TwoConics.SolveComplex(1, 0, 1, 0, 0, -25, 1, 0, 1, -12, 0, 11).Length);
        SystemProperties.AssertSame(
            [
                [3, -4],
                [3, 4],
            ],
            TwoConics.Solve(1, 0, 1, 0, 0, -25, 1, 0, 1, -12, 0, 11).Select(s => new[] { s.X, s.Y })
        );
        Assert.Empty(QuinticRoots.SolveComplex(0, 0, 0, 0, 0, 1));
    }

    [Fact]
    public void ASolutionOnItsWayToInfinityIsKept() =>
        Assert.Equal(1, QuinticRoots.Solve(1e-200, 1, 0, 0, 0, 1).Single().T / -1e200, 1e-10);

    [Fact]
    public void ZeroParametersGetATemplateOfTheirOwn()
    {
        // On a thread of its own, whose store of templates no other test has filled.
        (int Count, SystemRung Rung, long Bytes) second = default;
        var thread = new Thread(() =>
        {
            var solutions = new QuinticRoots.Solution[QuinticRoots.MaxSolutions];
            QuinticRoots.Solve([0, 0, 1, -6, 11, -6], solutions);
            double[] parameters = [0, 0, 2, -3, -3, 2];
            long before = GC.GetAllocatedBytesForCurrentThread();
            second = (
                QuinticRoots.Solve(parameters, solutions),
                SystemLadder.LastRung,
                GC.GetAllocatedBytesForCurrentThread() - before
            );
        });
        thread.Start();
        thread.Join();
        Assert.Equal((3, SystemRung.Pivoted, 0), second);
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e-120)]
    [InlineData(1e120)]
    [InlineData(1e300)]
    public void ScaleDoesNotMatter(double scale) =>
        SystemProperties.AssertExact(Solver.Shared[nameof(EllipseNormals)], 5 * scale, 3 * scale, scale, 0.5 * scale);

    [Fact]
    public void TheOriginIsExact() =>
        Assert.Contains(new(0, 0), TwoConics.Solve(3, 1, -2, 5, 7, 0, 1, -4, 2, 3, -1, 0));

    [Fact]
    public void InfinitelyManyIsAnOutcomeOrAnException()
    {
        Assert.False(CircleAndEllipse.TrySolve(2, 2, 2, new CircleAndEllipse.Solution[4], out int count));
        Assert.Equal(0, count);
        Assert.False(QuinticRoots.TrySolveComplex(new double[6], new QuinticRoots.ComplexSolution[5], out _));
        Assert.Contains("Call TrySolve to", Assert.Throws<ArgumentException>(() => Arm.Solve(2, 2, 0, 0)).Message);
    }

    /// <summary>Rounding hides that the factor vanishes, and (a, b) is then still a solution to working precision.</summary>
    [Fact]
    public void ALineOfSolutionsIsNoticedThroughRounding()
    {
        const double A = (1 << 27) + 1;
        Assert.Equal(new(1, 2), Assert.Single(PointOrLine.Solve(a: 1, b: 2, c: 7)));
        Assert.False(PointOrLine.TrySolve(A, b: A - 1, c: 2 * A - 1, new PointOrLine.Solution[1], out _));
    }

    [Fact]
    public void ComplexSolutionsComeInPairs()
    {
        Complex[] roots = [.. QuinticRoots.SolveComplex(1, 0, 0, 0, 0, -1).Select(solution => solution.T)];
        Assert.Equal(5, roots.Distinct().Count());
        Assert.All(roots, root => Assert.Contains(Complex.Conjugate(root), roots));
        Assert.All(roots, root => Assert.Equal(0, (Complex.Pow(root, 5) - 1).Magnitude, 1e-14));
    }

    [Fact]
    public void SystemsThatAreNeverRegularGoToTheExactAlgebra() =>
        Assert.Equal([new(-2, 0), new(2, 0)], AlwaysTangent.Solve(2));

    [Fact]
    public void SurplusEquationsGetATemplate()
    {
        SystemProperties.AssertSame(
            [
                [3, 9],
            ],
            Overdetermined.Solve(3).Select(s => new[] { s.X, s.Y })
        );
        Assert.Equal((1, SystemRung.Unrolled), (Overdetermined.MaxSolutions, SystemLadder.LastRung));
    }

    /// <summary>Buchberger's algorithm over the integers exhausts the budget here. The quartic is from SymPy's lex basis.</summary>
    [Fact]
    public void AMultipleRootNeedsNoLongIntermediateCoefficients()
    {
        Complex[] weights = [.. Moments.SolveComplex(0, -1, -2, -2, 0).Select(solution => solution.V)];
        Assert.Equal(SystemRung.Exact, SystemLadder.LastRung);
        Assert.Equal(4, weights.Select(v => (Math.Round(v.Real, 9), Math.Round(v.Imaginary, 9))).Distinct().Count());
        Assert.All(weights, v =>
            Assert.Equal(0, ((8 * v * v - 4 * v + 1) * (8 * v * v + 12 * v + 5)).Magnitude, 1e-12)
        );
    }

    /// <summary>A kernel carries its equations as text, and multiplies them out in the unknowns alone.</summary>
    [Theory]
    [InlineData("-(-x) - -a x^2 = -(a - x) (-2)")]
    [InlineData("2 (x a - 3 (x - a)^2) / 3 / 5 + (1/2)^3 x + (-x)^3 - (-1)^2")]
    [InlineData("(x + a)^2 - (x - a)^2 + 0 x^5 + (a x)^0 + (x^2)^2")]
    public void TheCircuitIsTheEquation(string text)
    {
        var system = new ParametricSystem([new PolynomialParser(text, ["x", "a"]).Read().ToString()], ["x"], ["a"]);
        Rational[] coefficients = system.Coefficients.At([new Rational(7, 1)], c => new Rational(c, 1));
        Polynomial actual = Polynomial.Parse(
            string.Join(" + ", system.Supports[0].Zip(coefficients, (m, c) => $"({c}) x^{m.Degree}"))
        );
        Assert.Equal(Polynomial.Parse(text).Substitute("a", new Rational(7, 1)).Primitive(), actual.Primitive());
    }

    [Fact]
    public void ASystemNeedsNoParameters() => Assert.Equal([-0.5, 0.5], Fixed.Solve().Select(s => Math.Round(s.X, 12)));

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Equal("m", Assert.Throws<ArgumentException>(() => Arm.Solve(1, double.NaN, 1, 1)).ParamName);
        Assert.Equal(
            "y",
            Assert.Throws<ArgumentException>(() => Arm.Solve([1, 1, 1, double.PositiveInfinity])).ParamName
        );
        Assert.Equal("parameters", Assert.Throws<ArgumentException>(() => Arm.Solve([1, 1, 1])).ParamName);
        Assert.Equal(
            "solutions",
            Assert.Throws<ArgumentException>(() => Arm.Solve(3, 2, 4, 1, new Arm.Solution[1])).ParamName
        );
        Assert.Equal("index", Assert.Throws<ArgumentOutOfRangeException>(() => default(Arm.Solution)[4]).ParamName);
    }

    [Fact]
    public void ACallPastItsBudgetSaysWhatToDo()
    {
        double[] parameters = [1e-300, 1e300, 3e-200, 1e250, 7, 1e-100];
        Assert.Contains(
            "RealSolutions",
            Assert.Throws<NotSupportedException>(() => FiveCells.Solve(parameters)).Message
        );
    }

    [Fact]
    public void ASolutionPrintsAndSplits()
    {
        var solution = new CircleAndEllipse.Solution(0.5, -2);
        (double x, double y) = solution;
        Assert.Equal((0.5, -2, 0.5, -2, "(0.5, -2)"), (x, y, solution[0], solution[1], solution.ToString()));
    }

    [Fact]
    public void ThreadsShareNothing()
    {
        double[][] Solve(int i) => Coordinates(CircleAndEllipse.Solve(5, 3, 3 + (i + 1) / 1024.0));
        Assert.Equal(
            Enumerable.Range(0, 2000).Select(Solve),
            ParallelEnumerable.Range(0, 2000).AsOrdered().WithDegreeOfParallelism(4).Select(Solve)
        );
    }

    /// <summary>However good the first guesses look, two that lead to one solution, or a pair that is complex, prove nothing.</summary>
    [Theory]
    [InlineData(-1, -1, 1, 2)]
    [InlineData(-1, 0.9, 1.1, -1)]
    [InlineData(1e-30, -1e-15, 1e-15, -1)]
    public void TheSearchFailsRatherThanErrs(double constant, double first, double second, int expected)
    {
        var system = new ParametricSystem(["x^2 + a"], ["x"], ["a"]);
        (CoefficientStore store, SearchPlan plan) = (new(system, null, 0), new(system, 2));
        Assert.True(store.TryRound([constant]));
        DoubleReal[] polynomials =
        [
            .. new[] { first * second, -first - second, 1, 1, 0, 0, 0, 1, 0 }.Select(c => new DoubleReal(c)),
        ];
        foreach (
            ISolutionSearch search in new[]
            {
                plan.InDoubles(store).From(polynomials),
                plan.Throughout(store.Rounded[..2], polynomials, store.Accuracy),
            }
        )
        {
            var found = new SolutionList(new double[2], 1, isComplex: false);
            Assert.Equal(expected, search.TryFind(ref found) ? found.Count : -1);
        }
    }

    private static double[][] Coordinates(CircleAndEllipse.Solution[] solutions) =>
        Array.ConvertAll(solutions, s => new[] { s.X, s.Y });

    /// <summary>Where c = a^2 - b^2 and only there, every x is a solution.</summary>
    [PolynomialSystem("(a^2 - b^2 - c) (x - a)", "y = b", Unknowns = "x, y", Parameters = "a, b, c")]
    private static partial class PointOrLine;

    [PolynomialSystem("x^2 + y^2 = r^2", "x^2 + 4 y^2 = r^2", Unknowns = "x, y", Parameters = "r")]
    private static partial class AlwaysTangent;

    [PolynomialSystem("y = x^2", "y = a x", "x y = a^3", Unknowns = "x, y", Parameters = "a")]
    private static partial class Overdetermined;

    [PolynomialSystem(
        "u x + v y + z = a",
        "u x^2 + v y^2 + z^2 = b",
        "u x^3 + v y^3 + z^3 = c",
        "u x^4 + v y^4 + z^4 = d",
        "u x^5 + v y^5 + z^5 = e",
        Unknowns = "u, v, x, y, z",
        Parameters = "a, b, c, d, e"
    )]
    private static partial class Moments;

    [PolynomialSystem("x^2 = 0.25", Unknowns = "x")]
    private static partial class Fixed;
}
