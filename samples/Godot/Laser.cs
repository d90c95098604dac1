using Godot;

namespace GodotSample;

/// <summary>The script for a Node2D: draws the mirror, and a beam from the node towards the mouse.</summary>
public partial class Laser : Node2D
{
    private readonly Mirror _mirror = new([new(300, 0), new(0, 200), new(-300, 0), new(0, -200)]);

    /// <inheritdoc/>
    public override void _Process(double delta) => QueueRedraw();

    /// <inheritdoc/>
    public override void _Draw()
    {
        foreach (Cubic segment in _mirror.Wall.Segments)
            DrawPolyline([.. Enumerable.Range(0, 33).Select(i => segment.Evaluate(i / 32.0))], Colors.White);
        if (_mirror.Trace(Vector2.Zero, GetLocalMousePosition(), bounces: 8) is { Length: > 1 } path)
            DrawPolyline(path, Colors.Red);
    }
}
