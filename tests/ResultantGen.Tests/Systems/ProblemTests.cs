using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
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
    [InlineData(nameof(Triangulation), 100)]
    [InlineData(nameof(SixPoint), 40)]
    [InlineData(nameof(Stewart), 6)]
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

    /// <summary>From one scene to the next, which the ladder would do only where the template fails.</summary>
    [Theory]
    [InlineData(nameof(CameraDistances))]
    [InlineData(nameof(FivePoint))]
    [InlineData(nameof(Stewart))]
    public void TrackingFindsEverySolution(string name)
    {
        (Solver solver, Scene[] scenes) = (Scenes.Problems[name].Solver, Scenes.Of(name, 2));
        var store = new CoefficientStore(new(solver.Attribute.Equations, solver.Unknowns, solver.Parameters), null, 0);
        var start = new SolvedInstance(
            scenes[0].Parameters,
            [
                .. solver
                    .Complex(scenes[0].Parameters)
                    .SelectMany(s => s.Chunk(2))
                    .Select(z => new Gaussian<DoubleReal>(new(z[0]), new(z[1]))),
            ]
        );
        var coordinates = new double[2 * start.Solutions.Length];
        var found = new SolutionList(coordinates, solver.Unknowns.Length, isComplex: true);
        Assert.True(store.TryRound(scenes[1].Parameters));
        Assert.True(
            new SearchPlan(store.System, solver.MaxSolutions).InDoubles(store).From(start, 1).TryFind(ref found)
        );
        SystemProperties.AssertSame(
            solver.Complex(scenes[1].Parameters),
            coordinates.Chunk(2 * solver.Unknowns.Length)
        );
    }

    [Theory]
    [InlineData(nameof(FivePoint))]
    [InlineData(nameof(Stewart))]
    public void TheCircuitInDoublesIsWithinItsBound(string name)
    {
        (Solver solver, double[] parameters, Tightness tightness) = (
            Scenes.Problems[name].Solver,
            Scenes.Of(name, 1)[0].Parameters,
            new()
        );
        var system = new ParametricSystem(solver.Attribute.Equations, solver.Unknowns, solver.Parameters);
        var rounded = new double[2 * system.Terms];
        new RoundedCircuit(system.Coefficients).Run(parameters, rounded);
        Rational[] exact = system.Coefficients.At(parameters.Select(Rational.FromDouble), c => new Rational(c, 1));
        for (int i = 0; i < exact.Length; i++)
            tightness.Within(
                Math.ScaleB(system.CoefficientRoundings * rounded[system.Terms + i], -53),
                exact[i] - Rational.FromDouble(rounded[i])
            );
        tightness.AssertReached(0.01);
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
