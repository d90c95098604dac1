using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Tests;

/// <summary>That what is past a limit is refused after little work, and that easy problems of high degree are not.</summary>
public class LimitTests
{
    private readonly Random _random = new(1);

    [Theory]
    [InlineData(3, 7, 7)]
    [InlineData(5, 2, 2, 2, 2)]
    public void AProjectionPastTheEstimate(int n, params int[] degrees) =>
        AssertRefused<NotSupportedException>("past the limit", () => Variety.Project(Dense(n, degrees), Names(n)));

    [Fact]
    public void TooManySolutions()
    {
        Polynomial[] system = Dense(4, 7, 7, 7, 7);
        AssertRefused<NotSupportedException>("2000 solutions", () => Elimination.RealSolutions(system, Names(4)));
        AssertRefused<NotSupportedException>("past the limit", () => Variety.Degree(system, Names(4)));
        AssertRefused<NotSupportedException>("past the limit", () => Variety.Parameterize(system, Names(4)));
    }

    [Fact]
    public void ALargeComplexSurface() =>
        AssertRefused<ArgumentException>("too large to tell", () =>
            Elimination.RealSolutions(Dense(6, 4, 4, 4, 4), Names(6))
        );

    [Fact]
    public void AnEquationPastDegreeFiftyIsToldFromOneLine()
    {
        Polynomial[] p = Dense(2, 8, 8, 8, 8);
        AssertRefused<NotSupportedException>("degree 64 or more", () =>
            Implicitization.Surface(p[0], p[1], p[2], p[3], Names(2))
        );
    }

    [Fact]
    public void EasyProblemsOfHighDegreeAreSolved()
    {
        Polynomial[] chain = Parse("x0 = x1^50; x1^50 = x2; x1 = 1");
        Assert.Equal([1.0, 1, 1], Assert.Single(Elimination.RealSolutions(chain, Names(3))));
        Assert.Equal(1, Variety.Degree(chain, Names(3)));
        Assert.Equal(9, Variety.Project(Parse("x1 = x0^9; x2 = x0^8"), Names(3)).Hypersurface.Degree);

        // Sixty-four pairs of parameters give each point of this plane.
        Polynomial[] p = Parse("x0^8; x1^8; x0^8 + x1^8; 1");
        Assert.Equal(1, Implicitization.Surface(p[0], p[1], p[2], p[3], Names(2)).Polynomial.Degree);
    }

    [Fact]
    public void WorkWithinTheLimitHonoursItsToken()
    {
        using var soon = new CancellationTokenSource(50);
        Assert.ThrowsAny<OperationCanceledException>(() => Variety.Project(Dense(3, 6, 6), Names(3), soon.Token));
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(1000, false)]
    public void AStepForetellsTheRest(int steps, bool fits)
    {
        static string Step()
        {
            Work.Spend(10);
            return "done";
        }
        Assert.Equal(fits ? "done" : null, Work.Within(100, () => Work.FirstOf(steps, Step)));
    }

    /// <summary>A budget around the call would run out first, with another message, if the refusal came late.</summary>
    private static void AssertRefused<T>(string cause, Func<object> call)
        where T : Exception
    {
        using var work = new Work(CancellationToken.None, 3 * Work.ShortTry);
        Assert.Contains(cause, Assert.Throws<T>(call).Message);
    }

    private static string[] Names(int n) => [.. Enumerable.Range(0, n).Select(i => $"x{i}")];

    private static Polynomial[] Parse(string system) => Array.ConvertAll(system.Split("; "), Polynomial.Parse);

    private Polynomial[] Dense(int n, params int[] degrees) =>
        Array.ConvertAll(degrees, degree =>
            new VariableOrder([], Names(n)).Named(
                Sparse<Integer>.Of(
                    Exponents
                        .OfDegree(n + 1, degree)
                        .Select(m => (m.Take(n), new Integer(_random.Next(1, 20) - 20 * _random.Next(2))))
                )
            )
        );
}
