namespace ResultantGen.Tests.Systems;

// The systems that the tests and the benchmarks share.

[PolynomialSystem("x^2 + y^2 = r^2", "b^2 x^2 + a^2 y^2 = a^2 b^2", Unknowns = "x, y", Parameters = "a, b, r")]
internal static partial class CircleAndEllipse;

[PolynomialSystem(
    "a x^2 + b x y + c y^2 + d x + e y + f",
    "g x^2 + h x y + i y^2 + j x + k y + l",
    Unknowns = "x, y",
    Parameters = "a, b, c, d, e, f, g, h, i, j, k, l"
)]
internal static partial class TwoConics;

[PolynomialSystem(
    "a0 x^2 + a1 x y + a2 y^2 + a3 x z + a4 y z + a5 z^2 + a6 x + a7 y + a8 z + a9",
    "b0 x^2 + b1 x y + b2 y^2 + b3 x z + b4 y z + b5 z^2 + b6 x + b7 y + b8 z + b9",
    "c0 x^2 + c1 x y + c2 y^2 + c3 x z + c4 y z + c5 z^2 + c6 x + c7 y + c8 z + c9",
    Unknowns = "x, y, z",
    Parameters = "a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9"
)]
internal static partial class ThreeQuadrics;

/// <summary>The distances from a camera to three points, by the law of cosines.</summary>
[PolynomialSystem(
    "u^2 + v^2 - 2 u v cuv = duv",
    "v^2 + w^2 - 2 v w cvw = dvw",
    "w^2 + u^2 - 2 w u cwu = dwu",
    Unknowns = "u, v, w",
    Parameters = "cuv, cvw, cwu, duv, dvw, dwu"
)]
internal static partial class CameraDistances;

[PolynomialSystem(
    "l c + m C = x",
    "l s + m S = y",
    "c^2 + s^2 = 1",
    "C^2 + S^2 = 1",
    Unknowns = "c, s, C, S",
    Parameters = "l, m, x, y"
)]
internal static partial class Arm;

/// <summary>The points of an ellipse whose normals pass through (p, q).</summary>
[PolynomialSystem(
    "b^2 x^2 + a^2 y^2 = a^2 b^2",
    "a^2 y (x - p) = b^2 x (y - q)",
    Unknowns = "x, y",
    Parameters = "a, b, p, q"
)]
internal static partial class EllipseNormals;

/// <summary>A position and a clock error, from the times of arrival at four receivers.</summary>
[PolynomialSystem(
    "x^2 + y^2 + z^2 = (t0 - t)^2",
    "(x - a)^2 + y^2 + z^2 = (t1 - t)^2",
    "(x - b)^2 + (y - c)^2 + z^2 = (t2 - t)^2",
    "(x - d)^2 + (y - e)^2 + (z - f)^2 = (t3 - t)^2",
    Unknowns = "x, y, z, t",
    Parameters = "a, b, c, d, e, f, t0, t1, t2, t3"
)]
internal static partial class Multilateration;

/// <summary>The poses of a platform on three legs in a plane. Bézout's bound is 16, and 6 are finite.</summary>
[PolynomialSystem(
    "x^2 + y^2 = l1",
    "(x + p c - a)^2 + (y + p s)^2 = l2",
    "(x + q c - r s - b)^2 + (y + q s + r c - d)^2 = l3",
    "c^2 + s^2 = 1",
    Unknowns = "x, y, c, s",
    Parameters = "a, b, d, p, q, r, l1, l2, l3"
)]
internal static partial class Platform;

/// <summary>Every permutation of a solution is one, so that no coordinate tells them apart.</summary>
[PolynomialSystem(
    "x + y + z + w = a",
    "x^2 + y^2 + z^2 + w^2 = b",
    "x^3 + y^3 + z^3 + w^3 = c",
    "x y z w = d",
    Unknowns = "x, y, z, w",
    Parameters = "a, b, c, d"
)]
internal static partial class PowerSums;

[PolynomialSystem(
    "x^3 + a y z + b x = c",
    "y^3 + a z x + b y = d",
    "z^3 + a x y + b z = e",
    Unknowns = "x, y, z",
    Parameters = "a, b, c, d, e"
)]
internal static partial class ThreeCubics;

/// <summary>The steady states of a ring of five cells.</summary>
[PolynomialSystem(
    "v^2 + k (z + w) = a",
    "w^2 + k (v + x) = b",
    "x^2 + k (w + y) = c",
    "y^2 + k (x + z) = d",
    "z^2 + k (y + v) = e",
    Unknowns = "v, w, x, y, z",
    Parameters = "k, a, b, c, d, e"
)]
internal static partial class FiveCells;

[PolynomialSystem("a t^5 + b t^4 + c t^3 + d t^2 + e t + f", Unknowns = "t", Parameters = "a, b, c, d, e, f")]
internal static partial class QuinticRoots;
