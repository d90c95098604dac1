namespace ResultantGen.Tests;

/// <summary>Generators of curves, most of which favour degeneracy.</summary>
internal static class Curves
{
    /// <summary>Uniform in [0, 1), with all 53 bits in use.</summary>
    public static readonly Gen<double> Unit = Gen.ULong[0, (1UL << 53) - 1].Select(bits => bits / (double)(1UL << 53));

    public static readonly Gen<Point2> UnitPoint = Gen.Select(Unit, Unit, (x, y) => new Point2(x, y));

    public static readonly Gen<Point2> GridPoint = Gen.Select(Gen.Int[-1, 2], Gen.Int[-1, 2], (x, y) =>
        new Point2(x, y)
    );

    public static readonly Gen<Line2> GridLine = Gen.Select(GridPoint, GridPoint, (p, q) => new Line2(p, q - p))
        .Where(line => line.Direction != default);

    public static readonly Shape Cubic = new(3, false, PolynomialBasis.Bezier);

    public static readonly Gen<Shape> AnyShape = Property.Among([.. Shape.Types.Keys]);

    public static readonly Gen<Shape> SmallShape = AnyShape.Where(shape => shape.Degree <= 5);

    public static readonly Gen<Curve> WithoutPoles = AnyShape.SelectMany(Any).Where(HasNoPole);

    private static readonly Gen<double> s_eighths = Gen.Int[-2, 10].Select(k => k / 8.0);

    /// <summary>True if the constant outweighs the denominator's other terms of the opposite sign.</summary>
    public static bool HasNoPole(Curve curve) =>
        curve is not { Basis: PolynomialBasis.Power, Weights: { } w }
        || Math.Abs(w[0]) > 0.1 + w.Where(other => other * w[0] < 0).Sum(Math.Abs);

    public static Gen<Curve> Random(Shape shape) =>
        Make(shape, UnitPoint, Unit.Select(w => shape.Basis == PolynomialBasis.Bezier ? 0.25 + 2 * w : 2 * w - 0.75));

    public static Gen<Curve> OnGrid(Shape shape) =>
        Make(
            shape,
            GridPoint,
            (shape.Basis == PolynomialBasis.Bezier ? Gen.Int[1, 3] : Gen.Int[-2, 2]).Select(w => (double)w)
        );

    public static Gen<Curve> Straight(Shape shape) =>
        OnGrid(shape).Select(curve => curve.Map(p => new(p.X + 3 * p.Y, 0)));

    /// <summary>Curves in general position and in special ones, exactly or but for one unit in the last place.</summary>
    public static Gen<Curve> Any(Shape shape) =>
        Gen.OneOf(Random(shape), OnGrid(shape), OnGrid(shape), Straight(shape), Nudged(OnGrid(shape)));

    public static Gen<Curve> Nudged(Gen<Curve> curves) =>
        Gen.Select(curves, Gen.Int[0, 12], Gen.Bool, (curve, index, up) =>
        {
            Point2[] points = [.. curve.Points];
            ref Point2 point = ref points[index % points.Length];
            point = new(point.X, point.Y + (up ? 1 : -1) * Math.Max(1, Math.Abs(point.Y)) / (1L << 52));
            return curve with { Points = points };
        });

    public static Gen<(Curve A, Curve B)> Pairs(Func<Shape, Shape, bool> filter) =>
        Property
            .Among([.. Shape.Pairs.Where(pair => filter(pair.A, pair.B))])
            .SelectMany(pair => Gen.Select(Any(pair.A), Any(pair.B)));

    /// <summary>Cubics that are split, raised, joined or nudged from one another.</summary>
    public static Gen<(Curve A, Curve B)> RelatedCubics()
    {
        Gen<Curve> parent = Gen.OneOf(
            Any(Cubic),
            Any(Cubic with { Degree = 2 }).Select(curve => curve.Map(p => 3 * p).Raised()),
            Any(Cubic with { Degree = 1 }).Select(curve => curve.Raised().Raised())
        );
        Gen<Curve> Part(Curve curve) => Gen.Select(s_eighths, s_eighths, curve.Part);
        return parent.SelectMany(curve =>
            Gen.Select(
                Gen.OneOf(Gen.Const(curve), Part(curve)),
                Gen.OneOf(
                    Part(curve),
                    Nudged(Part(curve)),
                    parent,
                    parent.Select(other => other.Map(p => p - other.Points[0] + curve.Points[3]))
                )
            )
        );
    }

    private static Gen<Curve> Make(Shape shape, Gen<Point2> point, Gen<double> weight) =>
        Gen.Select(
            point.Array[shape.Degree + 1],
            weight.Array[shape.Degree + 1].Where(weights => weights.Any(w => w != 0)),
            (points, weights) => new Curve(points, shape.Rational ? weights : null, shape.Basis)
        );
}
