using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>Gauss's rule with 24 nodes on [-1, 1], four to a vector.</summary>
internal static class GaussLegendre
{
    private const int Count = 24;

    public static readonly (Double4 Nodes, Double4 Weights)[] Groups =
    [
        .. Enumerable.Range(0, Count / 4).Select(Group),
    ];

    private static (Double4, Double4) Group(int index)
    {
        (var a, var b, var c, var d) = (Node(4 * index), Node(4 * index + 1), Node(4 * index + 2), Node(4 * index + 3));
        return (new(a.Z, b.Z, c.Z, d.Z), new(a.Weight, b.Weight, c.Weight, d.Weight));
    }

    /// <summary>A zero of the Legendre polynomial, by Newton's method from Tricomi's guess.</summary>
    private static (double Z, double Weight) Node(int index)
    {
        (double z, double slope) = (Math.Cos(Math.PI * (index + 0.75) / (Count + 0.5)), 0);
        for (int step = 0; step < 6; step++)
        {
            (double value, double previous) = (z, 1);
            for (int n = 2; n <= Count; n++)
                (value, previous) = (((2 * n - 1) * z * value - (n - 1) * previous) / n, value);
            slope = Count * (previous - z * value) / ((1 - z) * (1 + z));
            z -= value / slope;
        }
        return (z, 2 / ((1 - z) * (1 + z) * slope * slope));
    }
}
