using System.Collections.Generic;
using ResultantGen;
using ResultantGen.Algebra;
using static Released.Program;

namespace Released;

/// <summary>What polynomials.txt and values.jsonl were written from, a line for each.</summary>
public static class Stored
{
    public static IEnumerable<object> Polynomials()
    {
        (Polynomial x, Polynomial y) = (Polynomial.Variable("x"), Polynomial.Variable("y"));
        (Polynomial indexed, Polynomial greek) = (
            Polynomial.Variable("a₁") * Polynomial.Variable("b12"),
            Polynomial.Variable("θ")
        );
        return
        [
            Polynomial.Zero,
            -Polynomial.One,
            (Polynomial)new Rational(-22, 7),
            -x,
            (x - 2 * y + 1).Pow(3),
            new Rational(3, 4) * x * y.Pow(10) - new Rational(1, 3) * x.Pow(2) + Rational.FromDouble(0.1),
            (1000003 * x - y).Pow(5),
            indexed.Pow(2) - 2 * greek * Polynomial.Variable("e") + Polynomial.Variable("speed"),
        ];
    }

    public static IEnumerable<object> Values()
    {
        (Point2 p, Point3 q) = (new(0.1, -1e-300), new(1.0 / 3, -0.0, 1e300));
        var hit = new CurveHit(0.1, 0.7, HitKind.Tangent, Crossing.LeftToRight);
        var onRay = new RayHit(2.5, 0.1, 0.2, HitKind.Tangent);
        var onPatch = new CurvePatchHit(0.3, 0.1, 0.2, HitKind.Transversal);
        return
        [
            p,
            q,
            new Bounds2(p, new(2, 3)),
            new Bounds3(new(-1, -2, -3), q),
            new Ray2(p, new(1, 2)),
            new Line2(p, new(1, 2)),
            new Ray3(q, new(1, 2, 3)),
            new Plane3(q, new(1, 2, 3)),
            new Conic2(1, 2, 3, 4, 5, 6.1, p),
            new Quadric3(1, 2, 3, 4, 5, 6, 7, 8, 9, 10.1, q),
            new PatchPoint(0.1, 0.9),
            hit,
            CurveHit.Overlap(0.1, 0.9, 0.6, 0.2),
            new ImplicitHit(0.3, HitKind.Tangent, Crossing.RightToLeft),
            new OutlineHit(3, 5, hit),
            onRay,
            new RayHit(onRay, new RayHit(3.5, 0.6, 0.7, HitKind.Tangent)),
            onPatch,
            new CurvePatchHit(onPatch, new CurvePatchHit(0.8, 0.6, 0.7, HitKind.Tangent)),
            new BranchVertex(q, new(0.1, 0.2), new(0.3, 0.4)),
            new Cubic(new(0, 0), new(1, 1), new(0, 1), new(1, 0)).FindDoublePoint(),
            new Cubic(new(0, 0), new(1, 0), new(2, 0), new(3, 3)).FindDoublePoint(),
            new Chord.Solution(0.1, -4),
            Wave,
            Slope,
            Saddle,
            Flat,
        ];
    }
}
