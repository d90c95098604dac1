namespace ResultantGen.Tests;

[SpaceCurve(1)]
public readonly partial struct Line3;

[SpaceCurve(2, Rational = true)]
public readonly partial struct Arc3;

[SpaceCurve(3), IntersectsWith(typeof(Line3), typeof(Arc3))]
public readonly partial struct Cubic3
{
    public Point3[] Points => [P0, P1, P2, P3];

    public static Cubic3 Of(params double[] c) => new([.. c.Chunk(3).Select(p => new Point3(p[0], p[1], p[2]))]);

    public override string ToString() => string.Join(" ", Points);
}

[SpaceCurve(3, Rational = true)]
public readonly partial struct RationalCubic3;

[SpaceCurve(3, Rational = true, Basis = PolynomialBasis.Power)]
public readonly partial struct PowerCubic3;

[SpaceCurve(5, Rational = true)]
public readonly partial struct Quintic3;

[Resultant(3, 3, 3, Variables = "t")]
public static partial class CubicResolvents;
