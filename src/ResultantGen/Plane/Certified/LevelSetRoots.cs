using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>The floating-point rungs for a curve against a line, a ray or an implicit curve.</summary>
internal static class LevelSetRoots
{
    [SkipLocalsInit]
    public static bool TryLine<TCurve, TBernstein>(ref TCurve curve, in Line2 line, bool isRay, ref HitList hits)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double>
    {
        hits.Clear();
        Span<double> heights = stackalloc double[LocalCurve.MaxDegree + 1];
        Span<RootBracket> brackets = stackalloc RootBracket[LocalCurve.MaxDegree];
        heights = heights.Slice(0, curve.Degree + 1);
        double noise = BernsteinRoots.Noise<double>(curve.Degree, curve.Heights(line.Origin, line.Direction, heights));
        int count = BernsteinRoots.Isolate<double, TBernstein>(default, heights, noise, brackets);

        var motion = new LineMotion(line);
        foreach (ref RootBracket bracket in brackets.Slice(0, Math.Max(count, 0)))
        {
            double s = BernsteinRoots.Refine<double, TBernstein>(default, heights, bracket, 1e-7, out _);
            Point2 offset = curve.Anchor - line.Origin + curve.JetAt(s).Offset;
            double t = Point2.Dot(offset, line.Direction) / Point2.Dot(line.Direction, line.Direction);
            if (
                !NewtonRoot.TryFind(ref curve, ref motion, s, t, out NewtonRoot root)
                || !NewtonRoot.IsBetween(root.S, bracket.Lower, bracket.Upper)
            )
                return false;
            if (!isRay || NewtonRoot.IsBetween(root.T, 0, double.MaxValue))
                hits.Add(root.Hit);
            else if (!NewtonRoot.IsBetween(-root.T, 0, double.MaxValue))
                return false;
        }
        return count >= 0;
    }

    /// <summary>The hits on f = 0 in double-double, for graded coefficients in the curve's frame; -1 if undecided.</summary>
    public static int TryImplicit(LocalCurve curve, ReadOnlySpan<Ball> graded, int degree, Span<ImplicitHit> hits)
    {
        Span<Ball> form = stackalloc Ball[degree * curve.Degree + 1];
        Substitute(curve, graded, degree, form);
        return TryForm(curve, form, hits);
    }

    /// <summary>The hits at the roots of a binary form along a curve, which it overwrites; -1 if undecided.</summary>
    public static int TryForm(LocalCurve curve, Span<Ball> form, Span<ImplicitHit> hits)
    {
        Ladder.LastRung = Rung.DoubleDouble;
        var kernel = new BernsteinLoops(form.Length - 1);
        Span<DoubleDouble> values = stackalloc DoubleDouble[form.Length];
        Span<RootBracket> brackets = stackalloc RootBracket[kernel.Degree];
        Ball.FormToBernstein(form);

        double noise = BernsteinRoots.Noise<DoubleDouble>(kernel.Degree, Ball.Separate(form, values));
        int count = curve.HasHull
            ? BernsteinRoots.Isolate<DoubleDouble, BernsteinLoops>(kernel, values, noise, brackets)
            : -1;
        Check.Room(hits.Length, count, nameof(hits));
        for (int i = 0; i < count; i++)
        {
            bool found = BernsteinRoots.TryEnclose<DoubleDouble, BernsteinLoops>(
                kernel,
                values,
                brackets[i],
                noise,
                out double s,
                out double radius
            );
            if (!found || radius > 7 * FloatingPoint.Unit || !NewtonRoot.IsBetween(s, 0, 1))
                return -1;
            hits[i] = new(s, HitKind.Transversal, brackets[i].Rises ? Crossing.RightToLeft : Crossing.LeftToRight);
        }
        return count;
    }

    /// <summary>Writes the form of W^degree f(X / W, Y / W), by Horner's rule in place so as not to allocate.</summary>
    private static void Substitute(LocalCurve curve, ReadOnlySpan<Ball> graded, int degree, Span<Ball> result)
    {
        int n = curve.Degree;
        ReadOnlySpan<Ball> x = LocalCurve.ToForm(curve.X, stackalloc Ball[n + 1]);
        ReadOnlySpan<Ball> y = LocalCurve.ToForm(curve.Y, stackalloc Ball[n + 1]);
        ReadOnlySpan<Ball> w = LocalCurve.ToForm(curve.W, stackalloc Ball[n + 1]);
        Span<Ball> row = stackalloc Ball[result.Length];
        Span<Ball> weight = stackalloc Ball[result.Length];
        result.Clear();
        for (int j = degree; j >= 0; j--)
        {
            (row[0], weight[0]) = (graded[PlaneElimination.GradedIndex(degree - j, j)], new Ball(1));
            for (int k = 1; k <= degree - j; k++)
            {
                MultiplyBy(x, row.Slice(0, k * n + 1));
                MultiplyBy(w, weight.Slice(0, k * n + 1));
                Coefficients.AddProduct(
                    graded.Slice(PlaneElimination.GradedIndex(degree - j - k, j), 1),
                    weight.Slice(0, k * n + 1),
                    row
                );
            }
            Span<Ball> sum = result.Slice(0, (degree - j) * n + 1);
            if (j < degree)
                MultiplyBy(y, sum);
            for (int i = 0; i < sum.Length; i++)
                sum[i] = sum[i] + row[i];
        }
    }

    /// <summary>Multiplies the start of a span by a factor, so that the product fills it.</summary>
    private static void MultiplyBy(ReadOnlySpan<Ball> factor, Span<Ball> product)
    {
        Span<Ball> original = stackalloc Ball[product.Length - factor.Length + 1];
        product.Slice(0, original.Length).CopyTo(original);
        product.Clear();
        Coefficients.AddProduct(factor, original, product);
    }
}
