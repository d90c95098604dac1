namespace ResultantGen;

/// <summary>Generates <c>Intersect</c> for other shapes. A shape always intersects its own type.</summary>
/// <param name="partners">Types that have a shape attribute, from this or another assembly.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class IntersectsWithAttribute(params Type[] partners) : Attribute
{
    /// <summary>The other shapes.</summary>
    public IReadOnlyList<Type> Partners { get; } = partners;
}
