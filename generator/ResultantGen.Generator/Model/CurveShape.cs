namespace ResultantGen.Generator;

/// <summary>All that the formulas of a plane curve depend on.</summary>
internal sealed record CurveShape(int Degree, bool IsRational, bool IsBezier)
{
    public const int MaxDegree = 12;

    public string Name => $"{(IsRational ? "Rational" : "")}{(IsBezier ? "Bezier" : "Power")}{Degree}";

    public string Description =>
        $"{(IsRational ? "rational" : "polynomial")} {(IsBezier ? "Bézier curve" : "curve in the power basis,")} of degree {Degree}";

    public IEnumerable<int> Indices => Enumerable.Range(0, Degree + 1);

    /// <summary>The degree of the numerator of the distance's derivative.</summary>
    public int DistanceSlopeDegree => IsRational ? 3 * Degree - 2 : 2 * Degree - 1;

    /// <summary>The points and then any weights, each as a function of its index prints it.</summary>
    public string List(Func<int, string> point, Func<int, string> weight) =>
        string.Join(", ", Indices.Select(point).Concat(IsRational ? Indices.Select(weight) : []));
}
