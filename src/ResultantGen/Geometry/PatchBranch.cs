using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>A curve along which two patches meet, as a polyline that stays within the tolerance of both.</summary>
public sealed class PatchBranch
{
    /// <summary>Creates the branch, as a serializer does.</summary>
    /// <exception cref="ArgumentNullException">The vertices are missing.</exception>
    public PatchBranch(IReadOnlyList<BranchVertex> vertices, bool isClosed) =>
        (Vertices, IsClosed) = (vertices ?? throw new ArgumentNullException(nameof(vertices)), isClosed);

    /// <summary>The vertices in order: only one where the patches just touch. A closed loop repeats its first one.</summary>
    public IReadOnlyList<BranchVertex> Vertices { get; }

    /// <summary>Whether the branch is a closed loop in the parameters of both patches.</summary>
    public bool IsClosed { get; }
}

/// <summary>A point that two patches share.</summary>
/// <param name="Position">The point in space.</param>
/// <param name="First">Its parameters on the patch whose method was called.</param>
/// <param name="Second">Its parameters on the other patch.</param>
[DataContract]
public readonly record struct BranchVertex(Point3 Position, PatchPoint First, PatchPoint Second)
{
    /// <summary>The point in space.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Position { get; init; } = Position;

    /// <summary>Its parameters on the patch whose method was called.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public PatchPoint First { get; init; } = First;

    /// <summary>Its parameters on the other patch.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public PatchPoint Second { get; init; } = Second;
}
