using ResultantGen.Algebra.Rings;

namespace ResultantGen.Numerics;

/// <summary>Floating-point numbers of some precision, one in each lane. The search for solutions is written once against this.</summary>
/// <remarks>
/// <see cref="IField{T}.Exceeds"/> and <see cref="IRing{T}.IsZero"/> speak of all the lanes. The batches' <c>ILanes</c> cannot
/// serve: it holds only doubles, and its static operators do not exist on netstandard2.0.
/// </remarks>
internal interface IRealPack<T> : IField<T>
    where T : struct, IRealPack<T>
{
    T Abs();

    /// <summary>The square root of a number that is not negative.</summary>
    T Sqrt();

    /// <summary>This times a factor plus an addend, with one rounding or two.</summary>
    T MultiplyAdd(T factor, T addend);

    /// <summary>In each lane, one value if the magnitude here exceeds that of the bound, and else the other.</summary>
    T IfExceeds(T bound, T then, T otherwise);

    /// <summary>A double times a power of two.</summary>
    T From(double value, int exponent);

    /// <summary>The two halves of a double-double, or the first alone where there is no room for more.</summary>
    T FromParts(double high, double low);
}
