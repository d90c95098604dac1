using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Tests;

/// <summary>The rungs of Implicitize above degree 4 and for curves that have lost degree, against exact arithmetic.</summary>
public class ImplicitRungTests
{
    /// <summary>Curves on a grid, raised once or twice: exactly where the thirds and fifths allow, and else rounded.</summary>
    public static readonly Gen<Curve> Raised = Gen.Select(
            Property.Among((1, 2), (2, 1), (2, 2), (3, 1), (3, 2), (5, 2)),
            Gen.Select(Gen.Int[-999, 999], Gen.Int[-999, 999], (x, y) => new Point2(x, y)).Array[6],
            Property.Among(1, 420, 0.1)
        )
        .Select(drawn =>
            Enumerable
                .Range(0, drawn.Item1.Item2)
                .Aggregate(
                    new Curve([.. drawn.Item2.Take(drawn.Item1.Item1 + 1).Select(p => drawn.Item3 * p)]),
                    (curve, _) => curve.Raised()
                )
        );

    [Fact]
    public void ACurveOfRaisedDegreeNeedsNoBigIntegers() => Raised.Holds(60, CheckWithoutBigIntegers);

    [Fact]
    public void NorDoesARandomCurveOfAnyDegree()
    {
        foreach (Shape shape in Shape.Types.Keys.Where(shape => shape.Degree is >= 4 and <= 7))
            Curves.Random(shape).Holds(4, CheckWithoutBigIntegers);
        Curves.OnGrid(new(12, true, PolynomialBasis.Bezier)).Holds(1, CheckWithoutBigIntegers);
    }

    [Fact]
    public void ARaisedCurveInvertsItsPointsInDoubles() =>
        Gen.Select(Raised.Where(curve => curve.Degree == 3 && !IsHairpin(curve.Points)), Curves.Unit)
            .Holds(100, (curve, t) =>
            {
                Point2 point = curve.Evaluate(t);
                Ladder.LastRung = null;
                Assert.Equal(t, curve.Call<double>("Invert", point), 1e-12);
                Assert.Null(Ladder.LastRung);
            });

    [Theory]
    [InlineData(2, 5, false)]
    [InlineData(2, 5, true)]
    [InlineData(3, 3, false)]
    [InlineData(3, 4, true)]
    public void AnExpandedDeterminantKeepsToItsBound(int dimension, int size, bool precise)
    {
        var (monomials, tightness) = (new Monomials(dimension, size), new Tightness());
        Gen<DoubleDouble> number = Gen.Select(Curves.Unit, Curves.Unit, Gen.Int[-1, 2], (high, low, sign) =>
            Math.Sign(sign) * DoubleDouble.Sum(high + 0.5, (low - 0.5) * 4e-16)
        );
        number
            .Array[4 * size * size]
            .Holds(12, factors =>
            {
                DoubleDouble Factor(int entry, int axis) => axis == 2 && dimension == 2 ? 0 : factors[4 * entry + axis];
                LinearEntry[] matrix =
                [
                    .. Enumerable
                        .Range(0, size * size)
                        .Select(k => new LinearEntry(new(Factor(k, 0), Factor(k, 1), Factor(k, 2), Factor(k, 3)), 0)),
                ];
                var found = new DoubleDouble[monomials.Count];
                Bound bound = LinearDeterminant.Expand(matrix, size, monomials, precise, found);

                Sparse<Dyadic> Entry(int k) =>
                    Sparse<Dyadic>.Of(
                        Enumerable
                            .Range(0, 4)
                            .Select(axis => (axis < 3 ? Exponents.Power(axis) : default, Exact(Factor(k, axis))))
                    );
                Sparse<Dyadic> exact = Determinant.Of([.. Enumerable.Range(0, size * size).Select(Entry).Chunk(size)]);
                Dyadic[] errors = Array.ConvertAll(found, Exact);
                foreach ((Exponents power, Dyadic c) in exact.Terms)
                    errors[monomials.IndexOf(power[0], power[1], power[2])] -= c;
                Array.ForEach(errors, error => tightness.Within(bound.Error, Rational.FromDouble(error.ToDouble())));
            });
        tightness.AssertReached(precise ? 1e-5 : 1e-4);
    }

    private static bool IsHairpin(Point2[] p) =>
        Point3.Dot((p[1] - p[0]).InSpace.Unit(), (p[3] - p[2]).InSpace.Unit()) < -0.99;

    private static Dyadic Exact(DoubleDouble value) => Dyadic.FromDouble(value.High) + Dyadic.FromDouble(value.Low);

    private static void CheckWithoutBigIntegers(Curve curve)
    {
        Ladder.LastRung = null;
        object form = curve.Call<object>("Implicitize");
        Assert.NotEqual(Rung.Exact, Ladder.LastRung);
        Polynomial exact = ImplicitTests.CheckImplicit(curve);
        foreach (double t in (double[])[0, 0.25, 0.3, 0.8])
        {
            Point2 point = curve.Evaluate(t);
            Assert.Equal(
                exact.Evaluate(("x", Rational.FromDouble(point.X)), ("y", Rational.FromDouble(point.Y))).Sign,
                Curve.Call<int>(form, "Side", point)
            );
        }
    }
}
