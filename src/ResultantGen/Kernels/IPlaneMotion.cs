using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>What a certified Newton step needs of a curve.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPlaneMotion
{
    /// <summary>A point near the curve, from which offsets are measured.</summary>
    Point2 Anchor { get; }

    /// <summary>The jet at a parameter in [0, 1].</summary>
    Jet JetAt(double t);

    /// <summary>The offset from the anchor at a parameter in [0, 1].</summary>
    PrecisePoint PreciseOffsetAt(double t);
}
