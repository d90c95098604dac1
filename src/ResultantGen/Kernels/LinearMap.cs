using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ResultantGen.CompilerServices;

/// <summary>A 4×4 matrix, by its columns.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LinearMap
{
    private readonly Double4 _x,
        _y,
        _z,
        _w;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal LinearMap(Double4 x, Double4 y, Double4 z, Double4 w) => (_x, _y, _z, _w) = (x, y, z, w);

    /// <summary>The image of (x, y, z, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Double4 Of(Double4 x, Double4 y, Double4 z) =>
        Double4.Fma(x, _x, Double4.Fma(y, _y, Double4.Fma(z, _z, _w)));

    /// <summary>The image of (x, y, z, w).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Double4 Of(Double4 x, Double4 y, Double4 z, Double4 w) =>
        Double4.Fma(x, _x, Double4.Fma(y, _y, Double4.Fma(z, _z, w * _w)));
}
