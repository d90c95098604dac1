using ResultantGen;

/// <summary>The relative pose of two cameras, from five points that both see. A matrix is its nine entries, row by row.</summary>
internal static class TwoViews
{
    /// <summary>Each essential matrix E with second[i] · E first[i] = 0, at some scale.</summary>
    public static IEnumerable<double[]> Essentials(Point3[] first, Point3[] second)
    {
        double[][] basis = NullSpace(first, second);
        return FivePoint
            .Solve([.. basis.SelectMany(matrix => matrix)])
            .Select(s => Plus(Plus(Plus(basis[3], s.X, basis[0]), s.Y, basis[1]), s.Z, basis[2]));
    }

    /// <summary>The direction from the first camera to the second, up to its sign: E takes it to zero.</summary>
    public static Point3 Baseline(double[] essential)
    {
        Point3[] rows = [.. essential.Chunk(3).Select(row => new Point3(row[0], row[1], row[2]))];
        Point3 normal = rows.Select((row, i) => Point3.Cross(row, rows[(i + 1) % 3])).MaxBy(cross => cross.Length());
        return normal / Math.CopySign(normal.Length(), normal.X);
    }

    /// <summary>An orthonormal basis of the matrices M with second[i] · M first[i] = 0, by Gram and Schmidt.</summary>
    public static double[][] NullSpace(Point3[] first, Point3[] second)
    {
        static double[] Entries(Point3 p) => [p.X, p.Y, p.Z];
        static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();
        IEnumerable<double[]> constraints = first.Zip(second, (p, q) =>
            Entries(q).SelectMany(scale => Entries(scale * p)).ToArray()
        );

        // Any vectors in general position complete the basis.
        IEnumerable<double[]> others = Enumerable
            .Range(1, 9 - first.Length)
            .Select(i => Enumerable.Range(1, 9).Select(j => Math.Sin(i * j * j)).ToArray());
        List<double[]> basis = [];
        foreach (double[] vector in constraints.Concat(others))
        {
            // The second pass takes away what rounding left.
            double[] rest = basis.Concat(basis).Aggregate(vector, (v, unit) => Plus(v, -Dot(v, unit), unit));
            basis.Add(Plus(new double[9], 1 / Math.Sqrt(Dot(rest, rest)), rest));
        }
        return [.. basis.Skip(first.Length)];
    }

    private static double[] Plus(double[] a, double factor, double[] b) => [.. a.Zip(b, (x, y) => x + factor * y)];
}
