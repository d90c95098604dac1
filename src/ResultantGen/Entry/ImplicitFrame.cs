using System.ComponentModel;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Curves;
using ResultantGen.Numerics;
using ResultantGen.Plane;

namespace ResultantGen.CompilerServices;

/// <summary>All of an implicit form but its coefficients, which the generated struct stores.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ImplicitFrame
{
    internal ImplicitFrame(
        Frame frame,
        int degree,
        double error,
        double factor,
        Ball[]? precise,
        ExactImplicit? exact
    ) => (Frame, Degree, Error, Factor, Precise, Exact) = (frame, degree, error, factor, precise, exact);

    /// <summary>The true degree; 0 for the default value.</summary>
    public int Degree { get; }

    /// <summary>A bound on the error of each coefficient.</summary>
    public double Error { get; }

    /// <summary>The origin of the local coordinates.</summary>
    public Point2 Origin => Frame.Origin.XY;

    /// <summary>The power of two that takes an offset from the origin to local coordinates.</summary>
    public double Scale => Frame.Scale;

    internal Frame Frame { get; }

    /// <summary>The signed power of two that takes the generated determinant to the coefficients.</summary>
    internal double Factor { get; }

    /// <summary>The coefficients in double-double, if generated code cannot compute them again.</summary>
    internal Ball[]? Precise { get; }

    /// <summary>The exact polynomial in local coordinates, if it was needed.</summary>
    internal ExactImplicit? Exact { get; }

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
