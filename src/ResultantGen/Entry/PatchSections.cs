using ResultantGen.CompilerServices;
using ResultantGen.Patches;

namespace ResultantGen;

/// <summary>The intersections of patches of any degree and basis with planes, and with patches that may coincide with them.</summary>
/// <remarks>They are extensions because one more overload of <c>Intersect</c> would make a call with <c>new(…)</c> ambiguous.</remarks>
public static class PatchSections
{
    /// <summary>Each branch and closed loop in which a plane cuts a patch, as a polyline within a tolerance of both.</summary>
    /// <param name="patch">The patch.</param>
    /// <param name="plane">The plane. It has no parameters, so each vertex's <see cref="BranchVertex.Second"/> is (0, 0).</param>
    /// <param name="tolerance">A positive distance.</param>
    /// <exception cref="ArgumentException">The plane is not finite, its normal is zero, or the tolerance is not positive.</exception>
    /// <exception cref="NotSupportedException">An area of the patch lies in the plane, or its denominator vanishes.</exception>
    public static PatchBranch[] Intersect(this IPatch patch, in Plane3 plane, double tolerance) =>
        BranchSearch.OrRefuse(BranchSearch.Find(Grid(patch, nameof(patch)), plane, tolerance));

    /// <summary>The branches in which a plane cuts a patch, unless an area of the patch lies in it.</summary>
    /// <param name="patch">The patch.</param>
    /// <param name="plane">The plane.</param>
    /// <param name="tolerance">A positive distance.</param>
    /// <param name="branches">Those of <see cref="Intersect"/>, or none.</param>
    /// <returns>False if they coincide over an area; true otherwise, also if they do not meet.</returns>
    /// <exception cref="ArgumentException">The plane is not finite, its normal is zero, or the tolerance is not positive.</exception>
    public static bool TryIntersect(this IPatch patch, in Plane3 plane, double tolerance, out PatchBranch[] branches) =>
        BranchSearch.AreCurves(BranchSearch.Find(Grid(patch, nameof(patch)), plane, tolerance), out branches);

    /// <summary>The branches along which two patches meet, unless they coincide over an area.</summary>
    /// <param name="patch">The first patch.</param>
    /// <param name="other">The second, of any declared type.</param>
    /// <param name="tolerance">A positive distance.</param>
    /// <param name="branches">Those of the patch's own <c>Intersect</c>, or none.</param>
    /// <returns>False if they coincide over an area; true otherwise, also if they do not meet.</returns>
    /// <exception cref="ArgumentException">A patch is null, or the tolerance is not positive.</exception>
    public static bool TryIntersect(this IPatch patch, IPatch other, double tolerance, out PatchBranch[] branches) =>
        BranchSearch.AreCurves(
            BranchSearch.Find(Grid(patch, nameof(patch)), Grid(other, nameof(other)), tolerance),
            out branches
        );

    private static PatchGrid Grid(IPatch patch, string name)
    {
        Check.NotNull(patch, name);
        return PatchGrid.Of(patch);
    }
}
