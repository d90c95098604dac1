using static ResultantGen.Tests.Hits;
using static ResultantGen.Tests.SplineCase;

namespace ResultantGen.Tests;

/// <summary>Knots that are repeated degree + 1 times, and the seams of periodic curves.</summary>
public class JointTests
{
    private static readonly Point2[] s_pentagon = Points(0.1, 0, 6, 0.7, 7.3, 4, 5, 6.1, 0, 7);

    /// <summary>Segment i runs between points 2i and 2i + 1.</summary>
    private static Line.BSpline Dashes(params double[] c) =>
        new(Points(c), new(1, [.. Enumerable.Range(0, c.Length / 2 + 2).Select(i => (double)(i / 2))]));

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    public void EndsThatMeetAreAJoint(double tolerance)
    {
        Line.BSpline vee = Dashes(-1, 1, 0, 0, 0, 0, 1, 1);
        AssertSame([Transversal(1, 0.5, Crossing.LeftToRight)], vee.Intersect(Polyline(0, -1, 0, 1), tolerance));
        AssertSame([CurveHit.Overlap(0, 0, 2, 2)], vee.Intersect(Polyline(-1, 1, 0, 0, 1, 1), tolerance));
        Assert.Empty(vee.SelfIntersect(tolerance));
        Assert.Equal([1], vee.InvertAll(new(0, 0), tolerance));
    }

    [Fact]
    public void JoinedArcsKeepTheirOwnWeights()
    {
        double w = Math.Sqrt(0.5);
        var half = new Conic.BSpline(
            Points(1, 0, 1, 1, 0, 1, 0, 1, -1, 1, -1, 0),
            [1, w, 1, 4, 4 * w, 4],
            new(2, [0, 0, 0, 1, 1, 1, 2, 2, 2])
        );
        Assert.Equal(Math.PI, half.Length(), 1e-14);
        Assert.Equal(1, Assert.Single(half.Intersect(new Line2(new(0, 0), new(0, 1)))).S);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    public void BothSidesOfAJumpHaveParametersThatGiveThem(double tolerance)
    {
        Line.BSpline step = Dashes(0, 0, 1, 0, 1, 5, 2, 5);
        double before = Math.BitDecrement(1.0);
        Assert.Equal(new(1, 5), step.Evaluate(1));
        Assert.Equal([before, 1], step.Intersect(Polyline(1, -1, 1, 6), tolerance).Select(hit => hit.S));
        Assert.Empty(step.Intersect(Polyline(0, 2, 3, 2), tolerance));
        Assert.Equal(2, step.Intersect(step, tolerance).Length);
        Assert.Equal((before, 1), (step.ClosestParameter(new(1.5, 1)), step.ClosestParameter(new(0.5, 4))));
        Assert.Equal((2, before, 1.5), (step.Length(), step.ParameterAtLength(1), step.ParameterAtLength(1.5)));
        Assert.Equal(Points(0, 0, 1, 0, 1, 5, 2, 5), step.Flatten(0.1));

        (Line.BSpline left, Line.BSpline right) = step.Split(1);
        Assert.Equal((new(1, 0), new(1, 5)), (left.Evaluate(1), right.Evaluate(1)));
    }

    [Fact]
    public void APointBetweenTwoJumpsIsOnTheSpline()
    {
        Line.BSpline dotted = Dashes(0, 0, 1, 0, 2, 3, 2, 3, 3, 0, 0, 0);
        Assert.Equal((1, true), (dotted.ClosestParameter(new(2, 4)), dotted.IsClosed));
        Assert.Equal([1], dotted.InvertAll(new(2, 3)));
        Assert.Equal(Points(0, 0, 1, 0, 2, 3, 3, 0, 0, 0), dotted.Flatten(0.1));
    }

    [Fact]
    public void APeriodicCurveClosesHoweverItsKnotsWereRounded() =>
        Gen.Select(Gen.Int[2, 5], Gen.Int[-999, 999], Gen.Int[1, 999], Property.Among(8, 15))
            .Holds(100, data =>
            {
                (int degree, int start, int length, int digits) = data;
                double[] knots =
                [
                    .. Enumerable
                        .Range(-degree, 2 * degree + 6)
                        .Select(i => Math.Round(start / 7.0 + i * length / 3.0, digits)),
                ];
                var loop = new Quintic.BSpline([.. s_pentagon, .. s_pentagon[..degree]], new(degree, knots));
                Point2 seam = loop.Evaluate(loop.Knots.Start);
                Assert.Equal([loop.Knots.Start], loop.InvertAll(seam));
                Assert.Equal(2, loop.Intersect(new Line2(seam, new Point2(3.5, 3.5) - seam)).Length);
                Assert.Empty(loop.SelfIntersect());
                Assert.All(
                    [
                        loop,
                        loop.Reverse(),
                        loop.Transform(Affine2.Rotation(1)),
                        loop.InsertKnot(loop.Knots.FromLocal(0, 0.3)),
                        loop.Trim(loop.Knots.Start, loop.Knots.End),
                    ],
                    spline => Assert.True(spline.IsClosed)
                );
            });

    [Fact]
    public void ASeamMayLieOnARepeatedKnot()
    {
        double[] knots = [.. new[] { -2, -1, 0, 0, 1, 2, 3, 4, 4, 5, 6 }.Select(i => 0.3 + i * 0.7)];
        Assert.True(new Cubic.BSpline([.. s_pentagon, .. s_pentagon[..2]], new(3, knots)).IsClosed);
    }

    [Fact]
    public void KnotsThatAreNotPeriodicLeaveAGap()
    {
        var open = new Cubic.BSpline(
            [.. s_pentagon, .. s_pentagon[..3]],
            new(3, [-3, -2, -1, 0, 1, 2, 3, 4, 5, 6.0001, 7, 8])
        );
        Assert.False(open.IsClosed);
        Assert.InRange(Point2.Distance(open.Evaluate(0), open.Evaluate(5)), 1e-6, 1e-3);
    }
}
