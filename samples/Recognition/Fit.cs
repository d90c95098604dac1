using ResultantGen;

/// <summary>The pose that brings a model nearest to some points, and their root-mean-square distance from it.</summary>
internal sealed record Fit(Model Model, Pose Pose, double Distance)
{
    private const int Starts = 12;
    private const int Steps = 30;
    private const int Freedoms = 4;

    /// <summary>Descends from angles all round, since the distance has several local minima.</summary>
    public static Fit Best(Model model, Point3[] points)
    {
        Point3 centroid = points.Aggregate((sum, point) => sum + point) / points.Length;
        return Enumerable
            .Range(0, Starts)
            .Select(i => At(model, new(Math.Tau * i / Starts, centroid), points).Descend(points))
            .MinBy(fit => fit.Distance)!;
    }

    private static Fit At(Model model, Pose pose, Point3[] points) =>
        new(model, pose, Math.Sqrt(points.Average(point => Math.Pow(model.Measure(point, pose).Distance, 2))));

    /// <summary>Gauss-Jordan elimination, which needs no pivoting on a positive definite matrix.</summary>
    private static double[] Solve(double[,] augmented)
    {
        for (int k = 0; k < Freedoms; k++)
        for (int i = 0; i < Freedoms; i++)
        {
            double factor = i == k ? 0 : augmented[i, k] / augmented[k, k];
            for (int j = k; j <= Freedoms; j++)
                augmented[i, j] -= factor * augmented[k, j];
        }
        return [.. Enumerable.Range(0, Freedoms).Select(i => augmented[i, Freedoms] / augmented[i, i])];
    }

    /// <summary>The method of Levenberg and Marquardt.</summary>
    private Fit Descend(Point3[] points)
    {
        (Fit best, double damping) = (this, 1);
        for (int step = 0; step < Steps; step++)
        {
            Fit next = At(Model, best.Step(points, damping), points);
            (best, damping) = next.Distance < best.Distance ? (next, damping / 3) : (best, damping * 4);
        }
        return best;
    }

    private Pose Step(Point3[] points, double damping)
    {
        var normal = new double[Freedoms, Freedoms + 1];
        foreach ((double distance, double[] slopes) in points.Select(point => Model.Measure(point, Pose)))
        {
            for (int i = 0; i < Freedoms; i++)
            for (int j = 0; j <= Freedoms; j++)
                normal[i, j] += slopes[i] * (j < Freedoms ? slopes[j] : -distance);
        }
        for (int i = 0; i < Freedoms; i++)
            normal[i, i] += damping;
        double[] change = Solve(normal);
        return new(Pose.Angle + change[0], Pose.Shift + new Point3(change[1], change[2], change[3]));
    }
}
