namespace ResultantGen;

/// <summary>A curve along which two patches meet, as a polyline that stays within the tolerance of both.</summary>
public sealed class PatchBranch
{
    internal PatchBranch(IReadOnlyList<BranchVertex> vertices, bool isClosed) =>
        (Vertices, IsClosed) = (vertices, isClosed);

    /// <summary>The vertices in order: only one where the patches just touch. A closed loop repeats its first one.</summary>
    public IReadOnlyList<BranchVertex> Vertices { get; }

    /// <summary>Whether the branch is a closed loop in the parameters of both patches.</summary>
    public bool IsClosed { get; }
}

/// <summary>A point that two patches share.</summary>
/// <param name="Position">The point in space.</param>
/// <param name="First">Its parameters on the patch whose method was called.</param>
/// <param name="Second">Its parameters on the other patch.</param>
public readonly record struct BranchVertex(Point3 Position, PatchPoint First, PatchPoint Second)
{
    /// <summary>The point in space.</summary>
    public Point3 Position { get; } = Position;

    /// <summary>Its parameters on the patch whose method was called.</summary>
    public PatchPoint First { get; } = First;

    /// <summary>Its parameters on the other patch.</summary>
    public PatchPoint Second { get; } = Second;
}
