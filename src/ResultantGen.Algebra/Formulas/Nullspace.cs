using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>The integer vectors that a matrix annihilates.</summary>
internal static class Nullspace
{
    /// <summary>One primitive vector for each column that depends on earlier ones. It is zero past that column.</summary>
    public static IEnumerable<Integer[]> Of(IEnumerable<Integer[]> matrix, int columns)
    {
        Integer[][] rows = [.. matrix.Select(row => row.ToArray())];
        int rank = FractionFree.Echelon(rows, columns, Integer.Over).Rank;
        int[] pivots = [.. rows.Take(rank).Select(row => Array.FindIndex(row, entry => !entry.IsZero))];
        foreach (int free in Enumerable.Range(0, columns).Except(pivots))
        {
            // By Cramer's rule, the last pivot before the column is a denominator of all the other entries.
            var vector = new Integer[columns];
            int last = Array.FindLastIndex(pivots, pivot => pivot < free);
            vector[free] = last < 0 ? new(1) : rows[last][pivots[last]];
            for (int i = last; i >= 0; i--)
                vector[pivots[i]] = Integer.Over(-Determinant.Dot<Integer>(rows[i], vector), rows[i][pivots[i]]);
            yield return Primitive(vector[free].Sign < 0 ? Array.ConvertAll(vector, entry => -entry) : vector);
        }
    }

    /// <summary>The linear relations among some polynomials.</summary>
    public static IEnumerable<Integer[]> Of(IReadOnlyList<Multivariate> polynomials)
    {
        var rows = new Dictionary<Exponents, Integer[]>();
        for (int column = 0; column < polynomials.Count; column++)
            foreach ((Exponents monomial, Integer coefficient) in polynomials[column].Terms)
            {
                if (!rows.TryGetValue(monomial, out Integer[]? row))
                    rows[monomial] = row = new Integer[polynomials.Count];
                row[column] = coefficient;
            }
        return Of(rows.Values, polynomials.Count);
    }

    /// <summary>The positive multiple with coprime entries.</summary>
    public static Integer[] Primitive(Integer[] vector)
    {
        BigInteger content = BigIntegers.Gcd(vector.Select(entry => entry.Value));
        return content <= 1 ? vector : Array.ConvertAll(vector, entry => new Integer(entry.Value / content));
    }
}
