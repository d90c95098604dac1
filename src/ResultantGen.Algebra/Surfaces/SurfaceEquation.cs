namespace ResultantGen.Algebra;

/// <summary>The implicit equation of a rational surface, and how the parametrization covers it.</summary>
public sealed class SurfaceEquation
{
    internal SurfaceEquation(RationalSurface surface, Polynomial polynomial) =>
        (Surface, Polynomial) = (surface, polynomial);

    /// <summary>The parametrization, which also inverts and intersects.</summary>
    public RationalSurface Surface { get; }

    /// <summary>The irreducible polynomial in x, y and z, with coprime integer coefficients, the first of them positive.</summary>
    public Polynomial Polynomial { get; }

    /// <inheritdoc cref="RationalSurface.Degree"/>
    public int Degree => Surface.Degree;

    /// <inheritdoc cref="RationalSurface.Correspondence"/>
    public int Correspondence => Surface.Correspondence;

    /// <inheritdoc cref="RationalSurface.IsFaithful"/>
    public bool IsFaithful => Surface.IsFaithful;

    /// <inheritdoc cref="RationalSurface.HasBasePoints"/>
    public bool HasBasePoints => Surface.HasBasePoints;

    /// <inheritdoc cref="RationalSurface.BasePointMultiplicity"/>
    public int BasePointMultiplicity => Surface.BasePointMultiplicity;

    /// <summary>The degree in each coordinate: how often a general line along that axis meets the surface.</summary>
    public (int X, int Y, int Z) CoordinateDegrees =>
        (Polynomial.DegreeIn("x"), Polynomial.DegreeIn("y"), Polynomial.DegreeIn("z"));

    /// <summary>The polynomial's text.</summary>
    public override string ToString() => Polynomial.ToString();
}
