namespace ResultantGen.Algebra.Rings;

/// <summary>A ring in which Gaussian elimination can divide and choose its pivots.</summary>
internal interface IField<T> : IRing<T>
    where T : struct, IField<T>
{
    /// <summary>The inverse of an element that is not zero.</summary>
    T Reciprocal();

    /// <summary>Whether this is the better pivot. Among real numbers that is the greater magnitude, and never NaN.</summary>
    bool Exceeds(T other);
}
