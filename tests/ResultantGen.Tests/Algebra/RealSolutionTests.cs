using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;
using ResultantGen.Tests.Systems;

namespace ResultantGen.Tests;

/// <summary>Real points of complex varieties, and systems that are solved modulo primes.</summary>
public class RealSolutionTests
{
    [Theory]
    [InlineData("x^2 + y^2", "x y", "0 0")]
    [InlineData("x^2 + y^2 + 1", "x y", "")]
    [InlineData("x^2 + y^2 + 1", "x y z", "")]
    [InlineData("((x - 1)^2 + (y + 2)^2)^3", "x y", "1 -2")]
    [InlineData("x^4 y^2 + x^2 y^4 - 3 x^2 y^2 + 1", "x y", "-1 -1; -1 1; 1 -1; 1 1")]
    [InlineData("x (x^2 + y^2 + 1); y (x^2 + y^2 + 1)", "x y", "0 0")]
    [InlineData("(x - 3) (x^2 + y^2); (y - 4) (x^2 + y^2)", "x y", "0 0; 3 4")]
    [InlineData("(x y - 1)^2 + x^2", "x y", "")]
    [InlineData("x^2 + y^2 + z^2 = 9; (x - 2)^2 + (y - 4)^2 + (z - 4)^2 = 9", "x y z", "1 2 2")]
    [InlineData("(x^2 - 1)^2 + (y - x)^2 + (z - x y)^2", "x y z", "-1 -1 1; 1 1 1")]
    [InlineData("x^2 + y^2 + z^2 + w^2", "x y z w", "0 0 0 0")]
    public void AComplexVarietyGivesItsFewRealPoints(string system, string variables, string points) =>
        SystemProperties.AssertSame(
            [
                .. points
                    .Split("; ", StringSplitOptions.RemoveEmptyEntries)
                    .Select(point => Array.ConvertAll(point.Split(' '), double.Parse)),
            ],
            Solve(system, variables)
        );

    [Theory]
    [InlineData("0", "x")]
    [InlineData("x^2 + y^2", "x y z")]
    [InlineData("(x - 1000)^2 + (y - 1000)^2 = 1e-30", "x y")]
    [InlineData("(x^2 + y^2 + 1) (y - 5)", "x y")]
    [InlineData("(x^2 + y^2 + 1) (x - 5)", "x y")]
    [InlineData("(x^2 + y^2 - 1)^2 + z^2", "x y z")]
    [InlineData("x^2 + y^2 + z^2 = 9; (x - 2)^2 + (y - 4)^2 + (z - 4)^2 = 9.000001", "x y z")]
    public void ARealCurveIsRefusedHoweverSmall(string system, string variables) =>
        Assert.Contains(
            "infinitely many real",
            Assert.Throws<ArgumentException>(() => Solve(system, variables)).Message
        );

    /// <summary>The last three have multiple solutions, of which some need two generators.</summary>
    [Theory]
    [InlineData("x^2 + y^2 = 5; x y = 2; z = x - y")]
    [InlineData("x^2 = 2; y^2 = 3; z^2 = 5")]
    [InlineData("x^2; y^2; z^2")]
    [InlineData("(x^2 - 2)^2; (y - x)^3 (y + 1); z^2 = y - x")]
    [InlineData("x^2 + y + z = 1; x + y^2 + z = 1; x + y + z^2 = 1")]
    public void PrimesAndIntegersAgree(string text)
    {
        var system = EliminantSolver.Parse(["x", "y", "z"], text.Split("; "));
        SystemProperties.AssertSame(
            RealSolver.Solve(system, 3),
            RealSolver.Points(ModularRepresentation.Of(Template.Of(new(system, 3), 2)))
        );
    }

    [Fact]
    public void FourCubicsGiveAllTheirSolutions()
    {
        // Each cubic has three real roots in a form of its own, and the equations are mixed by an invertible matrix.
        string[] forms = ["a + b", "b - 2c", "c + 3d", "d + a + b"];
        string[] cubics = [.. forms.Select((u, i) => $"(({u})^3 - {i + 2}.001 ({u}) + 0.37)")];
        IReadOnlyList<double[]> points = Solve(
            string.Join("; ", cubics.Select((cubic, i) => $"{cubic} + 3 {cubics[(i + 1) % 4]}")),
            "a b c d"
        );
        Assert.Equal(81, points.Count);
        Assert.All(points.Select(p => p[0] + p[1]), u => Assert.Equal(0, u * u * u - 2.001 * u + 0.37, 1e-12));
    }

    private static IReadOnlyList<double[]> Solve(string system, string variables) =>
        Elimination.RealSolutions(Array.ConvertAll(system.Split("; "), Polynomial.Parse), variables.Split(' '));
}
