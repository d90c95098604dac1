using System.Numerics;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;

namespace ResultantGen.Plane;

/// <summary>The double point of a cubic.</summary>
/// <remarks>
/// The relation among its terms obeys the recurrence of the quadratic whose roots are the point's parameters. Any other
/// solution of that recurrence combines the terms into the point.
/// </remarks>
internal static class ExactDoublePoint
{
    public static DoublePoint Of(ExactCurve curve)
    {
        Homogeneous<Integer>[] terms = curve.Terms;
        Integer[] q = new Integer[3];
        if (curve.Degree == 3)
            (q[0], q[1], q[2]) = PlaneElimination.DoublePointParameters(terms[0], terms[1], terms[2], terms[3]);
        if (q.All(c => c.IsZero))
            return default;

        Homogeneous<Integer> point = Enumerable
            .Range(0, 4)
            .Select(omitted => Combine(terms, q, omitted))
            .First(p => !p.IsZero);
        if (point.W.IsZero)
            return new(DoublePointKind.AtInfinity);

        var position = new Point2(
            BigIntegers.Quotient(point.X.Value, point.W.Value),
            BigIntegers.Quotient(point.Y.Value, point.W.Value)
        );
        (BigInteger c, BigInteger b, BigInteger a) = (q[0].Value, q[1].Value, q[2].Value);
        BigInteger discriminant = b * b - 4 * a * c;
        if (discriminant.Sign < 0)
            return new(DoublePointKind.Isolated, position);
        if (discriminant.IsZero)
            return new(DoublePointKind.Cusp, position, Ratio(-b, 2 * a), Ratio(-b, 2 * a));

        // The form of the quadratic formula that has no cancellation, with 80 bits behind the point.
        BigInteger sum = -((b << 80) + (b.Sign < 0 ? -1 : 1) * (discriminant << 160).Root(2));
        (double s, double t) = (Ratio(sum, a << 81), Ratio(c << 81, sum));
        return new(DoublePointKind.Node, position, Math.Min(s, t), Math.Max(s, t));
    }

    /// <summary>The combination of the terms by the solution of the recurrence that leaves one of them out.</summary>
    private static Homogeneous<Integer> Combine(Homogeneous<Integer>[] terms, Integer[] q, int omitted)
    {
        T[] Kept<T>(T[] row) => [.. row.Where((_, i) => i != omitted)];
        Integer[] weights = Determinant.Cofactors<Integer>([
            Kept<Integer>([.. q, default]),
            Kept<Integer>([default, .. q]),
            [],
        ]);
        Integer Sum(Func<Homogeneous<Integer>, Integer> part) =>
            Determinant.Dot<Integer>(weights, Kept(terms).Select(part).ToArray());
        return new(Sum(h => h.X), Sum(h => h.Y), Sum(h => h.W));
    }

    private static double Ratio(BigInteger numerator, BigInteger denominator) =>
        denominator.IsZero ? double.PositiveInfinity : BigIntegers.Quotient(numerator, denominator);
}
