using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The steps of root finding on the Bernstein coefficients of one degree.</summary>
/// <typeparam name="T">The type of the coefficients.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBernsteinKernel<T>
{
    /// <summary>The degree.</summary>
    int Degree { get; }

    /// <summary>The number of sign changes, or -1 if some coefficient is not above the noise in magnitude.</summary>
    int Variations(ReadOnlySpan<T> bernstein, double noise);

    /// <summary>Replaces the coefficients by those of the left half, and writes those of the right half.</summary>
    void Halve(Span<T> bernstein, Span<T> right);

    /// <summary>The value and the derivative at a parameter.</summary>
    double Evaluate(ReadOnlySpan<T> bernstein, double t, out double slope);
}
