using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Generated;
using ResultantGen.Numerics;
using ResultantGen.Patches;

namespace ResultantGen.Tests;

/// <summary>That the bounds of the search for rays hold, against the rationals. Each step gets only its own allowance.</summary>
public class RayBoundTests
{
    [Fact]
    public void OfABilinearPatch() => Check<TensorBezier1x1, Net1x1>(nameof(Bilinear));

    [Fact]
    public void OfABicubic() => Check<TensorBezier3x3, Net3x3>(nameof(Bicubic));

    [Fact]
    public void OfAHighDegree() => Check<TensorBezier5x4, Net5x4>(nameof(HighPatch));

    [Fact]
    public void OfARationalPatch() => Check<TensorRationalBezier2x2, Net2x2>(nameof(RationalPatch));

    [Fact]
    public void OfARationalTriangle() => Check<TriangleRationalBezier3, Net3x3>(nameof(CubicTriangle));

    [Fact]
    public void OfPowers() => Check<TensorPower2x1, Net2x1>(nameof(PowerPatch));

    [Fact]
    public void OfAQuotientOfPowers() => Check<TriangleRationalPower2, Net2x2>(nameof(QuotientTriangle));

    [Fact]
    public void OfTheLoopsForLargeNets()
    {
        var tightness = new Tightness();
        Gen.Select(PatchCase.Point.Array[42], Curves.Unit, Curves.Unit)
            .Holds(6, given =>
            {
                Double4[] net = [.. given.Item1.Select(p => new Double4(p.X, p.Y, p.Z, 1))];
                CheckSplit<Net6x5>(net, tightness);
                CheckValues<Net6x5>(net, given.Item2, given.Item3, tightness);
            });
        tightness.AssertReached(1e-5);
    }

    [Fact]
    public void OfTheLeavesOfASurface()
    {
        var tightness = new Tightness();
        Gen.Select(PatchCase.Of(nameof(RationalPatch)), PatchCase.Point, Property.Among(0, 1e9))
            .Holds(6, given =>
            {
                (PatchCase data, Point3 direction, double distance) = given;
                KnotVector knots = KnotVector.Clamped(2, 3);
                var surface = new Surface([.. data.Points], [.. data.Weights.Select(w => w + 0.1)], knots, knots);
                (var ray, Point3 origin) = (new Ray3(-distance * direction, direction), surface.Grid.Frame.Origin);
                double units = RayBounds.LeafUnits(2, surface.Tree.Depth) - 3;
                foreach ((ParameterBox box, Double4[] local) in surface.Tree.Leaves)
                {
                    var net = new Double4[local.Length];
                    Double4 size = new RayFrame(ray, origin).ProjectLocal(local, surface.Grid.Frame.Scale, net);
                    for (int lane = 0; lane < 4; lane++)
                    {
                        Rational[][] rows =
                        [
                            .. Image(surface.Patch(0), ray, origin, lane)
                                .Chunk(3)
                                .Select(row => Part(row, box.V, box.Height)),
                        ];
                        for (int k = 0; k < net.Length; k++)
                            tightness.Within(
                                units * FloatingPoint.Unit * size[lane],
                                Exact(net[k][lane]) - Part([.. rows.Select(row => row[k % 3])], box.U, box.Width)[k / 3]
                            );
                    }
                }
            });
        tightness.AssertReached(1e-5);

        static Rational[] Part(Rational[] row, double start, double width)
        {
            Rational end = Exact(start) + Exact(width);
            Rational[] before = CurveForms.Split(row, (a, b) => a + end * (b - a)).Left;
            return CurveForms.Split(before, (a, b) => a + Exact(start) / end * (b - a)).Right;
        }
    }

    private static Rational Exact(double value) => Rational.FromDouble(value);

    private static Rational[] Lane(Double4[] net, int lane) => [.. net.Select(c => Exact(c[lane]))];

    private static Rational Sum(IEnumerable<Rational> shares, IEnumerable<Rational> values) =>
        shares.Zip(values, (a, b) => a * b).Aggregate((a, b) => a + b);

    private static Double4 Size(Double4[] net) => net.Select(Double4.Abs).Aggregate(Double4.Max);

    /// <summary>Points that are random or near a diagonal, along which a ray cancels most; rays from near and far.</summary>
    private static void Check<TPatch, TNet>(string type)
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        var tightness = new Tightness();
        Rational[][] overSquare = PatchCase.Layouts[type].OverSquare();
        Gen<Point3> corner = PatchCase.Point.Select(p => Math.Sign(p.X) * (new Point3(1, 1, 1) + p / 64));
        Gen<Point3> point = Gen.OneOf(PatchCase.Point, corner);
        Gen<PatchCase> patches = Gen.OneOf(PatchCase.Of(type), PatchCase.Of(type, corner));
        Gen.Select(patches, point, Property.Among(0, 1, 1e9), PatchCase.Point, Curves.Unit, Curves.Unit)
            .Holds(24, given =>
            {
                (PatchCase data, Point3 direction, double distance, Point3 noise, double s, double t) = given;
                IEnumerable<object> weights = default(TPatch).IsRational
                    ? data.Weights.Select(w => (object)(w + s / 7))
                    : [];
                var patch = (TPatch)
                    Activator.CreateInstance(typeof(TPatch), [.. data.Points.Cast<object>(), .. weights]);
                var ray = new Ray3(data.Points[0] + noise / 1024 - distance * direction, 1.99 * direction);

                Double4[] net = CheckProjection<TPatch, TNet>(patch, ray, overSquare, tightness);
                CheckPrecise(patch, ray, s, t, tightness);
                CheckSplit<TNet>(net, tightness);
                if (patch.DegreeU > 1)
                    CheckDivision<TNet>(net, tightness);
                CheckMix<TNet>(net, new(noise.X, noise.Y, 1, 1), new(noise.Z, s, 0, 0), tightness);
                CheckValues<TNet>(net, s, t, tightness);
            });
        tightness.AssertReached(1e-5);
    }

    /// <summary>One of f, g, h and w for each of the patch's own coefficients, with h measured from a point.</summary>
    private static Rational[] Image(IPatchKernel patch, Ray3 ray, Point3 level, int lane)
    {
        PatchLayout layout = PatchData.Layout(ref patch);
        int main = RayFrame.MainAxis(ray.Direction);
        Point3 d = FloatingPoint.UnitScale(ray.Direction.MaxNorm) * ray.Direction;
        Rational Of(int k)
        {
            (Rational w, int axis) = (Exact(patch.Weight(k)), (main + 1 + lane) % 3);
            Rational Offset(int along, Point3 from) =>
                Exact(patch.Coordinates(k)[along]) * (layout.IsBezier ? w : 1) - w * Exact(from[along]);
            return lane == 3 ? w
                : lane == 2 ? Math.Sign(d[main]) * Offset(main, level)
                : Offset(axis, ray.Origin) * Exact(d[main]) - Offset(main, ray.Origin) * Exact(d[axis]);
        }
        return [.. Enumerable.Range(0, layout.Count).Select(Of)];
    }

    private static Double4[] CheckProjection<TPatch, TNet>(
        TPatch patch,
        Ray3 ray,
        Rational[][] overSquare,
        Tightness tightness
    )
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        var net = new Double4[overSquare[0].Length];
        Double4 size = RaySearch<TPatch, TNet>.Project(ref patch, default, new(ray, patch.Anchor), net, out _, out _);
        patch.ToSquare(net);
        double units = RayBounds.NetUnits(net.Length, patch.IsTriangle || patch.Basis != PolynomialBasis.Bezier) - 3;
        for (int lane = 0; lane < 4; lane++)
        {
            Rational[] own = Image(patch, ray, patch.Anchor, lane);
            double projection = units * FloatingPoint.Unit * size[lane];
            for (int k = 0; k < net.Length; k++)
                tightness.Within(projection, Exact(net[k][lane]) - Sum(overSquare.Select(row => row[k]), own));
        }
        return net;
    }

    private static void CheckPrecise<TPatch>(TPatch patch, Ray3 ray, double s, double t, Tightness tightness)
        where TPatch : struct, IPatchKernel
    {
        (DoubleDouble x, DoubleDouble y) = (DoubleDouble.Product(s, 0.9), DoubleDouble.Product(t, 0.7));
        Double4 value = RayFrame.Precisely(ref patch, ray, default, x, y, out Double4 rest, out Double4 precise);
        (Rational u, Rational v) = (Exact(s) * Exact(0.9), Exact(t) * Exact(0.7));
        Rational[] basis = PatchData.Layout(ref patch).Basis(patch.IsTriangle ? u * (1 - v) : u, v);
        for (int lane = 0; lane < 4; lane++)
            tightness.Within(
                precise[lane],
                Exact(value[lane]) + Exact(rest[lane]) - Sum(basis, Image(patch, ray, ray.Origin, lane))
            );
    }

    private static void CheckSplit<TNet>(Double4[] net, Tightness tightness)
        where TNet : struct, INetKernel
    {
        int n = default(TNet).DegreeV;
        (Double4[] first, Double4[] rest) = ([.. net], [.. net]);
        default(TNet).SplitV(first, ParameterBox.FirstCut, rest);
        double split = RayBounds.BlendUnits * n * FloatingPoint.Unit * Size(net).X;
        (Rational[] Left, Rational[] Right)[] rows =
        [
            .. Lane(net, 0)
                .Chunk(n + 1)
                .Select(row => CurveForms.Split(row, (a, b) => a + Exact(ParameterBox.FirstCut) * (b - a))),
        ];
        for (int k = 0; k < net.Length; k++)
        {
            tightness.Within(split, Exact(first[k].X) - rows[k / (n + 1)].Left[k % (n + 1)]);
            tightness.Within(split, Exact(rest[k].X) - rows[k / (n + 1)].Right[k % (n + 1)]);
        }
    }

    /// <summary>With its first row zero, a net is m u times the quotient. At degree 1 nothing rounds.</summary>
    private static void CheckDivision<TNet>(Double4[] net, Tightness tightness)
        where TNet : struct, INetKernel
    {
        (int m, int n) = (default(TNet).DegreeU, default(TNet).DegreeV);
        Double4[] multiple = [.. net.Select((c, k) => k <= n ? 0 : c)];
        Double4[] quotient = [.. multiple];
        EdgesOnRay.Divide(quotient, new(SquareEdge.LeastS, m, n));
        double division = RayBounds.DivisionUnits * FloatingPoint.Unit * Size(net).X;
        for (int j = 0; j <= n; j++)
        {
            Rational[] powers = CurveForms.BernsteinToPower(Lane([.. multiple.Where((_, k) => k % (n + 1) == j)], 0));
            Rational[] exact = CurveForms.PowerToBernstein<Rational>([.. powers.Skip(1).Select(c => c / m), 0]);
            for (int i = 0; i <= m; i++)
                tightness.Within(division, Exact(quotient[i * (n + 1) + j].X) - exact[i]);
        }
    }

    private static void CheckMix<TNet>(Double4[] net, Double4 own, Double4 other, Tightness tightness)
        where TNet : struct, INetKernel
    {
        var mixed = new Double4[net.Length];
        default(TNet).Mix(net, own, other, mixed);
        double unit = FloatingPoint.Unit * Size(net).XYZ.XY.MaxNorm;
        double error = RayBounds.NetUnits(net.Length, changesBasis: false) * unit;
        double mix = RayBounds.Mixed(error, own, other).X - (error + 3 * unit) * (Math.Abs(own.X) + Math.Abs(other.X));
        for (int k = 0; k < net.Length; k++)
            tightness.Within(
                mix,
                Exact(mixed[k].X) - Exact(own.X) * Exact(net[k].X) - Exact(other.X) * Exact(net[k].Y)
            );
    }

    private static void CheckValues<TNet>(Double4[] net, double s, double t, Tightness tightness)
        where TNet : struct, INetKernel
    {
        (int m, int n) = (default(TNet).DegreeU, default(TNet).DegreeV);
        Rational[] f = Lane(net, 0);
        Rational At(Rational u, Rational v, int du, int dv) =>
            Sum(
                new PatchLayout(m, n, false, true)
                    .Basis<Algebra.Rings.Univariate<Rational>>(new(u, du), new(v, dv))
                    .Select(p => p[du + dv]),
                f
            );

        Double4 computed = default(TNet).Evaluate(net, s, t, out Double4 alongU, out Double4 alongV);
        double error = 33 * FloatingPoint.Unit * Size(net).X;
        double value = RayBounds.Value(m, n, error).X - error;
        tightness.Within(value, Exact(computed.X) - At(Exact(s), Exact(t), 0, 0));
        tightness.Within(2 * m * value, Exact(alongU.X) - At(Exact(s), Exact(t), 1, 0));
        tightness.Within(2 * n * value, Exact(alongV.X) - At(Exact(s), Exact(t), 0, 1));

        // Second derivatives are greatest at a corner, and beyond it.
        const double Radius = 1.0 / (1 << 14);
        default(TNet).Evaluate(net, 1, 1, out alongU, out alongV);
        default(TNet).Legs(net, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);
        Double4 slopes = m * Double4.Max(-lowU, highU) + n * Double4.Max(-lowV, highV);
        double variation = RayBounds.Variation(m, n, error, slopes, Radius).X;
        Rational past = Exact(1 + Radius);
        tightness.Within(
            variation,
            Rational.Abs(Exact(alongU.X) - At(past, past, 1, 0)) + Rational.Abs(Exact(alongV.X) - At(past, past, 0, 1))
        );
    }
}
