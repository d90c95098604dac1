using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Newton's method on the original equations, until it proves that one simple solution lies close by.</summary>
/// <remarks>
/// Each unknown is measured in a weight, and each equation in the size of its terms at those weights. Then, for degree
/// d, the Jacobian has norm at most d. Let A be the product of its computed LU factors, κ ≥ 1/d a bound on the norm of
/// the inverse of A, β the norm of the step, γ the error of a value and γ' that of A. Let ρ = 2 (β + κ γ), and let
/// c = κ (γ' + 2 d² ρ) be below 1/4. Then ρ &lt; 1/8d, so that within ρ the Jacobian changes by at most
/// d² (1 + ρ)^d ρ &lt; 2 d² ρ, and z - A⁻¹ f(z) contracts that polydisc into itself. Its one fixed point is within
/// c ρ + κ γ of the exact step's end, and is real if the centre is. Another c ρ covers the rounding of the step.
/// </remarks>
internal sealed class Certifier<T, TLanes>
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private const int MaxSteps = 12;

    private readonly SystemEvaluator<T, TLanes> _equations;
    private readonly Gaussian<TLanes>[] _rows;
    private readonly Gaussian<TLanes>[] _step;
    private readonly TLanes[] _weights;
    private readonly TLanes[] _bounds;
    private readonly (TLanes Value, TLanes Matrix, TLanes Curvature) _errors;
    private readonly (TLanes Error, TLanes Step) _goals;
    private readonly TLanes _floor;

    /// <param name="system">The shape of the equations.</param>
    /// <param name="coefficients">Their coefficients, and then the sum of the magnitudes of each one's terms.</param>
    /// <param name="accuracy">That of the arithmetic.</param>
    public Certifier(ParametricSystem system, T[] coefficients, Accuracy accuracy)
    {
        (int n, int d, int bits) = (system.Unknowns, system.Degree, accuracy.Bits);
        (_equations, _floor) = (new(new(system), coefficients), Real.Of<TLanes>(1, accuracy.Floor));
        (_rows, _step, _weights, _bounds) = (
            new Gaussian<TLanes>[n * (n + 1)],
            new Gaussian<TLanes>[n],
            new TLanes[n],
            new TLanes[n]
        );

        double value = ValueError(system, accuracy);

        // Pivots by Norm keep multipliers below √2, so a row grows by 1 + √2 a column, and |L| |U| has norm below 2.5^n d.
        // The factors and each of two substitutions round an entry 2n + 8 times: n sums, two products and a reciprocal.
        double matrix = d * (value + (12 * n + 24) * Math.Pow(2.5, n));
        _errors = (Real.Of<TLanes>(value, -bits), Real.Of<TLanes>(matrix, -bits), Real.Of<TLanes>(2.0 * d * d));

        // These decide only when to stop: the radii hold whatever they are.
        _goals = (Real.Of<TLanes>(1, bits > 53 ? -56 : -34), Real.Of<TLanes>(1, -30));
    }

    /// <summary>γ in units of the arithmetic. A row of the Jacobian errs by d times as much.</summary>
    /// <remarks>
    /// A term has its coefficient's roundings, 2√2 &lt; 3 for each complex or real factor, one for each sum, and two to
    /// scale it. As κ ≥ 1/d, 4 d more cover the subtraction of the step. The 1% is for the rounding of the bounds.
    /// </remarks>
    public static double ValueError(ParametricSystem system, Accuracy accuracy) =>
        1.01 * (accuracy.CoefficientRoundings + 7 * system.Degree + system.Supports.Max(terms => terms.Length) + 2);

    /// <summary>Moves the point of each lane to a solution and bounds the error of each coordinate, or returns false.</summary>
    public bool Certify(Span<Gaussian<TLanes>> point, Span<TLanes> radii)
    {
        // A lane that has its proof stays where it is.
        TLanes open = Real.Of<TLanes>(1);
        for (int step = 0; step < MaxSteps; step++)
        {
            if (!Weigh(point, open, isRelative: step % 2 == 1))
                return false;
            Scale(point);
            if (!Factor())
                return false;
            (TLanes beta, TLanes kappa) = Substitute();
            TLanes noise = kappa * _errors.Value;
            TLanes radius = Real.Of<TLanes>(2) * (beta + noise);
            TLanes contraction = kappa * (_errors.Matrix + _errors.Curvature * radius);
            TLanes error = (contraction + contraction) * radius + noise;
            Move(point, radii, error, open);

            // After a step this short, another would change only the rounding. NaN fails every test.
            TLanes unlessShort = _goals.Step.IfExceeds(beta, default, open);
            open = Real.Of<TLanes>(0.25).IfExceeds(contraction, _goals.Error.IfExceeds(error, unlessShort, open), open);
            if (open.IsZero)
                return true;
        }
        return false;
    }

    private void Move(Span<Gaussian<TLanes>> point, Span<TLanes> radii, TLanes error, TLanes open)
    {
        for (int k = 0; k < point.Length; k++)
        {
            _step[k] = _step[k].Times(_weights[k]);
            point[k] = open.IfExceeds(default, point[k].Subtract(_step[k]), point[k]);
            radii[k] = open.IfExceeds(default, error.Multiply(_weights[k]), radii[k]);
        }
    }

    /// <summary>Weighs each coordinate by its magnitude, raised if need be, since a zero has no relative error.</summary>
    /// <param name="point">The point, which may become the origin.</param>
    /// <param name="open">Zero in the lanes that must not move.</param>
    /// <param name="isRelative">Whether to raise only those that are small beside their last step, as unlike scales need.</param>
    private bool Weigh(Span<Gaussian<TLanes>> point, TLanes open, bool isRelative)
    {
        TLanes greatest = default;
        foreach (Gaussian<TLanes> coordinate in point)
            greatest = Real.Max(coordinate.TightNorm(), greatest);
        if (!greatest.Exceeds(_floor) && !TryOrigin(point, open.IfExceeds(default, greatest, Real.Of<TLanes>(1))))
            return false;

        TLanes cap = greatest.IfExceeds(Real.Of<TLanes>(1), Real.Of<TLanes>(1), greatest);
        for (int k = 0; k < point.Length; k++)
        {
            TLanes noise = isRelative ? Real.Of<TLanes>(1e12).Multiply(_step[k].Norm()) : cap;
            _weights[k] = Real.Max(Real.Max(_floor, cap.IfExceeds(noise, noise, cap)), point[k].TightNorm());
        }
        return true;
    }

    /// <summary>Below the floor only the origin itself can be told, by the equations having no constant terms.</summary>
    private bool TryOrigin(Span<Gaussian<TLanes>> point, TLanes greatest)
    {
        foreach (ref Gaussian<TLanes> coordinate in point)
            coordinate = greatest.IfExceeds(_floor, coordinate, default);
        _weights.AsSpan().Clear();
        _equations.Sizes(_weights, _bounds);
        return Array.TrueForAll(_bounds, size => size.IsZero);
    }

    /// <summary>Fills the rows with the derivatives and the value of each equation, in the units of the proof.</summary>
    private void Scale(Span<Gaussian<TLanes>> point)
    {
        int n = point.Length;
        _equations.Linearize(point, _rows);
        _equations.Sizes(_weights, _bounds);
        for (int i = 0; i < n; i++)
        {
            Span<Gaussian<TLanes>> row = _rows.AsSpan(i * (n + 1), n + 1);
            TLanes scale = _bounds[i].Reciprocal();
            for (int j = 0; j < n; j++)
                row[j] = row[j].Times(_weights[j]).Times(scale);
            row[n] = row[n].Times(scale);
            _bounds[i] = Real.Of<TLanes>(1);
        }
    }

    /// <summary>Leaves U with its diagonal inverted, the values times the inverse of L, and a bound on that inverse's row sums.</summary>
    private bool Factor()
    {
        int n = _step.Length;
        for (int k = 0; k < n; k++)
        {
            Span<Gaussian<TLanes>> pivot = _rows.AsSpan(k * (n + 2), n + 1 - k);
            for (int i = k + 1; i < n; i++)
                Raise(k, i);
            if (!pivot[0].Norm().Exceeds(default))
                return false;

            Gaussian<TLanes> reciprocal = pivot[0] = pivot[0].Reciprocal();
            for (int i = k + 1; i < n; i++)
            {
                Span<Gaussian<TLanes>> row = _rows.AsSpan(i * (n + 1) + k, pivot.Length);
                Gaussian<TLanes> factor = row[0].Multiply(reciprocal);
                for (int j = 1; j < row.Length; j++)
                    row[j] = row[j].Subtract(factor.Multiply(pivot[j]));
                _bounds[i] = _bounds[i].Add(factor.Norm().Multiply(_bounds[k]));
            }
        }
        return true;
    }

    /// <summary>Exchanges row k with row i in the lanes where that has the better pivot.</summary>
    private void Raise(int k, int i)
    {
        int width = _step.Length + 1;
        Span<Gaussian<TLanes>> upper = _rows.AsSpan(k * width + k, width - k);
        Span<Gaussian<TLanes>> lower = _rows.AsSpan(i * width + k, width - k);
        TLanes best = upper[0].Norm();
        TLanes rival = lower[0].Norm();
        for (int j = 0; j < upper.Length; j++)
        {
            Gaussian<TLanes> a = upper[j];
            upper[j] = rival.IfExceeds(best, lower[j], a);
            lower[j] = rival.IfExceeds(best, a, lower[j]);
        }
        (_bounds[k], _bounds[i]) = (
            rival.IfExceeds(best, _bounds[i], _bounds[k]),
            rival.IfExceeds(best, _bounds[k], _bounds[i])
        );
    }

    /// <summary>Solves for the step, and in step with it for the bound, with every term made positive.</summary>
    private (TLanes Beta, TLanes Kappa) Substitute()
    {
        (TLanes beta, TLanes kappa, int n) = (default, default, _step.Length);
        for (int k = n - 1; k >= 0; k--)
        {
            Span<Gaussian<TLanes>> row = _rows.AsSpan(k * (n + 1), n + 1);
            Gaussian<TLanes> value = row[n];
            TLanes bound = _bounds[k];
            for (int j = k + 1; j < n; j++)
            {
                value = value.Subtract(row[j].Multiply(_step[j]));
                bound = bound.Add(row[j].Norm().Multiply(_bounds[j]));
            }
            _step[k] = value.Multiply(row[k]);
            _bounds[k] = bound.Multiply(row[k].Norm());
            beta = beta.Add(_step[k].Norm());
            kappa = Real.Max(_bounds[k], kappa);
        }
        return (beta, kappa);
    }
}
