using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Varieties;

namespace ResultantGen.Algebra;

/// <summary>A linear map of a variety's largest components onto a hypersurface, one to one off a part of lower dimension.</summary>
public sealed class VarietyProjection
{
    internal VarietyProjection(BirationalProjection projection, VariableOrder variables)
    {
        var image = new VariableOrder(
            [],
            variables.Unused(Enumerable.Range(1, projection.Forms.Count).Select(i => $"y{i}"))
        );
        (Coordinates, Forms) = (Array.AsReadOnly(image.Names), projection.Forms.Named(variables).Numerators);
        (Hypersurface, Inverse) = (image.Named(projection.Hypersurface).Primitive(), projection.Inverse.Named(image));
    }

    /// <summary>The hypersurface's variables y1, y2 and so on, one more than the dimension. Underscores keep them apart from the variety's.</summary>
    public IReadOnlyList<string> Coordinates { get; }

    /// <summary>Each of those as a linear form in the variety's variables.</summary>
    public IReadOnlyList<Polynomial> Forms { get; }

    /// <summary>The square-free equation of the image. Its degree is the variety's.</summary>
    public Polynomial Hypersurface { get; }

    /// <summary>The variety's variables as fractions in the coordinates. The denominator has no factor of the hypersurface.</summary>
    public (IReadOnlyList<Polynomial> Numerators, Polynomial Denominator) Inverse { get; }
}
