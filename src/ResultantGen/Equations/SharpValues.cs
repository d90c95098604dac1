using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>The values of equations at points in doubles, computed in double-double and then rounded.</summary>
internal sealed class SharpValues<TLanes>(CoefficientStore coefficients)
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly SystemEvaluator<DoubleDoubleReal, DoubleDoubleLanes<TLanes>> _equations = new(
        coefficients.Terms,
        coefficients.Wide()
    );
    private readonly Gaussian<DoubleDoubleLanes<TLanes>>[] _point = new Gaussian<DoubleDoubleLanes<TLanes>>[
        coefficients.System.Unknowns
    ];
    private readonly Gaussian<DoubleDoubleLanes<TLanes>>[] _values = new Gaussian<DoubleDoubleLanes<TLanes>>[
        coefficients.System.Supports.Length
    ];

    /// <summary>Puts them at the ends of the rows of a linearization.</summary>
    public void Overwrite(ReadOnlySpan<Gaussian<TLanes>> point, Span<Gaussian<TLanes>> rows)
    {
        coefficients.Wide();
        for (int k = 0; k < point.Length; k++)
            _point[k] = new(new(point[k].Real, default), new(point[k].Imaginary, default));
        _equations.Values(_point, _values);
        for (int i = 0; i < _values.Length; i++)
            rows[i * (point.Length + 1) + point.Length] = new(_values[i].Real.High, _values[i].Imaginary.High);
    }
}
