namespace ResultantGen.Tests.Systems;

// Problems of vision, navigation and kinematics, for the tests and the benchmarks. The five-point problem is the sample's.

/// <summary>The depths of three points along rays o + depth v that share no centre.</summary>
[PolynomialSystem(
    "(oax + a vax - obx - b vbx)^2 + (oay + a vay - oby - b vby)^2 + (oaz + a vaz - obz - b vbz)^2 = ab^2",
    "(obx + b vbx - ocx - c vcx)^2 + (oby + b vby - ocy - c vcy)^2 + (obz + b vbz - ocz - c vcz)^2 = bc^2",
    "(ocx + c vcx - oax - a vax)^2 + (ocy + c vcy - oay - a vay)^2 + (ocz + c vcz - oaz - a vaz)^2 = ca^2",
    Unknowns = "a, b, c",
    Parameters = "oax, oay, oaz, obx, oby, obz, ocx, ocy, ocz, vax, vay, vaz, vbx, vby, vbz, vcx, vcy, vcz, ab, bc, ca"
)]
internal static partial class GeneralizedPose;

/// <summary>A receiver's position and clock error, from its ranges to four satellites.</summary>
[PolynomialSystem(
    "(x - x1)^2 + (y - y1)^2 + (z - z1)^2 = (r1 - b)^2",
    "(x - x2)^2 + (y - y2)^2 + (z - z2)^2 = (r2 - b)^2",
    "(x - x3)^2 + (y - y3)^2 + (z - z3)^2 = (r3 - b)^2",
    "(x - x4)^2 + (y - y4)^2 + (z - z4)^2 = (r4 - b)^2",
    Unknowns = "x, y, z, b",
    Parameters = "x1, y1, z1, x2, y2, z2, x3, y3, z3, x4, y4, z4, r1, r2, r3, r4"
)]
internal static partial class Satellites;

/// <summary>The matching points nearest to two measured ones, with a Lagrange multiplier m.</summary>
[PolynomialSystem(
    "x1 (f11 x2 + f12 y2 + f13) + y1 (f21 x2 + f22 y2 + f23) + f31 x2 + f32 y2 + f33",
    "x1 - u1 + m (f11 x2 + f12 y2 + f13)",
    "y1 - v1 + m (f21 x2 + f22 y2 + f23)",
    "x2 - u2 + m (f11 x1 + f21 y1 + f31)",
    "y2 - v2 + m (f12 x1 + f22 y1 + f32)",
    Unknowns = "x1, y1, x2, y2, m",
    Parameters = "f11, f12, f13, f21, f22, f23, f31, f32, f33, u1, v1, u2, v2"
)]
internal static partial class Triangulation;

/// <summary>The fundamental matrices F = x A + y B + C of two cameras with one focal length, whose square is 1/w.</summary>
[PolynomialSystem(
    $"{F11} ({F22} {F33} - {F23} {F32}) + {F12} ({F23} {F31} - {F21} {F33}) + {F13} ({F21} {F32} - {F22} {F31})",
    $"2 ({G11} {F11} + {G12} {F21} + w {G13} {F31}) = {Trace} {F11}",
    $"2 ({G11} {F12} + {G12} {F22} + w {G13} {F32}) = {Trace} {F12}",
    $"2 ({G11} {F13} + {G12} {F23} + w {G13} {F33}) = {Trace} {F13}",
    $"2 ({G12} {F11} + {G22} {F21} + w {G23} {F31}) = {Trace} {F21}",
    $"2 ({G12} {F12} + {G22} {F22} + w {G23} {F32}) = {Trace} {F22}",
    $"2 ({G12} {F13} + {G22} {F23} + w {G23} {F33}) = {Trace} {F23}",
    $"2 ({G13} {F11} + {G23} {F21} + w {G33} {F31}) = {Trace} {F31}",
    $"2 ({G13} {F12} + {G23} {F22} + w {G33} {F32}) = {Trace} {F32}",
    $"2 ({G13} {F13} + {G23} {F23} + w {G33} {F33}) = {Trace} {F33}",
    Unknowns = "x, y, w",
    Parameters = "a11, a12, a13, a21, a22, a23, a31, a32, a33, "
        + "b11, b12, b13, b21, b22, b23, b31, b32, b33, "
        + "c11, c12, c13, c21, c22, c23, c31, c32, c33"
)]
internal static partial class SixPoint
{
    private const string F11 = "(x a11 + y b11 + c11)";
    private const string F12 = "(x a12 + y b12 + c12)";
    private const string F13 = "(x a13 + y b13 + c13)";
    private const string F21 = "(x a21 + y b21 + c21)";
    private const string F22 = "(x a22 + y b22 + c22)";
    private const string F23 = "(x a23 + y b23 + c23)";
    private const string F31 = "(x a31 + y b31 + c31)";
    private const string F32 = "(x a32 + y b32 + c32)";
    private const string F33 = "(x a33 + y b33 + c33)";

    // G = F Q Fᵀ, where Q = diag(1, 1, w).
    private const string G11 = $"({F11} {F11} + {F12} {F12} + w {F13} {F13})";
    private const string G12 = $"({F11} {F21} + {F12} {F22} + w {F13} {F23})";
    private const string G13 = $"({F11} {F31} + {F12} {F32} + w {F13} {F33})";
    private const string G22 = $"({F21} {F21} + {F22} {F22} + w {F23} {F23})";
    private const string G23 = $"({F21} {F31} + {F22} {F32} + w {F23} {F33})";
    private const string G33 = $"({F31} {F31} + {F32} {F32} + w {F33} {F33})";
    private const string Trace = $"({G11} + {G22} + w {G33})";
}

/// <summary>The poses of a platform on six legs from a to b, as the dual quaternion (1, e) + ε g.</summary>
[PolynomialSystem(
    "g0 + ex gx + ey gy + ez gz",
    "(g0 - ex (b1x - a1x) - ey (b1y - a1y) - ez (b1z - a1z))^2 + (gx + b1x - a1x + ey (b1z + a1z) - ez (b1y + a1y))^2"
        + " + (gy + b1y - a1y + ez (b1x + a1x) - ex (b1z + a1z))^2 + (gz + b1z - a1z + ex (b1y + a1y) - ey (b1x + a1x))^2"
        + " = l1^2 (1 + ex^2 + ey^2 + ez^2)",
    "(g0 - ex (b2x - a2x) - ey (b2y - a2y) - ez (b2z - a2z))^2 + (gx + b2x - a2x + ey (b2z + a2z) - ez (b2y + a2y))^2"
        + " + (gy + b2y - a2y + ez (b2x + a2x) - ex (b2z + a2z))^2 + (gz + b2z - a2z + ex (b2y + a2y) - ey (b2x + a2x))^2"
        + " = l2^2 (1 + ex^2 + ey^2 + ez^2)",
    "(g0 - ex (b3x - a3x) - ey (b3y - a3y) - ez (b3z - a3z))^2 + (gx + b3x - a3x + ey (b3z + a3z) - ez (b3y + a3y))^2"
        + " + (gy + b3y - a3y + ez (b3x + a3x) - ex (b3z + a3z))^2 + (gz + b3z - a3z + ex (b3y + a3y) - ey (b3x + a3x))^2"
        + " = l3^2 (1 + ex^2 + ey^2 + ez^2)",
    "(g0 - ex (b4x - a4x) - ey (b4y - a4y) - ez (b4z - a4z))^2 + (gx + b4x - a4x + ey (b4z + a4z) - ez (b4y + a4y))^2"
        + " + (gy + b4y - a4y + ez (b4x + a4x) - ex (b4z + a4z))^2 + (gz + b4z - a4z + ex (b4y + a4y) - ey (b4x + a4x))^2"
        + " = l4^2 (1 + ex^2 + ey^2 + ez^2)",
    "(g0 - ex (b5x - a5x) - ey (b5y - a5y) - ez (b5z - a5z))^2 + (gx + b5x - a5x + ey (b5z + a5z) - ez (b5y + a5y))^2"
        + " + (gy + b5y - a5y + ez (b5x + a5x) - ex (b5z + a5z))^2 + (gz + b5z - a5z + ex (b5y + a5y) - ey (b5x + a5x))^2"
        + " = l5^2 (1 + ex^2 + ey^2 + ez^2)",
    "(g0 - ex (b6x - a6x) - ey (b6y - a6y) - ez (b6z - a6z))^2 + (gx + b6x - a6x + ey (b6z + a6z) - ez (b6y + a6y))^2"
        + " + (gy + b6y - a6y + ez (b6x + a6x) - ex (b6z + a6z))^2 + (gz + b6z - a6z + ex (b6y + a6y) - ey (b6x + a6x))^2"
        + " = l6^2 (1 + ex^2 + ey^2 + ez^2)",
    Unknowns = "ex, ey, ez, g0, gx, gy, gz",
    Parameters = "a1x, a1y, a1z, a2x, a2y, a2z, a3x, a3y, a3z, a4x, a4y, a4z, a5x, a5y, a5z, a6x, a6y, a6z, "
        + "b1x, b1y, b1z, b2x, b2y, b2z, b3x, b3y, b3z, b4x, b4y, b4z, b5x, b5y, b5z, b6x, b6y, b6z, "
        + "l1, l2, l3, l4, l5, l6"
)]
internal static partial class Stewart;
