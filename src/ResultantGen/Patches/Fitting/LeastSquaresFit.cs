using ResultantGen.CompilerServices;
using ResultantGen.Geometry;

namespace ResultantGen.Patches;

/// <summary>The polynomial that is least on some points for the size of its gradient there. It only guesses.</summary>
/// <remarks>
/// This is Dokken's least singular vector, with Taubin's measure of size, which keeps a polynomial from being small by
/// being flat. The values are reduced to a triangle by rotations, since their normal equations would lose half the digits.
/// </remarks>
internal sealed class LeastSquaresFit
{
    private readonly List<Sample> _samples;

    /// <summary>The index of the first monomial that may occur.</summary>
    private readonly int _first;

    /// <summary>For each monomial and axis, the power, and the monomial with one less.</summary>
    private readonly (int Power, int Lower)[] _steps;
    private readonly double[] _weights;
    private readonly double[] _values;

    public LeastSquaresFit(List<Sample> samples, Monomials monomials, int lowestDegree)
    {
        (_samples, _first) = (samples, monomials.Below(lowestDegree));
        (_steps, _weights, _values) = (
            new (int, int)[3 * monomials.Count],
            new double[samples.Count],
            new double[monomials.Count]
        );
        _weights.AsSpan().Fill(1);
        foreach ((int i, int j, int k) in monomials.Powers())
        {
            int at = 3 * monomials.IndexOf(i, j, k);
            _steps[at] = (i, i > 0 ? monomials.IndexOf(i - 1, j, k) : 0);
            _steps[at + 1] = (j, j > 0 ? monomials.IndexOf(i, j - 1, k) : 0);
            _steps[at + 2] = (k, k > 0 ? monomials.IndexOf(i, j, k - 1) : 0);
        }
    }

    /// <summary>The length of an equation: a factor for each monomial, and the right side.</summary>
    private int Stride => _values.Length + 1;

    /// <summary>About the distance to a zero, for a polynomial whose gradient is about 1. The root allows for a singular point.</summary>
    public static double Distance(double value, Point3 gradient) =>
        value == 0 ? 0 : Math.Abs(value) / Math.Max(gradient.Length(), Math.Sqrt(Math.Abs(value)));

    /// <summary>The factor that brings the root mean square of a polynomial's gradient to 1.</summary>
    public double Normalizer(double[] coefficients)
    {
        double sum = 0;
        foreach (Sample sample in _samples)
        {
            Load(sample.Point);
            Point3 gradient = Gradient(coefficients);
            sum += Point3.Dot(gradient, gradient);
        }
        return Math.Sqrt(_samples.Count / sum);
    }

    /// <summary>The coefficients for the present weights, by inverse iteration.</summary>
    public double[] Solve()
    {
        (double[] triangle, double[] c) = (Triangle(0), new double[_values.Length]);
        for (int m = _first; m < c.Length; m++)
            c[m] = 1 / (m + 1.618);
        for (int round = 0; round < 4; round++)
        {
            c = round == 0 ? c : TimesGradients(c);
            for (int m = _first; m < c.Length; m++)
            {
                c[m] /= triangle[m * Stride + m];
                for (int j = m + 1; j < c.Length; j++)
                    c[j] -= c[m] * triangle[m * Stride + j];
            }
            SubstituteBack(c, triangle);
        }
        return Normalize(c);
    }

    /// <summary>The same with the gradient drawn toward the normal, so that no second sheet crosses the shape.</summary>
    /// <param name="pull">The value that weighs as much as a gradient that is off by 1.</param>
    public double[] SolveAlongNormals(double pull)
    {
        double[] triangle = Triangle(pull);
        double[] c = [.. _values.Select((_, m) => triangle[m * Stride + _values.Length])];
        SubstituteBack(c, triangle);
        return Normalize(c);
    }

    /// <summary>The sample that is farthest from the zeros, and the root mean square of the values.</summary>
    /// <remarks>Lawson's rule then moves weight toward the far samples.</remarks>
    public (double Distance, Point3 Sample, double Residual) Reweigh(double[] coefficients)
    {
        (double farthest, Point3 worst, double heaviest, double squares) = (0, default, 0, 0);
        for (int i = 0; i < _weights.Length && !double.IsNaN(farthest); i++)
        {
            Load(_samples[i].Point);
            double value = 0;
            for (int m = _first; m < _values.Length; m++)
                value += coefficients[m] * _values[m];
            double distance = Distance(value, Gradient(coefficients));
            (farthest, worst) = distance <= farthest ? (farthest, worst) : (distance, _samples[i].Point);
            (heaviest, squares) = (Math.Max(heaviest, _weights[i] *= Math.Sqrt(distance)), squares + value * value);
        }
        foreach (ref double weight in _weights.AsSpan())
            weight = heaviest > 0 ? Math.Max(weight / heaviest, 1e-2) : 1;
        return (farthest, worst, Math.Sqrt(squares / _weights.Length));
    }

    private double[] Normalize(double[] coefficients)
    {
        double factor = Normalizer(coefficients);
        return Array.ConvertAll(coefficients, c => factor * c);
    }

    private void Load(Point3 point)
    {
        _values[0] = 1;
        for (int m = 1; m < _values.Length; m++)
        {
            int axis =
                _steps[3 * m].Power > 0 ? 0
                : _steps[3 * m + 1].Power > 0 ? 1
                : 2;
            _values[m] = _values[_steps[3 * m + axis].Lower] * point[axis];
        }
    }

    private Point3 Slope(int m) =>
        new(
            _steps[3 * m].Power * _values[_steps[3 * m].Lower],
            _steps[3 * m + 1].Power * _values[_steps[3 * m + 1].Lower],
            _steps[3 * m + 2].Power * _values[_steps[3 * m + 2].Lower]
        );

    private Point3 Gradient(double[] coefficients)
    {
        Point3 gradient = default;
        for (int m = _first; m < coefficients.Length; m++)
            gradient += coefficients[m] * Slope(m);
        return gradient;
    }

    /// <summary>The triangular factor R of the weighted equations, with their right side. Its diagonal starts just above zero.</summary>
    private double[] Triangle(double pull)
    {
        (var triangle, var row) = (new double[_values.Length * Stride], new double[Stride]);
        for (int m = 0; m < _values.Length; m++)
            triangle[m * Stride + m] = 1e-17;
        for (int i = 0; i < _weights.Length; i++)
        {
            Load(_samples[i].Point);
            for (int m = 0; m < Stride; m++)
                row[m] = m < _values.Length ? _weights[i] * _values[m] : 0;
            Rotate(row, triangle);

            Point3 normal = pull > 0 ? _samples[i].Normal.Unit() : default;
            for (int axis = 0; axis < 3 && normal != default; axis++)
            {
                for (int m = 0; m < Stride; m++)
                    row[m] = pull * (m < _values.Length ? Slope(m) : normal)[axis];
                Rotate(row, triangle);
            }
        }
        return triangle;
    }

    /// <summary>Takes an equation into the triangle by Givens's rotations.</summary>
    private void Rotate(Span<double> row, Span<double> triangle)
    {
        for (int m = _first; m < _values.Length; m++)
        {
            Span<double> top = triangle.Slice(m * row.Length, row.Length);
            double reciprocal = 1 / Math.Sqrt(top[m] * top[m] + row[m] * row[m]);
            (double cosine, double sine) = (reciprocal * top[m], reciprocal * row[m]);
            for (int j = m; j < top.Length; j++)
                (top[j], row[j]) = (
                    Arithmetic.Fma(cosine, top[j], sine * row[j]),
                    Arithmetic.Fma(cosine, row[j], -sine * top[j])
                );
        }
    }

    /// <summary>GᵀG c, where G takes coefficients to the weighted gradients at all samples.</summary>
    private double[] TimesGradients(double[] coefficients)
    {
        var product = new double[coefficients.Length];
        for (int i = 0; i < _weights.Length; i++)
        {
            Load(_samples[i].Point);
            Point3 gradient = _weights[i] * _weights[i] * Gradient(coefficients);
            for (int m = _first; m < product.Length; m++)
                product[m] += Point3.Dot(gradient, Slope(m));
        }
        return product;
    }

    /// <summary>Divides by R, and scales to a largest coefficient of 1.</summary>
    private void SubstituteBack(double[] c, double[] triangle)
    {
        double largest = 0;
        for (int m = c.Length - 1; m >= _first; m--)
        {
            for (int j = m + 1; j < c.Length; j++)
                c[m] -= c[j] * triangle[m * Stride + j];
            largest = Math.Max(largest, Math.Abs(c[m] /= triangle[m * Stride + m]));
        }
        foreach (ref double value in c.AsSpan())
            value /= largest;
    }
}
