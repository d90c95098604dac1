using System.Numerics;

namespace ResultantGen.Tests;

public class EditingTests
{
    private static readonly Affine3 s_map = new(1, 2, 0, 5, -1, 0.5, 3, -7, 0, 1, 1, 2);

    [Fact]
    public void APartHasThePointsOfTheWhole() =>
        Gen.Select(Curves.WithoutPoles, Curves.Unit.Array[3])
            .Holds(1000, (curve, t) =>
            {
                IPlaneCurve part = CurveMembers.Trim((dynamic)curve.Value, t[0], t[1]);
                AssertNear(curve.Evaluate(t[0] + t[2] * (t[1] - t[0])), part.Evaluate(t[2]));
            });

    [Fact]
    public void BezierCurvesReverseAndMeetExactly() =>
        Gen.Select(Curves.Random(Curves.Cubic with { Rational = true }), Curves.Unit)
            .Holds(200, (curve, t) =>
            {
                var c = (RationalCubic)curve.Value;
                Assert.Equal(curve.Reversed().Value, c.Reverse());
                Assert.Equal(c, c.Trim(0, 1));
                Assert.Equal(c.Trim(0.1, t).P3, c.Trim(t, 0.9).P0);
            });

    [Fact]
    public void AnImageHasTheImagesOfThePoints() =>
        Gen.Select(Curves.WithoutPoles, Curves.Unit)
            .Holds(500, (curve, t) =>
            {
                var map = new Affine2(2, -1, 5, 0.5, 3, -7);
                IPlaneCurve image = Image((dynamic)curve.Value, map);
                AssertNear(map.Apply(curve.Evaluate(t)), image.Evaluate(t));
            });

    [Theory]
    [MemberData(nameof(Patches))]
    public void SoHasThatOfAPatch(string type) =>
        PatchCase
            .Of(type)
            .Holds(10, data =>
            {
                IPatch image = Image((dynamic)data.Patch);
                Assert.InRange(
                    (s_map.Apply(data.Patch.Evaluate(0.2, 0.3)) - image.Evaluate(0.2, 0.3)).Length(),
                    0,
                    1e-13
                );
            });

    public static TheoryData<string> Patches => PatchCase.Types;

    [Fact]
    public void MapsComposeInvertAndConvert()
    {
        (Point3 p, Point2 q) = (new(3, -2, 1), new(3, -2));
        Assert.InRange(((s_map.Inverse() * s_map).Apply(p) - p).Length(), 0, 1e-14);
        Assert.Equal(new(8, -4), (Affine2.Scaling(2, 2) * Affine2.Translation(new(1, 0))).Apply(q));
        AssertNear(new(4, 3), Affine2.Rotation(Math.PI / 2, new(1, 1)).Apply(q));
        Assert.InRange(
            (Affine3.Rotation(new(1, 1, 1), 2 * Math.PI / 3).Apply(p) - new Point3(1, 3, -2)).Length(),
            0,
            1e-14
        );

        var plane = new Matrix3x2(1, 2, 3, 4, 5, 6);
        var space = new Matrix4x4(1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 10, 0, 11, 12, 13, 1);
        (Vector2 u, Vector3 v) = (Vector2.Transform(new(3, -2), plane), Vector3.Transform(new(3, -2, 1), space));
        Assert.Equal(new(u.X, u.Y), ((Affine2)plane).Apply(q));
        Assert.Equal(new(v.X, v.Y, v.Z), ((Affine3)space).Apply(p));

        Assert.Throws<ArgumentException>(() => (Affine3)(space with { M34 = -1 }));
        Assert.Throws<InvalidOperationException>(() => Affine2.Scaling(1, 0).Inverse());
        Assert.Throws<ArgumentException>("map", () => default(Line).Transform(Affine2.Scaling(1, double.NaN)));
        Assert.Throws<OverflowException>(() => new Line(q, 1e300 * q).Transform(Affine2.Scaling(1e10, 1)));
    }

    [Fact]
    public void APolylineStaysWithinTheTolerance() =>
        Gen.Select(Curves.WithoutPoles, Property.Among(0.3, 0.01, 0.001))
            .Holds(300, (curve, tolerance) =>
            {
                IPlaneCurve c = curve.Generic;
                Point2[] points = c.Flatten(tolerance);
                Assert.Equal((c.Evaluate(0), c.Evaluate(1)), (points[0], points[^1]));
                for (int i = 0; i < 100; i++)
                {
                    Point2 point = c.Evaluate(i / 100.0);
                    Assert.InRange(points.Zip(points[1..], (a, b) => Distance(point, a, b)).Min(), 0, tolerance);
                }
            });

    /// <summary>A chord of the unit circle that subtends 2 acos(1 - d) is d away from it.</summary>
    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-4)]
    [InlineData(1e-8)]
    public void APolylineHasCloseToTheFewestPoints(double tolerance)
    {
        double fewest = Math.Ceiling(Math.PI / 4 / Math.Acos(1 - tolerance));
        var arc = new Arc3([new(0, 1, 0), new(0, 1, 1), new(0, 0, 1)], [1, 5, 50]);
        Assert.InRange(arc.Flatten(tolerance).Length - 1, fewest, 1.03 * fewest + 1);
        Assert.Equal(2, new Cubic(new(0, 0), new(0, 0), new(1, 1), new(5, 5)).Flatten(tolerance).Length);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-14)]
    [InlineData(double.NaN)]
    public void AToleranceThatCannotBeMetIsRefused(double bad) =>
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Curve.Of(0, 0, 1, 1, 2, 0).Generic.Flatten(bad));

    [Fact]
    public void AnEnginesVectorsGoInAndOut()
    {
        Vector2[] points = [new(0, 0), new(0, 3), new(4, 3), new(4, 0)];
        var curve = new FloatCubic(points);
        Assert.Equal((Vector2.UnitY, -Vector2.UnitX), (curve.Tangent(0), curve.Normal(0)));
        Assert.Equal(points[3], curve.Flatten(0.1)[^1]);
        Assert.Equal(Curve.Of(0, 0, 0, 3, 4, 3, 4, 0).Generic.Length(), curve.Length());

        var copy = new Vector2[4];
        curve.Reverse().Transform(Matrix3x2.CreateTranslation(1, 0)).CopyTo(copy);
        Assert.Equal(points.Reverse().Select(p => p + Vector2.UnitX), copy);
        Assert.Throws<ArgumentException>("points", () => curve.CopyTo(new Vector2[3]));
    }

    [Fact]
    public void PointsAndWeightsAreCopiedOut()
    {
        (Point2[] points, double[] weights) = (new Point2[3], new double[3]);
        var conic = new Conic([new(1, 0), new(1, 1), new(0, 1)], [1, 2, 3]);
        conic.CopyTo(points, weights);
        Assert.Equal(conic, new Conic(points, weights));
        Assert.Throws<ArgumentException>("weights", () => conic.CopyTo(points, new double[2]));
    }

    private static T Image<T>(T curve, Affine2 map)
        where T : IPlaneCurve<T> => curve.Transform(map);

    private static T Image<T>(T patch)
        where T : IPatch<T> => patch.Transform(s_map);

    private static void AssertNear(Point2 expected, Point2 actual) =>
        Assert.InRange((expected - actual).Length(), 0, 1e-12 * (1 + expected.Length()));

    private static double Distance(Point2 point, Point2 a, Point2 b)
    {
        double along = a == b ? 0 : Math.Clamp(Point2.Dot(point - a, b - a) / Point2.Dot(b - a, b - a), 0, 1);
        return (point - a - along * (b - a)).Length();
    }
}
