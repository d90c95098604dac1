using System.Globalization;
using Godot;
using GodotSample;

// Godot's vectors work without the engine, so this runs all of the sample but the drawing in Laser.cs.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var mirror = new Mirror([new(300, 0), new(0, 200), new(-300, 0), new(0, -200)]);
Vector2[] path = mirror.Trace(new(0, 100), new(3, -2), bounces: 4);
foreach (Vector2 corner in path)
    Console.WriteLine($"({corner.X:F1}, {corner.Y:F1})");
Console.WriteLine($"The beam bounces {path.Length - 1} times.");

(Vector2 min, Vector2 max) = Cubic.ToVectors(mirror.Wall.Segments[0].TightBounds());
Console.WriteLine($"The first segment fills {new Rect2(min, max - min)}.");
