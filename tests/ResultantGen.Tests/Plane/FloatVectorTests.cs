using System.Numerics;

namespace ResultantGen.Tests;

[PlaneCurve(3, Point = typeof(Vector2))]
public sealed partial class FloatCubic;

public class FloatVectorTests
{
    private static Gen<Vector2> Vector =>
        Gen.Select(Gen.Int[1, 999], Gen.Int[1, 999], (x, y) => new Vector2(x, y) / 999);

    /// <summary>Its continuation turns back, and passes each point about as closely as the segment does.</summary>
    [Fact]
    public void ANearlyStraightCurveInvertsItsRoundedPointsOnTheSegment() =>
        Gen.Select(Vector, Vector)
            .Holds(50, (start, along) =>
            {
                Vector2[] points = [start, start + 0.1f * along, start + 0.8f * along, start + along];
                var curve = new FloatCubic(points);
                var spline = new FloatCubic.BSpline(points, KnotVector.Clamped(3, 4));
                Assert.Equal(0.7, curve.Invert(curve.Evaluate(0.7)), 1e-4);
                Assert.Equal(0.7, spline.Invert(spline.Evaluate(0.7)), 1e-4);
            });

    [Theory]
    [InlineData(0.1)]
    [InlineData(-0.1)]
    [InlineData(0.7)]
    [InlineData(1e-60)]
    [InlineData(1e60)]
    public void ABoxIsRoundedOutwardToTheNextFloats(double x)
    {
        (Vector2 min, Vector2 max) = FloatCubic.ToVectors(new(new(x, 0.5), new(x, 0.5)));
        Assert.InRange(x, min.X, max.X);
        Assert.Equal((MathF.BitIncrement(min.X), 0.5f, 0.5f), (max.X, min.Y, max.Y));
    }
}
