using System.Numerics;
using static ResultantGen.Tests.SplineCase;

namespace ResultantGen.Tests;

public partial class EverydaySplineTests
{
    private static Cubic.BSpline Wave(int spans) =>
        new(
            [.. Enumerable.Range(0, spans + 3).Select(i => 10.0 * i / spans).Select(x => new Point2(x, Math.Sin(x)))],
            KnotVector.Uniform(3, spans + 3)
        );

    private static double Distance(Point2 p, Point2[] polyline) =>
        polyline
            .Zip(polyline.Skip(1), (a, b) =>
                Point2.Distance(p, a + Math.Clamp(Point2.Dot(p - a, b - a) / Point2.Dot(b - a, b - a), 0, 1) * (b - a))
            )
            .Min();

    [Fact]
    public void ACircleTurnsLeftAndItsReverseRight()
    {
        Conic.BSpline circle = Circle(1, 2, 3);
        Assert.Equal(6 * Math.PI, circle.Length(), 1e-13);
        Assert.Equal((new(-1, 0), new(0, -1)), (circle.Tangent(1), circle.Normal(1)));
        Assert.Equal(1 / 3.0, circle.Curvature(0.3), 1e-14);
        Assert.Equal(-1 / 3.0, circle.Reverse().Curvature(0.3), 1e-14);
    }

    /// <summary>That is 8 E(m) for m = 3/4.</summary>
    [Fact]
    public void AnEllipseHasThePerimeterOfItsEllipticIntegral() =>
        Assert.Equal(9.688448220547676, Circle(5, 1, 1).Transform(Affine2.Scaling(2, 1)).Length(), 1e-13);

    [Theory]
    [InlineData(0.1)]
    [InlineData(1e-3)]
    public void ADenseSplineFlattensToAsFewPointsAsItsShapeNeeds(double tolerance)
    {
        Cubic.BSpline wave = Wave(2000);
        Point2[] polyline = wave.Flatten(tolerance);
        Assert.Equal((wave.Evaluate(0), wave.Evaluate(2000)), (polyline[0], polyline[^1]));
        Assert.InRange(Enumerable.Range(0, 4000).Max(i => Distance(wave.Evaluate(i / 2.0), polyline)), 0, tolerance);

        // A chord of length l is κ l² / 8 from its arc.
        double fewest = Enumerable
            .Range(0, 2000)
            .Sum(i => wave.Length(i, i + 1) * Math.Sqrt(Math.Abs(wave.Curvature(i + 0.5)) / (8 * tolerance)));
        Assert.InRange(polyline.Length, 2, 1.05 * fewest + 2);
    }

    [Fact]
    public void CornersAreVerticesAndStandstillsHaveTheDirectionThatFollows()
    {
        Line.BSpline path = Polyline(0, 0, 1, 0, 2, 0, 2, 0, 2, 3, 2, 3);
        Assert.Equal(Points(0, 0, 2, 0, 2, 3), path.Flatten(0.5));
        Assert.Equal(Points(1, 0, 0, 1, 0, 1, 0, 1), new[] { 1, 2, 2.5, 5 }.Select(u => path.Tangent(u)));
        Assert.Equal((5, 2, 4), (path.Length(), path.ParameterAtLength(2), path.ParameterAtLength(5)));
        Assert.Throws<InvalidOperationException>(() => Polyline(1, 1, 1, 1).Tangent(0));
    }

    [Fact]
    public void AShortLengthFarAlongKeepsItsDigits()
    {
        Line.BSpline path = Polyline(1e9, 0, 0, 0, 0, 1e-3, 1e-3, 1e-3, 1e-3, 0);
        Assert.Equal(2e-3, path.Length(1.5, 3.5), 1e-18);
    }

    [Fact]
    public void KnotsThatReversingWouldMergeAreRefused() =>
        Assert.Throws<NotSupportedException>(() =>
            new Line.BSpline(Points(0, 0, 1, 0, 1, 1), new(1, [0, 0, 1e-20, 1, 1])).Reverse()
        );

    [Fact]
    public void InsertingAKnotMovesNoPoint() =>
        (
            from knots in UpTo(3)
            from points in Point.Array[knots.PointCount]
            from weights in Weight.Array[knots.PointCount]
            from t in Property.Among(0.4, 1)
            where knots.Vector.SpanCount > 1
            select (knots, points, weights, t)
        ).Holds(60, data =>
        {
            var spline = new RationalCubic3.BSpline(data.points, data.weights, data.knots.Vector);
            double knot = spline.Knots.FromLocal(0, data.t);
            int count = data.knots.Degree + 1 - data.knots.Knots.Count(other => other == knot);
            RationalCubic3.BSpline refined = spline.InsertKnot(knot, count);
            Assert.Equal(data.points.Length + count, refined.Knots.PointCount);
            Assert.Equal(refined.Length(), refined.Trim(spline.Knots.Start, spline.Knots.End).Length(), 1e-11);
            Assert.Single(refined.InvertAll(refined.Evaluate(knot), 1e-9));
            foreach (
                double u in Enumerable
                    .Range(0, spline.Knots.SpanCount)
                    .Select(span => spline.Knots.FromLocal(span, 0.7))
            )
                Assert.InRange(
                    Point3.Distance(Mean(data.points, data.weights, i => data.knots.Basis(i, u)), refined.Evaluate(u)),
                    0,
                    1e-13
                );
        });

    [Fact]
    public void AnEnginesVectorsComeBack()
    {
        Vector3[] points = [new(0, 0, 0), new(1, 2, 0), new(3, 2, 1), new(4, 0, 1), new(5, 5, 5)];
        var rail = new Rail.BSpline(points, KnotVector.Clamped(3, 5));
        var copy = new Vector3[5];
        rail.Transform(Matrix4x4.CreateScale(2)).Reverse().CopyTo(copy);
        Assert.Equal(Enumerable.Reverse(points).Select(p => 2 * p), copy);
        Assert.InRange(Vector3.Distance(Vector3.Normalize(points[1]), rail.Tangent(0)), 0, 1e-7);
        Assert.Equal(points[4], rail.Flatten(0.01)[^1]);
        Assert.Equal(rail.Evaluate(0.3), rail.Split(0.3).Right.Segments[0].P0);
    }

    [Fact]
    public void TheNearestOfManySegmentsIsFound()
    {
        Cubic.BSpline spiral = Cubic.BSpline.FromCatmullRom([
            .. Enumerable.Range(0, 300).Select(i => i / 300.0 * new Point2(Math.Cos(i / 3.0), Math.Sin(i / 3.0))),
        ]);
        Point
            .Select(p => new Point2(p.X, p.Y))
            .Holds(40, p =>
                Assert.Equal(
                    spiral
                        .Segments.ToArray()
                        .Min(segment => Point2.Distance(p, segment.Evaluate(segment.ClosestParameter(p)))),
                    Point2.Distance(p, spiral.Evaluate(spiral.ClosestParameter(p))),
                    1e-13
                )
            );
    }

    [Fact]
    public void QueriesAlongASplineAllocateNothing()
    {
        (Cubic.BSpline wave, Quintic3.BSpline ring) = (Wave(50), RhinoCurves.Named("circle").Own());
        var frames = new CurveFrame[1];
        double[] parameters = [0.5];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (double u = 0; u < 6; u += 0.25)
            {
                wave.ClosestParameter(wave.Evaluate(u) + wave.Derivative(u) + wave.Normal(u));
                ring.ClosestParameter(ring.Evaluate(u) + ring.Curvature(u) * ring.Tangent(u));
                ring.ParameterAtLength(wave.Length(0, u));
                ring.Frames(parameters, frames);
            }
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Allocated();
        Assert.Equal(0, Allocated());
    }

    [SpaceCurve(3, Rational = true, Point = typeof(Vector3))]
    private readonly partial struct Rail;
}
