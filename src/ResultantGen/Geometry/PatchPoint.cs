namespace ResultantGen;

/// <summary>The parameters of a point on a patch.</summary>
/// <param name="U">The first parameter.</param>
/// <param name="V">The second parameter.</param>
public readonly record struct PatchPoint(double U, double V)
{
    /// <summary>The first parameter.</summary>
    public double U { get; } = U;

    /// <summary>The second parameter.</summary>
    public double V { get; } = V;

    /// <summary>The text <c>(0.25, 1)</c>, in every culture.</summary>
    public override string ToString() => new Point2(U, V).ToString();

    /// <summary>From the unit square, onto which the searches map a triangle too.</summary>
    internal static PatchPoint FromSquare(double s, double t, bool isTriangle) => new(isTriangle ? s * (1 - t) : s, t);
}
