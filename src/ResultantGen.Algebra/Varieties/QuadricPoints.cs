using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>Rational points of a quadric that is no cone.</summary>
internal static class QuadricPoints
{
    private const long Candidates = 300_000;
    private const int MaxSections = 120;

    /// <summary>A few small points, or else one of any size.</summary>
    public static IEnumerable<Integer[]> Points(Hypersurface form)
    {
        if (SmallPoints.Of(form, Candidates).Take(8).ToList() is { Count: > 0 } small)
            return small;

        List<Integer[]> axes = Diagonalize(form, [.. Enumerable.Range(0, form.Variables).Select(form.Unit)]);
        int[] signs = [.. axes.Select(axis => form.Polynomial.At(axis).Sign)];
        if (Array.IndexOf(signs, 0) is >= 0 and var zero)
            return [axes[zero]];
        if (signs.Distinct().Count() == 1)
            throw Obstacles.NoRealPoint();

        // A plane section through a positive and a negative axis has real points, and often rational ones.
        Integer[][] pair = [axes[Array.IndexOf(signs, 1)], axes[Array.IndexOf(signs, -1)]];
        Integer[][] others = [.. axes.Except(pair)];
        var random = new SeededIntegers(1);
        for (int draw = 0; draw < (others.Length == 1 ? 1 : MaxSections); draw++)
        {
            Integer[] Mixed(IReadOnlyList<Integer[]> basis) =>
                Hypersurface.Combine(basis, [.. basis.Select(_ => random.Next())]);
            Integer[][] plane =
                draw < others.Length ? [.. pair, others[draw]]
                : others.Length > 1 && draw % 2 == 0 ? [.. pair, Mixed(others)]
                : [Mixed(pair), .. others.Take(2)];
            if (OnPlane(form, plane) is { } point)
                return [point];
        }
        throw Obstacles.NoRationalPoint("quadric");
    }

    /// <summary>A zero in the span of three orthogonal vectors, or null.</summary>
    private static Integer[]? OnPlane(Hypersurface form, Integer[][] plane)
    {
        Integer[] values = Array.ConvertAll(plane, axis => form.Polynomial.At(axis));
        if (Array.FindIndex(values, value => value.IsZero) is >= 0 and var zero)
            return plane[zero].All(c => c.IsZero) ? null : plane[zero];
        values = Nullspace.Primitive(values);
        return Legendre.Solve(-(values[0] * values[1]).Value, -(values[0] * values[2]).Value) is var (x, y, z)
            ? Hypersurface.Combine(plane, [x, values[0].Value * y, values[0].Value * z])
            : null;
    }

    /// <summary>Gram and Schmidt's orthogonal basis, up to the first vector that is a zero.</summary>
    private static List<Integer[]> Diagonalize(Hypersurface form, List<Integer[]> axes)
    {
        for (int i = 0; i < axes.Count && !form.Polynomial.At(axes[i]).IsZero; i++)
        {
            Integer[] polar = form.GradientAt(axes[i]);
            for (int j = i + 1; j < axes.Count; j++)
                axes[j] = Hypersurface.Combine(
                    [axes[j], axes[i]],
                    [Determinant.Dot<Integer>(polar, axes[i]), -Determinant.Dot<Integer>(polar, axes[j])]
                );
        }
        return axes;
    }
}
