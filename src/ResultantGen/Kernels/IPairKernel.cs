using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>Two polynomial Bézier curves in the lanes (x, y, x, y), generated for their degrees.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPairKernel<TSelf, TFirst, TSecond>
{
    /// <summary>The higher degree; 0 if the curves have no such kernel.</summary>
    int Degree { get; }

    /// <summary>The boxes of both curves, and their ranges of heights over each chord.</summary>
    void Enclose(in TFirst first, in TSecond second, out PairEnclosure enclosure);

    /// <summary>The first points, and the last ones less the first.</summary>
    Double4 Chords(in TFirst first, in TSecond second, out Double4 chords);

    /// <summary>The least cross products of secants through a point of each curve, in the outer lanes, and the least of their negatives.</summary>
    Double4 LeastTurns(in TFirst first, in TSecond second, Double4 t);

    /// <summary>The power coefficients about the first point, each as a part on a grid and a small rest.</summary>
    /// <param name="first">The curve in the first two lanes.</param>
    /// <param name="second">The curve in the last two lanes.</param>
    /// <param name="magic">A number whose last place is the grid, 8 · 3^Degree times the greatest offset.</param>
    /// <param name="pair">The coefficients.</param>
    void Expand(in TFirst first, in TSecond second, Double4 magic, out TSelf pair);

    /// <summary>The rounded points and velocities of the parts on the grid.</summary>
    Double4 Evaluate(Double4 t, out Double4 velocity);

    /// <summary>The points as a part on the grid and a rest. It needs a fused multiply-add.</summary>
    Double4 EvaluatePrecisely(Double4 t, Double4 magic, out Double4 rest);

    /// <summary>A bound on the accelerations of the parts on the grid, over [0, 1].</summary>
    Double4 Acceleration();
}

/// <summary>What <see cref="IPairKernel{TSelf, TFirst, TSecond}.Enclose"/> finds, about the first point of the first curve.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1051",
    Justification = "Generated code fills it in place."
)]
public struct PairEnclosure
{
    /// <summary>The least and the greatest coordinates.</summary>
    public Double4 Low,
        High;

    /// <summary>The heights of the first curve over the first and the second chord, and then those of the second curve.</summary>
    public Double4 LowHeight,
        HighHeight;
}

/// <summary>Stands in for the pair kernel of curves that have none.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NoPair<TFirst, TSecond> : IPairKernel<NoPair<TFirst, TSecond>, TFirst, TSecond>
{
    /// <inheritdoc/>
    public int Degree => 0;

    /// <inheritdoc/>
    public void Enclose(in TFirst first, in TSecond second, out PairEnclosure enclosure) =>
        throw new NotSupportedException();

    /// <inheritdoc/>
    public Double4 Chords(in TFirst first, in TSecond second, out Double4 chords) => throw new NotSupportedException();

    /// <inheritdoc/>
    public Double4 LeastTurns(in TFirst first, in TSecond second, Double4 t) => throw new NotSupportedException();

    /// <inheritdoc/>
    public void Expand(in TFirst first, in TSecond second, Double4 magic, out NoPair<TFirst, TSecond> pair) =>
        throw new NotSupportedException();

    /// <inheritdoc/>
    public Double4 Evaluate(Double4 t, out Double4 velocity) => throw new NotSupportedException();

    /// <inheritdoc/>
    public Double4 EvaluatePrecisely(Double4 t, Double4 magic, out Double4 rest) => throw new NotSupportedException();

    /// <inheritdoc/>
    public Double4 Acceleration() => throw new NotSupportedException();
}
