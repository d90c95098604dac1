using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Runtime.CompilerServices;
using ResultantGen;
using ResultantGen.Algebra;
#if RELEASED_OUTPUT
using ResultantGen.CompilerServices;
using ResultantGen.Generated;
#endif

namespace Released;

/// <summary>Calls what version 0.1.0 generated, on ordinary and on degenerate input.</summary>
public static class Program
{
    private static readonly List<string> s_lines = [];

    public static Cubic Wave { get; } = new(new(0, 0.1), new(1, 4), new(2, -3), new(3, 1.0 / 3));

    public static Cubic Arch { get; } = new(new(0, 0), new(1, 4), new(2, 4), new(3, 0));

    public static Cubic Loop { get; } = new(new(0, 0), new(4, 3), new(-1, 3), new(3, 0));

    public static Segment Slope { get; } = new(new(0, -0.5), new(3, 1), 1, 2.5);

    public static Rail Twisted { get; } = new(new(0, 0, 0), new(1, 0, 0), new(2, 1, 0), new(3, 3, 3));

    public static Quad Saddle { get; } = new(new(-1, -1, 1), new(-1, 1, -1), new(1, -1, -1), new(1, 1, 1));

    public static Facet Flat { get; } = new(new(-2, -2, 0.25), new(0, 6, 0), new(6, 0, 0), 1, 0, 0);

    public static string Text()
    {
        Plane();
        Splines();
        Space();
        Patches();
        Equations();
        Print("own members", Slope.Length, Slope.Reverse(), Slope.Transform(default(Matrix3x2)), Slope.ToString());
        Print("own equality", Slope == null, Slope.Equals(null), Slope.GetHashCode());
        return string.Join("\n", s_lines) + "\n";
    }

    private static void Plane()
    {
        var top = new Cubic(new(0, 3), new(1, 3), new(2, 3), new(3, 3));
        var ray = new Ray2(new(-1, 0.25), new(1, 0));
        Point2 point = Wave.Evaluate(0.25);
        Print("evaluate", point, Wave.Derivative(0.25), Wave.Bounds, Arch.TightBounds(), Slope.Evaluate(0.5));
        Print("invert", Wave.Invert(point), Loop.InvertAll(Loop.Evaluate(0.5)), Arch.ClosestParameter(new(1.5, 9)));
        Print("try invert", Arch.TryInvert(new(1.5, 3), 0, out double t), t, Slope.Invert(Slope.Evaluate(0.5)));
        Print("cross", Wave.Intersect(Loop));
        Print("touch", Arch.Intersect(top), Arch.Intersect(top, 1e-9).Select(hit => hit.Kind));
        Print("overlap", Arch.Intersect(Arch.Split(0.25).Right));
        Print("joint", Arch.Split(0.5).Left.Intersect(Arch.Split(0.5).Right));
        Print("partner", Wave.Intersect(Slope), Slope.Intersect(new Segment(new(0, 1), new(3, 0), 1, 1)));
        Print("self", Loop.SelfIntersect(), Loop.FindDoublePoint().Kind);
        Print("ray", Arch.Intersect(ray), Arch.Intersect(new Line2(new(0, 3), new(1, 0))));
        Print("conic", Arch.Intersect(Conic2.Circle(new(0, 0), 2)), Wave.Intersect(Slope.Implicitize()));
        Print("approach", Arch.ClosestApproach(new Segment(new(0, 5), new(3, 5), 1, 1)));
        Print("outlines", Cubic.IntersectAll([Arch, Loop], [top]), Cubic.SelfIntersectAll([Loop, top]));

        Cubic.Implicit form = Arch.Implicitize();
        Print("implicit", form.ToString(), form.Degree, form.Side(new(1.5, 3)), form.Side(new(1.5, 1)));
        Print("implicit cubic", Loop.Implicitize().ToPolynomial(), Loop.Implicitize().Side(Loop.P0));

        // Enough items to fill the widest vector, and one over.
        double[] parameters = [.. Enumerable.Range(0, 9).Select(i => i / 8.0)];
        (var points, var back, var sides) = (new Point2[9], new double[9], new int[9]);
        Wave.EvaluateMany(parameters, points);
        Wave.InvertMany(points, back);
        form.SideMany(points, sides);
        var first = new CurveHit[1];
        Print("batches", back, sides, Arch.IntersectFirstMany([ray], new bool[1], first), first);

        // Degrees too high for an eliminant take another entry point, which these kernels can stand in for.
        var hits = new CurveHit[Cubic.MaxHits];
#if RELEASED_OUTPUT
        var a = new PlaneBezier3(Wave.P0, Wave.P1, Wave.P2, Wave.P3);
        var b = new PlaneBezier3(Loop.P0, Loop.P1, Loop.P2, Loop.P3);
        int count = PlaneIntersection.Intersect<
            PlaneBezier3,
            PlanePolygon3,
            PlaneBezier3,
            PlanePolygon3,
            NoPair<PlaneBezier3, PlaneBezier3>
        >(ref a, ref b, hits, 0);
        double closest = CurveInversion.ClosestParameter(ref a, new BernsteinLoops(5), new Point3(1, 2, 0));
#else
        int count = Wave.Intersect(Loop, hits);
        double closest = Wave.ClosestParameter(new(1, 2));
#endif
        Print("high degrees", hits[..count], closest);
    }

    private static void Splines()
    {
        Point2[] points = [new(0, -1), new(1, 2), new(2, 2), new(3, -2), new(4, 1)];
        var spline = new Cubic.BSpline(points, KnotVector.Clamped(3, 5));
        var zigzag = new Segment.BSpline(points, [1, 2, 1, 2, 1], KnotVector.FromOpenNurbs(1, [0, 1, 2, 3, 4]));
        Print("spline", spline.Evaluate(0.5), spline.Derivative(1), spline.Invert(spline.Evaluate(1.5)));
        Print("spline hits", spline.Intersect(zigzag), spline.Intersect(new Ray2(new(0, 0), new(1, 0))));
        Print("closed", Cubic.BSpline.FromCatmullRom(points, 0.5, closed: true).IsClosed, spline.IsClosed);
        Print("hermite", Cubic.FromHermite(points[0], points[1], points[2], points[3]).P1);
        Print("catmull-rom", Cubic.FromCatmullRom(points[0], points[1], points[2], points[3]).P2);
    }

    private static void Space()
    {
        var post = new Rail([.. Enumerable.Range(0, 4).Select(z => new Vector3(0.75f, 0.1875f, z))]);
        Print("space", Twisted.Intersect(post, 0), Twisted.Intersect(post, 1e-9), Twisted.SelfIntersect(0));
        Print("vectors", Rail.ToPoint(Twisted.Evaluate(0.5)), Twisted.Invert(Twisted.Evaluate(0.25)));
        Print("plane", Twisted.Intersect(Rail.CreatePlane(Vector3.UnitX, Vector3.UnitX)));
        Print("sphere", Twisted.Intersect(Quadric3.Sphere(default, 2)));
        Print("space implicit", Twisted.Implicitize().Count, Twisted.Implicitize().Contains(Twisted.P3));
    }

    private static void Patches()
    {
        var down = new Ray3(new(0.5, 0.25, 4), new(0, 0, -1));
        Print("patch", Saddle.Evaluate(0.25, 0.5), Saddle.Normal(0.25, 0.5), Saddle.SplitU(0.5).Second.P0);
        Print("rays", Saddle.Intersect(down), Flat.Intersect(down), Saddle.TryIntersectFirst(down, 1, out _));
        Print("edge", Saddle.Intersect(new Ray3(new(1, 0, 4), new(0, 0, -1))));
        Print("ruling", Saddle.Intersect(new Ray3(new(-2, 0, 0), new(1, 0, 0))));
        Print("patch invert", Saddle.Invert(Saddle.Evaluate(0.25, 0.75)), Flat.InvertAll(new(1, 1, 0.25)));
        Print("patch implicit", Saddle.Implicitize().ToPolynomial(), Flat.Implicitize().ToPolynomial());
        var post = new Rail([.. Enumerable.Range(-1, 4).Select(z => new Vector3(0.5f, 0.5f, z))]);
        var level = new Quad(new(-2, -2, 0.5), new(-2, 2, 0.5), new(2, -2, 0.5), new(2, 2, 0.5));
        Print("curve and patch", Saddle.Intersect(post, 1e-9), Saddle.Intersect(level, 1e-3).Length);
        Point3[] net = [Saddle.P0, Saddle.P1, Saddle.P2, Saddle.P3];
        Print("surface", Quad.FromBSpline(net, KnotVector.Clamped(1, 2), KnotVector.Clamped(1, 2))[0, 0].P3);

        // So do patches that are too large for an unrolled implicit form.
#if RELEASED_OUTPUT
        var kernel = new TensorBezier1x1(net[0], net[1], net[2], net[3]);
        (int matrix, int expanded) = (PatchImplicit.AsMatrix(kernel).Degree, PatchImplicit.Expand(kernel).Degree);
#else
        (int matrix, int expanded) = (Saddle.Implicitize().Degree, Saddle.Implicitize().Degree);
#endif
        Print("large patches", matrix, expanded);
    }

    private static void Equations()
    {
        (double[] f, double[] g) = ([2, -3, 1], [-2, 1]);
        Print("resultant", Sylvester.Evaluate(f, [1, 1]), Sylvester.Sign(f, g), Sylvester.CommonRoots(f, g));
        Print("generic", Sylvester.Evaluate<long>([2, -3, 1], [1, 1]), Sylvester.Matrix(f, g));
        (double[] a, double[] b, double[] c) = ([-1, 0, 0, 1], [-1, 1, 0, 0], [0, -1, 0, 1]);
        Print("resolvents", ThreeCubics.Sign(a, b, c), ThreeCubics.CommonRoots(a, b, c));
        Print("dixon", Dixon.Evaluate([1, 2, 3, 4], [0, 1, -1, 2], [3, 1, 1, 1]));
        var signs = new int[9];
        Parabola.SignMany([0, 1, 2, 3, 4, 5, 6, 7, 8], [9, 9, 9, 9, 9, 9, 9, 9, 9], signs);
        Print("eliminate", Parabola.Polynomial, Parabola.Gradient(1, 2), Parabola.Invert(3, 9), signs);
        Print("system", Chord.Solve(25, 1).Select(s => (s.X, s.Y)), Chord.Solve(2, 2).Select(s => (s.X, s.Y)));
        Print("complex", Chord.SolveComplex(1, 5).Length, Chord.MaxSolutions);
        Print("parameterize", Circle.Formula, Circle.Evaluate(0.5), Circle.Invert(0.6, 0.8));
        Print("conic net", Conics.Parameterize(Conic2.Circle(default, 1), new(1, 0)));
        Print("quadric net", Quadrics.Parameterize(Quadric3.Sphere(default, 1), new(0, 0, 1)).Weights);
        Print("algebra", Elimination.Resultant(Polynomial.Parse("t^2 - y"), Polynomial.Parse("t - x"), "t"));
    }

    private static void Print(string title, params object[] values) =>
        s_lines.Add($"{title}: {string.Join("; ", values.Select(Show))}");

    /// <summary>Numbers have eight decimals, as a later release may round them better.</summary>
    private static string Show(object value) =>
        value switch
        {
            double number => (Math.Round(number, 8) + 0.0).ToString("0.########", CultureInfo.InvariantCulture),
            Point2 p => Show((p.X, p.Y)),
            Point3 p => Show((p.X, p.Y, p.Z)),
            PatchPoint p => Show((p.U, p.V)),
            Bounds2 box => Show((box.Min, box.Max)),
            CurveHit hit => Show((hit.Kind, hit.Crossing, hit.S, hit.T, hit.SEnd, hit.TEnd)),
            ImplicitHit hit => Show((hit.Kind, hit.Crossing, hit.S)),
            OutlineHit hit => Show((hit.First, hit.Second, hit.Hit)),
            RayHit hit => Show((hit.Kind, hit.T, hit.U, hit.V, hit.TEnd)),
            CurvePatchHit hit => Show((hit.Kind, hit.S, hit.U, hit.V)),
            ITuple tuple => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => Show(tuple[i])))})",
            IEnumerable items and not string => $"[{string.Join(", ", items.Cast<object>().Select(Show))}]",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
