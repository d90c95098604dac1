using System.Numerics;
using ResultantGen;

namespace Released;

[PlaneCurve(3), IntersectsWith(typeof(Segment))]
public readonly partial struct Cubic { }

[PlaneCurve(1, Rational = true)]
public sealed partial class Segment
{
    // A user's own members, with names that a later release might want.
    public string Length => "own Length";

    public static bool operator ==(Segment a, Segment b) => true;

    public static bool operator !=(Segment a, Segment b) => false;

    public string Reverse() => "own Reverse";

    public string Transform(Matrix3x2 matrix) => "own Transform";

    public override string ToString() => "own ToString";

    public override bool Equals(object obj) => true;

    public override int GetHashCode() => 7;
}

[SpaceCurve(3, Point = typeof(Vector3))]
public readonly partial record struct Rail;

[TensorPatch(1, 1), IntersectsWith(typeof(Rail))]
public readonly partial struct Quad { }

[TrianglePatch(1, Rational = true, Basis = PolynomialBasis.Power)]
public partial record Facet;

[Resultant(2, 1)]
public static partial class Sylvester { }

[Resultant(3, 3, 3, Variables = "t")]
public static partial class ThreeCubics { }

[DixonResultant(1, 1)]
public static partial class Dixon { }

[Eliminate("x - t", "y - t^2", Unknowns = "t", Parameters = "x, y")]
public static partial class Parabola { }

[PolynomialSystem("x^2 + y^2 = r", "y = x + b", Unknowns = "x, y", Parameters = "r, b")]
public static partial class Chord { }

[Parameterize("x^2 + y^2 = 1", Variables = "x, y")]
public static partial class Circle { }

[ImplicitCurve(2)]
public static partial class Conics { }

[ImplicitSurface(2)]
public static partial class Quadrics { }
