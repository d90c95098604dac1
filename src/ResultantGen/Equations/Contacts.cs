namespace ResultantGen.Equations;

/// <summary>Turns the complex solutions into the real points that satisfy the equations within a tolerance, one for each cluster.</summary>
/// <remarks>
/// A solution counts if it is real, or a point passes that is no further from its real part than it is itself. Two are one
/// cluster if the way between them passes. An instance belongs to one thread.
/// </remarks>
internal sealed class Contacts(CoefficientStore coefficients)
{
    /// <summary>Where the way is tested: not in the middle, where symmetry might put a third solution.</summary>
    private const double GoldenSection = 0.3819660112501051;

    private readonly Residuals _equations = new(coefficients);
    private readonly int _unknowns = coefficients.System.Unknowns;
    private readonly double[] _trial = new double[coefficients.System.Unknowns];
    private double[] _points = [];
    private int[] _clusters = [];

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
                && (
                    (areExact && distance == 0)
                    || _equations.Settles(point, tolerance, areExact ? distance : double.MaxValue)
                )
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
        return _equations.Settles(_trial, tolerance, gap / 8);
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
        return members > 1 && _equations.Settles(_trial, tolerance, reach) ? _trial : Point(cluster);
    }
}
