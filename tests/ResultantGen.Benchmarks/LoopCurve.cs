using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;

namespace ResultantGen.Benchmarks;

/// <summary>A Bézier curve of a degree that is known only at run time: the generated formulas as loops, for the same ladder.</summary>
internal struct LoopCurve : IPolygonSource<LoopCurve>, IPolygonKernel<LoopCurve>
{
    private const int Room = 6;

    /// <summary>For each degree, the matrix that takes the points to those of the four parts.</summary>
    private static readonly Double4[][] s_shares = [.. Enumerable.Range(0, Room).Select(Shares)];

    private Points _points;

    public LoopCurve(ReadOnlySpan<Point2> points)
    {
        Degree = points.Length - 1;
        points.CopyTo(_points);
    }

    public int Degree { get; private set; }
    public readonly int Dimension => 2;
    public readonly bool IsRational => false;
    public readonly PolynomialBasis Basis => PolynomialBasis.Bezier;
    public readonly double SplitError => (Degree + 3) * 1.2e-16;
    public readonly Point2 Anchor => _points[0];
    public readonly Point2 First => _points[0];
    public readonly Point2 Chord => _points[Degree] - _points[0];

    public readonly Bounds2 Box
    {
        get
        {
            var box = new Bounds2(First, First);
            for (int i = 1; i <= Degree; i++)
                box = box.Union(new(_points[i], _points[i]));
            return box;
        }
    }

    public readonly Point2 Point(int index) => _points[index];

    public readonly Point3 Coordinates(int index) => new(_points[index].X, _points[index].Y, 0);

    public readonly double Weight(int index) => 1;

    public readonly Bound ControlPolygon(Point2 origin, out LoopCurve polygon)
    {
        (polygon, double size) = (this, 0);
        for (int i = 0; i <= Degree; i++)
            size = Arithmetic.Max(size, Size(polygon._points[i] -= origin));
        return new(1.2e-16 * size, size);
    }

    public readonly Jet JetAt(double t)
    {
        double size = ControlPolygon(Anchor, out LoopCurve level).Size;
        for (int n = Degree; n > 1; n--)
        for (int i = 0; i < n; i++)
            level._points[i] += t * (level._points[i + 1] - level._points[i]);
        (Point2 leg, double error) = (level._points[1] - level.First, 4 * Degree * 1.2e-16 * size);
        return new(level.First + t * leg, error, Degree * leg, 2 * Degree * error, 4 * Degree * Degree * size);
    }

    public readonly PrecisePoint PreciseOffsetAt(double t)
    {
        (DoubleDouble s, DoubleDouble power, DoubleDouble x, DoubleDouble y, double size) = (
            DoubleDouble.Difference(1, t),
            1,
            0,
            0,
            0
        );
        for (int i = 1, binomial = Degree; i <= Degree; binomial = binomial * (Degree - i) / ++i)
        {
            DoubleDouble share = binomial * (power *= t);
            (x, y) = (
                x * s + share * DoubleDouble.Difference(_points[i].X, First.X),
                y * s + share * DoubleDouble.Difference(_points[i].Y, First.Y)
            );
            size = Arithmetic.Max(size, Size(_points[i] - First));
        }
        return new(x, y, 2e-30 * Degree * size);
    }

    public readonly void CopyLegs(Span<Point2> legs)
    {
        for (int i = 0; i < Degree; i++)
            legs[i] = _points[i + 1] - _points[i];
    }

    public readonly void Quarter(Span<Double4> rows)
    {
        Double4[] shares = s_shares[Degree];
        for (int i = 0, k = 0; i <= Degree; i++)
        {
            (Double4 x, Double4 y) = (0, 0);
            for (int j = 0; j <= Degree; j++, k++)
                (x, y) = (Double4.Fma(shares[k], _points[j].X, x), Double4.Fma(shares[k], _points[j].Y, y));
            (rows[i], rows[Degree + 1 + i]) = (x, y);
        }
    }

    public readonly void Repeat(Span<Double4> rows)
    {
        for (int i = 0; i <= Degree; i++)
            (rows[i], rows[Degree + 1 + i]) = (_points[i].X, _points[i].Y);
    }

    public readonly void Pick(ReadOnlySpan<double> rows, out LoopCurve polygon)
    {
        Unsafe.SkipInit(out polygon);
        polygon.Degree = Degree;
        for (int i = 0; i <= Degree; i++)
            polygon._points[i] = new(rows[4 * i], rows[4 * (Degree + 1 + i)]);
    }

    public readonly void Range(ReadOnlySpan<Double4> row, out Double4 low, out Double4 high) =>
        new NetLoops(Degree, 0).Range(row, out low, out high);

    public readonly void Heights(ReadOnlySpan<Double4> rows, Double4 x, Double4 y, out Double4 low, out Double4 high)
    {
        (Double4 least, Double4 most) = (double.MaxValue, double.MinValue);
        for (int i = 0; i <= Degree; i++)
        {
            Double4 height = Double4.Fma(x, rows[i], y * rows[Degree + 1 + i]);
            (least, most) = (Double4.Min(least, height), Double4.Max(most, height));
        }
        (low, high) = (least, most);
    }

    private static double Size(Point2 p) => Arithmetic.MaxAbs(p.X, p.Y);

    private static Double4[] Shares(int degree)
    {
        double[] cuts = CurveForms.QuarterCuts.ToArray();
        (Double4 start, Double4 end) = (
            new(cuts[0], cuts[1], cuts[2], cuts[3]),
            new(cuts[1], cuts[2], cuts[3], cuts[4])
        );
        Double4[] Column(int j) =>
            CurveForms
                .Split(
                    CurveForms
                        .Split<Double4>(
                            [.. Enumerable.Range(0, degree + 1).Select(i => (Double4)(i == j ? 1 : 0))],
                            (a, b) => a + end * (b - a)
                        )
                        .Left,
                    (a, b) => a + start / end * (b - a)
                )
                .Right;
        return
        [
            .. from i in Enumerable.Range(0, degree + 1) from j in Enumerable.Range(0, degree + 1) select Column(j)[i],
        ];
    }

    [InlineArray(Room)]
    private struct Points
    {
        private Point2 _first;
    }
}
