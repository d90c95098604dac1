using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Groebner;

/// <summary>The basis in another order from linear dependencies in the quotient ring (Faugère, Gianni, Lazard and Mora).</summary>
internal static class ChangeOfOrder
{
    public static List<OrderedPolynomial> Basis(QuotientRing ring, Comparison<Exponents> order)
    {
        int dimension = ring.Monomials.Count;
        var basis = new List<OrderedPolynomial>();
        var standard = new List<Exponents>();
        var pending = new SortedSet<Exponents>(Comparer<Exponents>.Create(order)) { default };

        // Each row is a normal form, followed by the combination of monomials that has it.
        var rows = new List<(int Pivot, BigInteger[] Entries)>();
        while (pending.Count > 0)
        {
            Exponents monomial = pending.Min;
            pending.Remove(monomial);
            if (basis.Exists(member => member.Leading.Divides(monomial)))
                continue;

            Fractions form = ring.NormalForm(monomial);
            BigInteger[] row = [.. form.Numerators, .. new BigInteger[standard.Count], form.Denominator];
            foreach ((int column, BigInteger[] entries) in rows)
                Eliminate(row, entries, column);

            int pivot = Array.FindIndex(row, 0, dimension, entry => !entry.IsZero);
            if (pivot < 0)
            {
                Multivariate relation = Multivariate.Of(
                    standard.Append(monomial).Select((m, i) => (m, new Integer(row[dimension + i])))
                );
                basis.Add(OrderedPolynomial.Of(relation, order).Reduce([], order).Remainder);
                continue;
            }
            rows.Add((pivot, row));
            standard.Add(monomial);
            pending.UnionWith(Enumerable.Range(0, ring.Variables).Select(v => monomial * Exponents.Power(v)));
        }
        return basis;
    }

    private static void Eliminate(BigInteger[] row, BigInteger[] pivotRow, int column)
    {
        if (row[column].IsZero)
            return;
        BigInteger common = BigInteger.GreatestCommonDivisor(row[column], pivotRow[column]);
        (BigInteger own, BigInteger other) = (pivotRow[column] / common, row[column] / common);
        Work.Spend(row.Length, own.BitLength(), row[column].BitLength());
        for (int i = 0; i < row.Length; i++)
            row[i] = own * row[i] - (i < pivotRow.Length ? other * pivotRow[i] : 0);
        BigInteger content = BigIntegers.Gcd(row);
        for (int i = 0; i < row.Length && !content.IsOne; i++)
            row[i] /= content;
    }
}
