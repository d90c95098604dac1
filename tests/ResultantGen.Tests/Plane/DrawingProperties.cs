using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Tests;

/// <summary>What people draw: lines, arcs and cubics on a grid of integers or of tenths, where contacts are the rule.</summary>
public class DrawingProperties
{
    private static readonly Gen<double> s_step = Property.Among(1, 0.1);

    private static readonly Gen<(Curve A, Curve B)> s_onGrid = Property
        .Among([
            .. Shape.Pairs.Where(pair => IsDrawn(pair.A) && IsDrawn(pair.B)),
            .. Enumerable.Repeat((Curves.Cubic with { Degree = 1 }, Curves.Cubic with { Degree = 1 }), 3),
        ])
        .SelectMany(pair => Gen.Select(Curves.OnGrid(pair.Item1), Curves.OnGrid(pair.Item2)));

    /// <summary>Smooth curves that leave a point in one direction, as a fillet does from its edge.</summary>
    private static readonly Gen<(Curve A, Curve B)> s_tangent = Gen.Select(
        Gen.Int[1, 3].Array[6],
        Gen.Int[-3, 3].Array[4],
        Gen.Bool.Array[2],
        (x, y, reverses) =>
        {
            Curve Leaving(int k)
            {
                Curve curve = Curve.Of(
                    0,
                    0,
                    x[3 * k],
                    0,
                    x[3 * k] + x[3 * k + 1],
                    y[2 * k],
                    x[3 * k] + x[3 * k + 1] + x[3 * k + 2],
                    y[2 * k + 1]
                );
                return (reverses[k] ? curve.Reversed() : curve).Map(p => new(p.X - p.Y, p.X + 2 * p.Y));
            }
            return (Leaving(0), Leaving(1));
        }
    );

    /// <summary>A cubic that starts at a point of another.</summary>
    private static readonly Gen<(Curve A, Curve B)> s_junction = Gen.Select(
        Curves.OnGrid(Curves.Cubic),
        Curves.OnGrid(Curves.Cubic),
        Gen.Int[1, 7],
        (a, b, k) =>
            k % 2 == 0
                ? (a, b.Map(p => p - b.Points[0] + a.Evaluate(k / 8.0)))
                : (b.Map(p => p - b.Points[3] + a.Evaluate(k / 8.0)), a)
    );

    private static readonly Gen<(Curve A, Curve B)> s_pairs = Gen.OneOf(
        s_onGrid,
        s_onGrid,
        s_onGrid,
        s_tangent,
        s_junction
    );

    private static readonly Gen<Curve> s_curve = Gen.Select(
        Curves.AnyShape.Where(IsDrawn).SelectMany(Curves.OnGrid),
        s_step,
        Scaled
    );

    [Fact]
    public void PairsAgreeWithExactArithmetic() =>
        Gen.Select(s_pairs, s_step, (pair, step) => (Scaled(pair.A, step), Scaled(pair.B, step)))
            .Holds(4000, (a, b) => Hits.AssertSame(ExactIntersection.Of(a.Exact, b.Exact), a.Intersect(b)));

    [Fact]
    public void FewerThanOnePairInAHundredNeedsBigIntegers()
    {
        (int all, int exact) = (0, 0);
        Gen.Select(s_pairs, s_step, (pair, step) => (Scaled(pair.A, step), Scaled(pair.B, step)))
            .Holds(3000, (a, b) =>
                (all, exact) = (all + 1, exact + (RungOf(() => a.Intersect(b)) == Rung.Exact ? 1 : 0))
            );
        Assert.InRange(exact, 0, all / 100);
    }

    [Fact]
    public void RaysAndLinesAgreeWithExactArithmeticWithoutIt() =>
        Gen.Select(s_curve, Curves.GridLine, s_step)
            .Holds(3000, drawn =>
            {
                (Curve curve, Line2 line) = (
                    drawn.Item1,
                    new(drawn.Item3 * drawn.Item2.Origin, drawn.Item3 * drawn.Item2.Direction)
                );
                var ray = new Ray2(line.Origin, line.Direction);
                Hits.AssertSame(
                    ExactLevelSet.Of(curve.Exact, line, isRay: false),
                    curve.Call<CurveHit[]>("Intersect", line)
                );
                Hits.AssertSame(
                    ExactLevelSet.Of(curve.Exact, line, isRay: true),
                    curve.Call<CurveHit[]>("Intersect", ray)
                );
                Assert.NotEqual(Rung.Exact, RungOf(() => curve.Call<CurveHit[]>("Intersect", ray)));
            });

    [Fact]
    public void SelfIntersectionAgreesWithExactArithmeticWithoutIt() => s_curve.Holds(2000, curve =>
        {
            Hits.AssertSame(ExactIntersection.OfSelf(curve.Exact), curve.SelfIntersect());

            // A rational curve that turns back along a line does so at an irrational place, which the last rung compares.
            if (!curve.Shape.Rational)
                Assert.NotEqual(Rung.Exact, RungOf(() => curve.SelfIntersect()));
        });

    [Fact]
    public void ATurnedDrawingKeepsItsContactsWithinATolerance() =>
        Gen.Select(s_pairs, Curves.Unit)
            .Holds(3000, (pair, angle) =>
            {
                (double sine, double cosine) = Math.SinCos(7 * angle);
                Curve Turned(Curve curve) =>
                    curve.Map(p => new(cosine * p.X - sine * p.Y + 0.1, sine * p.X + cosine * p.Y));
                (Curve a, Curve b) = (Turned(pair.A), Turned(pair.B));
                const double Tolerance = 1e-10;
                Ladder.LastRung = null;
                CurveHit[] proved = a.Intersect(b, Tolerance);
                if (Ladder.LastRung == Rung.Proximity)
                    return;
                Hits.AssertSame(ExactIntersection.Of(pair.A.Exact, pair.B.Exact), proved, 1e-9);
            });

    [Fact]
    public void ProofsAgreeWithTracingWhereContactsAreAsLooseAsTheTolerance() =>
        Gen.Select(
                s_pairs,
                Curves.UnitPoint,
                Property.Among(0, 1e-4, 1e-3, 0.5, 3, 10, 1e3),
                Property.Among(1e-9, 1e-5, 1e-2)
            )
            .Holds(3000, drawn =>
            {
                ((Curve a, Curve still), Point2 way, double size, double tolerance) = drawn;
                Curve b = still.Map(p => p + size * tolerance * (way - new Point2(0.5, 0.5)));
                Ladder.LastRung = null;
                CurveHit[] proved = a.Intersect(b, tolerance);
                if (Ladder.LastRung == Rung.Proximity)
                    return;
                var buffer = new CurveHit[64];
                var traced = new HitList(buffer);
                Assert.True(ProximitySearch.TryIntersect(ref a, ref b, tolerance, ref traced));

                // A tangency at an end stands for the flat crossing beside it, which the trace reports as it is.
                double accuracy = Math.Cbrt(tolerance);
                bool IsAtTangentEnd(CurveHit hit) =>
                    proved.Any(end =>
                        end.Kind == HitKind.Tangent
                        && (end.S is 0 or 1 || end.T is 0 or 1)
                        && Math.Abs(end.S - hit.S) + Math.Abs(end.T - hit.T) <= accuracy
                    );
                CurveHit Flattened(CurveHit hit) =>
                    hit.Kind == HitKind.Transversal && IsAtTangentEnd(hit)
                        ? new(hit.S, hit.T, HitKind.Tangent, hit.Crossing)
                        : hit;
                Hits.AssertSame(buffer[..traced.Finish()].Select(Flattened), proved, accuracy, crossings: false);
            });

    private static bool IsDrawn(Shape shape) =>
        shape is { Basis: PolynomialBasis.Bezier, Degree: <= 2 } || shape == Curves.Cubic;

    private static Curve Scaled(Curve curve, double step) => curve.Map(p => step * p);

    private static Rung? RungOf(Action call)
    {
        Ladder.LastRung = null;
        call();
        return Ladder.LastRung;
    }
}
