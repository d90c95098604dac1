using System.Globalization;

namespace ResultantGen.Tests;

public partial class ValueTests
{
    [Fact]
    public void EveryNumberCountsInEqualityAndInTheHash() =>
        Curves
            .AnyShape.SelectMany(Curves.OnGrid)
            .Holds(100, curve =>
            {
                Assert.Equal((curve.Value, curve.Value.GetHashCode()), (curve.Value, curve.Value.GetHashCode()));
                for (int i = 0; i <= curve.Degree; i++)
                {
                    T[] With<T>(T[] values, T value) => [.. values[..i], value, .. values[(i + 1)..]];
                    Curve[] others =
                    [
                        curve with
                        {
                            Points = With(curve.Points, curve.Points[i] + new Point2(1, 0)),
                        },
                        curve with
                        {
                            Points = With(curve.Points, curve.Points[i] + new Point2(0, 1)),
                        },
                        .. curve.IsRational ? [curve.Weighted(With(curve.Weights, 7))] : Array.Empty<Curve>(),
                    ];
                    Assert.All(others, other => Assert.NotEqual(curve.Value, other.Value));
                    Assert.All(others, other => Assert.NotEqual(curve.Value.GetHashCode(), other.Value.GetHashCode()));
                }
            });

    [Fact]
    public void ZerosOfBothSignsAndDefaultValuesAreEqual()
    {
        (Line a, Line b) = (new(new(0, 1), new(2, 3)), new(new(-0.0, 1), new(2, 3)));
        Assert.True(a == b && a.GetHashCode() == b.GetHashCode());
        Assert.True(a != default);
        Assert.Single(new HashSet<Conic> { default, default });
    }

    [Fact]
    public void AUsersFieldsCountAndAClassKeepsItsIdentity()
    {
        var road = new Road(new(0, 0), new(1, 1)) { Name = "north", Lanes = 2 };
        Assert.True(road == road with { Name = "NORTH".ToLowerInvariant() });
        Assert.False(road == road with { Name = "south" });
        Assert.False(road == road with { Lanes = 3 });
        Assert.False(PatchCase.Octant().Equals(PatchCase.Octant()));
    }

    [Fact]
    public void TheTextShowsTheNumbersInEveryCulture()
    {
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
        string text = new Conic([new(1, 0), new(1, 1.5), new(0, 1)], [1, 0.5, 1]).ToString();
        CultureInfo.CurrentCulture = culture;
        Assert.Equal("Conic (1, 0) (1, 1.5) (0, 1), weights 1 0.5 1", text);
        Assert.Equal("Line3 (0, 0, 0) (0, 0, 0)", default(Line3).ToString());
    }

    [Fact]
    public void AUsersOwnMembersWin()
    {
        var own = new Own(new(0, 0), new(3, 4));
        Assert.Equal(
            (-1, "back", "moved", "own"),
            (own.Length, own.Reverse(), own.Transform(Affine2.Identity), $"{own}")
        );
        Assert.True(own == default);
        Assert.Equal(5, CurveMembers.Length(own));
    }

    [Fact]
    public void OneMethodServesEveryDegreeWithoutBoxing()
    {
        static int HalvesMeet<T>(T curve)
            where T : IPlaneCurve<T>
        {
            (T left, T right) = curve.Split(curve.ParameterAtLength(curve.Length() / 2));
            return left.Intersect(right, stackalloc CurveHit[curve.MaxHits], 0);
        }
        var loop = new Cubic(new(0, 0), new(3, 2), new(-1, 2), new(2, 0));
        var arch = new Quadratic(new(0, 0), new(1, 2), new(2, 0));
        Assert.Equal((2, 1), (HalvesMeet(loop), HalvesMeet(arch)));
        Allocations.None(() => HalvesMeet(arch));
    }

    [PlaneCurve(1)]
    private partial struct Road
    {
        public int Lanes;

        public string Name { get; set; }
    }

    [PlaneCurve(1)]
    private readonly partial struct Own
    {
        public double Length => P0.X - 1;

        public static bool operator ==(Own a, Own b) => a.P0 == b.P0;

        public static bool operator !=(Own a, Own b) => a.P0 != b.P0;

        public string Reverse() => P0 == P1 ? "" : "back";

        public string Transform(Affine2 map) => map.Apply(P0) == P1 ? "" : "moved";

        public override bool Equals(object obj) => obj is Own other && this == other;

        public override int GetHashCode() => P0.GetHashCode();

        public override string ToString() => "own";
    }
}
