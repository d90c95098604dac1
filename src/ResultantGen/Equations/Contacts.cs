using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Turns the complex solutions into the real points that satisfy the equations within a tolerance, one for each cluster.</summary>
/// <remarks>
/// A point passes if no equation's value exceeds the tolerance times the sum of its terms' magnitudes. A solution counts if
/// it is real, or a point passes that is no further from its real part than it is itself. Two are one cluster if the way
/// between them passes. An instance belongs to one thread.
/// </remarks>
internal sealed class Contacts
{
    private const int MaxSteps = 30;

    /// <summary>Where the way is tested: not in the middle, where symmetry might put a third solution.</summary>
    private const double GoldenSection = 0.3819660112501051;

    private readonly SystemEvaluator<DoubleReal, DoubleReal> _equations;
    private readonly int _unknowns;
    private readonly double _floor;
    private readonly double[] _magnitudes;
    private readonly double[] _values;
    private readonly double[] _sizes;
    private readonly double[] _trial;
    private readonly double[] _start;
    private readonly double[] _normal;
    private readonly Gaussian<DoubleReal>[] _lifted;
    private readonly Gaussian<DoubleReal>[] _rows;
    private double[] _points = [];
    private int[] _clusters = [];

    public Contacts(CoefficientStore coefficients)
    {
        (int m, int n) = (coefficients.System.Supports.Length, coefficients.System.Unknowns);
        (_equations, _unknowns) = (new(new(coefficients.System), coefficients.Rounded), n);
        (_values, _sizes, _floor) = (
            new double[m],
            new double[m],
            FloatingPoint.ScaleB(1, coefficients.Accuracy.Floor)
        );
        (_magnitudes, _trial, _start, _normal) = (new double[n], new double[n], new double[n], new double[n * (n + 1)]);
        (_lifted, _rows) = (new Gaussian<DoubleReal>[n], new Gaussian<DoubleReal>[m * (n + 1)]);
    }

    /// <summary>Adds a point for each cluster, at the parameters whose coefficients are in the store.</summary>
    /// <param name="solutions">The real and imaginary part of each coordinate of each.</param>
    /// <param name="areExact">False if they solve only some combinations of the equations, and may have far to go.</param>
    /// <param name="tolerance">The share of its terms that an equation's value may have.</param>
    /// <param name="found">Takes the points.</param>
    public void Gather(ReadOnlySpan<double> solutions, bool areExact, double tolerance, ref SolutionList found)
    {
        int count = 0;
        if (_points.Length < solutions.Length / 2)
            (_points, _clusters) = (new double[solutions.Length / 2], new int[solutions.Length / 2]);
        for (int first = 0; first < solutions.Length; first += 2 * _unknowns)
        {
            Span<double> point = Point(count);
            (double distance, double side) = (0, 0);
            for (int k = 0; k < point.Length; k++)
            {
                double imaginary = solutions[first + 2 * k + 1];
                (point[k], distance) = (solutions[first + 2 * k], Math.Max(distance, Math.Abs(imaginary)));
                side = side == 0 ? imaginary : side;
            }

            // One of each conjugate pair stands for both.
            if (
                side >= 0
                && ((areExact && distance == 0) || Settles(point, tolerance, areExact ? distance : double.MaxValue))
            )
                _clusters[count] = count++;
        }

        for (int a = 0; a < count; a++)
        for (int b = a + 1; b < count; b++)
        {
            (int kept, int merged) = (Math.Min(_clusters[a], _clusters[b]), Math.Max(_clusters[a], _clusters[b]));
            if (
                kept == merged
                || !PassesBetween(a, b, GoldenSection, tolerance)
                || !PassesBetween(b, a, GoldenSection, tolerance)
            )
                continue;
            foreach (ref int cluster in _clusters.AsSpan(0, count))
                cluster = cluster == merged ? kept : cluster;
        }
        for (int cluster = 0; cluster < count; cluster++)
        {
            if (_clusters[cluster] == cluster)
                found.Add(Centre(cluster, count, tolerance));
        }
    }

    private static Span<DoubleReal> Reals(Span<double> values) => MemoryMarshal.Cast<double, DoubleReal>(values);

    private Span<double> Point(int index) => _points.AsSpan(index * _unknowns, _unknowns);

    private bool PassesBetween(int from, int to, double share, double tolerance)
    {
        double gap = 0;
        for (int k = 0; k < _unknowns; k++)
        {
            double difference = _points[to * _unknowns + k] - _points[from * _unknowns + k];
            (_trial[k], gap) = (
                _points[from * _unknowns + k] + share * difference,
                Math.Max(gap, Math.Abs(difference))
            );
        }
        return Settles(_trial, tolerance, gap / 8);
    }

    /// <summary>The mean of a cluster, which rounding moves far less than its members; or one of those, if the mean does not pass.</summary>
    private Span<double> Centre(int cluster, int count, double tolerance)
    {
        (int members, double reach) = (0, 0);
        _trial.AsSpan().Clear();
        for (int i = cluster; i < count; i++)
        {
            members += _clusters[i] == cluster ? 1 : 0;
            for (int k = 0; k < _unknowns && _clusters[i] == cluster; k++)
            {
                _trial[k] += (Point(i)[k] - _trial[k]) / members;
                reach = Math.Max(reach, Math.Abs(Point(i)[k] - Point(cluster)[k]));
            }
        }
        return members > 1 && Settles(_trial, tolerance, reach) ? _trial : Point(cluster);
    }

    /// <summary>Moves a point, by no more than a reach in any coordinate, until it passes; or returns false.</summary>
    private bool Settles(Span<double> point, double tolerance, double reach)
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

    /// <summary>The greatest ratio of a value to its terms, each unknown counted as large enough not to underflow.</summary>
    private double Residual(Span<double> point)
    {
        for (int k = 0; k < point.Length; k++)
        {
            _magnitudes[k] = Math.Abs(point[k]);
            if (_magnitudes[k] < _floor && point[k] != 0)
                return double.NaN;
        }
        _equations.Values(Reals(point), Reals(_values));
        _equations.Sizes(Reals(_magnitudes), Reals(_sizes));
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
        for (int k = 0; k < n; k++)
            _lifted[k] = new(new(point[k]), default);
        _equations.Linearize(_lifted, _rows);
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
