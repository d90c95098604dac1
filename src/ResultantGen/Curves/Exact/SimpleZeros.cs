using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>Encloses the common zeros of two polynomials inside the unit square without eliminating, if all are simple.</summary>
/// <remarks>
/// A cell is empty if the Bernstein coefficients of one polynomial have one sign. It has at most one zero if no matrix
/// within the bounds of the Jacobian is singular, and then the interval form of Newton's step proves that zero.
/// </remarks>
internal sealed class SimpleZeros
{
    private const int MaxDepth = 24;

    /// <summary>No splitting within the depth takes this down to underflow, so a magnitude of 0 marks an exact zero.</summary>
    private const double LeastMagnitude = 1e-100;

    private readonly BallBivariate _f;
    private readonly BallBivariate _g;
    private readonly IReadOnlyList<CommonZero> _known;
    private readonly List<(Ball S, Ball T)> _zeros = [];
    private readonly int _rows;
    private readonly int _columns;
    private int _budget = 20_000;

    private SimpleZeros(Bivariate f, Bivariate g, IReadOnlyList<CommonZero> known)
    {
        (_f, _g, _known) = (new(f), new(g), known);
        _rows = 1 + Math.Max(1, Math.Max(f.Degree, g.Degree));
        _columns = 1 + Math.Max(1, Math.Max(f.DegreeInT(), g.DegreeInT()));
    }

    /// <summary>The zeros other than some known ones, which must include all on the edges; null if the proof fails.</summary>
    public static List<(Ball S, Ball T)>? Of(Bivariate f, Bivariate g, IReadOnlyList<CommonZero> known)
    {
        var search = new SimpleZeros(f, g, known);
        Double4[] net =
        [
            .. search
                ._f.Bernstein(search._rows, search._columns)
                .Zip(search._g.Bernstein(search._rows, search._columns), (p, q) =>
                    new Double4(p.Center.High, q.Center.High, Magnitude(p), Magnitude(q))
                ),
        ];
        return search.Visit(net, new(0, 1), new(0, 1), 0) ? search._zeros : null;

        static double Magnitude(Ball c) =>
            c.IsZero ? 0 : DeCasteljau.Magnitude(Math.Abs(c.Center.High), c.Radius) + LeastMagnitude;
    }

    /// <summary>Splits every row of a net, and transposes the halves.</summary>
    private static Double4[][] SplitRows(Double4[] net, int length, double fraction)
    {
        Double4[][] halves = [new Double4[net.Length], new Double4[net.Length]];
        Span<Double4> left = stackalloc Double4[length];
        Span<Double4> right = stackalloc Double4[length];
        for (int i = 0, count = net.Length / length; i < count; i++)
        {
            DeCasteljau.Split(net.AsSpan(i * length, length), fraction, left, right);
            for (int j = 0; j < length; j++)
                (halves[0][j * count + i], halves[1][j * count + i]) = (left[j], right[j]);
        }
        return halves;
    }

    /// <summary>Whether one polynomial vanishes nowhere but on the square's edges, the only place for exact zeros.</summary>
    private static bool HasOneSign(Double4[] net, double noise)
    {
        int signs = 0b1111;
        foreach (Double4 c in net)
        {
            Double4 error = noise * Double4.SwapHalves(c);
            int isZero = ~Double4.Greater(error, 0);
            signs &= ((Double4.Greater(c, error) | isZero) & 3) | ((Double4.Greater(-c, error) | isZero) & 3) << 2;
        }
        return signs != 0;
    }

    /// <summary>Each coefficient of the net holds f, g, and their magnitudes.</summary>
    private bool Visit(Double4[] net, Interval s, Interval t, int depth)
    {
        double noise = DeCasteljau.Noise(_rows + _columns, depth);
        if (HasOneSign(net, noise) || HasOnlyZero(net, s, t, noise))
            return true;
        if (depth == MaxDepth || --_budget < 0)
            return false;

        double fraction = Piece.Fraction(s.Start, s.End);
        Double4[][] strips = SplitRows(net, _columns, fraction);
        for (int j = 0; j < 2; j++)
        {
            Double4[][] cells = SplitRows(strips[j], _rows, fraction);
            for (int i = 0; i < 2; i++)
            {
                if (!Visit(cells[i], s.Part(i, fraction), t.Part(j, fraction), depth + 1))
                    return false;
            }
        }
        return true;
    }

    /// <summary>Whether a cell has just one zero, which is known or is now added.</summary>
    private bool HasOnlyZero(Double4[] net, Interval s, Interval t, double noise)
    {
        (Ball fs, Ball gs) = Slopes(net, 1, 0, (_rows - 1) / (s.End - s.Start), noise);
        (Ball ft, Ball gt) = Slopes(net, 0, 1, (_columns - 1) / (t.End - t.Start), noise);
        Ball determinant = fs * gt - ft * gs;
        if (determinant.Sign == 0)
            return false;
        if (_known.Any(zero => s.Contains(zero.S) && t.Contains(zero.T)))
            return true;

        (DoubleDouble x, DoubleDouble y) = ((s.Start + s.End) / 2, (t.Start + t.End) / 2);
        for (int step = 0; step < 10; step++)
        {
            (BallBivariate.Jet f, BallBivariate.Jet g) = (_f.JetAt(new(x), new(y)), _g.JetAt(new(x), new(y)));
            double radius =
                2
                * (Bound(gt * f.Value - ft * g.Value) + Bound(fs * g.Value - gs * f.Value))
                / (Math.Abs(determinant.Center.High) - determinant.RoundedError);
            if (!(radius >= 0 && s.Surrounds(x.High, 0) && t.Surrounds(y.High, 0)))
                return false;
            if (radius < 1e-18 && s.Surrounds(x.High, radius) && t.Surrounds(y.High, radius))
            {
                _zeros.Add((new(x, radius), new(y, radius)));
                return true;
            }

            DoubleDouble area = (f.AlongS * g.AlongT - f.AlongT * g.AlongS).Center;
            x -= (g.AlongT * f.Value - f.AlongT * g.Value).Center / area;
            y -= (f.AlongS * g.Value - g.AlongS * f.Value).Center / area;
        }
        return false;

        static double Bound(Ball value) => Math.Abs(value.Center.High) + value.RoundedError;
    }

    /// <summary>The ranges of both polynomials' derivatives, from the differences of neighbours down or across the net.</summary>
    private (Ball F, Ball G) Slopes(Double4[] net, int down, int across, double scale, double noise)
    {
        (Double4 low, Double4 high) = (double.PositiveInfinity, double.NegativeInfinity);
        for (int i = down; i < _rows; i++)
        for (int j = across; j < _columns; j++)
        {
            (Double4 from, Double4 to) = (net[(i - down) * _columns + j - across], net[i * _columns + j]);
            Double4 error = 2 * noise * Double4.SwapHalves(from + to);
            (low, high) = (Double4.Min(low, to - from - error), Double4.Max(high, to - from + error));
        }

        // The second helping of noise covers the rounding here.
        (Double4 center, Double4 radius) = (scale / 2 * (low + high), scale / 2 * (high - low));
        radius += noise * (Double4.Abs(center) + radius);
        return (new(center.X, radius.X), new(center.Y, radius.Y));
    }

    private readonly record struct Interval(double Start, double End)
    {
        public Interval Part(int index, double fraction) =>
            Start + fraction * (End - Start) is var cut && index == 0 ? new(Start, cut) : new(cut, End);

        public bool Contains(RealRoot root) =>
            root.CompareTo(Dyadic.FromDouble(Start)) >= 0 && root.CompareTo(Dyadic.FromDouble(End)) <= 0;

        /// <summary>Whether a rounded value is inside by over a radius.</summary>
        public bool Surrounds(double value, double radius) =>
            Math.Min(value - Start, End - value) > radius + 2 * FloatingPoint.Unit;
    }
}
