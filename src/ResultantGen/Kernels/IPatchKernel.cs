using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>A patch's data, and the formulas generated for its degrees and basis.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPatchKernel : IShapeData
{
    /// <summary>The degree in u.</summary>
    int DegreeU { get; }

    /// <summary>The degree in v.</summary>
    int DegreeV { get; }

    /// <summary>Whether the degree is total, and the domain is the unit triangle.</summary>
    bool IsTriangle { get; }

    /// <summary>The point from which <see cref="Project"/> measures.</summary>
    Point3 Anchor { get; }

    /// <summary>By how much a coefficient over the square can exceed the patch's own.</summary>
    double Gain { get; }

    /// <summary>The rounded point.</summary>
    Point3 Evaluate(double u, double v);

    /// <summary>The rounded partial derivatives.</summary>
    void Derivatives(double u, double v, out Point3 alongU, out Point3 alongV);

    /// <summary>Writes the images of the homogeneous coefficients about the anchor.</summary>
    void Project(in LinearMap map, Span<Double4> net);

    /// <summary>Replaces such images by the Bernstein coefficients of the same patch over the unit square.</summary>
    void ToSquare(Span<Double4> net);
}

/// <summary>A patch whose implicit polynomial has degree 1 or 2, and is generated.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IQuadricKernel<TSelf> : IPatchKernel
{
    /// <summary>The patch with its coordinates and its weights multiplied by powers of two.</summary>
    TSelf Scale(double scale, double weightScale);

    /// <summary>The resultant about the anchor, as its coefficients of x², xy, xz, x, y², yz, y, z², z and 1.</summary>
    Bound Implicitize(Span<double> coefficients);
}
