using ResultantGen;

/// <summary>The essential matrices E = x A + y B + z C + D: det E = 0 and 2 E Eᵀ E = tr(E Eᵀ) E.</summary>
[PolynomialSystem(
    $"{E11} ({E22} {E33} - {E23} {E32}) + {E12} ({E23} {E31} - {E21} {E33}) + {E13} ({E21} {E32} - {E22} {E31})",
    $"2 ({G11} {E11} + {G12} {E21} + {G13} {E31}) = {Trace} {E11}",
    $"2 ({G11} {E12} + {G12} {E22} + {G13} {E32}) = {Trace} {E12}",
    $"2 ({G11} {E13} + {G12} {E23} + {G13} {E33}) = {Trace} {E13}",
    $"2 ({G12} {E11} + {G22} {E21} + {G23} {E31}) = {Trace} {E21}",
    $"2 ({G12} {E12} + {G22} {E22} + {G23} {E32}) = {Trace} {E22}",
    $"2 ({G12} {E13} + {G22} {E23} + {G23} {E33}) = {Trace} {E23}",
    $"2 ({G13} {E11} + {G23} {E21} + {G33} {E31}) = {Trace} {E31}",
    $"2 ({G13} {E12} + {G23} {E22} + {G33} {E32}) = {Trace} {E32}",
    $"2 ({G13} {E13} + {G23} {E23} + {G33} {E33}) = {Trace} {E33}",
    Unknowns = "x, y, z",
    Parameters = "a11, a12, a13, a21, a22, a23, a31, a32, a33, "
        + "b11, b12, b13, b21, b22, b23, b31, b32, b33, "
        + "c11, c12, c13, c21, c22, c23, c31, c32, c33, "
        + "d11, d12, d13, d21, d22, d23, d31, d32, d33"
)]
internal static partial class FivePoint
{
    private const string E11 = "(x a11 + y b11 + z c11 + d11)";
    private const string E12 = "(x a12 + y b12 + z c12 + d12)";
    private const string E13 = "(x a13 + y b13 + z c13 + d13)";
    private const string E21 = "(x a21 + y b21 + z c21 + d21)";
    private const string E22 = "(x a22 + y b22 + z c22 + d22)";
    private const string E23 = "(x a23 + y b23 + z c23 + d23)";
    private const string E31 = "(x a31 + y b31 + z c31 + d31)";
    private const string E32 = "(x a32 + y b32 + z c32 + d32)";
    private const string E33 = "(x a33 + y b33 + z c33 + d33)";

    // G = E Eᵀ.
    private const string G11 = $"({E11} {E11} + {E12} {E12} + {E13} {E13})";
    private const string G12 = $"({E11} {E21} + {E12} {E22} + {E13} {E23})";
    private const string G13 = $"({E11} {E31} + {E12} {E32} + {E13} {E33})";
    private const string G22 = $"({E21} {E21} + {E22} {E22} + {E23} {E23})";
    private const string G23 = $"({E21} {E31} + {E22} {E32} + {E23} {E33})";
    private const string G33 = $"({E31} {E31} + {E32} {E32} + {E33} {E33})";
    private const string Trace = $"({G11} + {G22} + {G33})";
}
