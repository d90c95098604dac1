using System.Globalization;
using ResultantGen;

// Ponce and Kriegman's recognition of curved objects: eliminate each model's own coordinates once, at compile time, and
// fit the pose alone. No observed point has to be matched with a point of a model.
const int Count = 100;
const double Noise = 0.02;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var random = new Random(1);
Pose[] poses = [new(0.7, new(0.5, -0.3, 2)), new(-1.1, new(-1, 0.4, 3)), new(2.3, new(0.2, 1, 1.5))];

foreach ((Model truth, Pose pose) in Model.All.Zip(poses))
{
    Point3[] points = [.. Enumerable.Range(0, Count).Select(_ => Observe(truth, pose))];
    Fit[] fits = [.. Model.All.Select(model => Fit.Best(model, points)).OrderBy(fit => fit.Distance)];

    Console.WriteLine($"{Count} points of the {truth.Name} at {pose}, each coordinate off by up to {Noise}:");
    foreach (Fit fit in fits)
        Console.WriteLine($"  {fit.Distance:F3} from the nearest {fit.Model.Name}");
    Console.WriteLine($"  Recognized the {fits[0].Model.Name} at {fits[0].Pose}.");
}

double Uniform() => 2 * random.NextDouble() - 1;

Point3 Observe(Model model, Pose pose)
{
    (double s, double t) = (Uniform(), Uniform());
    return pose.Apply(new(s, t, model.Height(s, t))) + Noise * new Point3(Uniform(), Uniform(), Uniform());
}
