namespace ResultantGen.Generator.Tests;

/// <summary>How generated code looks. What it means is tested in ResultantGen.Tests.</summary>
public class SnapshotTests
{
    [Fact]
    public Task CubicStruct() => Verify(Harness.Run("[PlaneCurve(3)] public readonly partial struct Cubic { }"));

    [Fact]
    public Task RationalClass() =>
        Snapshot(
            "namespace Cad; [PlaneCurve(2, Rational = true)] public sealed partial class Conic { }",
            "Conic",
            "PlaneRationalBezier2."
        );

    [Fact]
    public Task PowerRecord() =>
        Snapshot(
            "[PlaneCurve(2, Basis = PolynomialBasis.Power)] public partial record Parabola;",
            "Parabola",
            "PlanePower2."
        );

    [Fact]
    public Task NestedWithPartner() =>
        Snapshot(
            """
            namespace Game.Physics;
            public static partial class Shapes<T>
            {
                [PlaneCurve(1, Rational = true, Basis = PolynomialBasis.Power)]
                [IntersectsWith(typeof(Arc))]
                public partial record struct Track;
            }
            [PlaneCurve(2)] internal partial struct Arc { }
            """,
            "Track",
            "PlaneRationalPower1.",
            "PlaneRationalPower1WithBezier2"
        );

    [Fact]
    public Task SpaceCubicWithEngineVectors() =>
        Snapshot(
            "[SpaceCurve(3, Point = typeof(System.Numerics.Vector3))] public readonly partial struct Rail { }",
            "Rail",
            "SpaceBezier3."
        );

    [Fact]
    public Task BilinearPatch() => Verify(Harness.Run("[TensorPatch(1, 1)] public readonly partial struct Quad { }"));

    [Fact]
    public Task RationalTriangle() =>
        Snapshot("[TrianglePatch(2, Rational = true)] public partial class Steiner { }", "Steiner", "Triangle", "Net");

    private static SettingsTask Snapshot(string source, params string[] files) =>
        Verify(Harness.Run(source)).IgnoreGeneratedResult(result => !files.Any(result.HintName.Contains));
}
