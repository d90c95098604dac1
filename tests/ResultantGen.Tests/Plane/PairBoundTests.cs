using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Generated;
using ResultantGen.Plane;
using Exact = ResultantGen.Algebra.Rings.Univariate<ResultantGen.Algebra.Rational>;

namespace ResultantGen.Tests;

/// <summary>That the bounds of the pair kernels hold, against the rationals.</summary>
public partial class PairBoundTests
{
    [Fact]
    public void OfLines() => Check<PlaneBezier1, PlaneBezier1, PlanePair1With1>(1e-4);

    [Fact]
    public void OfCubics() => Check<PlaneBezier3, PlaneBezier3, PlanePair3With3>(1e-4);

    [Fact]
    public void OfUnequalDegrees() => Check<PlaneBezier5, PlaneBezier3, PlanePair5With3>(1e-5);

    [Fact]
    public void OfTheHighestDegree() => Check<PlaneBezier9, PlaneBezier9, PlanePair9With9>(1e-5);

    /// <summary>The control points of such curves lie far outside the polygons of their halves.</summary>
    [Fact]
    public void HitsOfCurvesThatOscillateAreAccurate() =>
        Gen.Select(Row(9), Row(9), Curves.Unit)
            .Holds(40, given =>
            {
                (double[] first, double[] second, double shift) = given;
                var a = new Curve([.. first.Select((y, i) => new Point2(i / 9.0, y))]);
                var b = new Curve([.. second.Select((x, i) => new Point2(shift + 0.01 * x, 2 * i / 9.0 - 1))]);
                Assert.All(Make<Nonic>(a).Intersect(Make<Nonic>(b)), hit =>
                {
                    // One exact step of Newton's method measures the error.
                    (Rational s, Rational t) = (Rational.FromDouble(hit.S), Rational.FromDouble(hit.T));
                    Exact[] rows = [.. Rows(a, default), .. Rows(b, default)];
                    Rational[] p = [.. rows.Select((row, lane) => row.Evaluate(lane < 2 ? s : t))];
                    Rational[] v = [.. rows.Select((row, lane) => row.Derivative().Evaluate(lane < 2 ? s : t))];
                    Rational Step(int k) =>
                        ((p[0] - p[2]) * v[k + 1] - (p[1] - p[3]) * v[k]) / (v[0] * v[3] - v[1] * v[2]);
                    Assert.InRange(Arithmetic.MaxAbs(Step(0).ToDouble(), Step(2).ToDouble()), 0, 1e-15);
                });
            });

    /// <summary>Coordinates that are random, or that alternate, or that are near to those of a Chebyshev polynomial.</summary>
    private static Gen<double[]> Row(int n) =>
        Gen.Select(Curves.Unit.Array[n + 1], Gen.Int[0, 3], (noise, kind) =>
            noise
                .Select(
                    (x, i) =>
                        kind == 0
                            ? 2 * x - 1
                            : (1 - 2 * (i % 2))
                                * (1 + x / 1024)
                                * (
                                    kind == 1
                                        ? 1
                                        : Coefficients.Binomial(2 * n, 2 * i) / (double)Coefficients.Binomial(n, i)
                                )
                )
                .ToArray()
        );

    private static Gen<Curve> Wild(int n) =>
        Gen.Select(Row(n), Row(n), Property.Among(0, 0, 1e-5, -1), (xs, ys, shift) =>
            new Curve([.. xs.Zip(ys, (x, y) => new Point2(x + shift, shift - y))])
        );

    private static T Make<T>(Curve curve) => (T)Activator.CreateInstance(typeof(T), [.. curve.Points.Cast<object>()]);

    private static Rational[][] Offsets(Curve curve, Point2 origin) =>
        [
            [.. curve.Points.Select(p => Rational.FromDouble(p.X) - Rational.FromDouble(origin.X))],
            [.. curve.Points.Select(p => Rational.FromDouble(p.Y) - Rational.FromDouble(origin.Y))],
        ];

    private static Exact[] Rows(Curve curve, Point2 origin) =>
        [.. Offsets(curve, origin).Select(row => new Exact(CurveForms.BernsteinToPower(row)))];

    private static void Check<TA, TB, TPair>(double share)
        where TA : struct, ICurveData
        where TB : struct, ICurveData
        where TPair : struct, IPairKernel<TPair, TA, TB>
    {
        var tightness = new Tightness();
        Gen<double> parameter = Gen.OneOf(Curves.Unit, Curves.Unit.Select(t => 1.0001 - t / 64));
        Gen.Select(Wild(default(TA).Degree), Wild(default(TB).Degree), parameter, parameter)
            .Holds(100, given =>
            {
                (Curve first, Curve second, double s, double t) = given;
                (TA a, TB b) = (Make<TA>(first), Make<TB>(second));
                Rational[][] offsets = [.. Offsets(first, first.Points[0]), .. Offsets(second, first.Points[0])];
                Exact[] rows = [.. Rows(first, first.Points[0]), .. Rows(second, first.Points[0])];

                Assert.False(PairLanes<TA, TB, TPair>.AreApart(ref a, ref b, 1e9, out double size));
                Array.ForEach([.. offsets.SelectMany(row => row)], offset => tightness.Within(size, offset));

                default(TPair).Enclose(a, b, out PairEnclosure enclosure);
                CheckEnclosure(enclosure, offsets, first, second, tightness);
                Double4 at = new(s, s, t, t);
                default(TPair).Expand(a, b, PairBounds.Magic(default(TPair).Degree, size), out TPair pair);
                CheckEvaluation<TA, TB, TPair>(pair, rows, size, at, tightness);
                at = 2 * at - 0.5001;
                CheckSecants(default(TPair).LeastTurns(a, b, at), rows, pair.Degree, size, at, tightness);
            });
        tightness.AssertReached(share);
    }

    private static void CheckEnclosure(
        PairEnclosure ranges,
        Rational[][] offsets,
        Curve a,
        Curve b,
        Tightness tightness
    )
    {
        int n = Math.Max(a.Degree, b.Degree);
        if (a.Degree == b.Degree && n > 1)
            offsets =
            [
                .. offsets
                    .Select(row => CurveForms.Split(row, (p, q) => (p + q) / 2))
                    .Select(halves => halves.Left.Concat(halves.Right).ToArray()),
            ];
        double half = PairBounds.EnclosureError(n) / 2 * Math.Max(ranges.Low.MaxNorm, ranges.High.MaxNorm);
        for (int lane = 0; lane < 4; lane++)
        {
            tightness.Within(half, offsets[lane].Min() - Rational.FromDouble(ranges.Low[lane]));
            tightness.Within(half, offsets[lane].Max() - Rational.FromDouble(ranges.High[lane]));

            // The odd lanes measure over the second chord, and from the other side.
            Point2 chord = lane % 2 == 0 ? a.Points[^1] - a.Points[0] : b.Points[0] - b.Points[^1];
            IEnumerable<Rational> heights = offsets[lane & 2]
                .Zip(offsets[lane | 1], (x, y) => Rational.FromDouble(chord.X) * y - Rational.FromDouble(chord.Y) * x);
            tightness.Within(half * chord.SumNorm, heights.Min() - Rational.FromDouble(ranges.LowHeight[lane]));
            tightness.Within(half * chord.SumNorm, heights.Max() - Rational.FromDouble(ranges.HighHeight[lane]));
        }
    }

    private static void CheckEvaluation<TA, TB, TPair>(
        TPair pair,
        Exact[] rows,
        double size,
        Double4 at,
        Tightness tightness
    )
        where TPair : struct, IPairKernel<TPair, TA, TB>
    {
        int n = pair.Degree;
        Double4 far = 2 * at - 0.5002;
        Double4 rough = pair.Evaluate(far, out _);
        Double4 point = pair.EvaluatePrecisely(at, PairBounds.Magic(n, size), out Double4 rest);
        pair.Evaluate(at, out Double4 velocity);
        for (int lane = 0; lane < 4; lane++)
        {
            (Exact row, Rational t) = (rows[lane], Rational.FromDouble(at[lane]));
            tightness.Within(
                PairBounds.RoughGapError(n, size) / 2,
                row.Evaluate(Rational.FromDouble(far[lane])) - Rational.FromDouble(rough[lane])
            );
            if (Double4.IsFused())
                tightness.Within(
                    PairBounds.GapError(n, size) / 2,
                    row.Evaluate(t) - Rational.FromDouble(point[lane]) - Rational.FromDouble(rest[lane])
                );
            tightness.Within(
                PairBounds.VelocityError(n, size),
                row.Derivative().Evaluate(t) - Rational.FromDouble(velocity[lane])
            );
            if (n > 1)
                tightness.Within(
                    PairBounds.Acceleration(n, size, pair.Acceleration()[lane]),
                    row.Derivative().Derivative().Evaluate(t + Rational.FromDouble(Jet.Reach))
                );
        }
    }

    private static void CheckSecants(Double4 turns, Exact[] rows, int n, double size, Double4 at, Tightness tightness)
    {
        Rational[] Secants(Exact row, int lane)
        {
            var quotient = new Rational[n];
            Rational carry = 0;
            for (int k = n; k > 0; k--)
                quotient[k - 1] = carry = row[k] + carry * Rational.FromDouble(at[lane]);
            return CurveForms.PowerToBernstein(quotient);
        }
        Rational[][] secants = [.. rows.Select(Secants)];
        Array.ForEach([.. secants.SelectMany(row => row)], c => tightness.Within(PairBounds.Secant(n, size), c));
        Rational[] crosses =
        [
            .. from i in Enumerable.Range(0, n)
            from j in Enumerable.Range(0, n)
            select secants[0][i] * secants[3][j] - secants[1][i] * secants[2][j],
        ];
        tightness.Within(
            PairBounds.TurnError(n, size),
            crosses.Min() - Rational.FromDouble(Math.Min(turns.X, turns.W))
        );
        tightness.Within(
            PairBounds.TurnError(n, size),
            crosses.Max() + Rational.FromDouble(Math.Min(turns.Y, turns.Z))
        );
    }

    [PlaneCurve(9)]
    private readonly partial struct Nonic;
}
