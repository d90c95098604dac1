using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Newtonsoft.Json;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace ResultantGen.Tests;

public partial class StorageTests
{
    private static readonly JsonSerializerOptions s_sparse = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    };

    private static readonly Dictionary<string, (Func<object, string> Write, Func<string, Type, object> Read)> s_ways =
        new()
        {
            ["default"] = (
                value => JsonSerializer.Serialize(value),
                (text, type) => JsonSerializer.Deserialize(text, type)
            ),
            ["web"] = With(JsonSerializerOptions.Web),
            ["sparse"] = With(s_sparse),
            ["Newtonsoft"] = (JsonConvert.SerializeObject, JsonConvert.DeserializeObject),
        };

    private static readonly Gen<double> s_number = Gen.OneOf(
        Curves.Unit,
        Property.Among(0, -0.0, 1e300, -double.Epsilon, 1.0 / 3)
    );

    public static TheoryData<string> Ways => [.. s_ways.Keys];

    /// <summary>Found by reflection, so that one which is added later is held to the same.</summary>
    private static IEnumerable<Type> ValueTypes =>
        typeof(Point2)
            .Assembly.GetExportedTypes()
            .Where(type => type is { IsValueType: true, IsEnum: false, Namespace: "ResultantGen" })
            .Except([typeof(ImplicitFit2), typeof(ImplicitFit3)]);

    [Theory]
    [MemberData(nameof(Ways))]
    public void EveryValueTypeComesBackBitForBit(string way) =>
        s_number
            .Array[16]
            .Holds(10, numbers =>
            {
                int next = 0;
                object Filled(Type type)
                {
                    type = Nullable.GetUnderlyingType(type) ?? type;
                    if (type.IsPrimitive || type.IsEnum)
                        return type == typeof(double) ? numbers[next++ % numbers.Length] : (object)1;
                    object value = Activator.CreateInstance(type);
                    foreach (
                        var field in type.GetFields(
                            System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic
                        )
                    )
                        field.SetValue(value, Filled(field.FieldType));
                    return value;
                }
                Assert.Contains(typeof(CurveHit), ValueTypes);
                Assert.All(ValueTypes.Select(Filled), value => Assert.Equal(value, AssertComesBack(way, value)));
            });

    [Theory]
    [MemberData(nameof(Ways))]
    public void SoDoesEveryShape(string way)
    {
        Gen<Point2> point = Gen.Select(s_number, s_number, (x, y) => new Point2(x, y));
        Gen.Select(Curves.SmallShape.SelectMany(Curves.Random), point.Array[6])
            .Holds(60, (curve, points) =>
                AssertComesBack(way, (curve with { Points = points[..curve.Points.Length] }).Value)
            );
        foreach (string type in PatchCase.Layouts.Keys)
            PatchCase.Of(type).Holds(1, patch => AssertComesBack(way, patch.Patch));

        AssertComesBack(way, new ConicRecord([new(1, 0), new(1, 1), new(0, 1)], [1, 0.1, 1]));
        AssertComesBack(way, new FloatCubic([new(0.1f, 0), new(1, float.Epsilon), new(2, 1e30f), new(3, -0f)]));
        AssertComesBack(way, Curve.Of(1, 0, 0, 1).Weighted(1, -3).InPowerBasis().Value);
        AssertComesBack(way, new PatchBranch([new(new(1, 2, 3), new(0.1, 0.2), new(0.3, 0.4))], isClosed: true));
        AssertComesBack(way, Roots.Solve(2)[0]);
        AssertComesBack(way, Roots.SolveComplex(-2)[0]);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void AUsersOwnMembersComeBackToo(string way)
    {
        var wall = new Wall(new(0, 1), new(2, 3)) { Name = "north", Doors = [new(1, 2)] };
        var back = (Wall)AssertComesBack(way, wall);
        Assert.Equal(("north", new Point2(1, 2)), (back.Name, back.Doors[0]));

        var ordered = new Ordered(new(0, 1), new(2, 3)) { Rank = 4 };
        Assert.Equal(ordered, AssertComesBack(way, ordered));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void AFitIsNotStoredAndSaysSo(string way)
    {
        Assert.True(new Line(new(0, 0), new(1, 1)).TryImplicitize(1, 1e-9, out ImplicitFit2 fit));
        var back = (ImplicitFit2)s_ways[way].Read(s_ways[way].Write(fit), typeof(ImplicitFit2));
        Assert.Throws<InvalidOperationException>(() => back.Evaluate(default));
    }

    [Fact]
    public void TheSerializersAttributesAreFollowed()
    {
        Assert.StartsWith(
            """{"id":"a","Doors":null,"P0":""",
            JsonSerializer.Serialize(new Wall(Vector2.Zero, Vector2.One) { Name = "a" })
        );
        Assert.EndsWith(""","Rank":0}""", JsonSerializer.Serialize(default(Ordered)));
    }

    [Theory]
    [InlineData("""{"W0":1,"W1":1}""", "P0")]
    [InlineData("""{"P0":{"X":0,"Y":1},"W0":1,"W1":1}""", "P1")]
    [InlineData("""{"P0":{"X":0,"Y":1},"P1":null,"W0":1,"W1":1}""", "P1")]
    [InlineData("""{"P0":{"X":0,"Y":1},"P1":{"X":2},"W0":1,"W1":1}""", "Y")]
    [InlineData("""{"P0":{"X":0,"Y":1},"P1":{"X":2,"Y":"NaN"},"W0":1,"W1":1}""", "p1")]
    [InlineData("""{"P0":{"X":0,"Y":1},"P1":{"X":2,"Y":3},"W0":1}""", "W1")]
    [InlineData("""{"P0":{"X":0,"Y":1},"P1":{"X":2,"Y":3},"W0":1,"W1":-1}""", "w1")]
    public void BadDataIsRefusedByName(string text, string name)
    {
        Assert.Contains(
            name,
            Assert.ThrowsAny<ArgumentException>(() => JsonSerializer.Deserialize<RationalLine>(text)).Message,
            StringComparison.OrdinalIgnoreCase
        );
        Assert.Contains(
            name,
            Assert.ThrowsAny<Exception>(() => JsonConvert.DeserializeObject<RationalLine>(text)).Message,
            StringComparison.OrdinalIgnoreCase
        );
    }

    [Fact]
    public void SoIsAnotherShapeAndHalfAValue()
    {
        string cubic = JsonSerializer.Serialize(default(Cubic));
        string conic = JsonSerializer.Serialize(new Conic([default, default, default], [1, 2, 1]));
        Assert.Throws<ArgumentException>(() => JsonSerializer.Deserialize<Quadratic>(cubic));
        Assert.Throws<ArgumentException>(() => JsonSerializer.Deserialize<Quadratic>(conic));
        Assert.Throws<ArgumentException>(() => JsonSerializer.Deserialize<Quadratic>("null"));
        Assert.Throws<JsonSerializationException>(() => JsonConvert.DeserializeObject<Quadratic>("{}"));
        Assert.Throws<System.Text.Json.JsonException>(() =>
            JsonSerializer.Deserialize<Ray2>("""{"Origin":{"X":0,"Y":1}}""")
        );
    }

    private static (Func<object, string>, Func<string, Type, object>) With(JsonSerializerOptions options) =>
        (
            value => JsonSerializer.Serialize(value, options),
            (text, type) => JsonSerializer.Deserialize(text, type, options)
        );

    /// <summary>Texts are compared, as they tell 0 from -0 and serve classes too.</summary>
    private static object AssertComesBack(string way, object value)
    {
        object back = s_ways[way].Read(s_ways[way].Write(value), value.GetType());
        Assert.Equal(value.ToString(), back.ToString());
        Assert.Equal(JsonSerializer.Serialize(value), JsonSerializer.Serialize(back));
        return back;
    }

    [PlaneCurve(1, Point = typeof(Vector2))]
    private sealed partial class Wall
    {
        [JsonPropertyName("id")]
        public string Name { get; init; }

        public List<Point2> Doors { get; set; }

        [System.Text.Json.Serialization.JsonIgnore, Newtonsoft.Json.JsonIgnore]
        public Wall Itself => this;
    }

    [PlaneCurve(1)]
    private partial record struct Ordered
    {
        [JsonPropertyOrder(1)]
        public int Rank { get; set; }
    }

    [PolynomialSystem("x^2 = a", Unknowns = "x", Parameters = "a")]
    private static partial class Roots;
}
