using System.Numerics;

namespace ResultantGen.Equations;

/// <summary>The roots of polynomials up to degree four by their classical formulas, as first guesses.</summary>
internal static class Radicals
{
    public const int MaxDegree = 4;

    /// <summary>Writes the roots of a polynomial, lowest power first. They may be far off, or NaN.</summary>
    /// <returns>Whether they give back the coefficients so nearly that polishing would gain little.</returns>
    public static bool Find(ReadOnlySpan<double> p, Span<Complex> roots)
    {
        double scale = 1 / p[p.Length - 1];
        switch (p.Length - 1)
        {
            case 1:
                roots[0] = -p[0] * scale;
                return true;
            case 2:
                Quadratic(p[1] * scale, p[0] * scale, roots);
                return true;
            case 3:
                return Cubic(p[2] * scale, p[1] * scale, p[0] * scale, roots);
            default:
                return Quartic(p[3] * scale, p[2] * scale, p[1] * scale, p[0] * scale, roots);
        }
    }

    private static bool AddUp(double a, double b, double sum) =>
        Math.Abs(a + b - sum) <= 1e-11 * (Math.Abs(a) + Math.Abs(b));

    private static void Quadratic(double b, double c, Span<Complex> roots)
    {
        double discriminant = 0.25 * b * b - c;
        double half = Math.Sqrt(Math.Abs(discriminant));
        double far = b < 0 ? half - 0.5 * b : -half - 0.5 * b;
        (roots[0], roots[1]) =
            discriminant < 0
                ? (new Complex(-0.5 * b, half), new Complex(-0.5 * b, -half))
                : (far, far == 0 ? 0 : c / far);
    }

    private static bool Cubic(double a, double b, double c, Span<Complex> roots)
    {
        // Dividing a root out is stable from the end of the polynomial that it does not dominate.
        double root = GreatestRoot(a, b, c);
        bool isLarge = Math.Abs(root * root * root) > Math.Abs(c);
        double constant = isLarge ? -c / root : b + root * (a + root);
        double linear = isLarge ? (constant - b) / root : a + root;
        Quadratic(linear, constant, roots);
        roots[2] = root;
        return isLarge ? AddUp(linear, -root, a) : AddUp(-root * constant, 0, c);
    }

    /// <summary>Ferrari's: the quartic is (x² + a x / 2 + y)² - (u x + v)² for a root y of the resolvent.</summary>
    private static bool Quartic(double a, double b, double c, double d, Span<Complex> roots)
    {
        double y = GreatestRoot(-0.5 * b, 0.25 * a * c - d, 0.5 * d * (b - 0.25 * a * a) - 0.125 * c * c);
        (double uu, double vv, double uv) = (0.25 * a * a - b + 2 * y, y * y - d, 0.5 * (a * y - c));

        // The root is taken of the square that lost less to cancellation.
        bool isFirst = uu * (y * y + Math.Abs(d)) > vv * (0.25 * a * a + Math.Abs(b) + 2 * Math.Abs(y));
        double root = Math.Sqrt(Math.Abs(isFirst ? uu : vv));
        (double u, double v) = isFirst ? (root, uv / root) : (uv / root, root);
        Quadratic(0.5 * a - u, y - v, roots);
        Quadratic(0.5 * a + u, y + v, roots.Slice(2));
        return AddUp((y - v) * (y + v), 0, d)
            && AddUp((0.5 * a - u) * (y + v), (0.5 * a + u) * (y - v), c)
            && AddUp((0.5 * a - u) * (0.5 * a + u), 2 * y, b);
    }

    /// <summary>The greatest real root of a monic cubic, by Cardano's formula or Viète's.</summary>
    private static double GreatestRoot(double a, double b, double c)
    {
        double shift = a * (1.0 / 3);
        (double q, double r) = (shift * shift - b * (1.0 / 3), shift * (0.5 * b - shift * shift) - 0.5 * c);
        double discriminant = r * r - q * q * q;
        if (discriminant < 0)
        {
            double radius = Math.Sqrt(q);
            return 2 * radius * Math.Cos(Math.Acos(r / (q * radius)) * (1.0 / 3)) - shift;
        }
        double part = Math.Pow(Math.Abs(r) + Math.Sqrt(discriminant), 1.0 / 3);
        return (r < 0 ? -1 : 1) * (part + q / part) - shift;
    }
}
