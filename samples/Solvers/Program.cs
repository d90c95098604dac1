using System.Globalization;
using ResultantGen;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

Console.WriteLine("An arm with links of 3 and 2 reaches (4, 1):");
foreach ((double c1, double s1, double c2, double s2) in Arm.Solve(a: 3, b: 2, x: 4, y: 1))
    Console.WriteLine($"  upper arm at {Degrees(s1, c1):F2} degrees, forearm at {Degrees(s2, c2):F2}");
if (!Arm.TrySolve(a: 2, b: 2, x: 0, y: 0, stackalloc Arm.Solution[Arm.MaxSolutions], out _))
    Console.WriteLine("With equal links it reaches its own shoulder in infinitely many ways.");

Console.WriteLine();
Console.WriteLine("A shot at 50 m/s meets a target that starts from (120, 40, 10) with velocity (-5, 8, 0):");
foreach (Intercept.Solution shot in Intercept.Solve(120, 40, 10, -5, 8, 0, speed: 50, g: 9.81).Where(s => s.T > 0))
    Console.WriteLine($"  after {shot.T:F3} s, fired with velocity {Text(new(shot.U, shot.V, shot.W))}");

Console.WriteLine();
Console.WriteLine("A camera at (1, -2, 6) that sees three known points may be at:");
Point3[] marks = [new(0, 0, 0), new(4, 0, 1), new(1, 3, 0)];
Point3[] bearings = Array.ConvertAll(marks, mark => Frame.Unit(mark - new Point3(1, -2, 6)));
foreach ((Point3 position, Point3 axis) in Camera.Poses(marks, bearings))
    Console.WriteLine($"  {Text(position)}, with its z axis along {Text(axis)}");

Console.WriteLine();
Console.WriteLine(
    "A second camera, moved along (0.6, 0.8, 0) and turned, sees five points that the first sees. It moved along one of:"
);
Point3[] points = [new(0, 0, 5), new(2, -1, 4), new(-1, 2, 6), new(1, 1, 3), new(-2, -1, 7)];
Frame turned = Frame.Of(new(0, 0, 0), new(1, 0.1, 0.2), new(0, 1, 0.1));
Point3[] seen = Array.ConvertAll(points, point =>
    turned.Turn(point - new Point3(0.6, 0.8, 0), new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)))
);
foreach (double[] essential in TwoViews.Essentials(points, seen))
    Console.WriteLine($"  {Text(TwoViews.Baseline(essential))}");

static double Degrees(double sine, double cosine) => double.RadiansToDegrees(Math.Atan2(sine, cosine));

// Adding zero takes the sign off a rounded zero.
static string Text(Point3 p) =>
    $"({Math.Round(p.X, 3) + 0:F3}, {Math.Round(p.Y, 3) + 0:F3}, {Math.Round(p.Z, 3) + 0:F3})";
