namespace ResultantGen.Equations;

/// <summary>Newton's method on the original equations, until it proves that one simple solution lies close by.</summary>
/// <remarks>
/// Each unknown is measured in a weight, and each equation in the size of its terms at those weights. Then, for degree
/// d, the Jacobian has norm at most d and changes by at most 2 d² ρ within a small radius ρ. Let A be the product of its
/// computed LU factors, κ a bound on the norm of the inverse of A, β the norm of the step, γ the error of a value and γ'
/// that of A. With ρ = 2 (β + κ γ) and c = κ (γ' + 2 d² ρ) below 1/4, z - A⁻¹ f(z) contracts that polydisc into itself.
/// Its one fixed point is within 2 c ρ + κ γ of the step's end, and is real if the centre is.
/// </remarks>
internal sealed class Certifier<T>
    where T : struct, IReal<T>
{
    private const int MaxSteps = 12;

    private readonly Evaluator<T> _equations;
    private readonly Gaussian<T>[] _rows;
    private readonly Gaussian<T>[] _step;
    private readonly T[] _weights;
    private readonly T[] _bounds;
    private readonly (T Value, T Matrix, T Curvature) _errors;
    private readonly (T Error, T Step) _goals;

    public Certifier(Evaluator<T> equations)
    {
        (int n, int d) = (equations.System.Unknowns, equations.System.Degree);
        (_equations, _rows, _step, _weights, _bounds) = (equations, new Gaussian<T>[n * (n + 1)], new Gaussian<T>[n], new T[n], new T[n]);

        // As κ is at least 1/d, 4 d units cover the last subtraction. Pivots by Norm let each row grow by 1 + √2.
        double value = 1.01 * (equations.Roundings + 4 * d);
        double matrix = d * (value + (12 * n + 24) * Math.Pow(2.5, n));
        _errors = (Real.Of<T>(value, -equations.Bits), Real.Of<T>(matrix, -equations.Bits), Real.Of<T>(2.0 * d * d));
        _goals = (Real.Of<T>(1, equations.Bits > 53 ? -56 : -34), Real.Of<T>(1, -30));
    }

    /// <summary>Moves a point to a solution and bounds the error of each coordinate, or returns false.</summary>
    public bool Certify(Span<Gaussian<T>> point, Span<T> radii)
    {
        for (int step = 0; step < MaxSteps; step++)
        {
            if (!Weigh(point, isRelative: step % 2 == 1) || !Factor(point))
                return false;
            (T beta, T kappa) = Substitute();
            for (int k = 0; k < point.Length; k++)
                point[k] = point[k].Subtract(_step[k] = _step[k].Times(_weights[k]));

            T noise = kappa * _errors.Value;
            T radius = 2 * (beta + noise);
            T contraction = kappa * (_errors.Matrix + _errors.Curvature * radius);
            T error = 2 * contraction * radius + noise;

            // After a step this short, another would change only the rounding. NaN fails every test.
            if (Real.Of<T>(0.25).Exceeds(contraction) && _goals.Error.Exceeds(error) && _goals.Step.Exceeds(beta))
            {
                for (int k = 0; k < point.Length; k++)
                    radii[k] = error * _weights[k];
                return true;
            }
        }
        return false;
    }

    /// <summary>Weighs each coordinate by its magnitude, raised if need be, since a zero has no relative error.</summary>
    /// <param name="point">The point, which may become the origin.</param>
    /// <param name="isRelative">Whether to raise only those that are small beside their last step, as unlike scales need.</param>
    private bool Weigh(Span<Gaussian<T>> point, bool isRelative)
    {
        T greatest = default;
        foreach (Gaussian<T> coordinate in point)
            greatest = Real.Max(coordinate.Norm(), greatest);
        if (!greatest.Exceeds(_equations.Floor))
        {
            // Down here only the origin itself can be told, by the equations having no constant terms.
            point.Clear();
            _weights.AsSpan().Clear();
            _equations.Sizes(_weights, _bounds);
            if (!Array.TrueForAll(_bounds, size => size.IsZero))
                return false;
        }

        T cap = greatest.Exceeds(Real.Of<T>(1)) ? Real.Of<T>(1) : greatest;
        for (int k = 0; k < point.Length; k++)
        {
            T least = isRelative && Real.Of<T>(1e12) * _step[k].Norm() is var noise && cap.Exceeds(noise) ? noise : cap;
            _weights[k] = Real.Max(Real.Max(_equations.Floor, least), point[k].Norm());
        }
        return true;
    }

    /// <summary>Leaves U with its diagonal inverted, the values times the inverse of L, and a bound on that inverse's row sums.</summary>
    private bool Factor(Span<Gaussian<T>> point)
    {
        (int n, int width) = (point.Length, point.Length + 1);
        Span<Gaussian<T>> rows = _rows;
        Span<T> bounds = _bounds;
        _equations.Linearize(point, rows);
        _equations.Sizes(_weights, bounds);
        for (int i = 0; i < n; i++)
        {
            T scale = bounds[i].Reciprocal();
            for (int j = 0; j < n; j++)
                rows[i * width + j] = rows[i * width + j].Times(_weights[j]).Times(scale);
            rows[i * width + n] = rows[i * width + n].Times(scale);
            bounds[i] = Real.Of<T>(1);
        }

        for (int k = 0; k < n; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < n; i++)
                pivot = rows[i * width + k].Norm().Exceeds(rows[pivot * width + k].Norm()) ? i : pivot;
            for (int j = k; j < width; j++)
                (rows[k * width + j], rows[pivot * width + j]) = (rows[pivot * width + j], rows[k * width + j]);
            (bounds[k], bounds[pivot]) = (bounds[pivot], bounds[k]);
            if (!rows[k * width + k].Norm().Exceeds(default))
                return false;

            Gaussian<T> reciprocal = rows[k * width + k] = rows[k * width + k].Reciprocal();
            for (int i = k + 1; i < n; i++)
            {
                Gaussian<T> factor = rows[i * width + k].Multiply(reciprocal);
                for (int j = k + 1; j < width; j++)
                    rows[i * width + j] = rows[i * width + j].Subtract(factor.Multiply(rows[k * width + j]));
                bounds[i] = bounds[i] + factor.Norm() * bounds[k];
            }
        }
        return true;
    }

    /// <summary>Solves for the step, and in step with it for the bound, with every term made positive.</summary>
    private (T Beta, T Kappa) Substitute()
    {
        (T beta, T kappa, int n) = (default, default, _step.Length);
        for (int k = n - 1; k >= 0; k--)
        {
            Span<Gaussian<T>> row = _rows.AsSpan(k * (n + 1), n + 1);
            (Gaussian<T> value, T bound) = (row[n], _bounds[k]);
            for (int j = k + 1; j < n; j++)
                (value, bound) = (value.Subtract(row[j].Multiply(_step[j])), bound + row[j].Norm() * _bounds[j]);
            (_step[k], _bounds[k]) = (value.Multiply(row[k]), bound * row[k].Norm());
            (beta, kappa) = (beta + _step[k].Norm(), Real.Max(_bounds[k], kappa));
        }
        return (beta, kappa);
    }
}
