using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>Goldman's resolvents, generated for a space cubic.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IResolventKernel
{
    /// <summary>Writes the factors of x, y, z and 1 in each of A, B, C and E, about the anchor.</summary>
    /// <returns>Their bound, and the determinant K of the curve's coefficients, which is zero if it is planar.</returns>
    (Bound Bound, double Twist) Resolvents(Span<double> planes);
}
