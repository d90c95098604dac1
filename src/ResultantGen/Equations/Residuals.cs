using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>The equations at real points, for the parameters that are in a store. An instance belongs to one thread.</summary>
/// <remarks>A point passes if no equation's value exceeds the tolerance times the sum of its terms' magnitudes.</remarks>
internal sealed class Residuals
{
    private const int MaxSteps = 30;

    private readonly SystemEvaluator<DoubleReal, DoubleReal> _equations;
    private readonly double _floor;
    private readonly double[] _magnitudes;
    private readonly double[] _values;
    private readonly double[] _sizes;
    private readonly double[] _start;
    private readonly double[] _normal;
    private readonly Gaussian<DoubleReal>[] _lifted;
    private readonly Gaussian<DoubleReal>[] _rows;

    public Residuals(CoefficientStore coefficients)
    {
        (int m, int n) = (coefficients.System.Supports.Length, coefficients.System.Unknowns);
        _equations = new(coefficients.Terms, coefficients.Rounded);
        (_values, _sizes, _floor) = (
            new double[m],
            new double[m],
            FloatingPoint.ScaleB(1, coefficients.Accuracy.Floor)
        );
        (_magnitudes, _start, _normal) = (new double[n], new double[n], new double[n * (n + 1)]);
        (_lifted, _rows) = (new Gaussian<DoubleReal>[n], new Gaussian<DoubleReal>[m * (n + 1)]);
    }

    /// <summary>The value of each equation. The next call overwrites them.</summary>
    public Span<double> Values(Span<double> point)
    {
        _equations.Values(Reals(point), Reals(_values));
        return _values;
    }

    /// <summary>The sum of the magnitudes of each equation's terms, with a margin added to each unknown's.</summary>
    public Span<double> Sizes(ReadOnlySpan<double> point, double margin)
    {
        for (int k = 0; k < point.Length; k++)
            _magnitudes[k] = Math.Abs(point[k]) + margin;
        _equations.Sizes(Reals(_magnitudes), Reals(_sizes));
        return _sizes;
    }

    /// <summary>For each equation, its derivatives and then its value.</summary>
    public ReadOnlySpan<Gaussian<DoubleReal>> Linearize(ReadOnlySpan<double> point)
    {
        for (int k = 0; k < point.Length; k++)
            _lifted[k] = new(new(point[k]), default);
        _equations.Linearize(_lifted, _rows);
        return _rows;
    }

    /// <summary>Moves a point, by no more than a reach in any coordinate, until it passes; or returns false.</summary>
    public bool Settles(Span<double> point, double tolerance, double reach)
    {
        double residual = Residual(point);
        if (residual <= tolerance)
            return true;
        if (TryZeros(point, tolerance, reach))
            return true;

        // Only the curvature of a contact's own valley is left to gain, unless the point may go anywhere.
        if (!(residual * residual < tolerance || reach == double.MaxValue))
            return false;
        point.CopyTo(_start);
        for (int step = 0; step < MaxSteps; step++)
        {
            Descend(point, damping: Math.Min(residual, 1e-6) + 1e-14);
            double next = Residual(point);
            for (int k = 0; k < point.Length; k++)
                next = Math.Abs(point[k] - _start[k]) <= reach ? next : double.NaN;
            if (next <= tolerance || !(next < 0.95 * residual))
                return next <= tolerance;
            residual = next;
        }
        return false;
    }

    private static Span<DoubleReal> Reals(Span<double> values) => MemoryMarshal.Cast<double, DoubleReal>(values);

    /// <summary>A coordinate that should be zero can be all of an equation's terms, and then no small value of it passes.</summary>
    private bool TryZeros(Span<double> point, double tolerance, double reach)
    {
        (double greatest, bool hasSmall) = (0, false);
        foreach (double coordinate in point)
            greatest = Math.Max(greatest, Math.Abs(coordinate));
        double small = Math.Min(reach, 1e-10 * Math.Max(greatest, reach == double.MaxValue ? 0 : reach));
        for (int k = 0; k < point.Length; k++)
        {
            _start[k] = Math.Abs(point[k]) <= small ? 0 : point[k];
            hasSmall |= _start[k] != point[k];
        }
        return hasSmall && Residual(_start) <= tolerance && _start.AsSpan().TryCopyTo(point);
    }

    /// <summary>The greatest ratio of a value to its terms; NaN if those may underflow.</summary>
    private double Residual(Span<double> point)
    {
        foreach (double coordinate in point)
        {
            if (Math.Abs(coordinate) < _floor && coordinate != 0)
                return double.NaN;
        }
        Values(point);
        Sizes(point, 0);
        double residual = 0;
        for (int i = 0; i < _values.Length; i++)
            residual = Math.Max(
                residual,
                FloatingPoint.IsFinite(_sizes[i]) ? Math.Abs(_values[i]) / (_sizes[i] + double.Epsilon) : double.NaN
            );
        return residual;
    }

    /// <summary>A step of Levenberg and Marquardt from the point of the last residual. Damping holds it where the Jacobian is singular.</summary>
    private void Descend(Span<double> point, double damping)
    {
        (int n, double[] normal) = (point.Length, _normal);
        Linearize(point);
        normal.AsSpan().Clear();
        for (int i = 0; i < _sizes.Length; i++)
        {
            double scale = _sizes[i] > 0 ? 1 / _sizes[i] : 0;
            for (int j = 0; j < n; j++)
            for (int k = j; k <= n; k++)
                normal[j * (n + 1) + k] +=
                    scale * _rows[i * (n + 1) + j].Real.ToDouble() * (scale * _rows[i * (n + 1) + k].Real.ToDouble());
        }
        for (int k = 0; k < n; k++)
            normal[k * (n + 2)] += damping * normal[k * (n + 2)] + FloatingPoint.Tiny;
        for (int k = 0; k < n; k++)
        for (int i = k + 1; i < n; i++)
        {
            double factor = normal[k * (n + 1) + i] / normal[k * (n + 2)];
            for (int j = i; j <= n; j++)
                normal[i * (n + 1) + j] -= factor * normal[k * (n + 1) + j];
        }
        for (int k = n - 1; k >= 0; k--)
        {
            double step = normal[k * (n + 1) + n] / normal[k * (n + 2)];
            point[k] -= step;
            for (int i = 0; i < k; i++)
                normal[i * (n + 1) + n] -= normal[i * (n + 1) + k] * step;
        }
    }
}
