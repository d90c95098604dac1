using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Curves;
using ResultantGen.Numerics;
using ResultantGen.Plane;

namespace ResultantGen.CompilerServices;

/// <summary>All of an implicit form but its coefficients, which the generated struct stores.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ImplicitFrame
{
    internal ImplicitFrame(Frame frame, int degree, double error) => (Frame, Degree, Error) = (frame, degree, error);

    /// <summary>The true degree; 0 for the default value.</summary>
    public int Degree { get; }

    /// <summary>A bound on the error of each coefficient.</summary>
    public double Error { get; }

    /// <summary>The origin of the local coordinates.</summary>
    public Point2 Origin => Frame.Origin.XY;

    /// <summary>The power of two that takes an offset from the origin to local coordinates.</summary>
    public double Scale => Frame.Scale;

    internal Frame Frame { get; }

    /// <summary>Whether the coefficients in double-double are to come from <see cref="ReducedImplicit"/>.</summary>
    internal bool IsReduced { get; init; }

    /// <summary>A place for the coefficients in double-double, where they are costly to compute again.</summary>
    internal StrongBox<Ball[]?>? Precise { get; init; }

    /// <summary>The exact polynomial in local coordinates, if it was needed.</summary>
    internal ExactImplicit? Exact { get; init; }

    /// <summary>The local coordinates of a finite point, each rounded once.</summary>
    public Point2 ToLocal(Point2 point)
    {
        Check.Initialized(Degree > 0, null);
        return Frame.ToLocal(Check.Finite(point, nameof(point)).InSpace).XY;
    }

    /// <summary>Where a coefficient stands in graded order, or -1 past the degree.</summary>
    public int IndexOf(int xPower, int yPower)
    {
        Check.Initialized(Degree > 0, null);
        if (xPower < 0 || yPower < 0)
            throw new ArgumentOutOfRangeException(
                xPower < 0 ? nameof(xPower) : nameof(yPower),
                "A power cannot be negative."
            );
        return (long)xPower + yPower <= Degree ? PlaneElimination.GradedIndex(xPower, yPower) : -1;
    }
}
