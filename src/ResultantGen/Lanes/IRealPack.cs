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

    /// <summary>In each lane, one value if the magnitude here exceeds that of the bound, and else the other.</summary>
    T IfExceeds(T bound, T then, T otherwise);

    /// <summary>A double times a power of two.</summary>
    T From(double value, int exponent);
}
