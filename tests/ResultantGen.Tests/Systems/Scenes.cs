namespace ResultantGen.Tests.Systems;

/// <summary>The parameters of a problem in a made-up scene, and the solution that the scene itself is.</summary>
internal sealed record Scene(double[] Parameters, double[] Truth);

/// <summary>Scenes in the units and proportions that each problem has in practice.</summary>
internal sealed class Scenes
{
    private readonly Random _random = new(1);

    public static IReadOnlyDictionary<string, (Solver Solver, Func<Scenes, Scene> Draw)> Problems { get; } =
        new (Type Type, Func<Scenes, Scene> Draw)[]
        {
            (typeof(CameraDistances), scenes => scenes.Camera()),
            (typeof(GeneralizedPose), scenes => scenes.Rig()),
            (typeof(Satellites), scenes => scenes.Receiver()),
            (typeof(Triangulation), scenes => scenes.Match()),
            (typeof(FivePoint), scenes => scenes.Views(5, focal: 1)),
            (typeof(SixPoint), scenes => scenes.Views(6, scenes.Between(0.7, 2))),
            (typeof(Stewart), scenes => scenes.Hexapod()),
        }.ToDictionary(problem => problem.Type.Name, problem => (new Solver(problem.Type), problem.Draw));

    public static Scene[] Of(string problem, int count)
    {
        var scenes = new Scenes();
        return [.. Enumerable.Range(0, count).Select(_ => Problems[problem].Draw(scenes))];
    }

    /// <summary>A camera at the origin that sees three points.</summary>
    public static Scene Camera(Point3[] points) =>
        new(
            [
                .. Around(points, (p, q) => Point3.Dot(Unit(p), Unit(q))),
                .. Around(points, (p, q) => Point3.Dot(p - q, p - q)),
            ],
            [.. points.Select(p => p.Length())]
        );

    private static double[] Flat(params IEnumerable<Point3> points) =>
        [.. points.SelectMany(p => new[] { p.X, p.Y, p.Z })];

    private static Point3 Unit(Point3 p) => p / p.Length();

    private static T[] Some<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    private static double[] Around(Point3[] points, Func<Point3, Point3, double> side) =>
        Some(3, i => side(points[i], points[(i + 1) % 3]));

    /// <summary>The rotation by the quaternion (1, e).</summary>
    private static Point3 Turn(Point3 e, Point3 p) =>
        p + 2 / (1 + Point3.Dot(e, e)) * Point3.Cross(e, Point3.Cross(e, p) + p);

    /// <summary>The rows of F, with second · F first = 0, where a pixel's ray is given and the second camera is turned and moved.</summary>
    private static double[] Fundamental(Point3 e, Point3 shift, Func<Point3, Point3> ray)
    {
        Point3[] rays = [ray(new(1, 0, 0)), ray(new(0, 1, 0)), ray(new(0, 0, 1))];
        return
        [
            .. rays.SelectMany(second => rays.Select(first => Point3.Dot(second, Point3.Cross(shift, Turn(e, first))))),
        ];
    }

    private double Between(double low, double high) => low + (high - low) * _random.NextDouble();

    private Point3 Within(double size) => new(Between(-size, size), Between(-size, size), Between(-size, size));

    private Point3 Ahead() => Within(2) + new Point3(0, 0, 5);

    private Scene Camera() => Camera(Some(3, _ => Ahead()));

    private Scene Rig()
    {
        (Point3[] points, Point3[] origins) = (Some(3, _ => Ahead()), Some(3, _ => Within(0.5)));
        Point3[] rays = Some(3, i => points[i] - origins[i]);
        return new(
            [.. Flat(origins), .. Flat(rays.Select(Unit)), .. Around(points, Point3.Distance)],
            Some(3, i => rays[i].Length())
        );
    }

    /// <summary>In metres from the Earth's centre.</summary>
    private Scene Receiver()
    {
        (Point3 up, double clock) = (Unit(Within(1)), Between(-3e5, 3e5));
        Point3[] satellites = Some(4, _ => 26_560e3 * Unit(up + Within(0.6)));
        return new(
            [.. Flat(satellites), .. satellites.Select(s => Point3.Distance(s, 6371e3 * up) + clock)],
            [.. Flat(6371e3 * up), clock]
        );
    }

    /// <summary>In pixels. The measured points lie off a true match along the constraint's normal.</summary>
    private Scene Match()
    {
        static Point3 Pixel(Point3 p) => new(960 + 1200 * p.X / p.Z, 540 + 1200 * p.Y / p.Z, 1);
        (Point3 e, Point3 shift, Point3 point) = (Within(0.1), Within(1), Ahead());
        double[] f = Fundamental(e, shift, p => new((p.X - 960 * p.Z) / 1200, (p.Y - 540 * p.Z) / 1200, p.Z));
        (double[] second, double[] first) = (Flat(Pixel(Turn(e, point) + shift)), Flat(Pixel(point)));
        double[] normal = Some(4, k =>
            Some(3, j => k < 2 ? f[3 * k + j] * first[j] : f[3 * j + k - 2] * second[j]).Sum()
        );
        double[] match = [.. second[..2], .. first[..2]];
        double m = Between(-1, 1) / normal.Max(Math.Abs);
        return new([.. f, .. Some(4, k => match[k] + m * normal[k])], [.. match, m]);
    }

    private Scene Views(int count, double focal)
    {
        Point3 Image(Point3 p) => new(focal * p.X / p.Z, focal * p.Y / p.Z, 1);
        (Point3 e, Point3 shift, Point3[] points) = (Within(0.2), Within(1), Some(count, _ => Ahead()));
        double[][] basis = TwoViews.NullSpace(
            [.. points.Select(Image)],
            [.. points.Select(p => Image(Turn(e, p) + shift))]
        );
        double[] f = Fundamental(e, shift, p => new(p.X / focal, p.Y / focal, p.Z));
        double[] shares = [.. basis.Select(matrix => matrix.Zip(f, (a, b) => a * b).Sum())];
        return new(
            [.. basis.SelectMany(matrix => matrix)],
            [.. shares[..^1].Select(share => share / shares[^1]).Append(1 / (focal * focal)).Take(3)]
        );
    }

    /// <summary>Joints in pairs on two circles, each a little out of its place.</summary>
    private Scene Hexapod()
    {
        Point3[] Joints(double radius, double spread) =>
            Some(6, i => i / 2 * Math.Tau / 3 + (i % 2 == 0 ? -spread : spread))
                .Select(angle => radius * new Point3(Math.Cos(angle), Math.Sin(angle), 0) + Within(0.03))
                .ToArray();
        (Point3[] ground, Point3[] top, Point3 e) = (Joints(1, 0.26), Joints(0.6, 0.8), Within(0.12));
        Point3 shift = Within(0.2) + new Point3(0, 0, 1.2);
        return new(
            [.. Flat(ground), .. Flat(top), .. Some(6, i => Point3.Distance(ground[i], Turn(e, top[i]) + shift))],
            [.. Flat(e), -Point3.Dot(shift, e), .. Flat(shift + Point3.Cross(shift, e))]
        );
    }
}
