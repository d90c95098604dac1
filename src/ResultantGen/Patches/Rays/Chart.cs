using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>How the net that is searched for one ray, over the unit square of (s, t), stands for its patch.</summary>
/// <remarks>A triangle has u = s (1 - t) and v = t, so that a whole edge of the square is its apex.</remarks>
internal struct Chart
{
    /// <summary>Whether a triangle's u and v are exchanged, which makes another corner the apex.</summary>
    public bool IsMirrored;

    /// <summary>A bit for each collapsed edge that is taken to lie on the ray, which passes it within rounding.</summary>
    public int MovedEdges;

    // Four bits for each edge.
    private int _orders;

    /// <summary>Whether f and g have been divided by the distance from any edge.</summary>
    public readonly bool IsDivided => _orders != 0;

    /// <summary>How often f and g have been divided by the distance from an edge, times the degree across it.</summary>
    public readonly int Order(SquareEdge edge) => (_orders >> (4 * (int)edge)) & 15;

    public readonly bool IsMoved(SquareEdge edge) => (MovedEdges >> (int)edge & 1) != 0;

    /// <summary>Whether point (i, j) of a net of degrees m and n is on such an edge.</summary>
    public readonly bool IsMoved(int i, int j, int m, int n) =>
        MovedEdges != 0
        && (MovedEdges & ((i == 0 ? 1 : 0) | (i == m ? 2 : 0) | (j == 0 ? 4 : 0) | (j == n ? 8 : 0))) != 0;

    public void NoteDivision(SquareEdge edge) => _orders += 1 << (4 * (int)edge);

    /// <summary>The index of the point that has the places i along s and j along t.</summary>
    public readonly int IndexOf(in PatchLayout layout, int i, int j) =>
        IsMirrored ? layout.IndexOf(j, i) : layout.IndexOf(i, j);

    public readonly RayHit Hit(double rayT, PatchPoint point) =>
        new(rayT, IsMirrored ? point.V : point.U, IsMirrored ? point.U : point.V, HitKind.Transversal);

    /// <summary>What f and g have been divided by at a point.</summary>
    public readonly double Divisor(int m, int n, DoubleDouble s, DoubleDouble t)
    {
        Double4 factors = new(m * s.High, m * (1 - s).High, n * t.High, n * (1 - t).High);
        double divisor = 1;
        for (SquareEdge edge = 0; edge <= SquareEdge.GreatestT; edge++)
        for (int k = Order(edge); k > 0; k--)
            divisor *= factors[(int)edge];
        return divisor;
    }
}
