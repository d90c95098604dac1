using ResultantGen.Algebra.Groebner;
using ResultantGen.Equations;

namespace ResultantGen.Tests.Systems;

/// <summary>Generated solvers against the exact algebra, at general, special and badly scaled parameters.</summary>
public class SystemProperties
{
    private static readonly Gen<double> s_general = Gen.Int[-1 << 20, 1 << 20].Select(n => n / 1_000_003.0);
    private static readonly Gen<double> s_special = Gen.Int[-2, 3].Select(n => (double)n);

    public static TheoryData<string> Names => [.. Solver.Shared.Keys];

    internal static void AssertExact(Solver solver, params double[] parameters)
    {
        double[][] found = solver.Real(parameters);
        if (found is null)
        {
            Assert.False(GroebnerBasis.Compute(solver.At(parameters), solver.Unknowns).IsFinite);
            return;
        }
        Assert.Equal(RealSolver.Sorted(found), found);
        AssertSame(Elimination.RealSolutions(solver.At(parameters), solver.Unknowns), found);
    }

    /// <summary>Each expected solution has a different actual one beside it.</summary>
    internal static void AssertSame(IReadOnlyList<double[]> expected, IEnumerable<double[]> actual)
    {
        List<double[]> left = [.. actual];
        Assert.Equal(expected.Count, left.Count);
        foreach (double[] solution in expected)
        {
            double Error(double[] other) => solution.Zip(other, (a, b) => Math.Abs(a - b)).Max();
            double[] nearest = left.MinBy(Error);
            Assert.InRange(Error(nearest), 0, 1e-10 * solution.Max(Math.Abs));
            left.Remove(nearest);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void GeneralParameters(string name) => Holds(name, s_general, AssertExact);

    /// <summary>Small integers make pivots vanish, and solutions merge, leave for infinity or fill curves.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void SpecialParameters(string name) => Holds(name, s_special, AssertExact, factor: 6);

    [Theory]
    [MemberData(nameof(Names))]
    public void NearlySpecialParameters(string name) =>
        Holds(
            name,
            Gen.Select(s_special, Property.Among(0, 0, 0, 1, -1), (n, side) => n + Math.ScaleB(side, -45)),
            AssertExact
        );

    [Theory]
    [MemberData(nameof(Names))]
    public void BadlyScaledParameters(string name) =>
        Holds(name, Gen.Select(Gen.Int[-9, 9], Gen.Int[-20, 20], (n, power) => Math.ScaleB(n, power)), AssertExact);

    /// <summary>Fallbacks would hide a fault in the generated code from every other test.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void GeneralParametersStayInDoublesAndAllocateNothing(string name)
    {
        Solver solver = Solver.Shared[name];
        var random = new Random(1);
        var coordinates = new double[solver.MaxSolutions * solver.Unknowns.Length];
        var rungs = new List<SystemRung>();
        for (int i = 0; i < 200; i++)
        {
            double[] parameters = [.. solver.Parameters.Select(_ => 2 * random.NextDouble() - 1)];
            solver.Count(parameters, coordinates);
            rungs.Add(SystemLadder.LastRung);
            long before = GC.GetAllocatedBytesForCurrentThread();
            solver.Count(parameters, coordinates);
            if (rungs[^1] <= SystemRung.Tracked)
                Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        }
        SystemRung first = name is nameof(PowerSums) or nameof(FiveCells) ? SystemRung.Pivoted : SystemRung.Unrolled;
        Assert.InRange(rungs.Count(rung => rung == first), 170, 200);
    }

    /// <summary>The real and imaginary parts of complex solutions are the real solutions of a system twice the size.</summary>
    [Theory]
    [InlineData(nameof(CircleAndEllipse))]
    [InlineData(nameof(TwoConics))]
    [InlineData(nameof(EllipseNormals))]
    [InlineData(nameof(Arm))]
    public void ComplexSolutions(string name)
    {
        static void Check(Solver solver, double[] parameters)
        {
            double[][] found = solver.Complex(parameters);
            if (solver.Real(parameters) is null)
            {
                Assert.Null(found);
                return;
            }
            string[] parts = [.. solver.Unknowns.SelectMany(unknown => new[] { unknown + "Re", unknown + "Im" })];
            AssertSame(
                Elimination.RealSolutions([.. solver.At(parameters).SelectMany(p => Split(p, solver.Unknowns))], parts),
                found
            );
        }
        Holds(name, s_special, Check, factor: 2);
    }

    private static Polynomial[] Split(Polynomial equation, string[] unknowns)
    {
        Polynomial whole = unknowns.Aggregate(equation, (p, u) =>
            p.Substitute(u, Polynomial.Parse($"{u}Re + unit {u}Im"))
        );
        Polynomial Part(int first) =>
            Enumerable
                .Range(0, whole.Degree + 1)
                .Aggregate(Polynomial.Zero, (sum, k) =>
                    sum + (k % 2 == 0 ? 1 : -1) * whole.Coefficient("unit", first + 2 * k)
                );
        return [Part(0), Part(1)];
    }

    /// <summary>The exact algebra is much slower for many solutions, so those systems get fewer cases.</summary>
    private static void Holds(string name, Gen<double> value, Action<Solver, double[]> assert, int factor = 1)
    {
        Solver solver = Solver.Shared[name];
        int count = solver.MaxSolutions switch
        {
            <= 5 => 20,
            <= 8 => 6,
            _ => 2,
        };
        value.Array[solver.Parameters.Length].Holds(factor * count, parameters => assert(solver, parameters));
    }
}
