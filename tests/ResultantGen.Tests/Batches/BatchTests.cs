namespace ResultantGen.Tests;

/// <summary>Methods over spans give what the scalar ones do. CI runs these again at each narrower vector width.</summary>
public partial class BatchTests
{
    private const int Count = 203;

    private static readonly Point2[] s_points = [new(1, 0), new(5, 0), new(5, 2), new(4, 3), new(2, 1.5)];

    [Fact]
    public void TheWidthIsTheOneAskedFor()
    {
        int width =
            CompilerServices.Lanes512.IsSupported ? 8
            : CompilerServices.LanesVector.IsSupported ? CompilerServices.LanesVector.Count
            : 1;
        Assert.InRange(
            width,
            1,
            int.Parse(
                Environment.GetEnvironmentVariable("MOST_LANES") ?? "8",
                System.Globalization.CultureInfo.InvariantCulture
            )
        );
    }

    [Fact]
    public void CurvesEvaluateAndInvertAsTheScalarMethodsDo()
    {
        var cubic = new Cubic(s_points.AsSpan(0, 4));
        var straight = new Cubic(new(0, 0), new(1, 1), new(2, 2), new(3, 3));
        var conic = new Arc(s_points.AsSpan(0, 3), [1, 0.3, 2]);
        var quartic = new Quotient(s_points, [3, 1, -1, 0.5, 1]);
        var line = new Stick(new(1e6, 1), new(1e6 + 1, 3));
        Check(cubic.EvaluateMany, cubic.Evaluate, cubic.InvertMany, cubic.Invert);
        Check(straight.EvaluateMany, straight.Evaluate, straight.InvertMany, straight.Invert);
        Check(conic.EvaluateMany, conic.Evaluate, conic.InvertMany, conic.Invert);
        Check(quartic.EvaluateMany, quartic.Evaluate, quartic.InvertMany, quartic.Invert);
        Check(line.EvaluateMany, line.Evaluate, line.InvertMany, line.Invert);

        static void Check(
            Many<double, Point2> evaluateMany,
            Func<double, Point2> evaluate,
            Many<Point2, double> invertMany,
            Func<Point2, double> invert
        )
        {
            double[] parameters = [0, 1, 2, -0.25, .. Randoms(1)];
            Point2[] points = Run(evaluateMany, parameters);
            Assert.All(points.Zip(parameters), pair =>
                Assert.InRange(Point2.Distance(pair.First, evaluate(pair.Second)), 0, 1e-15 * pair.First.Length())
            );
            points[9] += new Point2(0.01, 0.02);
            Assert.All(Run(invertMany, points).Zip(points), pair =>
                Assert.Equal(invert(pair.Second), pair.First, 1e-14 * Math.Max(100, pair.Second.Length()))
            );
        }
    }

    [Fact]
    public void SidesAreExactOnAndNextToTheCurve()
    {
        var cubic = new Cubic(s_points.AsSpan(0, 4));
        Cubic.Implicit f = cubic.Implicitize();
        Point2[] points =
        [
            .. Randoms(2)
                .Select(
                    (t, i) =>
                        i % 3 == 0 ? cubic.Evaluate(i / 256.0)
                        : i % 3 == 1 ? cubic.Evaluate(t)
                        : new(5 * t, i / 50.0)
                ),
            new(1e200, 1),
        ];
        Array.Reverse(points);
        Assert.Equal(points.Select(f.Side), Run<Point2, int>(f.SideMany, points));
        Assert.All(Run<Point2, double>(f.EvaluateMany, points[1..]).Zip(points[1..]), pair =>
            Assert.Equal(f.Evaluate(pair.Second), pair.First, 1e-14)
        );
    }

    [Fact]
    public void PatchesAndSpaceCurvesEvaluateAsTheScalarMethodsDo()
    {
        (double[] u, double[] v, RationalPatch octant, Bicubic bowl) = (
            Randoms(3),
            Randoms(4),
            PatchCase.Octant(),
            PatchCase.Paraboloid(1, 2)
        );
        var curve = new Probe(bowl.P0, bowl.P5, bowl.P7, bowl.P12);
        var points = new Point3[Count];
        void Check(Func<int, Point3> expected) =>
            Assert.All(points, (point, i) => Assert.InRange(Point3.Distance(point, expected(i)), 0, 2e-15));
        octant.EvaluateMany(u, v, points);
        Check(i => octant.Evaluate(u[i], v[i]));
        bowl.EvaluateMany(u, v, points);
        Check(i => bowl.Evaluate(u[i], v[i]));
        curve.EvaluateMany(u, points);
        Check(i => curve.Evaluate(u[i]));
    }

    [Fact]
    public void ResultantsHaveTheirExactSigns()
    {
        var random = new Random(5);
        double[] Rows(int rows) =>
            [
                .. Enumerable
                    .Range(0, rows * Count)
                    .Select(k => k % Count % 2 == 0 ? random.Next(-1, 2) : random.NextDouble()),
            ];
        (double[] f, double[] g, double[] values, int[] signs) = (Rows(4), Rows(3), new double[Count], new int[Count]);
        CubicAndQuadric.EvaluateMany(f, g, values);
        CubicAndQuadric.SignMany(f, g, signs);
        for (int i = 0; i < Count; i++)
        {
            double[] Item(double[] rows) => [.. rows.Where((_, k) => k % Count == i)];
            Assert.Equal(CubicAndQuadric.Sign(Item(f), Item(g)), signs[i]);
            Assert.Equal(CubicAndQuadric.Evaluate(Item(f), Item(g)), values[i], 2e-8 * Math.Abs(values[i]));
        }
        Assert.Contains(0, signs);
    }

    [Fact]
    public void EliminantsHaveTheirExactSigns()
    {
        double[] t = [.. Randoms(9).Select((t, i) => i % 2 == 0 ? i / 8.0 : t)];
        (double[] x, double[] y, double[] values, int[] signs) = (
            [.. t.Select(t => t * t)],
            [.. t.Select(t => t * t * t)],
            new double[Count],
            new int[Count]
        );
        (x[3], y[4]) = (5, -1);
        Cusp.EvaluateMany(x, y, t, values);
        Cusp.SignMany(x, y, t, signs);
        Assert.Equal(x.Zip(y, (x, y) => Cusp.Sign(x, y, 0)), signs);
        Assert.Equal(Cusp.Evaluate(x[3], y[3], 0), values[3], 1e-13);
        t[3] = double.NaN;
        Assert.Throws<ArgumentException>(() => Cusp.SignMany(x, y, t, signs));
    }

    [Fact]
    public void EachRayGetsItsFirstHit()
    {
        Point3[] origins = [.. Randoms(6).Zip(Randoms(7), (x, y) => new Point3(12 * x - 6, 8 * y - 4, 2))];
        (bool[] isHit, RayHit[] hits, CurveHit[] curveHits, Bicubic bowl) = (
            new bool[Count],
            new RayHit[Count],
            new CurveHit[Count],
            PatchCase.Paraboloid(1, 1)
        );
        Ray3[] rays = [.. origins.Select(origin => new Ray3(origin, new(1, 0.1, -0.4)))];
        Assert.Equal(rays.Count(ray => bowl.Intersect(ray).Length > 0), bowl.IntersectFirstMany(rays, isHit, hits));
        Assert.Equal(rays.Select(ray => bowl.Intersect(ray).FirstOrDefault()), hits);
        Assert.Contains(true, isHit);

        var cubic = new Cubic(s_points.AsSpan(0, 4));
        Ray2[] flat = [.. origins.Select(origin => new Ray2(new(origin.X, 9), new(0.1, -1)))];
        cubic.IntersectFirstMany(flat, isHit, curveHits);
        Assert.Equal(flat.Select(ray => cubic.Intersect(ray).OrderBy(hit => hit.T).FirstOrDefault()), curveHits);
        Assert.Contains(true, isHit);
    }

    [Fact]
    public void BadItemsAndLengthsAreRefused()
    {
        var cubic = new Cubic(s_points.AsSpan(0, 4));
        double[] parameters = Randoms(8);
        Assert.Throws<ArgumentException>("parameters", () => cubic.EvaluateMany(parameters, new Point2[Count + 1]));
        Assert.Throws<ArgumentException>("f", () =>
            CubicAndQuadric.EvaluateMany(parameters.AsSpan(0, 4), [1, 2, 3], parameters.AsSpan(0, 1))
        );
        parameters[5] = double.NaN;
        Assert.Throws<ArgumentException>(() => cubic.EvaluateMany(parameters, new Point2[Count]));
        Assert.Throws<ArgumentException>(() =>
            cubic.Implicitize().SideMany([.. parameters.Select(x => new Point2(1, x))], new int[Count])
        );
        Assert.Throws<ArgumentException>(() =>
            cubic.InvertMany([.. parameters.Select(x => new Point2(x, 1))], new double[Count])
        );
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            new Quotient(s_points, [0, 1, 0, 0, 0]).EvaluateMany(new double[16], new Point2[16])
        );
        Assert.Throws<InvalidOperationException>(() =>
            default(Cubic.Implicit).EvaluateMany(new Point2[16], new double[16])
        );
    }

    private static double[] Randoms(int seed) =>
        new Random(seed) is var random ? [.. Enumerable.Range(0, Count).Select(_ => random.NextDouble())] : [];

    private static TResult[] Run<TInput, TResult>(Many<TInput, TResult> method, TInput[] inputs)
    {
        var results = new TResult[inputs.Length];
        method(inputs, results);
        return results;
    }

    private delegate void Many<TInput, TResult>(ReadOnlySpan<TInput> inputs, Span<TResult> results);

    [PlaneCurve(3)]
    private readonly partial struct Cubic;

    [PlaneCurve(1)]
    private readonly partial struct Stick;

    [PlaneCurve(2, Rational = true)]
    private readonly partial struct Arc;

    [PlaneCurve(4, Rational = true, Basis = PolynomialBasis.Power)]
    private readonly partial struct Quotient;

    [Eliminate("x = t^2", "i = t^3 + done - done", "s = done", Unknowns = "t, s", Parameters = "x, i, done")]
    private static partial class Cusp;

    [Resultant(3, 2)]
    private static partial class CubicAndQuadric;
}
