using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Splines;

/// <summary>The exact map from the control points of a B-spline to the Bézier points of one of its spans.</summary>
/// <remarks>
/// Rounding each exact value once is what makes neighbours share their ends, periodic curves close, and collapsed
/// edges stay collapsed.
/// </remarks>
internal sealed class Extraction
{
    private static readonly Dyadic s_one = new(BigInteger.One);

    private readonly int _first;

    // The basis functions that live on the span, by their coefficients of t^k (1 - t)^(n - k). They sum to 1, so
    // dividing by the sum of a coefficient over them restores any common factor, and the binomial with it.
    private readonly Dyadic[][] _basis;

    public Extraction(KnotVector knots, int span, int degree)
    {
        Dyadic[] around = Array.ConvertAll(knots.Around(span).ToArray(), Dyadic.FromDouble);
        Dyadic[][] basis =
        [
            [s_one],
        ];
        while (basis.Length <= knots.Degree)
            basis = CoxDeBoor(basis, around);
        for (int n = knots.Degree; n < degree; n++)
            basis = Array.ConvertAll(basis, function => AddProduct(new Dyadic[n + 2], function, s_one, s_one));
        (_first, _basis) = (knots.FirstPoint(span), basis);
    }

    /// <summary>Refuses knots whose segments a type of some degree cannot hold.</summary>
    public static void CheckDegree(KnotVector knots, int degree, string name)
    {
        if (knots is null)
            throw new ArgumentNullException(name);
        if (knots.Degree > degree)
            throw new ArgumentException(
                $"The spline has degree {knots.Degree}, above the declared {degree}. Declare a type of that degree.",
                name
            );
    }

    /// <summary>Bézier point k of the span, from the spline's control points by their index.</summary>
    public WeightedPoint Apply(int k, Func<int, WeightedPoint> points)
    {
        WeightedPoint sum = default;
        for (int i = 0; i < _basis.Length; i++)
        {
            if (!_basis[i][k].IsZero)
                sum = sum.Plus(_basis[i][k], points(_first + i));
        }
        return sum;
    }

    /// <summary>The basis of the next degree, times the product of the recurrence's denominators.</summary>
    private static Dyadic[][] CoxDeBoor(Dyadic[][] basis, Dyadic[] knots)
    {
        (int n, int middle) = (basis.Length, knots.Length / 2);
        (Dyadic start, Dyadic end) = (knots[middle - 1], knots[middle]);
        Dyadic[][] next = [.. Enumerable.Range(0, n + 1).Select(_ => new Dyadic[n + 1])];
        for (int i = 0; i < n; i++)
        {
            (Dyadic left, Dyadic right) = (knots[middle - n + i], knots[middle + i]);
            Dyadic others = s_one;
            for (int j = 0; j < n; j++)
                others = j == i ? others : others * (knots[middle + j] - knots[middle - n + j]);
            AddProduct(next[i], basis[i], others * (right - start), others * (right - end));
            AddProduct(next[i + 1], basis[i], others * (start - left), others * (end - left));
        }
        return next;
    }

    /// <summary>Adds a function times the linear one with given values at 0 and 1.</summary>
    private static Dyadic[] AddProduct(Dyadic[] sum, Dyadic[] function, Dyadic atStart, Dyadic atEnd)
    {
        for (int k = 0; k < function.Length; k++)
            (sum[k], sum[k + 1]) = (sum[k] + atStart * function[k], sum[k + 1] + atEnd * function[k]);
        return sum;
    }
}
