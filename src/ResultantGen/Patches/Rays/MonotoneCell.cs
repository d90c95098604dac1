using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

internal enum Verdict
{
    /// <summary>Smaller cells may tell.</summary>
    Unknown,
    Empty,
    Hit,

    /// <summary>Only exact arithmetic can tell.</summary>
    Degenerate,
}

/// <summary>A cell in which every Jacobian of (f, g) has a dominant positive diagonal, and so at most one zero.</summary>
internal ref struct MonotoneCell<TPatch, TNet>
    where TPatch : struct, IPatchKernel
    where TNet : struct, INetKernel
{
    /// <summary>The coefficients Own c + Other SwapPairs(c), where c are those in the ray's frame.</summary>
    public ReadOnlySpan<Double4> Net;
    public Double4 Own,
        Other,
        Error;
    public ParameterBox Box;

    /// <summary>Upper bounds on the magnitudes of all derivatives.</summary>
    public Double4 SlopeU,
        SlopeV;

    /// <summary>Lower bounds on ∂f/∂u and ∂g/∂v.</summary>
    public double LeastF,
        LeastG;

    /// <summary>Half the promised accuracy, as the last Newton step may move a parameter by as much again.</summary>
    private const double Accuracy = 4.9e-11;

    public RayHit Hit { get; private set; }

    public readonly bool IsDominant => LeastF > 0 && 0.9 * LeastF * LeastG > SlopeV.X * SlopeU.Y;

    /// <summary>Newton's method, kept inside the cell.</summary>
    /// <remarks>Either Miranda's theorem encloses the zero, or the iteration comes to rest on an edge from which the step to any zero leads outward.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Verdict Solve(ref TPatch patch, in Ray3 ray, double depth, double speed)
    {
        // This much more covers the rounding of an evaluation.
        Double4 error = 2.4 * Error;
        (double gain, int n) = (1.01 / (LeastF * LeastG - SlopeV.X * SlopeU.Y), default(TNet).DegreeV);
        Double4 mean = 0.25 * (Net[Net.Length - 1] + Net[Net.Length - 1 - n] + (Net[n] + Net[0]));
        (double u, double v) = (Clamp(0.5 - mean.X), Clamp(0.5 - mean.Y));
        for (int steps = 0; steps < 8; steps++)
        {
            Double4 value = default(TNet).Evaluate(Net, u, v, out Double4 alongU, out Double4 alongV);
            (double f, double g) = (value.X, value.Y);
            (double mostF, double mostG) = (Math.Abs(f) + error.X, Math.Abs(g) + error.Y);
            if (
                (
                    (
                        u == 0 ? f
                        : u == 1 ? -f
                        : 0
                    ) - error.X
                ) * LeastG
                    > mostG * SlopeV.X
                || (
                    (
                        v == 0 ? g
                        : v == 1 ? -g
                        : 0
                    ) - error.Y
                ) * LeastF
                    > mostF * SlopeU.Y
            )
                return Verdict.Empty;

            (double du, double dv) = Step(value, alongU, alongV);
            (double radiusU, double radiusV) = (
                gain * (mostF * LeastG + mostG * SlopeV.X),
                gain * (mostG * LeastF + mostF * SlopeU.Y)
            );
            if (
                radiusU * Box.Width + radiusV * Box.Height <= Accuracy
                && Math.Abs(u - 0.5) + radiusU < 0.5
                && Math.Abs(v - 0.5) + radiusV < 0.5
                && Locate(
                    ref patch,
                    u + du,
                    v + dv,
                    value + du * alongU + dv * alongV,
                    error + 2 * (radiusU * SlopeU + radiusV * SlopeV),
                    depth,
                    speed
                )
                    is not Verdict.Unknown
                        and var verdict
            )
                return verdict;
            if (mostF <= 8 * error.X && mostG <= 8 * error.Y)
                return Polish(ref patch, ray, u, v, radiusU + radiusV, depth, speed);

            // On an edge, the other parameter solves its own equation.
            (double nextU, double nextV) = (Clamp(u + du), Clamp(v + dv));
            if (nextU != u + du || nextV != v + dv)
            {
                nextV = Clamp(v - (g + alongU.Y * (nextU - u)) / alongV.Y);
                nextU = Clamp(u - (f + alongV.X * (nextV - v)) / alongU.X);
            }
            (u, v) = (nextU, nextV);
        }
        return Verdict.Unknown;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Clamp(double t) => Arithmetic.Min(Arithmetic.Max(t, 0), 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double U, double V) Step(Double4 value, Double4 alongU, Double4 alongV)
    {
        double reciprocal = 1 / (alongU.X * alongV.Y - alongU.Y * alongV.X);
        return (
            (value.Y * alongV.X - value.X * alongV.Y) * reciprocal,
            (value.X * alongU.Y - value.Y * alongU.X) * reciprocal
        );
    }

    /// <summary>Krawczyk's test with a double-double residual, for a zero that is grazing, or next to an edge or the origin.</summary>
    /// <remarks>Any zero in the cell is within the radius.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Verdict Polish(ref TPatch patch, in Ray3 ray, double u, double v, double radius, double depth, double speed)
    {
        Ladder.LastRung = Rung.DoubleDouble;
        default(TNet).Evaluate(Net, u, v, out Double4 alongU, out Double4 alongV);
        Double4 own = RayFrame.Precisely(
            ref patch,
            ray,
            new Ball(Box.U) + new Ball(DoubleDouble.Product(u, Box.Width)),
            new Ball(Box.V) + new Ball(DoubleDouble.Product(v, Box.Height)),
            out Double4 error
        );
        Double4 value = Own * own + Other * Double4.SwapPairs(own);
        error += 16 * FloatingPoint.Unit * Double4.Abs(own);
        error = Double4.Abs(Own) * error + Double4.Abs(Other) * Double4.SwapPairs(error);

        (double du, double dv) = Step(value, alongU, alongV);
        double gain =
            (Math.Abs(alongU.X) + Math.Abs(alongU.Y) + Math.Abs(alongV.X) + Math.Abs(alongV.Y))
            / Math.Abs(alongU.X * alongV.Y - alongU.Y * alongV.X);
        (double step, double noise) = (Arithmetic.MaxAbs(du, dv), gain * Math.Max(error.X, error.Y));
        radius += 2 * (step + noise);

        // How far the sum of a row of the Jacobian can be from the computed one, within the radius.
        Double4 variation =
            Math.Max(default(TNet).DegreeU, default(TNet).DegreeV) * (12 * Error + 5 * radius * (SlopeU + SlopeV));
        double contraction = gain * Math.Max(variation.X, variation.Y);
        double spread = 1.2 * (contraction * step + noise);
        if (!(contraction < 0.1 && radius < 1e-4 && spread < Accuracy))
            return Verdict.Unknown;

        double inside = Math.Min(Math.Min(u + du, 1 - u - du), Math.Min(v + dv, 1 - v - dv));
        if (Math.Abs(inside) <= 1.01 * spread)
            return Verdict.Degenerate;
        if (inside < 0)
            return Verdict.Empty;
        Double4 change = du * alongU + dv * alongV;
        Double4 drift = variation * (step + spread) + 2 * spread * (SlopeU + SlopeV);
        value += change.With(2, change.Z + depth * change.W);
        error += drift.With(2, drift.Z + Math.Abs(depth) * drift.W);
        return Locate(ref patch, u + du, v + dv, value, error, 0, speed) is not Verdict.Unknown and var verdict
            ? verdict
            : Verdict.Degenerate;
    }

    /// <summary>Makes a zero a hit, unless it is behind the origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Verdict Locate(
        ref TPatch patch,
        double u,
        double v,
        Double4 value,
        Double4 error,
        double depth,
        double speed
    )
    {
        double height = value.Z / value.W;
        double distance = height + depth;
        double spread =
            (error.Z + Math.Abs(height) * error.W) / (Math.Abs(value.W) - error.W)
            + 4 * FloatingPoint.Unit * (Math.Abs(height) + Math.Abs(depth));
        if (!(Math.Abs(value.W) > error.W && Math.Abs(distance) > spread))
            return Verdict.Unknown;
        if (distance < 0)
            return Verdict.Empty;
        PatchPoint point = PatchPoint.FromSquare(Box.U + u * Box.Width, Box.V + v * Box.Height, patch.IsTriangle);
        Hit = new(distance / speed, point.U, point.V, HitKind.Transversal);
        return spread <= 2 * Accuracy * Arithmetic.Max(speed, distance) ? Verdict.Hit : Verdict.Unknown;
    }
}
