using System.Linq.Expressions;
using System.Numerics;
using System.Reflection;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Tests;

public class GeneratedResultantTests
{
    private static readonly Dictionary<string, Type> s_types = typeof(Cubics)
        .Assembly.GetTypes()
        .Where(type => type.IsDefined(typeof(ResultantAttribute)) || type.IsDefined(typeof(DixonResultantAttribute)))
        .Where(type => type != typeof(CubicResolvents) && !type.IsNested)
        .ToDictionary(type => type.Name);

    private static readonly Gen<double> s_random = Curves.Unit.Select(x => 2 * x - 1);

    private static readonly Gen<double> s_small = Gen.Int[-1, 1].Select(k => (double)k);

    public static TheoryData<string> Types => [.. s_types.Keys];

    /// <summary>Small integers make leading coefficients, minors and the resultant itself vanish.</summary>
    [Theory]
    [MemberData(nameof(Types))]
    public void ValuesAndSignsAreThoseOfExactArithmetic(string name)
    {
        ResultantFormula formula = Formula(name);
        (Func<double[][], double> evaluate, Func<double[][], int> sign) = (
            Method<double, double>(name, "Evaluate"),
            Method<double, int>(name, "Sign")
        );
        Gen.Select(
                Gen.OneOf(Coefficients(formula, s_random), Coefficients(formula, s_small), WithNearRoot(formula)),
                Property.Among(0, 0, 7, -60, 900)
            )
            .Holds(formula.Size > 12 ? 10 : 100, (drawn, exponent) =>
            {
                double[][] coefficients =
                [
                    [.. drawn[0].Select(c => Math.ScaleB(c, exponent))],
                    .. drawn[1..],
                ];
                Rational exact =
                    Exact(formula, drawn)
                    * Ring.Power(Rational.FromDouble(Math.ScaleB(1, exponent)), (int)formula.DegreeIn(0));
                Assert.Equal(exact.Sign, sign(coefficients));
                Assert.Equal(
                    exact.ToDouble(),
                    evaluate(coefficients),
                    double.IsFinite(exact.ToDouble()) ? 1e-8 * Math.Abs(exact.ToDouble()) + double.Epsilon : 0
                );
            });
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void TheMatrixAndGenericMathGiveTheResultantToo(string name)
    {
        ResultantFormula formula = Formula(name);
        Coefficients(formula, Gen.Int[-9, 9].Select(k => (double)k))
            .Holds(2, coefficients =>
            {
                BigInteger exact = Exact(formula, coefficients).Numerator;
                Assert.Equal(
                    exact,
                    Method<BigInteger, BigInteger>(name, "Evaluate")([
                        .. coefficients.Select(row => Array.ConvertAll(row, c => new BigInteger(c))),
                    ])
                );

                Integer[][] matrix =
                [
                    .. Method<double, double[]>(name, "Matrix")(coefficients)
                        .Select(entry => new Integer((BigInteger)entry))
                        .Chunk(formula.Size),
                ];
                Assert.Equal(
                    exact * FractionFree.Determinant(formula.MinorOf(matrix)).Value,
                    FractionFree.Determinant(matrix).Value
                );
            });
    }

    [Fact]
    public void CoefficientsComeLowestPowerFirst()
    {
        Assert.Equal(1611, Cubics.Evaluate([1.0, 3, -2, 1], [4.0, -1, 3, 2]));
        Assert.Equal(16, LineAndQuartic.Evaluate([2.0, 1], [0.0, 0, 0, 0, 1]));

        Assert.Equal(
            Elimination.Resultant(Polynomials.All("x^3+y-5; x+2y+3; x^2+x*y+2x+y-1"), ["x", "y"]),
            (long)Math.Round(Mixed.Evaluate([-5.0, 0, 1, 0, 0, 0, 1, 0, 0, 0], [3.0, 1, 2], [-1.0, 2, 1, 1, 1, 0]))
        );
        Assert.Equal(7 - 2 * 3, Dixon1x1.Evaluate([-2.0, 0, 1, 0], [-3.0, 1, 0, 0], [-7.0, 0, 0, 1]));
    }

    [Fact]
    public void GenericMathServesComplexNumbersAndChecksForOverflow()
    {
        Assert.Equal(Complex.Zero, LineAndQuartic.Evaluate<Complex>([Complex.ImaginaryOne, 1], [-1, 0, 0, 0, 1]));
        Assert.Equal(1611, Cubics.Evaluate<Int128>([1, 3, -2, 1], [4, -1, 3, 2]));
        Assert.Throws<OverflowException>(() =>
            Cubics.Evaluate<int>([1000, 3000, -2000, 1000], [4000, -1000, 3000, 2000])
        );
    }

    [Fact]
    public void CommonRootsAreExact()
    {
        Assert.Equal([1, 2], Cubics.CommonRoots([-6, 11, -6, 1], [-8, 14, -7, 1]));
        Assert.Empty(Cubics.CommonRoots([-6, 11, -6, 1], [Math.BitIncrement(-8), 14, -7, 1]));
        Assert.Empty(Cubics.CommonRoots([1, 1, 0, 0], [2, 1, 0, 0]));
        Assert.Equal(
            [-3, 1, 1, -1],
            ThreeConics.CommonRoots([-1, 2, 1, 1, 1, 0], [-1, 3, 2, 1, 0, -1], [1, 1, 2, 0, 0, 0])
        );
        Assert.Equal([2, 3], Dixon1x1.CommonRoots([-2, 0, 1, 0], [-3, 1, 0, 0], [-6, 0, 0, 1]));
    }

    [Fact]
    public void BadInputNamesThePolynomial()
    {
        Assert.Equal("g", Assert.Throws<ArgumentException>(() => Cubics.Sign([1, 2, 3, 4], [1, 2, 3])).ParamName);
        Assert.Equal(
            "g",
            Assert.Throws<ArgumentException>(() => Cubics.Sign([1, 2, 3, 4], [1, double.NaN, 3, 5])).ParamName
        );
        Assert.Equal(
            "f",
            Assert.Throws<ArgumentException>(() => Lines.Evaluate([double.PositiveInfinity, 1], [1.0, 1])).ParamName
        );
        Assert.Equal(
            "matrix",
            Assert.Throws<ArgumentException>(() => Cubics.Matrix([1, 2, 3, 4], [1, 2, 3, 5], new double[8])).ParamName
        );
        Assert.Equal(
            "roots",
            Assert
                .Throws<ArgumentException>(() => Cubics.CommonRoots([-6, 11, -6, 1], [-8, 14, -7, 1], new double[1]))
                .ParamName
        );
        Assert.Contains(
            "infinitely many",
            Assert.Throws<ArgumentException>(() => Lines.CommonRoots([0, 0], [0, 0])).Message
        );
    }

    [Theory]
    [InlineData(nameof(Cubics))]
    [InlineData(nameof(Sextics))]
    [InlineData(nameof(High))]
    [InlineData(nameof(ThreeConics))]
    [InlineData(nameof(Biquadratic))]
    public void DoublesSettleMostRandomInput(string name)
    {
        (Func<double[][], double> evaluate, int climbs, int calls) = (Method<double, double>(name, "Evaluate"), 0, 0);
        Coefficients(Formula(name), s_random)
            .Holds(300, coefficients =>
            {
                Ladder.LastRung = null;
                evaluate(coefficients);
                (climbs, calls) = (climbs + (Ladder.LastRung is null ? 0 : 1), calls + 1);
            });
        Assert.InRange((double)climbs / calls, 0, 0.1);
    }

    private static ResultantFormula Formula(string name) =>
        s_types[name].GetCustomAttribute<DixonResultantAttribute>() is { } dixon
            ? new DixonFormula(dixon.DegreeS, dixon.DegreeT)
            : ResultantFormula.ForDegrees([.. s_types[name].GetCustomAttribute<ResultantAttribute>().Degrees]);

    private static Gen<double[][]> Coefficients(ResultantFormula formula, Gen<double> value) =>
        value
            .Array[formula.Supports.Max(support => support.Length)]
            .Array[formula.Supports.Length]
            .Select(rows => rows.Zip(formula.Supports, (row, support) => row[..support.Length]).ToArray());

    /// <summary>Polynomials that vanish at (1, ..., 1), but for the rounding of their constant terms.</summary>
    private static Gen<double[][]> WithNearRoot(ResultantFormula formula) =>
        Coefficients(formula, s_random.Select(x => x / 3))
            .Select(rows => rows.Select(row => (double[])[-row.Skip(1).Sum(), .. row[1..]]).ToArray());

    private static Rational Exact(ResultantFormula formula, double[][] coefficients)
    {
        Rational unit = Ring.Power((Rational)2, 128);
        Integer value = formula.Evaluate([
            .. coefficients.Select(row =>
                Array.ConvertAll(row, c => new Integer((Rational.FromDouble(c) * unit).Numerator))
            ),
        ]);
        return value.Value / Ring.Power(unit, (int)Enumerable.Range(0, coefficients.Length).Sum(formula.DegreeIn));
    }

    /// <summary>A generated method that takes one span for each polynomial, which reflection alone cannot pass.</summary>
    private static Func<T[][], TResult> Method<T, TResult>(string type, string name)
    {
        bool isGeneric = typeof(T) != typeof(double);
        MethodInfo method = s_types[type]
            .GetMethods()
            .Single(m => m.Name == name && m.IsGenericMethod == isGeneric && m.ReturnType != typeof(void));
        ParameterExpression rows = Expression.Parameter(typeof(T[][]));
        IEnumerable<Expression> spans = method
            .GetParameters()
            .Select(
                (_, i) =>
                    Expression.Convert(Expression.ArrayIndex(rows, Expression.Constant(i)), typeof(ReadOnlySpan<T>))
            );
        return Expression
            .Lambda<Func<T[][], TResult>>(
                Expression.Call(isGeneric ? method.MakeGenericMethod(typeof(T)) : method, spans),
                rows
            )
            .Compile();
    }
}
