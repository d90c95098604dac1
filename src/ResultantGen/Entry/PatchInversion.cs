using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>The short way to the parameters of a point that is on a patch up to rounding.</summary>
/// <remarks>
/// Any pair that gives the point is an answer, so the proof is one evaluation, however the pair was found. A point that
/// is off the patch, or that this misses, goes on to the search for the nearest one.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PatchInversion
{
    private const int MaxSteps = 16;

    /// <summary>The guess for a patch that has no formula.</summary>
    public static PatchPoint NoGuess => new(double.NaN, double.NaN);

    /// <summary>The parameters of the nearest point, given a guess at them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PatchPoint Invert<TPatch, TNet>(ref TPatch patch, Point3 point, PatchPoint guess)
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel =>
        Distance<TPatch, TNet>(ref patch, point, ref guess) < double.PositiveInfinity
            ? guess
            : PatchQueries.Invert(ref patch, point);

    /// <summary>Whether the patch passes within a tolerance of a point, and where it is nearest, given a guess at that.</summary>
    public static bool TryInvert<TPatch, TNet>(
        ref TPatch patch,
        Point3 point,
        PatchPoint guess,
        double tolerance,
        out double u,
        out double v
    )
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        Check.Tolerance(tolerance);
        if (!(tolerance > 0 && 4 * Distance<TPatch, TNet>(ref patch, point, ref guess) < tolerance))
            return PatchQueries.TryInvert(ref patch, point, tolerance, out u, out v);
        (u, v) = guess;
        return true;
    }

    /// <summary>Improves a guess until it gives the point, and returns the rounding up to which it does, or else infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Distance<TPatch, TNet>(ref TPatch patch, Point3 point, ref PatchPoint guess)
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        double rounding = 4 * FloatingPoint.Unit * (Check.Finite(point, nameof(point)).SumNorm + patch.Anchor.SumNorm);
        bool mayHavePoles = patch.IsRational && patch.Basis == PolynomialBasis.Power;
        if (!FloatingPoint.IsFinite(guess.U + guess.V))
            guess = new(patch.IsTriangle ? 1 / 3.0 : 0.5, patch.IsTriangle ? 1 / 3.0 : 0.5);
        else
        {
            double v = FloatingPoint.Clamp(guess.V, 0, 1);
            guess = new(FloatingPoint.Clamp(guess.U, 0, patch.IsTriangle ? 1 - v : 1), v);
            if (!mayHavePoles && (patch.Evaluate(guess.U, guess.V) - point).SumNorm <= rounding)
                return rounding;
        }
        return Descend<TPatch, TNet>(ref patch, point, rounding, ref guess);
    }

    /// <summary>The method of Gauss and Newton on W (P - point) = 0, over the unit square.</summary>
    [SkipLocalsInit]
    [MethodImpl(Compile.Apart)]
    private static double Descend<TPatch, TNet>(ref TPatch patch, Point3 point, double rounding, ref PatchPoint guess)
        where TPatch : struct, IPatchKernel
        where TNet : struct, INetKernel
    {
        TNet kernel = default;
        Span<Double4> net = Double4.Align(stackalloc Double4[(kernel.DegreeU + 1) * (kernel.DegreeV + 1) + 1]);
        Point3 shift = patch.Anchor - point;
        patch.Project(new(new(1, 0, 0, 0), new(0, 1, 0, 0), new(0, 0, 1, 0), new(shift.X, shift.Y, shift.Z, 1)), net);
        patch.ToSquare(net);
        kernel.Range(net, out Double4 low, out Double4 high);
        Double4 size = Double4.Max(-low, high);
        if (size.XYZ.SumNorm is not (> 1e-60 and < 1e60))
            return double.PositiveInfinity;
        rounding += 16 * FloatingPoint.Unit * size.XYZ.SumNorm / size.W;

        // From the guess, and then from the middle of each quarter.
        (double s, double t) = (patch.IsTriangle && guess.V < 1 ? guess.U / (1 - guess.V) : guess.U, guess.V);
        for (int start = 0; start < 5; (s, t) = (0.25 + 0.5 * (start & 1), 0.25 + 0.25 * (start & 2)), start++)
        for (int steps = 0; steps < MaxSteps; steps++)
        {
            Double4 h = kernel.Evaluate(net, s, t, out Double4 alongS, out Double4 alongT);
            (Point3 gap, Point3 a, Point3 b) = (h.XYZ, alongS.XYZ, alongT.XYZ);
            Point3 normal = Point3.Cross(a, b);
            Point3 turned = Point3.Cross(normal, gap);
            double reciprocal = 1 / Point3.Dot(normal, normal);
            (double ds, double dt) = (-reciprocal * Point3.Dot(turned, b), reciprocal * Point3.Dot(turned, a));
            (double nextS, double nextT) = (FloatingPoint.Clamp(s + ds, 0, 1), FloatingPoint.Clamp(t + dt, 0, 1));

            // A small weight would hide the rounding of the gap.
            double step = Math.Abs(nextS - s) + Math.Abs(nextT - t);
            if (gap.SumNorm <= rounding * Math.Abs(h.W) && 64 * Math.Abs(h.W) > size.W)
            {
                // The last step is free. Its square is below the rounding.
                guess =
                    step < 1e-9 && FloatingPoint.IsFinite(ds + dt)
                        ? PatchPoint.FromSquare(nextS, nextT, patch.IsTriangle)
                        : PatchPoint.FromSquare(s, t, patch.IsTriangle);
                return rounding;
            }

            // The point is off the patch if the steps settle while it stays above the tangent plane, or beyond an edge.
            double height = Point3.Dot(gap, normal);
            if (!(step > 0) || (step < 0.01 && height * height * reciprocal > 0.99 * Point3.Dot(gap, gap)))
                break;
            (s, t) = (nextS, nextT);
        }
        return double.PositiveInfinity;
    }
}
