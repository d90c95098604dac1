using System.ComponentModel;

namespace ResultantGen;

/// <summary>What the library's extension methods take for a <see cref="SplineCurve{TSegment, TPoint}"/>.</summary>
/// <remarks>It fits a spline less closely than that class does, so a user's generic method of the same name wins.</remarks>
/// <typeparam name="TSegment">The declared curve type.</typeparam>
/// <typeparam name="TPoint">The type of its points.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class SplineBase<TSegment, TPoint>
{
    private protected SplineBase() { }
}
