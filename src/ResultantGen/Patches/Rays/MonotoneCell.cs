using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>What a cell holds.</summary>
internal enum Verdict
{
    /// <summary>Smaller cells may tell.</summary>
    Unknown,
    Empty,
    Hit,

    /// <summary>A zero is on the line where the search cut, or too near it to tell. Other cuts would miss it.</summary>
    OnCut,

    /// <summary>Only exact arithmetic can tell.</summary>
    Degenerate,
}

/// <summary>A cell in which every Jacobian of (f, g) has a dominant positive diagonal, and so at most one zero.</summary>
internal ref struct MonotoneCell<TPatch, TNet>
    where TPatch : struct, IPatchKernel
    where TNet : struct, INetKernel
{
    public TNet Steps;

    /// <summary>The coefficients Own c + Other SwapPairs(c), where c are those in the ray's frame.</summary>
    public ReadOnlySpan<Double4> Net;
    public Double4 Own,
        Other,
        Error;
    public ParameterBox Box;
    public Chart Chart;

    /// <summary>Upper bounds on the magnitudes of all derivatives.</summary>
    public Double4 SlopeU,
        SlopeV;

    /// <summary>Lower bounds on ∂f/∂u and ∂g/∂v.</summary>
    public double LeastF,
        LeastG;

    /// <summary>Half the promised accuracy, as the last Newton step may move a parameter by as much again.</summary>
    private const double Accuracy = 4.9e-11;

    public RayHit Hit { get; private set; }

    /// <summary>With this margin the least determinant loses at most 20 units to cancellation.</summary>
    public readonly bool IsDominant => LeastF > 0 && 0.9 * LeastF * LeastG > SlopeV.X * SlopeU.Y;

    /// <summary>Newton's method, kept inside the cell.</summary>
    /// <remarks>
    /// The way to any zero solves a linear system with such a Jacobian, so Cramer's rule bounds it by two radii, and by
    /// Miranda's theorem a zero is there. Or the iteration comes to rest on an edge from which that way leads outward.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Verdict Solve(ref TPatch patch, in Ray3 ray, double depth, double speed)
    {
        Double4 error = RayBounds.Value(Steps.DegreeU, Steps.DegreeV, Error);
        (double gain, int n) = (1.01 / (LeastF * LeastG - SlopeV.X * SlopeU.Y), Steps.DegreeV);
        Double4 mean = 0.25 * (Net[Net.Length - 1] + Net[Net.Length - 1 - n] + (Net[n] + Net[0]));
        (double u, double v) = (Clamp(0.5 - mean.X), Clamp(0.5 - mean.Y));
        for (int steps = 0; steps < 8; steps++)
        {
            Double4 value = Steps.Evaluate(Net, u, v, out Double4 alongU, out Double4 alongV);
            (double f, double g) = (value.X, value.Y);
            (double mostF, double mostG) = (Math.Abs(f) + error.X, Math.Abs(g) + error.Y);
            if (
                (Inward(u, f) - error.X) * LeastG > mostG * SlopeV.X
                || (Inward(v, g) - error.Y) * LeastF > mostF * SlopeU.Y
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
                && Math.Abs(du) <= radiusU
                && Math.Abs(dv) <= radiusV
            )
            {
                // Both the true change and the linear one are at most the radii times the slopes.
                Double4 drift = 2 * (radiusU * SlopeU + radiusV * SlopeV);
                Verdict verdict = Locate(
                    value + du * alongU + dv * alongV,
                    error + drift,
                    depth,
                    speed,
                    out double rayT
                );
                (double s, double t) = (Box.U + (u + du) * Box.Width, Box.V + (v + dv) * Box.Height);
                Hit = Chart.Hit(rayT, PatchPoint.FromSquare(s, t, patch.IsTriangle));
                if (verdict != Verdict.Unknown)
                    return verdict;
            }

            // This threshold only picks a rung: further steps would be lost in the error.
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

    /// <summary>On an edge, the value with the sign in which it grows towards the inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Inward(double parameter, double value) =>
        parameter == 0 ? value
        : parameter == 1 ? -value
        : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double U, double V) Step(Double4 value, Double4 alongU, Double4 alongV)
    {
        double reciprocal = 1 / (alongU.X * alongV.Y - alongU.Y * alongV.X);
        return (
            (value.Y * alongV.X - value.X * alongV.Y) * reciprocal,
            (value.X * alongU.Y - value.Y * alongU.X) * reciprocal
        );
    }

    /// <summary>Whether a zero is ahead of the origin, at a T that is known well enough, or behind it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Verdict Locate(Double4 value, Double4 error, double depth, double speed, out double rayT)
    {
        // The quotient or the depth, their sum, and T each round once.
        double height = value.Z / value.W;
        double distance = height + depth;
        double spread =
            (error.Z + Math.Abs(height) * error.W) / (Math.Abs(value.W) - error.W)
            + 4 * FloatingPoint.Unit * (Math.Abs(height) + Math.Abs(depth));
        rayT = distance / speed;
        return !(Math.Abs(value.W) > error.W && Math.Abs(distance) > spread) ? Verdict.Unknown
            : distance < 0 ? Verdict.Empty
            : spread <= 2 * Accuracy * Arithmetic.Max(speed, distance) ? Verdict.Hit
            : Verdict.Unknown;
    }

    /// <summary>Krawczyk's test with a double-double residual, for a zero that is grazing, or next to an edge or the origin.</summary>
    /// <remarks>
    /// Any zero in the cell is within the radius. The gain bounds the inverse of the computed Jacobian. If that contracts
    /// by c &lt; 0.1 within twice the step and the noise, one zero is there, within (c step + noise) / 0.9 of the step's
    /// end. As the Jacobian's error is hundreds of units, c step covers the rounding of the step too.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Verdict Polish(ref TPatch patch, in Ray3 ray, double u, double v, double radius, double depth, double speed)
    {
        Ladder.LastRung = Rung.DoubleDouble;
        (int m, int n) = (Steps.DegreeU, Steps.DegreeV);
        Steps.Evaluate(Net, u, v, out Double4 alongU, out Double4 alongV);
        DoubleDouble s = Box.U + DoubleDouble.Product(u, Box.Width);
        DoubleDouble t = Box.V + DoubleDouble.Product(v, Box.Height);
        Double4 own = RayFrame.Precisely(ref patch, ray, Chart, s, t, out Double4 rest, out Double4 error);

        // Doubles round the values, their mixture and the step's numerators, and a divisor three times for each factor.
        error += (8 + 6 * (m + n)) * FloatingPoint.Unit * Double4.Abs(own);
        if (Chart.IsDivided && Chart.Divisor(m, n, s, t) is var divisor)
            (own, error) = (own / new Double4(divisor, divisor, 1, 1), 2 * error / new Double4(divisor, divisor, 1, 1));
        Double4 value = Own * own + Other * Double4.SwapPairs(own);
        error = Double4.Abs(Own) * error + Double4.Abs(Other) * Double4.SwapPairs(error);

        (double du, double dv) = Step(value, alongU, alongV);
        double gain =
            (Math.Abs(alongU.X) + Math.Abs(alongU.Y) + Math.Abs(alongV.X) + Math.Abs(alongV.Y))
            / Math.Abs(alongU.X * alongV.Y - alongU.Y * alongV.X);
        (double step, double noise) = (Arithmetic.MaxAbs(du, dv), gain * Math.Max(error.X, error.Y));
        bool holdsPins = radius * Math.Min(Box.Width, Box.Height) >= 2 * Pin.Reach;
        radius += 2 * (step + noise);
        Double4 variation = RayBounds.Variation(m, n, Error, SlopeU + SlopeV, radius);
        double contraction = gain * Math.Max(variation.X, variation.Y);
        double spread = 1.2 * (contraction * step + noise);
        if (!(contraction < 0.1 && radius < 1e-4 && spread < Accuracy))
            return Verdict.Unknown;

        // Where they are small, these distances from the edges are right to a unit of their own.
        (double insideU, double insideV) = (Math.Min(u + du, 1 - u - du), Math.Min(v + dv, 1 - v - dv));
        Double4 change = du * alongU + dv * alongV;
        Double4 drift = variation * (step + spread) + 2 * spread * (SlopeU + SlopeV);
        change = change.With(2, change.Z + depth * change.W);
        error += drift.With(2, drift.Z + Math.Abs(depth) * drift.W);
        Verdict along = Locate(value + change, error, 0, speed, out double rayT);
        if (Math.Min(insideU, insideV) < -spread || along == Verdict.Empty)
            return Verdict.Empty;

        // What is too near to an edge or the origin to tell is most likely exactly there.
        Pin edgeS = insideU > spread ? default : new(u < 0.5 ? 0 : 1, 1);
        Pin edgeT = insideV > spread ? default : new(v < 0.5 ? 0 : 1, 1);
        if (IsCut(edgeS, Box.U, Box.Width) || IsCut(edgeT, Box.V, Box.Height))
            return Verdict.OnCut;
        s = edgeS.IsFree ? s + du * Box.Width : edgeS.Numerator;
        t = edgeT.IsFree ? t + dv * Box.Height : edgeT.Numerator;
        bool isAtOrigin = along == Verdict.Unknown;
        if (
            (isAtOrigin || !edgeS.IsFree || !edgeT.IsFree)
            && !(
                Math.Abs(value.W + change.W) > error.W
                && Incidence.Proves(
                    ref patch,
                    ray,
                    Chart,
                    edgeS,
                    edgeT,
                    isAtOrigin,
                    holdsPins ? new(s.High, t.High) : default
                )
            )
        )
            return Verdict.Degenerate;

        // Round numbers stay round, so that neighbours agree on a shared hit and a limit can be met exactly.
        change += rest;
        rayT = isAtOrigin
            ? 0
            : (DoubleDouble.Sum(value.Z, change.Z) / (DoubleDouble.Sum(value.W, change.W) * speed)).High;
        Hit = Chart.Hit(rayT, new((patch.IsTriangle ? s * (1 - t) : s).High, t.High));
        return Verdict.Hit;
    }

    private static bool IsCut(Pin edge, double start, double width) =>
        !edge.IsFree && start + edge.Numerator * width != edge.Numerator;
}
