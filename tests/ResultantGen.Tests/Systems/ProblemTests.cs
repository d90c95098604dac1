using ResultantGen.Equations;

namespace ResultantGen.Tests.Systems;

/// <summary>Problems from the literature, on scenes whose own solution is known.</summary>
public class ProblemTests
{
    [Fact]
    public void MaxSolutionsIsTheLiteraturesEvenWithSurplusEquations() =>
        Assert.Equal([8, 8, 2, 8, 10, 15, 40], Scenes.Problems.Values.Select(problem => problem.Solver.MaxSolutions));

    /// <summary>Fallbacks would hide a slow path from every other test.</summary>
    [Theory]
    [InlineData(nameof(CameraDistances), 200)]
    [InlineData(nameof(GeneralizedPose), 200)]
    [InlineData(nameof(Satellites), 200)]
    [InlineData(nameof(FivePoint), 200)]
    [InlineData(nameof(SixPoint), 20)]
    public void TheSceneIsFoundWithoutAllocating(string name, int count)
    {
        Solver solver = Scenes.Problems[name].Solver;
        var coordinates = new double[solver.MaxSolutions * solver.Unknowns.Length];
        int allocating = 0;
        foreach ((double[] parameters, double[] truth) in Scenes.Of(name, count))
        {
            Assert.Contains(solver.Real(parameters), found =>
                found.Zip(truth, (a, b) => Math.Abs(a - b)).Max() < 1e-6 * truth.Max(Math.Abs)
            );
            long before = GC.GetAllocatedBytesForCurrentThread();
            solver.Count(parameters, coordinates);
            allocating += GC.GetAllocatedBytesForCurrentThread() > before ? 1 : 0;
            Assert.True(SystemLadder.LastRung < SystemRung.Exact);
        }
        Assert.InRange(allocating, 0, count / 20);
    }

    [Theory]
    [InlineData(nameof(GeneralizedPose))]
    [InlineData(nameof(Satellites))]
    [InlineData(nameof(Triangulation))]
    [InlineData(nameof(FivePoint))]
    public void TheSolutionsAreThoseOfExactAlgebra(string name) =>
        Assert.All(Scenes.Of(name, 2), scene =>
            SystemProperties.AssertExact(Scenes.Problems[name].Solver, scene.Parameters)
        );
}
