using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>A stretch over which a curve stays within a tolerance of a surface. A place is (u, v, s, 0).</summary>
/// <param name="Start">Its end with the lesser s.</param>
/// <param name="Best">The place of the least distance.</param>
/// <param name="End">Its other end.</param>
/// <param name="Distance">The least distance.</param>
/// <param name="IsSteep">Whether the curve would not be parallel to the surface there, if it moved by the tolerance.</param>
/// <param name="IsLong">Whether it is longer than twice the tolerance.</param>
internal readonly record struct CurveStretch(
    CurveStretch.Tip Start,
    Double4 Best,
    CurveStretch.Tip End,
    double Distance,
    bool IsSteep,
    bool IsLong
)
{
    /// <summary>Whether it is long, and ends only where the curve ends or runs off the surface.</summary>
    public bool IsOverlap(double last) =>
        IsLong && (Start.RunsOff || Start.Place.Z == 0) && (End.RunsOff || End.Place.Z == last);

    /// <summary>A point is tangent if the curve becomes parallel to the surface in the stretch, or nearly so.</summary>
    public CurvePatchHit ToHit<TState>(
        bool isOverlap,
        TState state,
        Func<TState, Double4, (double S, PatchPoint Point)> parameters
    )
    {
        CurvePatchHit At(Double4 x, HitKind kind)
        {
            (double s, (double u, double v)) = parameters(state, x);
            return new(s, u, v, kind);
        }
        return isOverlap
            ? new(At(Start.Place, default), At(End.Place, default))
            : At(Best, IsSteep && Start.Rise * End.Rise > 0 ? HitKind.Transversal : HitKind.Tangent);
    }

    /// <summary>An end: how fast the curve sinks along the normal there, and whether it leaves over an edge.</summary>
    public readonly record struct Tip(Double4 Place, double Rise, bool RunsOff);
}
