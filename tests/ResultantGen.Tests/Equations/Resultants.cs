namespace ResultantGen.Tests;

[Resultant(1, 1)]
public static partial class Lines { }

[Resultant(3, 3)]
public static partial class Cubics { }

[Resultant(1, 4)]
public static partial class LineAndQuartic { }

[Resultant(5, 2)]
public static partial class QuinticAndQuadratic { }

[Resultant(6, 6)]
public static partial class Sextics { }

[Resultant(12, 9)]
public static partial class High { }

[Resultant(40, 3)]
public static partial class VeryHigh { }

[Resultant(1, 1, 1, Variables = "x, y")]
public static partial class ThreeLines { }

[Resultant(2, 2, 2, Variables = "x, y")]
public static partial class ThreeConics { }

[Resultant(3, 1, 2, Variables = "x, y")]
public static partial class Mixed { }

[Resultant(1, 2, 6, Variables = "x, y")]
public static partial class WithMinor { }

[Resultant(3, 3, 3, Variables = "x, y")]
public static partial class ThreeCubics { }

[Resultant(2, 2, 2, 2, Variables = "x, y, z")]
public static partial class FourQuadrics { }

[DixonResultant(1, 1)]
public static partial class Dixon1x1 { }

[DixonResultant(2, 1)]
public static partial class Dixon21 { }

[DixonResultant(2, 2)]
public static partial class Biquadratic { }

[DixonResultant(3, 3)]
public static partial class Dixon3x3 { }
