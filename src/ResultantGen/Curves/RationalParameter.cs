using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>Proves in doubles that a point is exactly on a curve.</summary>
/// <remarks>
/// At a simple point the parameter is a rational function of the coordinates, so it is rational, and on a grid its
/// denominator is small. It is guessed from the inversion formula, and checked by an evaluation that does not round.
/// </remarks>
internal static class RationalParameter
{
    /// <summary>A point of a conic with a greater denominator needs most of the bits of a double.</summary>
    private const double MaxDenominator = 1 << 20;

    /// <summary>Finds a parameter of the point, in [0, 1] or outside. False proves nothing.</summary>
    public static bool TryFind<TCurve>(ref TCurve curve, Point3 point, in Inversion inversion, out double t)
        where TCurve : struct, ICurveData
    {
        t = point == curve.Coordinates(0) ? 0 : 1;
        if (curve.Basis == PolynomialBasis.Bezier && point == curve.Coordinates((int)t * curve.Degree))
            return true;

        // The convergents p / q of the continued fraction.
        (double guess, double radius) = (inversion.Parameter, 2 * inversion.Radius);
        (double rest, double p, double q, double lastP, double lastQ) = (guess, 1, 0, 0, 1);
        while (radius < 1 / MaxDenominator && Math.Abs(p) + Math.Abs(q) < MaxDenominator)
        {
            if (Math.Abs(guess * q - p) <= radius * Math.Abs(q))
            {
                t = p / q + 0.0;
                return IsAt(ref curve, point, p, q);
            }
            double whole = Math.Round(rest);
            (rest, p, q, lastP, lastQ) = (1 / (rest - whole), whole * p + lastP, whole * q + lastQ, p, q);
        }
        return false;
    }

    /// <summary>Whether the curve is at the point for the parameter p / q, by Horner's rule on its binary forms.</summary>
    private static bool IsAt<TCurve>(ref TCurve curve, Point3 point, double p, double q)
        where TCurve : struct, ICurveData
    {
        bool isBezier = curve.Basis == PolynomialBasis.Bezier;
        (double other, double power, double binomial, double rounding) = (isBezier ? q - p : q, 1, 1, 0);
        (double x, double y, double z, double w) = (0, 0, 0, 0);
        for (int i = 0; i <= curve.Degree; i++)
        {
            double basis = isBezier ? power * binomial : power;
            double weight = isBezier && !curve.IsRational ? basis : Times(basis, curve.Weight(i), ref rounding);
            (Point3 term, double factor) = (curve.Coordinates(i), isBezier ? weight : basis);
            x = Step(x, other, factor, term.X, ref rounding);
            y = Step(y, other, factor, term.Y, ref rounding);
            z = curve.Dimension == 3 ? Step(z, other, factor, term.Z, ref rounding) : 0;
            w = Step(w, other, weight, 1, ref rounding);

            // An integer below 2^53 was not rounded.
            (power, rounding) = (power * p, Math.Abs(basis) < 1L << 53 ? rounding : 1);
            binomial = binomial * (curve.Degree - i) / (i + 1);
        }
        Point3 multiple = new(
            Times(w, point.X, ref rounding),
            Times(w, point.Y, ref rounding),
            Times(w, point.Z, ref rounding)
        );
        return rounding == 0 && w != 0 && multiple == new Point3(x, y, z);
    }

    /// <summary>sum * integer + a * b. What is rounded away is added to the rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Step(double sum, double integer, double a, double b, ref double rounding)
    {
        DoubleDouble product = DoubleDouble.Product(sum, integer);
        DoubleDouble result = DoubleDouble.Sum(product.High, Times(a, b, ref rounding));
        rounding += Math.Abs(product.Low) + Math.Abs(result.Low);
        return result.High;
    }

    /// <summary>A product near underflow counts as rounded, since its error could be lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Times(double a, double b, ref double rounding)
    {
        DoubleDouble product = DoubleDouble.Product(a, b);
        rounding += Math.Abs(product.High) > 1e-250 || a == 0 || b == 0 ? Math.Abs(product.Low) : 1;
        return product.High;
    }
}
