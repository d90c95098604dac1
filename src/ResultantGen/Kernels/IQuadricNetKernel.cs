using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The generated formula that turns a conic or a quadric into a control net in one basis.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IQuadricNetKernel
{
    /// <summary>Whether the net is in the Bézier basis.</summary>
    bool IsBezier { get; }

    /// <summary>Writes the net of -L(d) d over Q(d), for directions d between some corners.</summary>
    /// <param name="q">Has Q as its quadratic part. A conic has no terms in z.</param>
    /// <param name="gradient">The coefficients of L.</param>
    /// <param name="corners">Two directions for a conic, and four for a quadric.</param>
    /// <param name="numerators">Receives the coefficients of -L(d) d.</param>
    /// <param name="weights">Receives those of Q(d).</param>
    void Net(
        in Quadric3 q,
        Point3 gradient,
        ReadOnlySpan<Point3> corners,
        Span<Point3> numerators,
        Span<double> weights
    );
}
