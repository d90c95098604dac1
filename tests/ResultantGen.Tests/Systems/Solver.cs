using System.Reflection;
using System.Runtime.InteropServices;

namespace ResultantGen.Tests.Systems;

/// <summary>Any type with <c>[PolynomialSystem]</c>, through its generated members. A solution is an array of doubles.</summary>
internal sealed class Solver
{
    private readonly FlatSolve _real;
    private readonly FlatSolve _complex;

    public Solver(Type type)
    {
        PolynomialSystemAttribute attribute = Attribute = type.GetCustomAttribute<PolynomialSystemAttribute>();
        Name = type.Name;
        (Unknowns, Parameters) = (attribute.Unknowns.Split(", "), attribute.Parameters?.Split(", ") ?? []);
        MaxSolutions = (int)type.GetField("MaxSolutions").GetValue(null);

        FlatSolve Bind(string method, string solution) =>
            (FlatSolve)
                typeof(Solver)
                    .GetMethod(nameof(Flatten), BindingFlags.NonPublic | BindingFlags.Static)
                    .MakeGenericMethod(type.GetNestedType(solution))
                    .Invoke(null, [type, method]);
        (_real, _complex) = (Bind("TrySolve", "Solution"), Bind("TrySolveComplex", "ComplexSolution"));
    }

    private delegate bool TypedSolve<T>(ReadOnlySpan<double> parameters, Span<T> solutions, out int count);

    private delegate bool FlatSolve(double[] parameters, double[] coordinates, out int count);

    /// <summary>Those of Systems.cs, by name.</summary>
    public static IReadOnlyDictionary<string, Solver> Shared { get; } =
        new[]
        {
            typeof(CircleAndEllipse),
            typeof(TwoConics),
            typeof(EllipseNormals),
            typeof(Arm),
            typeof(Multilateration),
            typeof(QuinticRoots),
            typeof(Platform),
            typeof(CameraDistances),
            typeof(ThreeQuadrics),
            typeof(PowerSums),
            typeof(ThreeCubics),
            typeof(FiveCells),
        }.ToDictionary(type => type.Name, type => new Solver(type));

    public string Name { get; }

    public PolynomialSystemAttribute Attribute { get; }

    public Polynomial[] Equations => field ??= [.. Attribute.Equations.Select(Polynomial.Parse)];

    public string[] Unknowns { get; }

    public string[] Parameters { get; }

    public int MaxSolutions { get; }

    /// <summary>The number of real solutions, written one after another.</summary>
    public int Count(double[] parameters, double[] coordinates) =>
        _real(parameters, coordinates, out int count) ? count : -1;

    /// <summary>Null if there are infinitely many.</summary>
    public double[][] Real(params double[] parameters) => Solve(_real, parameters, Unknowns.Length);

    /// <summary>Each coordinate's real and imaginary part.</summary>
    public double[][] Complex(params double[] parameters) => Solve(_complex, parameters, 2 * Unknowns.Length);

    /// <summary>The equations in the unknowns alone.</summary>
    public Polynomial[] At(double[] parameters) =>
        Array.ConvertAll(Equations, equation =>
            Parameters
                .Index()
                .Aggregate(equation, (p, parameter) =>
                    p.Substitute(parameter.Item, Rational.FromDouble(parameters[parameter.Index]))
                )
        );

    private static FlatSolve Flatten<T>(Type type, string name)
        where T : struct
    {
        var solve = (TypedSolve<T>)Delegate.CreateDelegate(typeof(TypedSolve<T>), type, name);
        return (parameters, coordinates, out count) =>
            solve(parameters, MemoryMarshal.Cast<double, T>(coordinates.AsSpan()), out count);
    }

    private double[][] Solve(FlatSolve solve, double[] parameters, int width)
    {
        var coordinates = new double[MaxSolutions * width];
        return solve(parameters, coordinates, out int count) ? [.. coordinates.Chunk(width).Take(count)] : null;
    }
}
