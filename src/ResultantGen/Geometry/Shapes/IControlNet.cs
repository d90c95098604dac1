namespace ResultantGen;

/// <summary>The numbers that define a curve or a patch of any degree. Every generated shape implements this.</summary>
/// <remarks>
/// Constrain a type parameter to one of these interfaces, and a struct is neither boxed nor called virtually. They speak in
/// <see cref="Point2"/> and <see cref="Point3"/>, whatever the shape's own point type.
/// </remarks>
public interface IControlNet
{
    /// <summary>The number of points, which is also that of the weights.</summary>
    int PointCount { get; }

    /// <summary>Whether the shape has weights of its own.</summary>
    bool IsRational { get; }

    /// <summary>What the points and weights mean.</summary>
    PolynomialBasis Basis { get; }

    /// <summary>Writes the points, which for a plane curve lie in z = 0, and their weights.</summary>
    /// <param name="points">Room for <see cref="PointCount"/> points.</param>
    /// <param name="weights">As much room, or empty. A polynomial shape gives those of the denominator 1.</param>
    /// <exception cref="ArgumentException">A span is too short.</exception>
    void CopyTo(Span<Point3> points, Span<double> weights);
}

/// <summary>A shape that can make another of its type.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
public interface IControlNet<out TSelf> : IControlNet
{
    /// <summary>The shape of this type with other numbers, in the form that <see cref="IControlNet.CopyTo"/> writes.</summary>
    /// <param name="points">The points. A plane curve ignores their z.</param>
    /// <param name="weights">Their weights, which a polynomial shape ignores.</param>
    /// <exception cref="ArgumentException">A count is wrong, or the constructor refuses a value.</exception>
    TSelf WithPoints(ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights);
}
