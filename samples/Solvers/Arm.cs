using ResultantGen;

/// <summary>The directions of two links, of lengths a and b, that put the hand at (x, y).</summary>
[PolynomialSystem(
    "a c1 + b c2 = x",
    "a s1 + b s2 = y",
    "c1^2 + s1^2 = 1",
    "c2^2 + s2^2 = 1",
    Unknowns = "c1, s1, c2, s2",
    Parameters = "a, b, x, y"
)]
internal static partial class Arm { }
