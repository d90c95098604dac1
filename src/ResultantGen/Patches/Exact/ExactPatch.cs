using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The patch that some doubles denote: integer polynomials X, Y, Z and W, with u as the outer variable.</summary>
internal sealed class ExactPatch
{
    /// <summary>Past this order, exact elimination takes many seconds.</summary>
    public const int MaxOrder = 50;

    private static readonly Bivariate s_u = Bivariate.Variable;
    private static readonly Bivariate s_v = Bivariates.InT(IntegerPolynomial.Variable);
    private static readonly Bivariate s_one = Ring.Integer<Bivariate>(1);

    private ExactPatch(PatchLayout layout, Bivariate[] rows) => (Layout, Rows) = (layout, rows);

    public PatchLayout Layout { get; }

    public Bivariate[] Rows { get; }

    public Bivariate W => Rows[3];

    /// <summary>How often a general line can meet it, by the degrees that its numbers really have.</summary>
    public int Order => Math.Min(Layout.Order, 2 * Rows.Max(row => row.Degree) * Rows.Max(row => row.DegreeInT()));

    /// <summary>Polynomials that vanish on one edge each, and are positive inside.</summary>
    public Bivariate[] Edges =>
        Layout.IsTriangle ? [s_u, s_v, s_one - s_u - s_v] : [s_u, s_v, s_one - s_u, s_one - s_v];

    public static ExactPatch Of(IPatchKernel patch)
    {
        Ladder.LastRung = Rung.Exact;
        PatchLayout layout = PatchData.Layout(ref patch);
        return new(layout, Combine(layout.Basis(s_u, s_v), Net(patch)));
    }

    /// <summary>The rows X, Y, Z and W of the homogeneous coefficients, in the patch's own basis.</summary>
    public static Dyadic[][] Net(IPatchKernel patch)
    {
        PatchLayout layout = PatchData.Layout(ref patch);
        Dyadic Coefficient(int k, int axis) =>
            axis == 3
                ? Dyadic.FromDouble(patch.Weight(k))
                : Dyadic.FromDouble(patch.Coordinates(k)[axis]) * (layout.IsBezier ? Coefficient(k, 3) : new Dyadic(1));
        return
        [
            .. Enumerable
                .Range(0, 4)
                .Select(axis => Enumerable.Range(0, layout.Count).Select(k => Coefficient(k, axis)).ToArray()),
        ];
    }

    public static Bivariate AlongV(Bivariate p) => p.Map(c => c.Derivative());

    /// <summary>Whether all Bernstein coefficients share a sign, which rules out a zero far sooner than a resultant does.</summary>
    public static bool HasOneSign(Bivariate p)
    {
        Bivariate InForm(Bivariate q)
        {
            IntegerPolynomial[] coefficients = q.ToArray(q.Length);
            Coefficients.PowerToForm<IntegerPolynomial>(coefficients);
            return new(coefficients);
        }
        Bivariate form = InForm(InForm(p).Transpose());
        int[] signs =
        [
            .. form.ToArray(p.DegreeInT() + 1)
                .SelectMany(row => row.ToArray(p.Length))
                .Select(c => c.Value.Sign)
                .Distinct(),
        ];
        return signs is [not 0];
    }

    public static PatchPoint Round(CommonZero zero) => new(ExactCurve.Parameter(zero.S), ExactCurve.Parameter(zero.T));

    /// <summary>The factors of X, Y, Z and W in W (point of the patch - origin), along an axis.</summary>
    public static Dyadic[] Offset(Point3 origin, int axis) =>
        [
            .. Enumerable
                .Range(0, 4)
                .Select(k =>
                    Dyadic.FromDouble(
                        k == 3 ? -origin[axis]
                        : k == axis ? 1
                        : 0
                    )
                ),
        ];

    /// <summary>Combinations of X, Y, Z and W, all times one positive number.</summary>
    public Bivariate[] Combine(params Dyadic[][] factors) => Combine(Rows, factors);

    /// <summary>The patch in local coordinates.</summary>
    public ExactPatch InFrame(Frame frame) =>
        new(
            Layout,
            Combine([
                .. Enumerable
                    .Range(0, 3)
                    .Select(axis =>
                        Array.ConvertAll(Offset(frame.Origin, axis), c => c.Scale(FloatingPoint.Exponent(frame.Scale)))
                    ),
                [default, default, default, new(1)],
            ])
        );

    public RationalSurface ToSurface(CancellationToken cancellation = default)
    {
        if (Order > MaxOrder)
            throw new NotSupportedException(
                $"The implicit polynomial of this patch may have degree {Order}, and the limit is {MaxOrder}, that of degrees (5, 5). Evaluate, rays and the searches need no polynomial."
            );
        string[] parameters = ["u", "v"];
        var order = new VariableOrder([], parameters);
        Polynomial[] rows = Array.ConvertAll(Rows, row => order.Named(row.Map(c => c.InVariable(0)).Flatten()));
        return new(
            rows[0],
            rows[1],
            rows[2],
            rows[3],
            parameters,
            Layout.IsTriangle ? ParameterDomain.Triangle : ParameterDomain.Tensor,
            cancellation
        );
    }

    /// <summary>The irreducible polynomial in local coordinates.</summary>
    public Multivariate Equation(Frame frame, CancellationToken cancellation = default) =>
        new VariableOrder([], "x", "y", "z").Cleared(
            InFrame(frame).ToSurface(cancellation).Implicitize(cancellation).Polynomial
        );

    /// <summary>Whether the derivatives are independent anywhere.</summary>
    public bool IsSurface()
    {
        (Bivariate U, Bivariate V)[] slopes = [.. Rows.Take(3).Select(Slopes)];
        return slopes
            .Where((slope, axis) => !(slope.U * slopes[(axis + 1) % 3].V - slope.V * slopes[(axis + 1) % 3].U).IsZero)
            .Any();
    }

    /// <summary>The numerators of the partial derivatives of p / W.</summary>
    public (Bivariate U, Bivariate V) Slopes(Bivariate p) =>
        (p.Derivative() * W - p * W.Derivative(), AlongV(p) * W - p * AlongV(W));

    /// <summary>The common zeros in the domain of two coprime polynomials, poles included.</summary>
    public IEnumerable<CommonZero> Zeros(Bivariate f, Bivariate g) =>
        CommonZero.InUnitSquare(f, g).Where(zero => !Layout.IsTriangle || zero.Sign(Edges[2]) >= 0);

    /// <summary>Where a polynomial vanishes on those components of a square-free curve on which it does not do so everywhere.</summary>
    public IEnumerable<CommonZero> Cut(Bivariate curve, Bivariate p) =>
        p.IsZero || HasOneSign(p) ? [] : Zeros(curve.Over(Bivariates.Gcd(curve, p)), p);

    /// <summary>Some points on every connected piece that a square-free curve has in the domain.</summary>
    public IEnumerable<CommonZero> Samples(Bivariate curve) =>
        Edges.Append(curve.Derivative()).SelectMany(p => Cut(curve, p));

    /// <summary>Every parameter pair of a point, in order. Only the least one stands for a curve of them.</summary>
    public List<PatchPoint> ParametersOf(Point3 point)
    {
        Bivariate[] gaps = Combine(Offset(point, 0), Offset(point, 1), Offset(point, 2));
        (Bivariate f, Bivariate g, Bivariate rest) = ExactIntersection.Mix(gaps);
        Bivariate common = Bivariates.Gcd(f, g);
        if (common.IsZero)
            return [default];
        IEnumerable<CommonZero> isolated = Zeros(f.Over(common), g.Over(common))
            .Where(zero => zero.Sign(rest) == 0 && zero.Sign(common) != 0);
        return [.. Finite(isolated).Concat(Finite(Samples(SquareFree(common))).Take(1)).OrderBy(p => (p.U, p.V))];

        IEnumerable<PatchPoint> Finite(IEnumerable<CommonZero> zeros) =>
            zeros.Where(zero => zero.Sign(W) != 0).Select(Round).OrderBy(p => (p.U, p.V));
    }

    public static Bivariate SquareFree(Bivariate p) =>
        p.Over(Bivariates.Gcd(Bivariates.Gcd(p, p.Derivative()), AlongV(p)));

    private static Bivariate[] Combine(Bivariate[] polynomials, Dyadic[][] factors) =>
        [
            .. IntegerPolynomials
                .ClearDenominators([.. factors.Select(row => new Univariate<Dyadic>(row))])
                .Select(row => polynomials.Select((p, k) => p.Times(new(row[k]))).Aggregate((a, b) => a + b)),
        ];
}
