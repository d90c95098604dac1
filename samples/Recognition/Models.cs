using ResultantGen;

// Each surface (s, t, h(s, t)) is turned about the y axis, by an angle with cosine c and sine d, and moved by
// (x0, y0, z0). Eliminating s and t leaves one equation between that pose and an observed point (x, y, z).

[Eliminate(
    "x - x0 = c s + d (s^2 + t^2)",
    "y - y0 = t",
    "z - z0 = c (s^2 + t^2) - d s",
    Unknowns = "s, t",
    Parameters = Model.Parameters
)]
internal static partial class Bowl { }

[Eliminate(
    "x - x0 = c s + d (s^2 - t^2)",
    "y - y0 = t",
    "z - z0 = c (s^2 - t^2) - d s",
    Unknowns = "s, t",
    Parameters = Model.Parameters
)]
internal static partial class Saddle { }

[Eliminate(
    "x - x0 = c s + d (s^3 + t^2)",
    "y - y0 = t",
    "z - z0 = c (s^3 + t^2) - d s",
    Unknowns = "s, t",
    Parameters = Model.Parameters
)]
internal static partial class Chair { }
