using System;
using System.Collections.Generic;
using System.Linq;
using ResultantGen;
using ResultantGen.Algebra;
using ResultantGen.Paths;

namespace Consumer
{
    /// <summary>A vector as Unity has it.</summary>
    public struct Vector3
    {
        /// <summary>A coordinate.</summary>
        public float x,
            y,
            z;

        /// <summary>Creates the vector.</summary>
        public Vector3(float x, float y, float z) => (this.x, this.y, this.z) = (x, y, z);
    }

    /// <summary>A plane curve.</summary>
    [PlaneCurve(3, Rational = true)]
    public readonly partial struct Cubic { }

    /// <summary>A space curve.</summary>
    [SpaceCurve(3)]
    public readonly partial struct Rail { }

    /// <summary>A patch.</summary>
    [TensorPatch(2, 2, Point = typeof(Vector3))]
    public sealed partial class Sheet { }

    /// <summary>A resultant.</summary>
    [Resultant(3, 2)]
    public static partial class CubicAndQuadratic { }

    /// <summary>Ordinary and degenerate queries, whose answers every runtime must print as in expected.txt.</summary>
    public static class Report
    {
        /// <summary>One line for each answer.</summary>
        public static string Text() =>
            string.Concat(
                Plane()
                    .Concat(Space())
                    .Concat(Rays())
                    .Concat(Equations())
                    .Concat(Booleans())
                    .Select(line => FormattableString.Invariant(line) + "\n")
            );

        private static Point2[] Points(params double[] c) =>
            Enumerable.Range(0, c.Length / 2).Select(i => new Point2(c[2 * i], c[2 * i + 1])).ToArray();

        private static IEnumerable<FormattableString> Lines(string title, CurveHit[] hits) =>
            hits.Select<CurveHit, FormattableString>(hit =>
                $"{title}: {hit.Kind} {hit.Crossing} ({hit.S:F12}, {hit.T:F12}) to ({hit.SEnd:F12}, {hit.TEnd:F12})"
            );

        private static IEnumerable<FormattableString> Plane()
        {
            double[] heavy =  { 1, 2, 2, 1 },
                even =  { 1, 1, 1, 1 };
            var first = new Cubic(Points(4, 1, 5, 6, 5, 0, 6, 4), heavy);
            var second = new Cubic(Points(7, 4, 1, 2, 9, 2, 3, 4), heavy);
            var arch = new Cubic(Points(0, 0, 1, 4, 2, 4, 3, 0), even);
            var top = new Cubic(Points(0, 3, 1, 3, 2, 3, 3, 3), even);
            var zigzag = new Cubic.BSpline(Points(0, -1, 1, 0, 2, 2, 3, -2), KnotVector.Clamped(1, 4));
            return Lines("plane", first.Intersect(second))
                .Concat(Lines("touch", arch.Intersect(top)))
                .Concat(Lines("part", arch.Intersect(arch.Split(0.25).Right)))
                .Concat(Lines("spline", zigzag.Intersect(new Line2(new Point2(0, 0), new Point2(1, 0)))));
        }

        private static IEnumerable<FormattableString> Space()
        {
            // (3t, 3t², 3t³), and a vertical line through its point at t = 1/4.
            var twisted = new Rail(new Point3(0, 0, 0), new Point3(1, 0, 0), new Point3(2, 1, 0), new Point3(3, 3, 3));
            var post = new Rail(Enumerable.Range(0, 4).Select(z => new Point3(0.75, 0.1875, z)).ToArray());
            return Lines("space", twisted.Intersect(post, 0)).Concat(Lines("near", twisted.Intersect(post, 1e-9)));
        }

        private static IEnumerable<FormattableString> Rays()
        {
            // z = x² + y² over the square from -1 to 1.
            var bowl = new Sheet(
                Enumerable
                    .Range(0, 9)
                    .Select(k => new Vector3(k / 3 - 1, k % 3 - 1, (k / 3 == 1 ? -1 : 1) + (k % 3 == 1 ? -1 : 1)))
                    .ToArray()
            );
            foreach (float height in new[] { 0.75f, 0.25f })
            foreach (RayHit hit in bowl.Intersect(Sheet.CreateRay(new Vector3(-2, 0.5f, height), new Vector3(1, 0, 0))))
                yield return $"ray: {hit.Kind} {hit.T:F8} at ({hit.U:F8}, {hit.V:F8})";
        }

        private static IEnumerable<FormattableString> Booleans()
        {
            // A disc, and an arch of area 15 that shares a stretch of a line with a square.
            Path2 disc = Path2.Parse("M5 0A5 5 0 0 1-5 0A5 5 0 0 1 5 0Z");
            Path2 square = Path2.Parse("M0 0H9V9H0Z");
            Path2 arch = Path2.Parse("M-2.5 0c0 5 5 5 5 0");
            yield return $"quarter: {disc.Intersection(square)}";
            yield return $"xor: {arch.Xor(square).Area:F12}, {arch.Xor(disc).Xor(disc).Area:F12}";
        }

        private static IEnumerable<FormattableString> Equations()
        {
            // (t - 1)(t - 2)(t - 3), against t² + 1 and against (t - 2)(t + 5).
            double[] f =  { -6, 11, -6, 1 },
                apart =  { 1, 0, 1 },
                sharing =  { -10, 3, 1 };
            yield return $"resultant: {CubicAndQuadratic.Evaluate(f, apart):F9}, sign {CubicAndQuadratic.Sign(f, sharing)}";
            yield return $"exact: {Elimination.Resultant(Polynomial.Parse("t^2 - y"), Polynomial.Parse("t - x"), "t")}";
        }
    }
}
