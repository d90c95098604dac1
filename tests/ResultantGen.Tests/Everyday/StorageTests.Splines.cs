using System.Text.Json;
using System.Text.Json.Serialization;
using static ResultantGen.Tests.SplineCase;

namespace ResultantGen.Tests;

public partial class StorageTests
{
    private const string StoredPoints = """ "Points":[{"X":0,"Y":0.1},{"X":2,"Y":3}] """;
    private const string StoredKnots = """ "Knots":{"Degree":1,"Values":[0,0,1,1]} """;

    [Theory]
    [MemberData(nameof(Ways))]
    public void ASurfaceComesBackWithTheSamePatches(string way)
    {
        (var write, var read) = s_ways[way];
        Point3[] net = [.. Enumerable.Range(0, 8).Select(i => new Point3(i / 2, i % 2, 0.1 * i * i))];
        (KnotVector u, KnotVector v) = (new(2, [0, 0, 0, 0.3, 1, 1, 1]), KnotVector.Clamped(1, 2));
        var plain = new Bicubic.BSpline(net, u, v);
        var weighted = new RationalPatch.BSpline(net, [.. net.Select(p => 1 + p.Z)], u, v);

        Assert.Equal(plain.Patches.ToArray(), ((Bicubic.BSpline)read(write(plain), plain.GetType())).Patches.ToArray());
        var back = (RationalPatch.BSpline)read(write(weighted), weighted.GetType());
        Assert.Equal((weighted.Evaluate(0.4, 0.7), write(weighted)), (back.Evaluate(0.4, 0.7), write(back)));
        Assert.Throws<ArgumentException>(() => read(write(weighted), plain.GetType()));
        Assert.Throws<ArgumentException>(() => read(write(plain), weighted.GetType()));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void SplinesComeBackWithTheSameSegments(string way)
    {
        void AssertSame<TSegment, TPoint>(SplineCurve<TSegment, TPoint> spline)
        {
            var back = (SplineCurve<TSegment, TPoint>)AssertComesBack(way, spline);
            Assert.Equal(string.Concat(spline.Segments.ToArray()), string.Concat(back.Segments.ToArray()));
            Assert.Equal(spline.Knots.Values, ((KnotVector)AssertComesBack(way, spline.Knots)).Values);
            Assert.Equal(spline.Knots.Breaks, back.Knots.Breaks);
        }
        (
            from knots in UpTo(3)
            from points in Gen.Select(s_number, s_number, s_number, (x, y, z) => new Point3(x, y, z)).Array[
                knots.PointCount
            ]
            from weights in Weight.Array[knots.PointCount]
            select (knots, points, weights)
        ).Holds(10, data =>
        {
            AssertSame(new RationalCubic3.BSpline(data.points, data.weights, data.knots.Vector));
            AssertSame(new Cubic.BSpline([.. data.points.Select(p => new Point2(p.X, p.Y))], data.knots.Vector));
        });
        AssertSame(RhinoCurves.Named("periodic").Own());
        AssertSame(
            FloatCubic.BSpline.FromCatmullRom([new(0.1f, 0), new(1, 1), new(2, 0.3f)], 0.5, closed: true).Trim(0.1, 2)
        );
        AssertSame(ConicRecord.BSpline.FromCircle(new(0.1, 0.2), 3));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void ASplineThatIsReadReplacesTheInitialOne(string way)
    {
        var back = (Route)AssertComesBack(way, new Route { Path = Polyline(0, 0, 3, 4) });
        Assert.Equal((5, 1), (back.Path.Length(), new Route().Path.Length()));
        Assert.Null(back.Detour);
    }

    [Fact]
    public void ASplineIsStoredAsItsPointsWeightsAndKnots() =>
        Assert.Equal(
            $$"""{{{StoredPoints}},"Weights":[1,2],{{StoredKnots}}}""".Replace(" ", ""),
            JsonSerializer.Serialize(new Conic.BSpline(Points(0, 0.1, 2, 3), [1, 2], KnotVector.Clamped(1, 2)))
        );

    [Fact]
    public void AContextBesideTheCurveTakesTheConverterAsAResolver()
    {
        (_, Func<string, Type, object> read) = With(
            new() { TypeInfoResolverChain = { RouteContext.Default, new SplineJsonConverter<Line.BSpline>() } }
        );
        var route = (Route)read(JsonSerializer.Serialize(new Route { Detour = Polyline(0, 0, 3, 4) }), typeof(Route));
        Assert.Equal(5, route.Detour.Length());
        Assert.Equal(
            [0, 0, 1, 1],
            ((KnotVector)read(JsonSerializer.Serialize(route.Detour.Knots), typeof(KnotVector))).Values
        );
    }

    [Theory]
    [InlineData(typeof(Line.BSpline), StoredKnots, "Points")]
    [InlineData(typeof(Line.BSpline), StoredPoints, "Knots")]
    [InlineData(typeof(Line.BSpline), StoredKnots + """, "Points":[{"X":0,"Y":1}]""", "call for 2")]
    [InlineData(typeof(Line.BSpline), StoredKnots + """, "Points":[{"X":0,"Y":1},{"X":0}]""", "Y")]
    [InlineData(typeof(Line.BSpline), StoredKnots + """, "Points":[{"X":0,"Y":1},{"X":0,"Y":"NaN"}]""", "not finite")]
    [InlineData(typeof(Line.BSpline), StoredKnots + """, "Points":[{"X":0,"Y":1,"Z":2},{"X":0,"Y":1,"Z":3}]""", "Z")]
    [InlineData(typeof(Line.BSpline), StoredPoints + "," + StoredKnots + """, "Weights":[1,2]""", "Weights")]
    [InlineData(typeof(Line.BSpline), StoredPoints + """, "Knots":{"Degree":2,"Values":[0,0,1,1]}""", "at least 6")]
    [InlineData(typeof(Line3.BSpline), StoredPoints + "," + StoredKnots, "Z")]
    [InlineData(typeof(Conic.BSpline), StoredPoints + "," + StoredKnots, "Weights")]
    [InlineData(typeof(Conic.BSpline), StoredPoints + "," + StoredKnots + """, "Weights":[1,0]""", "positive")]
    [InlineData(typeof(KnotVector), """ "Values":[0,0,1,1]""", "Degree")]
    [InlineData(typeof(KnotVector), """ "Degree":1""", "Values")]
    [InlineData(typeof(KnotVector), """ "Degree":1,"Values":[0,1,0,1]""", "ascend")]
    public void ABadSplineIsRefusedWithItsCause(Type type, string members, string cause) =>
        Assert.All(["default", "Newtonsoft"], way =>
            Assert.Contains(cause, Assert.ThrowsAny<Exception>(() => s_ways[way].Read($"{{{members}}}", type)).Message)
        );

    public sealed class Route
    {
        private static readonly Line.BSpline s_shared = Polyline(0, 0, 1, 0);

        public Line.BSpline Path { get; set; } = s_shared;

        public Line.BSpline Detour { get; set; }
    }

    [JsonSerializable(typeof(Route)), JsonSerializable(typeof(KnotVector))]
    private sealed partial class RouteContext : JsonSerializerContext;
}
