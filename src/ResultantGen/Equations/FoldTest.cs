using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Whether exactly two solutions lie near a real point, and are one within a tolerance.</summary>
/// <remarks>
/// The Jacobian must leave one direction free. Along it, the combination of equations that the elimination leaves is a
/// parabola. Where its square term outweighs the others it has two roots (Rouché), and its vertex lies between them.
/// </remarks>
internal sealed class FoldTest
{
    private readonly Residuals _equations;
    private readonly double _rounding;
    private readonly int _height;
    private readonly int _width;
    private readonly int[] _rows;
    private readonly int[] _columns;
    private readonly double[] _matrix;
    private readonly double[] _scales;
    private readonly double[] _direction;
    private readonly double[] _trial;
    private readonly (double[] Before, double[] At, double[] After) _values;

    public FoldTest(CoefficientStore coefficients)
    {
        (int m, int n) = (_height, _width) = (coefficients.System.Supports.Length, coefficients.System.Unknowns);
        (_equations, _rounding) = (
            new(coefficients),
            FloatingPoint.Unit * coefficients.Accuracy.ValueError(coefficients.System)
        );
        (_rows, _columns, _matrix, _scales) = (new int[m], new int[n], new double[m * n], new double[m]);
        (_direction, _trial, _values) = (new double[n], new double[n], (new double[m], new double[m], new double[m]));
    }

    /// <summary>Moves the point until it passes, and tests it for solutions within a radius. NaN fails.</summary>
    public bool Holds(Span<double> point, double radius, double tolerance)
    {
        if (!_equations.Settles(point, tolerance, radius / 4))
            return false;
        Fill(point, radius);
        Factor();
        FindDirection();
        Reduce(point, -radius, _values.Before);
        Reduce(point, 0, _values.At);
        Reduce(point, radius, _values.After);

        double Bend(int i) => Math.Abs(0.5 * (_values.Before[i] + _values.After[i]) - _values.At[i]);
        (int best, double drift, double size) = (_width - 1, 0, 0);
        for (int i = best + 1; i < _height; i++)
            best = Bend(i) > Bend(best) ? i : best;
        for (int k = 0; k < _width - 1; k++)
            drift += Bend(k) / Math.Abs(Entry(k, k));
        foreach (double coordinate in point)
            size = Math.Max(size, Math.Abs(coordinate));

        // The other equations bend the valley aside by the drift, which adds a term of the third order.
        double slope = 0.5 * Math.Abs(_values.After[best] - _values.Before[best]);
        double others = Math.Abs(_values.At[best]) + slope + _rounding + drift / size * radius / size;
        return Bend(best) > 4 * others && slope * slope <= tolerance * Bend(best);
    }

    private ref double Entry(int i, int k) => ref _matrix[_rows[i] * _width + _columns[k]];

    /// <summary>The Jacobian, with each equation in the size of its terms.</summary>
    private void Fill(Span<double> point, double radius)
    {
        Span<double> sizes = _equations.Sizes(point, radius);
        ReadOnlySpan<Gaussian<DoubleReal>> rows = _equations.Linearize(point);
        for (int i = 0; i < _height; i++)
        {
            (_rows[i], _scales[i]) = (i, sizes[i] == 0 ? 0 : 1 / sizes[i]);
            for (int k = 0; k < _width; k++)
                (_columns[k], _matrix[i * _width + k]) = (k, _scales[i] * rows[i * (_width + 1) + k].Real.ToDouble());
        }
    }

    /// <summary>All but the last step of an LU factorization with complete pivoting.</summary>
    private void Factor()
    {
        for (int k = 0; k < _width - 1; k++)
        {
            (int row, int column, double best) = (k, k, 0);
            for (int i = k; i < _height; i++)
            for (int j = k; j < _width; j++)
            {
                if (Math.Abs(Entry(i, j)) > best)
                    (row, column, best) = (i, j, Math.Abs(Entry(i, j)));
            }
            (_rows[k], _rows[row], _columns[k], _columns[column]) = (
                _rows[row],
                _rows[k],
                _columns[column],
                _columns[k]
            );
            for (int i = k + 1; i < _height; i++)
            {
                double factor = Entry(i, k) /= Entry(k, k);
                for (int j = k + 1; j < _width; j++)
                    Entry(i, j) -= factor * Entry(k, j);
            }
        }
    }

    /// <summary>The null vector of U, with 1 for its largest coordinate.</summary>
    private void FindDirection()
    {
        double largest = _direction[_columns[_width - 1]] = 1;
        for (int k = _width - 2; k >= 0; k--)
        {
            double sum = 0;
            for (int j = k + 1; j < _width; j++)
                sum -= Entry(k, j) * _direction[_columns[j]];
            largest = Math.Max(largest, Math.Abs(_direction[_columns[k]] = sum / Entry(k, k)));
        }
        foreach (ref double coordinate in _direction.AsSpan())
            coordinate /= largest;
    }

    /// <summary>The values some way along the direction, times the inverse of L.</summary>
    private void Reduce(Span<double> point, double way, double[] reduced)
    {
        for (int k = 0; k < _width; k++)
            _trial[k] = point[k] + way * _direction[k];
        Span<double> values = _equations.Values(_trial);
        for (int i = 0; i < _height; i++)
        {
            reduced[i] = values[_rows[i]] * _scales[_rows[i]];
            for (int k = 0; k < Math.Min(i, _width - 1); k++)
                reduced[i] -= Entry(i, k) * reduced[k];
        }
    }
}
