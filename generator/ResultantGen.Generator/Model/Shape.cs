using ResultantGen.Algebra.Formulas;

namespace ResultantGen.Generator.Model;

/// <summary>All that the formulas of a curve or a patch depend on.</summary>
internal abstract record Shape(bool IsRational, bool IsBezier, int Dimension)
{
    /// <summary>The number of control points.</summary>
    public abstract int Count { get; }

    public abstract string Description { get; }

    /// <summary>An identifier that no other shape has, such as PlaneBezier3. The struct of its formulas goes by it.</summary>
    public abstract string Name { get; }

    public IEnumerable<int> Indices => Enumerable.Range(0, Count);

    public string[] Axes => [.. "XYZ".Take(Dimension).Select(axis => $"{axis}")];

    /// <summary>The library's point type.</summary>
    public string Point => $"Point{Dimension}";

    /// <summary>Whether it is a quotient of power forms, whose denominator can vanish.</summary>
    public bool MayHavePoles => IsRational && !IsBezier;

    protected string Kind => $"{(IsRational ? "Rational" : "")}{(IsBezier ? "Bezier" : "Power")}";

    /// <summary>The monomial or the place that an index stands for.</summary>
    public abstract string Label(int index);

    /// <summary>The points and then any weights, each as a function of its index prints it.</summary>
    public string List(Func<int, string> point, Func<int, string> weight) =>
        string.Join(", ", Indices.Select(point).Concat(IsRational ? Indices.Select(weight) : []));

    protected string Describe(string noun) =>
        $"{(IsRational ? "rational" : "polynomial")} {(IsBezier ? $"Bézier {noun}" : $"{noun} in the power basis,")}";
}

internal sealed record CurveShape(int Degree, bool IsRational, bool IsBezier, int Dimension = 2)
    : Shape(IsRational, IsBezier, Dimension)
{
    public const int MaxDegree = 12;

    public override string Name => (Dimension == 2 ? "Plane" : "Space") + KindAndDegree;

    public string KindAndDegree => Kind + Degree;

    public override int Count => Degree + 1;

    public override string Description => $"{Describe(Dimension == 2 ? "curve" : "space curve")} of degree {Degree}";

    /// <summary>The shape of a projection.</summary>
    public CurveShape Shadow => this with { Dimension = 2 };

    /// <summary>The degree of the numerator of the distance's derivative.</summary>
    public int DistanceSlopeDegree => IsRational ? 3 * Degree - 2 : 2 * Degree - 1;

    public override string Label(int index) => IsBezier ? $"{index}" : $"t^{index}";

    // The default would print the shadow, and so never end.
    public override string ToString() => Description;
}

internal sealed record PatchShape(PatchLayout Layout, bool IsRational) : Shape(IsRational, Layout.IsBezier, 3)
{
    public const int MaxTensorDegree = 9;
    public const int MaxTriangleDegree = 4;

    /// <summary>Whether its splits are too large for the JIT to optimise, if they were unrolled.</summary>
    public static bool IsLarge(int degreeU, int degreeV) => (degreeU + 1) * (degreeV + 1) > 36;

    public override string Name =>
        Layout.IsTriangle ? $"Triangle{Kind}{Layout.DegreeU}" : $"Tensor{Kind}{Layout.DegreeU}x{Layout.DegreeV}";

    public override int Count => Layout.Count;

    public override string Description =>
        Layout.IsTriangle
            ? $"{Describe("triangle")} of degree {Layout.DegreeU}"
            : $"{Describe("patch")} of degrees {Layout.DegreeU} and {Layout.DegreeV}";

    public override string Label(int index) =>
        Layout.Terms().ElementAt(index) is var (i, j) && IsBezier ? $"({i}, {j})" : $"u^{i} v^{j}";

    public override string ToString() => Description;
}
