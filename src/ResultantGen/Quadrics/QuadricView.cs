using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Quadrics;

/// <summary>A quadric as one of its smooth points sees it. A conic is a cylinder that is seen only in the plane z = 0.</summary>
/// <param name="Quadric">The equation, scaled so that its quadratic coefficients are about 1.</param>
/// <param name="Eye">The point.</param>
/// <param name="Gradient">The gradient there, which is about as long as the radii of curvature.</param>
internal readonly record struct QuadricView(Quadric3 Quadric, Point3 Eye, Point3 Gradient)
{
    /// <summary>How far off the point may lie beyond rounding, as a part of the gradient's length.</summary>
    private const double Slack = 1e-9;

    /// <summary>Covers the rounding of the coefficients, the point and the sums.</summary>
    private const double Rounding = 16 * FloatingPoint.Unit;

    public static QuadricView Of(in Conic2 conic, Point2 through) =>
        Of(
            new(
                conic.XX,
                conic.XY,
                0,
                conic.YY,
                0,
                0,
                conic.X,
                conic.Y,
                0,
                conic.Constant,
                new(conic.Origin.X, conic.Origin.Y, 0)
            ),
            new(Check.Finite(through, nameof(through)).X, through.Y, 0),
            nameof(conic)
        );

    public static QuadricView Of(in Quadric3 quadric, Point3 through) =>
        Of(quadric, Check.Finite(through, nameof(through)), nameof(quadric));

    /// <summary>Replaces the corners of a caller's window by their directions.</summary>
    public void LookThrough(Span<Point3> window)
    {
        double size = 0;
        foreach (ref Point3 corner in window)
            size = Math.Max(size, (corner = Check.Finite(corner, nameof(window)) - Eye).MaxNorm);
        foreach (ref Point3 corner in window)
            corner *= FloatingPoint.UnitScale(size);

        double spread = window.Length == 2 ? Point3.Cross(window[0], window[1]).SumNorm : 0;
        for (int i = 0; i < 4 && window.Length == 4; i++)
            spread += Math.Abs(Point3.Dot(Point3.Cross(window[i], window[(i + 1) % 4]), window[(i + 2) % 4]));
        if (!(spread > 0))
            throw new ArgumentException(
                "The window is seen edge-on from the point, so it covers nothing. Move a corner or the point.",
                nameof(window)
            );
    }

    /// <summary>Writes directions on which Q keeps well away from zero, so that the weights are positive and alike.</summary>
    public void ChooseWindow(Span<Point3> corners)
    {
        (Point3 normal, Point3 first, Point3 second) = Frame();

        // A conic's arc starts along the tangent, and so at the point. A quadric's tangents all lead back to the point.
        Point3 start = corners.Length == 2 ? first : normal;
        if (corners.Length == 4 && Math.Abs(Polar(normal, normal)) < 0.125)
        {
            for (int i = 0; i < 9; i++)
            {
                Point3 tilted = normal + (i / 3 - 1) * first + (i % 3 - 1) * second;
                start = Math.Abs(Polar(tilted, tilted)) > Math.Abs(Polar(start, start)) ? tilted : start;
            }
        }
        for (double size = 1; size > 0; size /= 2)
        {
            corners[0] = start;
            corners[1] = start + size * (corners.Length == 2 ? normal : first);
            for (int i = 2; i < corners.Length; i++)
                corners[i] = corners[i - 2] + size * second;
            if (IsAlike(corners))
                return;
        }
    }

    private static QuadricView Of(in Quadric3 given, Point3 through, string name)
    {
        double size = Arithmetic.Max(
            Arithmetic.MaxAbs(given.XX, given.XY, given.XZ),
            Arithmetic.MaxAbs(given.YY, given.YZ, given.ZZ)
        );
        Quadric3 q = Map(given, size == 0 ? 1 : FloatingPoint.UnitScale(size), magnitudes: false);
        Quadric3 terms = Map(q, 1, magnitudes: true);
        Point3 local = through - q.Origin;
        Point3 reach = new(Math.Abs(local.X), Math.Abs(local.Y), Math.Abs(local.Z));
        var view = new QuadricView(q, through, GradientOf(q, local));

        double slope = view.Gradient.Length();
        double noise = Rounding * (terms.Evaluate(reach) + slope * through.SumNorm);
        if (!FloatingPoint.IsFinite(noise))
            throw new ArgumentException(
                $"The {name} has a coefficient that is not finite, or terms that overflow at the point.",
                name
            );

        // Only a quadric that is flat in every tangent direction can be made of planes, which spares most the exact test.
        (_, Point3 first, Point3 second) = view.Frame();
        bool isSingular = slope <= Rounding * GradientOf(terms, reach).SumNorm;
        if (
            (
                isSingular
                || Arithmetic.MaxAbs(view.Polar(first, first), view.Polar(first, second), view.Polar(second, second))
                    < 1e-3
            )
            && Rank(given) < 3
        )
            throw new ArgumentException(
                $"The {name} is linear, or a product of linear factors, which may be complex. Treat each factor by itself.",
                name
            );
        if (Math.Abs(q.Evaluate(through)) > noise + Slack * slope * slope)
            throw new ArgumentException(
                $"The point {(name == "conic" ? through.XY : (object)through)} is not on the {name}. Give one that is, such as an intersection with a line.",
                nameof(through)
            );
        return isSingular
            ? throw new ArgumentException(
                $"The point is the apex of the {name}, where no line meets it once more. Give another.",
                nameof(through)
            )
            : view;
    }

    /// <summary>The multiple of an equation, or of its coefficients' magnitudes about the origin 0.</summary>
    private static Quadric3 Map(in Quadric3 q, double scale, bool magnitudes)
    {
        double Of(double c) => scale * (magnitudes ? Math.Abs(c) : c);
        return new(
            Of(q.XX),
            Of(q.XY),
            Of(q.XZ),
            Of(q.YY),
            Of(q.YZ),
            Of(q.ZZ),
            Of(q.X),
            Of(q.Y),
            Of(q.Z),
            Of(q.Constant),
            magnitudes ? default : q.Origin
        );
    }

    private static Point3 GradientOf(in Quadric3 q, Point3 local) => Quadratic(q, local) + new Point3(q.X, q.Y, q.Z);

    /// <summary>The gradient of Q.</summary>
    private static Point3 Quadratic(in Quadric3 q, Point3 d) =>
        new(
            2 * q.XX * d.X + q.XY * d.Y + q.XZ * d.Z,
            q.XY * d.X + 2 * q.YY * d.Y + q.YZ * d.Z,
            q.XZ * d.X + q.YZ * d.Y + 2 * q.ZZ * d.Z
        );

    /// <summary>The exact rank of the equation's symmetric matrix.</summary>
    private static int Rank(in Quadric3 q)
    {
        double[][] entries =
        [
            [q.XX, q.XY, q.XZ, q.X],
            [q.XY, q.YY, q.YZ, q.Y],
            [q.XZ, q.YZ, q.ZZ, q.Z],
            [q.X, q.Y, q.Z, q.Constant],
        ];
        Rational[][] matrix =
        [
            .. entries.Select((row, i) => row.Select((c, j) => Rational.FromDouble(c) * (i == j ? 2 : 1)).ToArray()),
        ];
        return FractionFree.Echelon(matrix, 4, (a, b) => a / b).Rank;
    }

    /// <summary>The symmetric bilinear form of Q.</summary>
    private double Polar(Point3 a, Point3 b) => Point3.Dot(Quadratic(Quadric, a), b) / 2;

    /// <summary>The unit normal and two tangents, of which the first has no z if the normal has none.</summary>
    private (Point3 Normal, Point3 First, Point3 Second) Frame()
    {
        Point3 normal = Gradient.Unit();
        Point3 first = Point3.Cross(normal, Point3.Axis(normal.LeastAxis())).Unit();
        return (normal, first, Point3.Cross(normal, first));
    }

    private bool IsAlike(ReadOnlySpan<Point3> corners)
    {
        double first = Polar(corners[0], corners[0]);
        foreach (Point3 a in corners)
        foreach (Point3 b in corners)
        {
            if (Polar(a, b) / first is not (>= 0.25 and <= 4))
                return false;
        }
        return true;
    }
}
