using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>What is known for certain of some computed values.</summary>
/// <param name="error">No value is farther than this from its exact counterpart.</param>
/// <param name="size">No value, computed or exact, is greater than this in magnitude.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Bound(double error, double size)
{
    internal double Error { get; } = error;

    internal double Size { get; } = size;
}
