using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Equations;
using Exact = ResultantGen.Algebra.Rings.Gaussian<ResultantGen.Algebra.Rational>;
using Multivariate = ResultantGen.Algebra.Rings.Sparse<ResultantGen.Algebra.Rings.Integer>;

namespace ResultantGen.Tests.Systems;

/// <summary>That the certifier's bounds hold, on systems with integer coefficients and a known solution in thirds.</summary>
public class CertifierTests
{
    /// <summary>Terms of one sign add up their errors, Wilkinson's matrix grows most, and a shared part makes equations nearly dependent.</summary>
    private static readonly Gen<(Multivariate[] Equations, Exact[] Solution, double Miss)> s_planted = Gen.Select(
        Property.Among((1, 9), (2, 5), (3, 3), (4, 2), (8, 1)),
        Gen.Int.Array[1],
        Property.Among(0, 0, 1e-13, 5e-10, 1e-6),
        (shape, seed, miss) =>
        {
            ((int n, int d), Random random) = (shape, new(seed[0]));
            (int least, int growth, int shared, int turn) = (
                random.Next(2) * -9,
                random.Next(2) * 1000,
                random.Next(2) * 300,
                random.Next(2)
            );
            Exact[] solution =
            [
                .. Enumerable
                    .Range(0, n)
                    .Select(_ => new Exact(new(random.Next(1, 5), 3), new(turn * random.Next(1, 3), 3))),
            ];
            Exponents[] monomials = [.. Exponents.OfDegree(n + 1, d).Select(monomial => monomial.Take(n))];
            Multivariate Any() => Multivariate.Of(monomials.Select(m => (m, new Integer(random.Next(least, 10)))));
            Multivariate common = shared * Any();
            Multivariate Equation(int i)
            {
                Multivariate p = Enumerable
                    .Range(0, n)
                    .Where(k => k <= i || k == n - 1)
                    .Aggregate(Any() + common, (sum, k) => sum + (k < i ? -growth : growth) * Multivariate.Variable(k));
                Exact value = At(p, solution);
                Rational slope = turn == 0 ? 0 : value.Imaginary / solution[0].Imaginary;
                long scale = 2 * (long)Math.Pow(3, d);
                Multivariate Whole(Rational c) => Ring.Integer<Multivariate>((long)(c * scale).Numerator);
                return scale * p
                    - Whole(slope) * Multivariate.Variable(0)
                    - Whole(value.Real - slope * solution[0].Real);
            }
            return (Enumerable.Range(0, n).Select(Equation).ToArray(), solution, miss);
        }
    );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void InDoubles(bool byKrawczyk) => Check<DoubleReal>(53, 1e-2, byKrawczyk);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void InDoubleDouble(bool byKrawczyk) => Check<DoubleDoubleReal>(101, 1e-4, byKrawczyk);

    [Fact]
    public void WithSharpValues() => Check<DoubleReal>(53, 1e-2, byKrawczyk: true, system =>
        {
            var store = new CoefficientStore(system, null, 0);
            store.TryRound([]);
            return new(store);
        });

    [Fact]
    public void TheTightNormIsAboveTheModulus()
    {
        var tightness = new Tightness();
        Gen.OneOf(Curves.Unit, Property.Among(0.0, 1.0))
            .Holds(200, y =>
            {
                double norm = new Gaussian<DoubleReal>(new(-y), new(1)).TightNorm().ToDouble();
                tightness.Within(norm * norm, 1 + Rational.FromDouble(y) * Rational.FromDouble(y));
            });
        tightness.AssertReached(0.999);
    }

    private static Exact At(Multivariate p, Exact[] point) => p.Evaluate(point, c => new Exact(c.Value, 0));

    private static void Check<T>(
        int bits,
        double share,
        bool byKrawczyk,
        Func<ParametricSystem, SharpValues<T>> sharp = null
    )
        where T : struct, IReal<T>
    {
        static T Round(Rational x) =>
            Real.Of<T>(x.ToDouble()).Add(Real.Of<T>((x - Rational.FromDouble(x.ToDouble())).ToDouble()));
        static Rational Value(T x) =>
            Rational.FromDouble(x.ToDouble()) + Rational.FromDouble(x.Subtract(Real.Of<T>(x.ToDouble())).ToDouble());
        static Exact Lift(Gaussian<T> z) => new(Value(z.Real), Value(z.Imaginary));
        static Rational Distance(Gaussian<T> z, Exact exact) =>
            Rational.FromDouble(Math.Sqrt(Lift(z).Subtract(exact).SquaredModulus.ToDouble()));

        (Tightness tightness, Accuracy accuracy, int tried, int proved) = (new(), new(bits, 0, -40), 0, 0);
        s_planted.Holds(200, given =>
        {
            (Multivariate[] equations, Exact[] solution, double miss) = given;
            int n = equations.Length;
            var system = new ParametricSystem(equations, n);
            T[] values = system.Coefficients.At([], c => Round(c));
            T[] coefficients = [.. values, .. values.Select(c => c.Abs())];
            Gaussian<T>[] point =
            [
                .. solution.Select(z => new Gaussian<T>(Round(z.Real + Rational.FromDouble(miss)), Round(z.Imaginary))),
            ];

            var evaluator = new SystemEvaluator<T, T>(new(system), coefficients);
            (Gaussian<T>[] rows, T[] sizes, T[] radii) = (new Gaussian<T>[n * (n + 1)], new T[n], new T[n]);
            evaluator.Linearize(point, rows);
            evaluator.Sizes([.. point.Select(z => z.TightNorm())], sizes);
            double gamma = Math.ScaleB(accuracy.ValueError(system), -bits);
            for (int i = 0; i < n; i++)
                tightness.Within(
                    gamma * sizes[i].ToDouble(),
                    Distance(rows[i * (n + 1) + n], At(equations[i], [.. point.Select(Lift)]))
                );

            tried++;
            if (
                !new Certifier<T, T>(system, coefficients, accuracy, sharp?.Invoke(system)).Certify(
                    point,
                    radii,
                    isComplex: true,
                    byKrawczyk
                )
            )
                return;
            proved++;
            for (int k = 0; k < n; k++)
                tightness.Within(radii[k].ToDouble(), Distance(point[k], solution[k]));
        });
        Assert.InRange(proved, 0.5 * tried, tried);
        tightness.AssertReached(share);
    }
}
