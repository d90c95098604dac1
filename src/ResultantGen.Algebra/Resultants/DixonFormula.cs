using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>Dixon's matrix of three polynomials of bidegree (m, n), with s^i t^j at index i (n + 1) + j.</summary>
/// <remarks>
/// With h the row of the three, it holds the coefficients of det[h(s, t); h(a, t); h(a, b)] / ((s - a)(t - b)): those of
/// a^k b^l in row k n + l, and of s^i t^j in column 2 n i + j. Each is a sum of 3×3 determinants of coefficients.
/// </remarks>
internal sealed class DixonFormula : ResultantFormula
{
    private readonly int _m;
    private readonly int _n;

    public DixonFormula(int m, int n)
    {
        (_m, _n, Size) = (m, n, CheckSize(2.0 * m * n));
        Exponents[] support =
        [
            .. Enumerable.Range(0, (m + 1) * (n + 1)).Select(k => new Exponents(k / (n + 1), k % (n + 1))),
        ];
        Supports = [support, support, support];
    }

    public override Exponents[][] Supports { get; }

    public override int Size { get; }

    public override string Description => $"the {Size}×{Size} Dixon matrix";

    /// <summary>The indices of each bracket, ascending, with how often it enters each cell.</summary>
    private List<KeyValuePair<(int P, int Q, int R, int Row, int Column), int>> Brackets =>
        field ??= [.. CountBrackets().Where(entry => entry.Value != 0)];

    public override long DegreeIn(int polynomial) => Size;

    public override T[][] Matrix<T>(T[][] coefficients)
    {
        Homogeneous<T>[] h =
        [
            .. Supports[0]
                .Select((_, k) => new Homogeneous<T>(coefficients[0][k], coefficients[1][k], coefficients[2][k])),
        ];
        var brackets = new Dictionary<(int, int, int), T>();
        T[][] matrix = [.. Enumerable.Range(0, Size).Select(_ => new T[Size])];
        Work.Spend(Brackets.Count);
        foreach (KeyValuePair<(int P, int Q, int R, int Row, int Column), int> entry in Brackets)
        {
            (int p, int q, int r, int row, int column) = entry.Key;
            if (!brackets.TryGetValue((p, q, r), out T bracket))
                brackets[(p, q, r)] = bracket = h[p].Dot(h[q].Cross(h[r]));
            matrix[row][column] = matrix[row][column] + entry.Value * bracket;
        }
        return matrix;
    }

    /// <summary>Expands -det[(h(s, t) - h(a, t)) / (s - a); h(a, t); (h(a, t) - h(a, b)) / (t - b)] term by term.</summary>
    private Dictionary<(int P, int Q, int R, int Row, int Column), int> CountBrackets()
    {
        Exponents[] support = Supports[0];
        var counts = new Dictionary<(int, int, int, int, int), int>();
        for (int p = 0; p < support.Length; p++)
        for (int q = 0; q < support.Length; q++)
        for (int r = 0; r < support.Length; r++)
        {
            int sign = -Math.Sign(q - p) * Math.Sign(r - q) * Math.Sign(r - p);
            (int least, int greatest) = (Math.Min(p, Math.Min(q, r)), Math.Max(p, Math.Max(q, r)));
            Work.Spend(1 + support[p][0] * support[r][1]);
            for (int s = 0; s < support[p][0] && sign != 0; s++)
            for (int b = 0; b < support[r][1]; b++)
            {
                // Terms past these degrees cancel.
                int a = support[p][0] - 1 - s + support[q][0] + support[r][0];
                int t = support[p][1] + support[q][1] + support[r][1] - 1 - b;
                var key = (least, p + q + r - least - greatest, greatest, a * _n + b, 2 * _n * s + t);
                if (a < 2 * _m && t < 2 * _n)
                    counts[key] = (counts.TryGetValue(key, out int count) ? count : 0) + sign;
            }
        }
        return counts;
    }
}
