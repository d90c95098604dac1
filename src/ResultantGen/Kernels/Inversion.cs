using System.ComponentModel;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>
/// An inversion formula at an uncertain point: |denominator * u - numerator| ≤ error for every u = 2t - 1 in
/// [-1, 1] at which the curve can be that point.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Inversion(double numerator, double denominator, double error)
{
    private readonly double _numerator = numerator;
    private readonly double _denominator = denominator;

    // The slack covers the rounding of the comparisons below.
    private readonly double _error = error + 8 * FloatingPoint.Unit * Math.Abs(denominator);

    internal bool MissesSegment => Math.Abs(_numerator) - Math.Abs(_denominator) > _error;

    internal double Parameter => 0.5 + 0.5 * _numerator / _denominator;

    internal double Radius => 0.5 * _error / Math.Abs(_denominator);

    /// <summary>Whether the formula confines the parameter to a short arc, or rules the segment out.</summary>
    private bool IsDecisive => MissesSegment || 2 * Radius < Jet.Reach;

    /// <summary>The formula of a plane curve, for all points within a tolerance of one.</summary>
    public static Inversion Of<TCurve>(TCurve curve, Point3 point, double tolerance)
        where TCurve : struct, IPlaneCurveKernel<TCurve> =>
        curve.Invert(point.XY - curve.Anchor, Uncertainty((point.XY - curve.Anchor).InSpace, tolerance));

    /// <summary>The first decisive formula of a space curve: its own if it has one, or one of its shadows'.</summary>
    public static Inversion Of<TCurve, TShadow>(TCurve curve, Point3 point, double tolerance, Inversion own)
        where TCurve : struct, ISpaceCurveKernel<TCurve, TShadow>
        where TShadow : struct, IPlaneCurveKernel<TShadow>
    {
        for (int axis = 2; axis >= 0 && !own.IsDecisive; axis--)
            own = Of(curve.Shadow(axis), point.Shadow(axis).InSpace, tolerance);
        return own;
    }

    /// <summary>How far each coordinate of a rounded offset can be from that of a point within a tolerance.</summary>
    public static double Uncertainty(Point3 offset, double tolerance) =>
        tolerance + 2 * FloatingPoint.Unit * offset.MaxNorm;

    /// <summary>Eliminates all but the last two columns of a Bézout matrix, stored by rows, which it overwrites.</summary>
    /// <remarks>Any combination of rows is a true equation, so the multipliers need no error analysis.</remarks>
    public static Inversion FromMatrix(Span<double> matrix, int size, Bound entries)
    {
        Span<double> errors = stackalloc double[size];
        errors.Fill(size * entries.Error);
        for (int k = 0; k < size - 1; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < size; i++)
                pivot =
                    Math.Abs(matrix[i * size + k]) * errors[pivot] > Math.Abs(matrix[pivot * size + k]) * errors[i]
                        ? i
                        : pivot;
            Span<double> top = matrix.Slice(k * size, size);
            for (int j = k; j < size; j++)
                (top[j], matrix[pivot * size + j]) = (matrix[pivot * size + j], top[j]);
            (errors[k], errors[pivot]) = (errors[pivot], errors[k]);

            for (int i = k + 1; i < size && k < size - 2; i++)
            {
                Span<double> row = matrix.Slice(i * size, size);
                double multiplier = row[k] / top[k];
                double magnitude = 0;
                for (int j = k; j < size; j++)
                {
                    magnitude += Math.Abs(row[j]) + Math.Abs(multiplier * top[j]);
                    row[j] -= multiplier * top[j];
                }
                errors[i] += Math.Abs(multiplier) * errors[k] + 4 * FloatingPoint.Unit * magnitude;
            }
        }
        Span<double> last = matrix.Slice((size - 2) * size, size);
        return new(-last[size - 1], last[size - 2], 2 * errors[size - 2]);
    }
}
