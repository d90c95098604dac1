using System.ComponentModel;
using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;
using ResultantGen.Numerics;
using ResultantGen.Plane;
using ResultantGen.Space;

namespace ResultantGen.CompilerServices;

/// <summary>The precision ladder behind a space curve's <c>Intersect</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SpaceIntersection
{
    /// <summary>Intersects two curves.</summary>
    public static int Intersect<TA, TShadowA, TPolygonA, TB, TShadowB, TPolygonB>(
        ref TA a,
        ref TB b,
        Span<CurveHit> hits,
        double tolerance
    )
        where TA : struct, ISpaceCurveKernel<TA, TShadowA>
        where TShadowA : struct, IPolygonSource<TPolygonA>
        where TPolygonA : struct, IPolygonKernel<TPolygonA>
        where TB : struct, ISpaceCurveKernel<TB, TShadowB>
        where TShadowB : struct, IPolygonSource<TPolygonB>
        where TPolygonB : struct, IPolygonKernel<TPolygonB>
    {
        Check.Tolerance(tolerance);
        (Bounds3 first, Bounds3 second) = (a.Box, b.Box);
        if (first.IsFartherThan(tolerance, second))
            return 0;
        var list = new HitList(hits);
        Bounds3 both = first.Union(second);
        return
            ShadowHits<TA, TShadowA, TPolygonA, TB, TShadowB, TPolygonB>.TryIntersect(
                ref a,
                ref b,
                isSelf: false,
                both.Max - both.Min,
                tolerance,
                ref list
            )
            || IsCopy<TA, TShadowA, TPolygonA, TB>(ref a, ref b, tolerance, true, ref list)
            || IsCopy<TB, TShadowB, TPolygonB, TA>(ref b, ref a, tolerance, false, ref list)
            ? list.Finish()
            : LastRungs.Intersect(ref a, ref b, tolerance, ref list);
    }

    /// <summary>Intersects a curve with itself.</summary>
    public static int SelfIntersect<TCurve, TShadow, TPolygon>(ref TCurve curve, Span<CurveHit> hits, double tolerance)
        where TCurve : struct, ISpaceCurveKernel<TCurve, TShadow>
        where TShadow : struct, IPolygonSource<TPolygon>
        where TPolygon : struct, IPolygonKernel<TPolygon>
    {
        Check.Tolerance(tolerance);
        var list = new HitList(hits);
        return ShadowHits<TCurve, TShadow, TPolygon, TCurve, TShadow, TPolygon>.TryIntersect(
            ref curve,
            ref curve,
            isSelf: true,
            curve.Box.Max - curve.Box.Min,
            tolerance,
            ref list
        )
            ? list.Finish()
            : LastRungs.SelfIntersect(ref curve, tolerance, ref list);
    }

    /// <summary>Intersects a curve with a plane.</summary>
    public static int Intersect<TCurve>(ref TCurve curve, in Plane3 plane, Span<ImplicitHit> hits)
        where TCurve : struct, ICurveData =>
        Intersect(
            ref curve,
            new(0, 0, 0, 0, 0, 0, plane.Normal.X, plane.Normal.Y, plane.Normal.Z, 0, plane.Origin),
            nameof(plane),
            hits
        );

    /// <summary>Intersects a curve with a quadric.</summary>
    public static int Intersect<TCurve>(ref TCurve curve, in Quadric3 quadric, Span<ImplicitHit> hits)
        where TCurve : struct, ICurveData => Intersect(ref curve, quadric, nameof(quadric), hits);

    private static bool IsCopy<TOuter, TShadow, TPolygon, TInner>(
        ref TOuter outer,
        ref TInner inner,
        double tolerance,
        bool outerIsFirst,
        ref HitList hits
    )
        where TOuter : struct, ISpaceCurveKernel<TOuter, TShadow>
        where TShadow : struct, IPolygonSource<TPolygon>
        where TPolygon : struct, IPolygonKernel<TPolygon>
        where TInner : struct, ICurveKernel<TInner>
    {
        var loops = new HitList([]);
        return Containment.TryFind(ref outer, ref inner, tolerance, outerIsFirst, out CurveHit overlap)
            && ShadowHits<TOuter, TShadow, TPolygon, TOuter, TShadow, TPolygon>.TryIntersect(
                ref outer,
                ref outer,
                isSelf: true,
                outer.Box.Max - outer.Box.Min,
                3 * tolerance,
                ref loops
            )
            && loops.IsEmpty
            && hits.Become(overlap);
    }

    private static int Intersect<TCurve>(ref TCurve curve, in Quadric3 q, string name, Span<ImplicitHit> hits)
        where TCurve : struct, ICurveData
    {
        // The factors of the products of x, y, z and w, two at a time.
        ReadOnlySpan<double> factors = [q.XX, q.XY, q.XZ, q.X, q.YY, q.YZ, q.Y, q.ZZ, q.Z, q.Constant];
        bool isEquation = false;
        for (int k = 0; k < factors.Length; k++)
            isEquation |= Check.Finite(factors[k], name) != 0 && k < factors.Length - 1;
        if (!isEquation)
            throw new ArgumentException("The equation needs a coefficient other than its constant.", name);

        var frame = new Frame(Check.Finite(q.Origin, name), 1);
        LocalCurve local = Workspace.Current.First.Load(ref curve, frame);
        int length = curve.Degree + 1;
        Span<Ball> form = stackalloc Ball[2 * length - 1];
        Span<Ball> sum = stackalloc Ball[length];
        Span<Ball> row = stackalloc Ball[length];
        for (int i = 0, k = 0; i < 4; i++)
        {
            sum.Clear();
            for (int j = i; j < 4; j++)
                Coefficients.AddProduct([new Ball(factors[k++])], local.Row(j), sum);
            Coefficients.AddProduct<Ball>(LocalCurve.ToForm(sum, sum), LocalCurve.ToForm(local.Row(i), row), form);
        }
        return LevelSetRoots.TryForm(local, form, hits) is >= 0 and var count
            ? count
            : ExactLevelSet.Write(ExactCurve.Of(ref curve).InFrame(frame), Equation(factors.ToArray()), hits);
    }

    private static Multivariate Equation(double[] factors)
    {
        IEnumerable<Exponents> monomials = Exponents.OfDegree(4, 2).Select(monomial => monomial.Take(3));
        IntegerPolynomial integers = IntegerPolynomials.ClearDenominators(
            new Univariate<Dyadic>(Array.ConvertAll(factors, Dyadic.FromDouble))
        )[0];
        return Multivariate.Of(monomials.Select((monomial, k) => (monomial, integers[k])));
    }
}
