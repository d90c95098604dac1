namespace ResultantGen.Algebra.Varieties;

/// <summary>Why a variety is not parameterized, and what to do. The generator's diagnostics use the same words.</summary>
internal static class Obstacles
{
    public static NotParameterizableException Empty() =>
        new(
            ParameterizationObstacle.Empty,
            "The equations have no common solution, not even a complex one. Correct or remove one."
        );

    public static NotParameterizableException HighDegree(int degree) =>
        new(
            ParameterizationObstacle.HighDegree,
            $"The variety has degree {degree}, and only degrees 1 to 3 are parameterized. If it has several components, give the equations of one."
        );

    public static NotParameterizableException Reducible() =>
        new(
            ParameterizationObstacle.Reducible,
            "The variety is reducible: it has several components, perhaps complex, and one map cannot cover them. Factor the equations, and parameterize each component."
        );

    public static NotParameterizableException NoRealPoint() =>
        new(
            ParameterizationObstacle.NoRealPoint,
            "The quadric has no smooth real point, so no real map covers it. Check the signs of its terms."
        );

    public static NotParameterizableException NoRationalPoint(string kind) =>
        new(
            ParameterizationObstacle.NoRationalPointFound,
            $"No suitable rational point was found on the {kind}, and it may have none. Give {(kind == "cubic" ? "two in general position." : "a smooth one, or work in doubles with [ImplicitCurve(2)] or [ImplicitSurface(2)].")}"
        );

    public static NotParameterizableException SmoothCubicCurve(bool isCone) =>
        new(
            ParameterizationObstacle.SmoothCubicCurve,
            $"The variety is {(isCone ? "a cone or cylinder over " : "")}a smooth cubic curve, which has genus 1 and no rational parameterization. Approximate it piece by piece, or keep it implicit."
        );
}
