namespace ResultantGen;

/// <summary>Which way a curve passes through another. Left is seen along the other curve, with y upward.</summary>
/// <remarks>
/// At an end of either curve the direction is read from the part that exists: a curve that arrives from the left and
/// stops is <see cref="LeftToRight"/>. The values are the signs that a winding number sums, with ends counting half.
/// </remarks>
public enum Crossing
{
    /// <summary>From the other curve's left to its right; for an implicit curve, from positive to negative.</summary>
    LeftToRight = -1,

    /// <summary>The curves touch, overlap or continue each other, or they are space curves, which have no sides.</summary>
    None = 0,

    /// <summary>From the other curve's right to its left; for an implicit curve, from negative to positive.</summary>
    RightToLeft = 1,
}
