using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The splits of tensor patches that are too large to unroll.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PatchSplitting
{
    /// <summary>The parts before and after a value of one parameter, each over the unit square.</summary>
    public static void Split<TPatch>(TPatch patch, bool alongU, double t, out TPatch first, out TPatch second)
        where TPatch : struct, IPatchKernel
    {
        (int row, int count) = (patch.DegreeV + 1, (patch.DegreeU + 1) * (patch.DegreeV + 1));
        (int degree, int stride, int gap) = alongU ? (patch.DegreeU, row, 1) : (patch.DegreeV, 1, row);
        Span<Point3> points = stackalloc Point3[2 * count];
        Span<double> weights = stackalloc double[2 * count];
        Span<Double4> before = stackalloc Double4[degree + 1];
        Span<Double4> after = stackalloc Double4[degree + 1];
        for (int line = 0; line < count / (degree + 1); line++)
        {
            for (int i = 0, k = line * gap; i <= degree; i++, k += stride)
            {
                Point3 point = patch.Coordinates(k);
                after[i] = new(point.X, point.Y, point.Z, patch.Weight(k));
            }
            if (patch.Basis == PolynomialBasis.Bezier)
                SplitPoints(t, before, after);
            else
                SplitPowers(t, before, after);
            for (int i = 0, k = line * gap; i <= degree; i++, k += stride)
            {
                (points[k], weights[k]) = (before[i].XYZ, before[i].W);
                (points[count + k], weights[count + k]) = (after[i].XYZ, after[i].W);
            }
        }
        first = ShapeValues.From<TPatch>(3, points.Slice(0, count), weights.Slice(0, count));
        second = ShapeValues.From<TPatch>(3, points.Slice(count), weights.Slice(count));
    }

    /// <summary>De Casteljau's scheme. Points are blended as they are, and not times their weights, which could overflow.</summary>
    private static void SplitPoints(double t, Span<Double4> before, Span<Double4> after)
    {
        for (int level = 0; level < after.Length; level++)
        {
            before[level] = after[0];
            for (int i = 0; i < after.Length - 1 - level; i++)
            {
                (Double4 a, Double4 b) = (after[i], after[i + 1]);
                double weight = Arithmetic.Lerp(a.W, b.W, t);
                double share = t * b.W / weight;
                after[i] = new(
                    Arithmetic.Lerp(a.X, b.X, share),
                    Arithmetic.Lerp(a.Y, b.Y, share),
                    Arithmetic.Lerp(a.Z, b.Z, share),
                    weight
                );
            }
        }
    }

    /// <summary>The substitutions t x and t + (1 - t) x, the second by Horner's shift.</summary>
    private static void SplitPowers(double t, Span<Double4> before, Span<Double4> after)
    {
        after.CopyTo(before);
        (double power, double copower) = (1, 1);
        for (int level = 0; level < after.Length; level++, power *= t, copower *= 1 - t)
        {
            for (int i = after.Length - 2; i >= level; i--)
                after[i] += t * after[i + 1];
            (before[level], after[level]) = (power * before[level], copower * after[level]);
        }
    }
}
