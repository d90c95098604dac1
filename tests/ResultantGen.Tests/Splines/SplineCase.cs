namespace ResultantGen.Tests;

/// <summary>A knot vector of any kind, and the textbook's recursion as an oracle.</summary>
internal sealed record SplineCase(int Degree, double[] Knots)
{
    public KnotVector Vector => new(Degree, Knots);

    public int PointCount => Knots.Length - Degree - 1;

    /// <summary>Uneven knots that are repeated up to the degree, and clamped or not.</summary>
    public static Gen<SplineCase> UpTo(int greatest) =>
        from degree in Gen.Int[1, greatest]
        from runs in Gen.Select(Gen.Int[1, 30], Gen.Int[1, degree]).Array[2 * degree + 2, 2 * degree + 4]
        from clamped in Gen.Bool
        let knots = runs.SelectMany((run, i) => Enumerable.Repeat(3.1 * i - 7 + run.Item1 / 10.0, run.Item2)).ToArray()
        select new SplineCase(
            degree,
            clamped ? [.. Enumerable.Repeat(-8.0, degree + 1), .. knots, .. Enumerable.Repeat(99.0, degree + 1)] : knots
        );

    public static Gen<Point3> Point =>
        Gen.Select(Gen.Int[-999, 999], Gen.Int[-999, 999], Gen.Int[-999, 999], (x, y, z) => new Point3(x, y, z) / 999);

    public static Gen<double> Weight => Gen.Int[3, 30].Select(w => w / 10.0);

    public static Point2[] Points(params double[] c) => [.. c.Chunk(2).Select(p => new Point2(p[0], p[1]))];

    /// <summary>The polyline with vertex i at parameter i.</summary>
    public static Line.BSpline Polyline(params double[] c) => new(Points(c), KnotVector.Clamped(1, c.Length / 2));

    /// <summary>Starts at its rightmost point, and has its quarters at 0, 1, 2, 3 and 4.</summary>
    public static Conic.BSpline Circle(double x, double y, double radius) =>
        new(
            [
                .. Points(1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1, 1, 0)
                    .Select(p => new Point2(x, y) + radius * p),
            ],
            [.. Enumerable.Range(0, 9).Select(i => i % 2 == 0 ? 1 : Math.Sqrt(0.5))],
            new(2, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4])
        );

    public static Point3 Mean(Point3[] points, double[] weights, Func<int, double> basis) =>
        points.Select((p, i) => basis(i) * weights[i] * p).Aggregate((sum, p) => sum + p)
        / weights.Select((w, i) => basis(i) * w).Sum();

    public double Basis(int i, double u) => Basis(i, Degree, u);

    public override string ToString() => $"Degree {Degree}: {string.Join(", ", Knots)}";

    private double Basis(int i, int degree, double u)
    {
        if (u < Knots[i] || u >= Knots[i + degree + 1])
            return 0;
        double Ramp(int j) => Knots[j + degree] == Knots[j] ? 0 : (u - Knots[j]) / (Knots[j + degree] - Knots[j]);
        return degree == 0 ? 1 : Ramp(i) * Basis(i, degree - 1, u) + (1 - Ramp(i + 1)) * Basis(i + 1, degree - 1, u);
    }
}
