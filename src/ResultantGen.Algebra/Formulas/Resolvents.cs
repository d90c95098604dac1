using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>Goldman's resolvents: the conditions on which three cubics share a root.</summary>
/// <remarks>
/// With u_k the coefficients of t^k, the determinants A, B, C, E each leave out one u_k. At a common root they are
/// proportional to 1, -t, t² and -t³.
/// </remarks>
internal static class Resolvents
{
    /// <summary>For three cubics, given as rows of coefficients, the four determinants.</summary>
    public static T[] Determinants<T>(T[][] cubics)
        where T : struct, IRing<T> => [.. Triples(cubics).Select(Determinant.Of)];

    /// <summary>For a space cubic with the rows X, Y, Z and W, each determinant as a plane: its factors of x, y, z and 1.</summary>
    public static T[][] Planes<T>(T[][] curve)
        where T : struct, IRing<T> =>
        [.. Triples(curve).Select(triple => Determinant.Cofactors<T>([.. triple, new T[4]]))];

    /// <summary>One of AC - B², AE - BC and BE - C².</summary>
    public static T Quadric<T>(int index, T a, T b, T c, T e)
        where T : struct, IRing<T> =>
        index == 0 ? a * c - b * b
        : index == 1 ? a * e - b * c
        : b * e - c * c;

    public static T[] Quadrics<T>(T[] d)
        where T : struct, IRing<T> =>
        [.. Enumerable.Range(0, 3).Select(index => Quadric(index, d[0], d[1], d[2], d[3]))];

    /// <summary>The value of a plane at a point.</summary>
    public static T At<T>(T[] plane, T[] point)
        where T : struct, IRing<T> => plane[3] + Determinant.Dot<T>(point, plane);

    private static IEnumerable<T[][]> Triples<T>(T[][] rows) =>
        from omitted in Enumerable.Range(0, 4)
        select Enumerable
            .Range(0, 4)
            .Reverse()
            .Where(k => k != omitted)
            .Select(k => Array.ConvertAll(rows, row => row[k]))
            .ToArray();
}
