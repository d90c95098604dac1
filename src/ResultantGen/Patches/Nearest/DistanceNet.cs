using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The Bernstein coefficients of |X - p W|² - d² W² over a part of a patch, as functions of a point p and a distance d.</summary>
/// <remarks>That polynomial is negative where the part is nearer than d. For a sphere about p all its coefficients are zero.</remarks>
[SkipLocalsInit]
internal sealed class DistanceNet
{
    private const int Terms = 5;

    // For every four coefficients, those of X · X, of the three of X W and of W². The last one fills any spare lanes.
    private Double4[] _terms = [];
    private Point3 _centre;
    private double _radius;
    private double _heaviest;

    /// <summary>Twice the patch's degrees.</summary>
    public NetLoops Degrees { get; private set; }

    /// <summary>Bounds on the derivatives of the weight, relative to it.</summary>
    public Point2 WeightSlopes { get; private set; }

    /// <summary>The number of coefficients, rounded up to whole vectors.</summary>
    public int Room => (Degrees.Count + 3) & ~3;

    public DistanceNet Load(NetLoops loops, ReadOnlySpan<Double4> net)
    {
        (int m, int n) = (loops.DegreeU, loops.DegreeV);
        Degrees = new(2 * m, 2 * n);
        loops.Range(net, out Double4 low, out Double4 high);
        loops.Legs(net, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);
        double lightest = Math.Min(Math.Abs(low.W), Math.Abs(high.W));
        WeightSlopes =
            new Point2(m * Arithmetic.MaxAbs(lowU.W, highU.W), n * Arithmetic.MaxAbs(lowV.W, highV.W)) / lightest;
        Double4 centre = 0.5 * (net[0] / net[0].W + net[loops.Count - 1] / net[loops.Count - 1].W);
        (_centre, _radius, _heaviest) = (centre.XYZ, 0, Arithmetic.MaxAbs(low.W, high.W));

        // With the binomials taken in, a product is a convolution.
        Span<Double4> form = stackalloc Double4[loops.Count];
        Span<double> inU = Binomials(stackalloc double[m + 1]);
        Span<double> inV = Binomials(stackalloc double[n + 1]);
        for (int k = 0; k < form.Length; k++)
        {
            Double4 offset = net[k] - net[k].W * centre.With(3, 0);
            _radius = Math.Max(_radius, offset.XYZ.SumNorm / Math.Abs(offset.W));
            form[k] = inU[k / (n + 1)] * inV[k % (n + 1)] * offset;
        }

        if (_terms.Length < Terms * Room / 4)
            _terms = new Double4[Terms * Room / 4];
        Span<double> terms = MemoryMarshal.Cast<Double4, double>(_terms.AsSpan());
        inU = Binomials(stackalloc double[2 * m + 1]);
        inV = Binomials(stackalloc double[2 * n + 1]);
        for (int k = 0; k < Room; k++)
        {
            int i = Math.DivRem(Math.Min(k, Degrees.Count - 1), 2 * n + 1, out int j);
            (Double4 squares, Double4 weighted) = (default, default);
            for (int a = Math.Max(0, i - m); a <= Math.Min(i, m); a++)
            for (int b = Math.Max(0, j - n); b <= Math.Min(j, n); b++)
            {
                (Double4 first, Double4 second) = (form[a * (n + 1) + b], form[(i - a) * (n + 1) + j - b]);
                (squares, weighted) = (Double4.Fma(first, second, squares), Double4.Fma(first.W, second, weighted));
            }
            double scale = 1 / (inU[i] * inV[j]);
            Span<double> lane = terms.Slice(Terms * (k & ~3) + (k & 3));
            (lane[0], weighted) = (scale * (squares.X + squares.Y + squares.Z), scale * weighted);
            (lane[4], lane[8], lane[12], lane[16]) = (weighted.X, weighted.Y, weighted.Z, weighted.W);
        }
        return this;
    }

    /// <summary>Writes the coefficients, and returns the least.</summary>
    public double Evaluate(Point3 point, double squaredDistance, Span<double> coefficients)
    {
        Point3 p = point - _centre;
        (Double4 x, Double4 y, Double4 z, Double4 w) = (
            -2 * p.X,
            -2 * p.Y,
            -2 * p.Z,
            Point3.Dot(p, p) - squaredDistance
        );
        Span<Double4> vectors = MemoryMarshal.Cast<double, Double4>(coefficients.Slice(0, Room));
        Double4 least = double.MaxValue;
        for (int k = 0; k < vectors.Length; k++)
        {
            ReadOnlySpan<Double4> t = _terms.AsSpan(Terms * k, Terms);
            vectors[k] = Double4.Fma(x, t[1], Double4.Fma(y, t[2], t[0])) + Double4.Fma(z, t[3], w * t[4]);
            least = Double4.Min(least, vectors[k]);
        }
        least = Double4.Min(least, Double4.SwapPairs(least));
        return Double4.Min(least, Double4.SwapHalves(least)).X;
    }

    /// <summary>The error to expect in a coefficient, if the net's own points err by a rounding.</summary>
    public double Noise(Point3 point, double rounding)
    {
        double farthest = (point - _centre).SumNorm + _radius;
        return _heaviest * _heaviest * farthest * (16 * FloatingPoint.Unit * farthest + rounding);
    }

    private static Span<double> Binomials(Span<double> row)
    {
        for (int k = 0; k < row.Length; k++)
            row[k] = Coefficients.Binomial(row.Length - 1, k);
        return row;
    }
}
