using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The gap A(x, y) - B(z, w) between two whole parts, and its local minima.</summary>
internal readonly struct SubNetPair(SubNet first, SubNet second)
{
    private const double LeastDamping = 1e-13;

    public SubNet First { get; } = first;

    public SubNet Second { get; } = second;

    /// <summary>The greatest parameters; those that a curve or a point lacks stay 0.</summary>
    public Double4 Top => High(First, Second);

    public static Double4 Low(SubNet a, SubNet b) => new(a.Box.U, a.Box.V, b.Box.U, b.Box.V);

    public static Double4 High(SubNet a, SubNet b) =>
        Low(a, b) + new Double4(a.Box.Width, a.Box.Height, b.Box.Width, b.Box.Height);

    public static Double4 Clamp(Double4 x, Double4 low, Double4 high) => Double4.Min(Double4.Max(x, low), high);

    public Point3 OnFirst(Double4 x) => First.Evaluate(x.X, x.Y, out _, out _);

    public Point3 OnSecond(Double4 x) => Second.Evaluate(x.Z, x.W, out _, out _);

    public Point3 Gap(Double4 x) => OnFirst(x) - OnSecond(x);

    /// <summary>The gap and its four partial derivatives.</summary>
    public Point3 Gap(Double4 x, Span<Point3> columns)
    {
        Point3 gap =
            First.Evaluate(x.X, x.Y, out columns[0], out columns[1])
            - Second.Evaluate(x.Z, x.W, out Point3 s, out Point3 t);
        (columns[2], columns[3]) = (-s, -t);
        return gap;
    }

    /// <summary>Whether the gap stays within a distance along a straight line of parameters.</summary>
    public bool Connects(Double4 from, Double4 to, double distance)
    {
        const int Steps = 7;
        for (int i = 1; i < Steps; i++)
        {
            if (!(Gap(from + (double)i / Steps * (to - from)).Length() <= distance))
                return false;
        }
        return true;
    }

    /// <summary>Moves to a local minimum with one parameter held at its value, and returns the distance.</summary>
    public double DescendHolding(int lane, ref Double4 x) =>
        Descend(ref x, default(Double4).With(lane, x[lane]), Top.With(lane, x[lane])).Length();

    /// <summary>Moves to a local minimum within a box, by Levenberg and Marquardt's method, and returns the gap.</summary>
    public Point3 Descend(ref Double4 x, Double4 low, Double4 high)
    {
        Span<Point3> columns = stackalloc Point3[4];
        Span<Point3> nextColumns = stackalloc Point3[4];
        Span<double> hessian = stackalloc double[16];
        Point3 gap = Gap(x, columns);
        double damping = LeastDamping;
        for (int steps = 0; steps < 80 && damping < 1e6 && gap.IsFinite; steps++)
        {
            Double4 slope = Products(columns, gap);
            int free = Double4.Greater(high, low) & ~Blocked(x, -slope, low, high);
            for (int i = 0; i < 4; i++)
            {
                // Gauss and Newton's Hessian is enough where the gap closes quickly. Elsewhere curvature matters.
                Double4 row = Products(columns, columns[i]);
                free &= row[i] > 1e-60 ? ~0 : ~(1 << i);
                if (steps >= 5 && (free >> i & 1) != 0)
                {
                    const double Nudge = 1e-7;
                    Gap(x.With(i, x[i] + Nudge), nextColumns);
                    row += (Products(nextColumns, gap) - slope) * (1 / Nudge);
                }
                for (int j = 0; j < 4; j++)
                    hessian[4 * i + j] = row[j] + (i == j ? damping * Point3.Dot(columns[i], columns[i]) : 0);
            }

            Double4? found = Solve(hessian, -slope, free);
            while (found is { } tried && (Blocked(x, tried, low, high) & free) is not 0 and var blocked)
                found = Solve(hessian, -slope, free &= ~blocked);
            if (found is not { } step)
            {
                damping = Math.Max(10 * damping, 1e-10);
                continue;
            }

            Double4 next = Advance(x, step, low, high);
            Point3 nextGap = Gap(next, nextColumns);
            (double length, double distance) = (step.MaxNorm, gap.Length());

            // Rounding hides the gain of a short step, near a minimum above zero or up to a side of the box, and of any from afar.
            bool isLast = length < (damping < 1e-3 && (x + step - next).MaxNorm == 0 ? 1e-9 : 1e-15);
            if (
                nextGap.Length()
                < distance + ((next - x).MaxNorm < 1e-6 || distance > 1e3 ? 8 * FloatingPoint.Unit * (1 + distance) : 0)
            )
            {
                (x, gap, damping) = (next, nextGap, Math.Max(damping / 30, LeastDamping));
                nextColumns.CopyTo(columns);
            }
            else
                (damping, isLast) = (Math.Max(10 * damping, 1e-6), isLast || distance < 8 * FloatingPoint.Unit);
            if (isLast)
                break;
        }
        return gap;
    }

    private static Double4 Products(ReadOnlySpan<Point3> columns, Point3 p) =>
        new(Point3.Dot(columns[0], p), Point3.Dot(columns[1], p), Point3.Dot(columns[2], p), Point3.Dot(columns[3], p));

    /// <summary>A bit for each parameter that a step would push out through the side on which it lies.</summary>
    private static int Blocked(Double4 x, Double4 step, Double4 low, Double4 high) =>
        (~Double4.Greater(x, low) & Double4.Greater(0, step)) | (~Double4.Greater(high, x) & Double4.Greater(step, 0));

    /// <summary>Takes a step as far as the first side of the box.</summary>
    private static Double4 Advance(Double4 x, Double4 step, Double4 low, Double4 high)
    {
        Double4 room = Clamp(step, low - x, high - x);
        double share = 1;
        for (int i = 0; i < 4; i++)
            share = room[i] == step[i] ? share : Math.Min(share, room[i] / step[i] * (1 + 1e-9) + 1e-15);
        return Clamp(x + share * step, low, high);
    }

    /// <summary>Solves for the free parameters; null unless their block of the matrix is positive definite.</summary>
    private static Double4? Solve(ReadOnlySpan<double> matrix, Double4 right, int free)
    {
        Span<double> a = stackalloc double[16];
        Span<double> b = [0, 0, 0, 0];
        for (int i = 0; i < 4; i++)
        {
            b[i] = (free >> i & 1) == 0 ? 0 : right[i];
            for (int j = 0; j < 4; j++)
                a[4 * i + j] =
                    (free >> i & free >> j & 1) != 0 ? matrix[4 * i + j]
                    : i == j ? 1
                    : 0;
        }
        for (int k = 0; k < 4; k++)
        {
            if (!(a[5 * k] > 0))
                return null;
            for (int i = k + 1; i < 4; i++)
            {
                double factor = a[4 * i + k] / a[5 * k];
                b[i] -= factor * b[k];
                for (int j = k + 1; j < 4; j++)
                    a[4 * i + j] -= factor * a[4 * k + j];
            }
        }
        for (int i = 3; i >= 0; i--)
        {
            for (int j = i + 1; j < 4; j++)
                b[i] -= a[4 * i + j] * b[j];
            b[i] /= a[5 * i];
        }
        return new(b[0], b[1], b[2], b[3]);
    }
}
