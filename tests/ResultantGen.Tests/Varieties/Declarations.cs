namespace ResultantGen.Tests;

[Parameterize("x^2 + y^2 + z^2 - 1", Variables = "x, y, z", Through = "-1, 0, 0")]
public static partial class UnitSphereMap { }

[Parameterize("x^2 + y^2 + z^2 = 1", "x + y + z = 1", Variables = "x, y, z")]
public static partial class SlantedCircleMap { }

[Parameterize("x^3 + y^3 + x y + z - z^2", Variables = "x, y, z", Through = "0, 0, 0; 0, 0, 1")]
public static partial class BajajCubicMap { }

[ImplicitCurve(2)]
public static partial class BezierConics { }

[ImplicitCurve(2, Basis = PolynomialBasis.Power)]
public static partial class PowerConics { }

[ImplicitSurface(2)]
public static partial class BezierQuadrics { }

[ImplicitSurface(2, Basis = PolynomialBasis.Power)]
public static partial class PowerQuadrics { }
