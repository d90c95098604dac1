using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using ResultantGen;

[PlaneCurve(1, Rational = true), JsonConverter(typeof(ShapeJsonConverter<Wall>))]
internal sealed partial record Wall
{
    public string Name { get; init; }
}

internal sealed record Level(Wall Wall, Ray2 Ray, CurveHit Hit);

[JsonSerializable(typeof(Level))]
[JsonSerializable(typeof(string))]
internal sealed partial class Saved : JsonSerializerContext
{
    /// <summary>Runs before the report, which all runtimes share.</summary>
    [ModuleInitializer]
    internal static void Check()
    {
        var wall = new Wall(new(0, 0.1), new(3, 4), 1, 0.3) { Name = "north" };
        var ray = new Ray2(new(1, 0), new(0, 1));
        var level = new Level(wall, ray, wall.Intersect(ray)[0]);
        string text = JsonSerializer.Serialize(level, Default.Level);
        if (JsonSerializer.Deserialize(text, Default.Level) != level)
            throw new System.InvalidOperationException("This did not come back: " + text);
    }
}
