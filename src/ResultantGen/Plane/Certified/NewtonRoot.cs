using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>A transversal solution of a(s) = b(t), proved by Krawczyk's test and accurate to the last place.</summary>
/// <remarks>
/// The iteration here serves any curve on any processor. That of <see cref="PairLanes{TA, TB, TPair}"/> is faster, but
/// needs polynomial Bézier curves and a fused multiply-add. Both end in <see cref="Step"/>, which is the only proof.
/// </remarks>
internal struct NewtonRoot
{
    /// <summary>A bound on the error of <see cref="S"/>, and relative to max(1, |T|) on that of <see cref="T"/>.</summary>
    private const double Accuracy = 4 * FloatingPoint.Unit;

    // The inverse Jacobian turns a residual r into at most r * gain; the rest bounds how the Jacobian varies.
    private double _gainS;
    private double _gainT;
    private double _residual;
    private double _linear;
    private double _quadratic;

    public double S { get; private set; }

    public double T { get; private set; }

    public Crossing Crossing { get; private set; }

    /// <summary>The Jacobian stays so near to the one used, within this distance of the last point, that no other root is there.</summary>
    public readonly double SoleRadius => Arithmetic.Min(Jet.Reach, 0.25 * Arithmetic.Min(_gainS, _gainT) / _quadratic);

    public readonly CurveHit Hit => new(S, T, HitKind.Transversal, Crossing);

    /// <summary>Plain Newton steps from a rough guess; returns whether they settled in the unit square.</summary>
    public static bool TryApproach<TA, TB>(ref TA a, ref TB b, ref double s, ref double t)
        where TA : struct, IPlaneMotion
        where TB : struct, IPlaneMotion
    {
        Point2 anchors = b.Anchor - a.Anchor;
        for (int steps = 0; steps < 8; steps++)
        {
            (Jet p, Jet q) = (a.JetAt(s), b.JetAt(t));
            (double ds, double dt) = Correction(p.Offset - anchors - q.Offset, p, q, out _);
            (s, t) = (FloatingPoint.Clamp(s - ds, 0, 1), FloatingPoint.Clamp(t - dt, 0, 1));
            if (Math.Abs(ds) + Math.Abs(dt) < 1e-5)
                return true;
        }
        return false;
    }

    /// <summary>Iterates from a good guess with double-double residuals. The root may lie just outside the unit square.</summary>
    public static bool TryFind<TA, TB>(ref TA a, ref TB b, double s, double t, out NewtonRoot root)
        where TA : struct, IPlaneMotion
        where TB : struct, IPlaneMotion
    {
        root = new NewtonRoot { S = s, T = t };
        PrecisePoint anchors = PrecisePoint.Between(a.Anchor, b.Anchor);
        for (int steps = 3; steps > 0 && FloatingPoint.IsFinite(root.S + root.T); steps--)
        {
            root.S = FloatingPoint.Clamp(root.S, 0, 1);
            root.T = typeof(TB) == typeof(LineMotion) ? root.T : FloatingPoint.Clamp(root.T, 0, 1);
            PrecisePoint gap = a.PreciseOffsetAt(root.S).Minus(anchors).Minus(b.PreciseOffsetAt(root.T));
            if (root.Step(root.S, root.T, gap.Rounded, gap.Error, a.JetAt(root.S), b.JetAt(root.T)))
                return true;
        }
        return false;
    }

    /// <summary>Whether the true value of a root's parameter lies strictly inside an interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBetween(double parameter, double lower, double upper) =>
        parameter - lower > Accuracy && upper - parameter > Accuracy;

    /// <summary>Whether the root lies strictly inside a cell, and stays there when one curve moves by the tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsInside(double sLower, double sUpper, double tLower, double tUpper, double tolerance)
    {
        double residual = _residual + 2 * tolerance;
        double spread = tolerance == 0 ? 0 : 2 * residual;
        return Contracts(residual)
            && IsBetween(S, sLower + _gainS * spread, sUpper - _gainS * spread)
            && IsBetween(T, tLower + _gainT * spread, tUpper - _gainT * spread);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double S, double T) Correction(Point2 gap, in Jet a, in Jet b, out double reciprocal)
    {
        reciprocal = 1 / Point2.Cross(a.Velocity, b.Velocity);
        return (Point2.Cross(gap, b.Velocity) * reciprocal, Point2.Cross(gap, a.Velocity) * reciprocal);
    }

    /// <summary>Takes a step from (s, t), and returns whether that certifies the root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step(double s, double t, Point2 gap, double gapError, in Jet a, in Jet b)
    {
        (double ds, double dt) = Correction(gap, a, b, out double reciprocal);
        (S, T, Crossing) = (s - ds, t - dt, reciprocal < 0 ? Crossing.RightToLeft : Crossing.LeftToRight);

        // The rounding of the step itself counts as error in the gap and in the velocities.
        (double normA, double normB) = (a.Velocity.SumNorm, b.Velocity.SumNorm);
        (_gainS, _gainT) = (normB * Math.Abs(reciprocal), normA * Math.Abs(reciprocal));
        double error = gapError + 8 * FloatingPoint.Unit * gap.MaxNorm;
        _residual = 2 * (Arithmetic.Max(Math.Abs(ds) / _gainS, Math.Abs(dt) / _gainT) + error);
        _linear =
            _gainS * (a.VelocityError + 4 * FloatingPoint.Unit * normA)
            + _gainT * (b.VelocityError + 4 * FloatingPoint.Unit * normB);
        _quadratic = _gainS * (_gainS * a.Acceleration) + _gainT * (_gainT * b.Acceleration);

        double remainder = error + Variation(_residual) * _residual;
        return Math.Abs(reciprocal) is > 1e-250 and < 1e250
            && Contracts(_residual)
            && _gainS * remainder <= 2 * FloatingPoint.Unit
            && _gainT * remainder <= 2 * FloatingPoint.Unit * Arithmetic.Max(1, Math.Abs(T));
    }

    /// <summary>How far, relatively, the Jacobian strays from the one used, in the box that a residual can reach.</summary>
    private readonly double Variation(double residual) => _linear + _quadratic * residual;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Contracts(double residual) =>
        Variation(residual) < 0.25 && Arithmetic.Max(_gainS, _gainT) * residual < Jet.Reach;
}
