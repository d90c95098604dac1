using ResultantGen.CompilerServices;

namespace ResultantGen.Splines;

/// <summary>Cubic splines through given points, as B-splines with triple knots, whose control points are the Bézier points.</summary>
internal static class CubicInterpolation
{
    /// <summary>The Bézier point next to an end, for a segment that extends a signed step of the parameter from it.</summary>
    public static Point3 Handle(Point3 end, Point3 derivative, double step) =>
        end + step * derivative / 3 is { IsFinite: true } handle ? handle : throw TooLarge();

    /// <summary>The step of the Catmull-Rom parameter along a segment.</summary>
    public static double Step(Point3 from, Point3 to, double alpha, string name)
    {
        if (alpha is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(alpha), alpha, "The exponent must lie in [0, 1].");
        return Spacing(from, to, alpha) is > 0 and var step
            ? step
            : throw new ArgumentException(
                FormattableString.Invariant(
                    $"The point with x = {to.X:R} and y = {to.Y:R} follows itself. Remove one, or use alpha = 0."
                ),
                name
            );
    }

    /// <summary>The derivative at the middle point of the parabola through three. Beside a step of 0, it is the other chord's.</summary>
    public static Point3 Slope(Point3 before, Point3 point, Point3 after, double alpha)
    {
        (double left, double right) = (Spacing(before, point, alpha), Spacing(point, after, alpha));
        (Point3 arriving, Point3 leaving) = ((point - before) / left, (after - point) / right);
        Point3 slope =
            left == 0 ? leaving
            : right == 0 ? arriving
            : right / (left + right) * arriving + left / (left + right) * leaving;
        return slope.IsFinite ? slope : throw TooLarge();
    }

    public static SplineNet Hermite(Point3[] points, Point3[] derivatives, double[] parameters)
    {
        CheckPoints(points);
        Check.Count(derivatives.Length, points.Length, nameof(derivatives));
        Check.Count(parameters.Length, points.Length, nameof(parameters));
        Array.ForEach(parameters, parameter => Check.Finite(parameter, nameof(parameters)));
        List<Point3> net = [points[0]];
        for (int i = 1; i < points.Length; i++)
        {
            double step = parameters[i] - parameters[i - 1];
            if (!(step > 0))
                throw new ArgumentException($"Parameter {i} must be above the one before it.", nameof(parameters));
            net.AddRange([
                Handle(points[i - 1], derivatives[i - 1], step),
                Handle(points[i], derivatives[i], -step),
                points[i],
            ]);
        }
        double[] knots =
        [
            parameters[0],
            .. parameters.SelectMany(u => Enumerable.Repeat(u, 3)),
            parameters[parameters.Length - 1],
        ];
        return new([.. net], null, new(3, knots));
    }

    public static SplineNet CatmullRom(Point3[] points, double alpha, bool closed)
    {
        CheckPoints(points);
        Point3[] path = closed && points[0] != points[points.Length - 1] ? [.. points, points[0]] : points;
        int last = path.Length - 1;
        var parameters = new double[path.Length];
        for (int i = 1; i <= last; i++)
        {
            parameters[i] = parameters[i - 1] + Step(path[i - 1], path[i], alpha, nameof(points));
            if (parameters[i] == parameters[i - 1])
                throw new ArgumentException($"Point {i} is too near the one before it. Remove one.", nameof(points));
        }

        Point3 Chord(int i) => (path[i + 1] - path[i]) / (parameters[i + 1] - parameters[i]);
        Point3 Derivative(int i) =>
            i > 0 && i < last ? Slope(path[i - 1], path[i], path[i + 1], alpha)
            : closed ? Slope(path[last - 1], path[0], path[1], alpha)
            : Chord(Math.Min(i, last - 1));
        return Hermite(path, [.. Enumerable.Range(0, path.Length).Select(Derivative)], parameters);
    }

    private static double Spacing(Point3 from, Point3 to, double alpha) =>
        (to - from).IsFinite ? Math.Pow(Point3.Distance(from, to), alpha) : throw TooLarge();

    private static OverflowException TooLarge() => new("A control point or a derivative is too large for a double.");

    private static void CheckPoints(Point3[] points)
    {
        if (points.Length < 2)
            throw new ArgumentException($"A spline needs at least 2 points, not {points.Length}.", nameof(points));
    }
}
