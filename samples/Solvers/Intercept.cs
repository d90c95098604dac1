using ResultantGen;

/// <summary>The velocity (u, v, w) of a shot from the origin that meets a moving target at time t. Gravity pulls along -z.</summary>
[PolynomialSystem(
    "u t = x + vx t",
    "v t = y + vy t",
    "w t - g t^2 / 2 = z + vz t",
    "u^2 + v^2 + w^2 = speed^2",
    Unknowns = "t, u, v, w",
    Parameters = "x, y, z, vx, vy, vz, speed, g"
)]
internal static partial class Intercept { }
