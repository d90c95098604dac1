using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The points and weights of a curve or a patch.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShapeData
{
    /// <summary>Whether the shape has weights.</summary>
    bool IsRational { get; }

    /// <summary>What the points and weights mean.</summary>
    PolynomialBasis Basis { get; }

    /// <summary>A control point, or a coefficient of the numerators.</summary>
    Point3 Coordinates(int index);

    /// <summary>A weight, or a coefficient of the denominator, which for a polynomial shape is 1.</summary>
    double Weight(int index);
}

/// <summary>The numbers that define a curve. A plane curve lies in z = 0.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICurveData : IShapeData
{
    /// <summary>2 or 3.</summary>
    int Dimension { get; }

    /// <summary>The declared degree.</summary>
    int Degree { get; }
}

/// <summary>The numbers that define a plane curve.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPlaneCurveData : ICurveData
{
    /// <summary>A control point, or a coefficient of the numerators.</summary>
    Point2 Point(int index);
}
