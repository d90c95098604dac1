using System.Globalization;
using ResultantGen;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

// Two rational cubics with all the nine crossings that their degrees allow (Sederberg, CAGD notes, chapter 17).
var k1 = new RationalCubic([new(4, 1), new(5, 6), new(5, 0), new(6, 4)], [1, 2, 2, 1]);
var k2 = new RationalCubic([new(7, 4), new(1, 2), new(9, 2), new(3, 4)], [1, 2, 2, 1]);

Console.WriteLine("The implicit equation of K1:");
Console.WriteLine($"  {k1.Implicitize()} = 0");

Point2 point = k1.Evaluate(0.25);
Console.WriteLine();
Console.WriteLine($"The point ({point.X:F10}, {point.Y:F10}) is on K1 at t = {k1.Invert(point):F10}.");

CurveHit[] hits = k1.Intersect(k2);
Console.WriteLine();
Console.WriteLine($"K1 and K2 cross {hits.Length} times:");
Console.WriteLine("  on K1         on K2         x             y");
foreach (CurveHit hit in hits)
{
    (double x, double y) = k1.Evaluate(hit.S);
    Console.WriteLine($"  {hit.S:F10}  {hit.T:F10}  {x:F10}  {y:F10}");
}

[PlaneCurve(3, Rational = true)]
internal readonly partial struct RationalCubic { }
