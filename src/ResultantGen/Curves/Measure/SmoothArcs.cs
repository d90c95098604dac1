using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>Cuts a range of a curve, from left to right, into arcs on which Gauss's rule is proved accurate.</summary>
/// <remarks>
/// On an arc let N = Σ a_k z^k for z in [-1, 1]. If |a_0| exceeds the sum of the other |a_k| R^k, then N · N has no zero
/// in the disc of radius R: project a null value on the plane of its real and imaginary parts. If W stays within half of
/// W(0) there too, the speed is analytic and at most 18 times its real minimum. The disc of radius 5/4 holds the Bernstein
/// ellipse with ρ = 2, so 24 nodes err by at most (64/45) 2^-46 of that maximum: 3e-13 of the arc's length.
/// Around a cusp the arcs shrink until they are too short to matter.
/// </remarks>
internal ref struct SmoothArcs
{
    private const double Radius = 1.25;

    /// <summary>Weights in a ratio of 1e12 call for 45 levels or so, and a cusp for 25. Only a pole calls for all.</summary>
    private const int MaxDepth = 63;

    private const double Negligible = 1.0 / (1L << 50);

    private static readonly double[]?[] s_toCentred = new double[2 * LocalCurve.MaxDegree][];

    // Three rows of coefficients: the arc in powers of z, the same without zeros at its ends, and the arc being tested.
    // After them comes a row for each depth, which holds the right half that waits there.
    private readonly Span<Double4> _rows;
    private readonly double[] _toCentred;
    private readonly int _length;
    private readonly bool _isRational;
    private ulong _waiting = 1;

    // The depth from which on W has been tame, and the length below which an arc does not count beside that ancestor.
    private int _tameFrom = MaxDepth;
    private double _floor;

    /// <summary>Takes room for <see cref="Size"/> coefficients, and a range with 0 ≤ t0 &lt; t1 ≤ 1.</summary>
    public SmoothArcs(scoped in Hodograph hodograph, double t0, double t1, Span<Double4> room)
    {
        _rows = Double4.Align(room);
        (_length, _isRational) = (hodograph.Bernstein.Length, hodograph.IsRational);
        _toCentred = s_toCentred[_length] ??= ToCentred(_length);
        hodograph.Bernstein.CopyTo(Row(3));
        Casteljau.Restrict(Row(3), t0, t1);
        (End, Range) = (t0, t1 - t0);
    }

    /// <summary>The parameter at which the current arc ends.</summary>
    public double End { get; private set; }

    /// <summary>Half of the parameter's range on the current arc.</summary>
    public double HalfWidth { get; private set; }

    /// <summary>False for an arc at a cusp, which is only proved to be short.</summary>
    public bool IsSmooth { get; private set; }

    /// <summary>N and W on the current arc, in powers of z.</summary>
    public readonly ReadOnlySpan<Double4> Velocity => Row(0);

    /// <summary>A positive multiple of N on a smooth arc, which is not zero at its ends either.</summary>
    public ReadOnlySpan<Double4> Direction { get; private set; }

    private double Range { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size(in Hodograph hodograph) => (MaxDepth + 4) * hodograph.Bernstein.Length + 1;

    public bool MoveNext()
    {
        if (_waiting == 0)
            return false;
        int depth = Bits.Length(_waiting) - 1;
        _waiting ^= 1UL << depth;
        if (depth <= _tameFrom)
            _tameFrom = MaxDepth;
        Span<Double4> arc = Row(2);
        Span<Double4> waiting = Row(3 + depth);
        for (int i = 0; i < arc.Length; i++)
            arc[i] = waiting[i];

        for (HalfWidth = Range * FloatingPoint.ScaleB(0.5, -depth); !Accepts(arc, depth); HalfWidth /= 2)
        {
            if (++depth == MaxDepth)
                throw new NotSupportedException("The curve has a pole in this range, or weights in too great a ratio.");
            Casteljau.Halve(arc, Row(3 + depth));
            _waiting |= 1UL << depth;
        }
        End += 2 * HalfWidth;
        return true;
    }

    /// <summary>The matrix from Bernstein coefficients to those of the powers of z = 2t - 1, by rows.</summary>
    private static double[] ToCentred(int length)
    {
        IEnumerable<int> indices = Enumerable.Range(0, length);
        Double4[][] columns =
        [
            .. indices.Select(i =>
                CurveForms.BernsteinToCentred<Double4>([.. indices.Select(j => (Double4)(i == j ? 1 : 0))])
            ),
        ];
        return [.. indices.SelectMany(k => columns.Select(column => column[k].X))];
    }

    /// <summary>|a_0|, and the sum of the other |a_k| R^k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Constant, double Others) Norms(ReadOnlySpan<Double4> centred)
    {
        double others = 0;
        for (int k = centred.Length - 1; k > 0; k--)
            others = Radius * (others + Norm(centred[k]));
        return (Norm(centred[0]), others);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Norm(Double4 a) => Math.Sqrt(Point3.Dot(a.XYZ, a.XYZ));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StandsStill(Double4 a) => (Double4.Greater(Double4.Abs(a), 0) & 7) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Span<Double4> Row(int index) => _rows.Slice(index * _length, _length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accepts(scoped ReadOnlySpan<Double4> bernstein, int depth)
    {
        Span<Double4> centred = Row(0);
        for (int k = 0, entry = 0; k < centred.Length; k++)
        {
            Double4 sum = 0;
            foreach (Double4 coefficient in bernstein)
                sum = Double4.Fma(_toCentred[entry++], coefficient, sum);
            centred[k] = sum;
        }
        if (_isRational && !IsTame(centred))
            return false;

        (double constant, double others) = Norms(centred);
        double size = HalfWidth * (constant + others) / (_isRational ? centred[0].W * centred[0].W : 1);
        if (depth < _tameFrom)
            (_tameFrom, _floor) = (depth, Negligible * size);
        Direction = centred;
        if (StandsStill(bernstein[0]) || StandsStill(bernstein[bernstein.Length - 1]))
            (constant, others) = Norms(Direction = WithoutEndZeros(bernstein));
        IsSmooth = others < constant;
        return IsSmooth || size <= _floor;
    }

    private static bool IsTame(ReadOnlySpan<Double4> centred)
    {
        double others = 0;
        for (int k = centred.Length - 1; k > 0; k--)
            others = Radius * (others + Math.Abs(centred[k].W));
        return 2 * others < Math.Abs(centred[0].W);
    }

    /// <summary>Divides out 1 + z and 1 - z for retracted handles. They keep their signs, so the speed has no kink.</summary>
    private readonly Span<Double4> WithoutEndZeros(scoped ReadOnlySpan<Double4> bernstein)
    {
        Span<Double4> quotient = Row(1);
        Velocity.CopyTo(quotient);
        for (int slope = 1; slope >= -1; slope -= 2)
        for (int i = slope > 0 ? 0 : _length - 1; quotient.Length > 1 && StandsStill(bernstein[i]); i += slope)
        {
            quotient = quotient.Slice(0, quotient.Length - 1);
            for (int k = 1; k < quotient.Length; k++)
                quotient[k] -= slope * quotient[k - 1];
        }
        return quotient;
    }
}
