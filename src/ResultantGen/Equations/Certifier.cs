using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Newton's method on the original equations, until it proves that one simple solution lies close by.</summary>
/// <remarks>
/// <para>
/// Each unknown is measured in a weight, and each equation in the size of its terms at those weights. Then, for degree
/// d, the Jacobian has norm at most d. Let A be the product of its computed LU factors, κ ≥ 1/d a bound on the norm of
/// the inverse of A, β the norm of the step, γ the error of a value and γ' that of A. Let ρ = 2 (β + κ γ), and let
/// c = κ (γ' + 2 d² ρ) be below 1/4. Then ρ &lt; 1/8d, so that within ρ the Jacobian changes by at most
/// d² (1 + ρ)^d ρ &lt; 2 d² ρ, and z - A⁻¹ f(z) contracts that polydisc into itself. Its one fixed point is within
/// c ρ + κ γ of the exact step's end, and is real if the centre is. Another c ρ covers the rounding of the step. For one
/// coordinate, its own row of the inverse can stand for κ in that sum, and the subtraction rounds once more.
/// </para>
/// <para>
/// That is quick but coarse. Where it fails at a point that no step improves, <see cref="KrawczykTest{T, TLanes}"/> takes over.
/// </para>
/// <para>
/// Of more equations than unknowns, the proof is about those that the pivots pick. The others are checked to vanish there
/// within their rounding.
/// </para>
/// </remarks>
internal sealed class Certifier<T, TLanes>
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private const int MaxSteps = 12;

    private readonly SystemEvaluator<T, TLanes> _equations;
    private readonly KrawczykTest<T, TLanes> _closer;
    private readonly Gaussian<TLanes>[] _rows;
    private readonly Gaussian<TLanes>[] _step;
    private readonly TLanes[] _weights;
    private readonly TLanes[] _bounds;
    private readonly (TLanes Unit, TLanes Value, TLanes Matrix, TLanes Curvature) _errors;
    private readonly Goals<TLanes> _goals;
    private readonly TLanes _floor;

    /// <param name="system">The shape of the equations.</param>
    /// <param name="coefficients">Their coefficients, and then the sum of the magnitudes of each one's terms.</param>
    /// <param name="accuracy">That of the arithmetic.</param>
    /// <param name="sharp">Better values, for doubles.</param>
    public Certifier(ParametricSystem system, T[] coefficients, Accuracy accuracy, SharpValues<TLanes>? sharp = null)
    {
        (int m, int n, int d, int bits) = (system.Supports.Length, system.Unknowns, system.Degree, accuracy.Bits);
        (_equations, _floor) = (new(new(system), coefficients), Real.Of<TLanes>(1, accuracy.Floor));
        (_rows, _step, _weights, _bounds) = (
            new Gaussian<TLanes>[m * (n + 1)],
            new Gaussian<TLanes>[n],
            new TLanes[n],
            new TLanes[m]
        );

        double value = accuracy.ValueError(system);

        // Pivots by Norm keep multipliers below √2, so a row grows by 1 + √2 a column, and |L| |U| has norm below 2.5^n d.
        // The factors and each of two substitutions round an entry 2n + 8 times: n sums, two products and a reciprocal.
        double matrix = d * (value + (12 * n + 24) * Math.Pow(2.5, n));
        _errors = (
            Real.Of<TLanes>(2, -bits),
            Real.Of<TLanes>(value, -bits),
            Real.Of<TLanes>(matrix, -bits),
            Real.Of<TLanes>(2.0 * d * d)
        );

        (_goals, _closer) = (new(bits), new(system, _equations, accuracy, sharp));
    }

    /// <summary>Moves the point of each lane to a solution and bounds the error of each coordinate, or returns false.</summary>
    /// <param name="point">The first guess, and then the solution.</param>
    /// <param name="radii">Takes the bounds.</param>
    /// <param name="isComplex">Whether a point that is not real must be accurate too, and not only told apart.</param>
    /// <param name="isDelicate">Whether the guesses took more than this arithmetic, so that a plain step could spoil them.</param>
    [MethodImpl(Compile.Apart)]
    public bool Certify(Span<Gaussian<TLanes>> point, Span<TLanes> radii, bool isComplex, bool isDelicate = false)
    {
        // A lane that has its proof stays where it is.
        TLanes open = Real.Of<TLanes>(1);
        TLanes isRough = default;
        for (int k = 0; k < point.Length && !isComplex; k++)
            isRough = Real.Max(point[k].Imaginary, isRough);
        if (isDelicate)
            return _closer.Certify(point, radii, open, isRough, isSharp: true);
        for (int step = 0; step < MaxSteps; step++)
        {
            if (!Weigh(point, open, out TLanes greatest))
                return false;
            Scale(point);
            if (!Factor())
                return false;
            (TLanes beta, TLanes kappa) = Substitute();
            open = Advance(point, radii, open, isRough, (beta, kappa, greatest), out bool isStuck);
            if (open.IsZero)
                return true;
            if (isStuck)
                return _closer.Certify(point, radii, open, isRough, isSharp: false);
        }
        return false;
    }

    /// <summary>Takes the step in the open lanes, and returns those that stay open. NaN fails every test.</summary>
    [MethodImpl(Compile.Apart)]
    private TLanes Advance(
        Span<Gaussian<TLanes>> point,
        Span<TLanes> radii,
        TLanes open,
        TLanes isRough,
        in (TLanes Beta, TLanes Kappa, TLanes Greatest) norms,
        out bool isStuck
    )
    {
        TLanes noise = norms.Kappa.Multiply(_errors.Value);
        TLanes radius = Real.Of<TLanes>(2).Multiply(norms.Beta.Add(noise));
        TLanes change = _errors.Curvature.MultiplyAdd(radius, _errors.Matrix);
        TLanes defect = change.Add(change).MultiplyAdd(radius, _errors.Value);
        TLanes goal = norms.Greatest.Multiply(isRough.IfExceeds(default, _goals.Rough, _goals.Error));

        TLanes left = isRough.IfExceeds(default, default, _goals.Step.Add(noise).IfExceeds(norms.Beta, default, open));
        left = Real.Of<TLanes>(0.25).IfExceeds(norms.Kappa.Multiply(change), left, open);
        for (int k = 0; k < point.Length; k++)
        {
            TLanes error = _bounds[k].MultiplyAdd(defect, _errors.Unit).Multiply(_weights[k]);
            _step[k] = _step[k].Times(_weights[k]);
            point[k] = open.IfExceeds(default, point[k].Subtract(_step[k]), point[k]);
            radii[k] = open.IfExceeds(default, error, radii[k]);
            left = goal.IfExceeds(error, left, open);
        }
        for (int i = point.Length; i < _bounds.Length; i++)
        {
            TLanes rounding = Real.Of<TLanes>(2).Multiply(_errors.Value).Multiply(_bounds[i]);
            left = rounding.IfExceeds(_rows[i * (point.Length + 1) + point.Length].Norm(), left, open);
        }
        isStuck = norms.Beta.IfExceeds(Real.Of<TLanes>(8).MultiplyAdd(_errors.Unit, noise), left, default).IsZero;
        return left;
    }

    /// <summary>Weighs each coordinate by its magnitude, raised if need be, since a zero has no relative error.</summary>
    /// <param name="point">The point, which may become the origin.</param>
    /// <param name="open">Zero in the lanes that must not move.</param>
    /// <param name="greatest">The greatest weight.</param>
    [MethodImpl(Compile.Apart)]
    private bool Weigh(Span<Gaussian<TLanes>> point, TLanes open, out TLanes greatest)
    {
        TLanes most = default;
        for (int k = 0; k < point.Length; k++)
            most = Real.Max(_weights[k] = point[k].TightNorm(), most);
        greatest = Real.Max(_floor, most);
        if (!most.Exceeds(_floor) && !TryOrigin(point, open.IfExceeds(default, most, Real.Of<TLanes>(1))))
            return false;

        TLanes least = Real.Max(_floor, most.IfExceeds(Real.Of<TLanes>(1), Real.Of<TLanes>(1), most));
        foreach (ref TLanes weight in _weights.AsSpan())
            weight = Real.Max(least, weight);
        return true;
    }

    /// <summary>Below the floor only the origin itself can be told, by the equations having no constant terms.</summary>
    private bool TryOrigin(Span<Gaussian<TLanes>> point, TLanes greatest)
    {
        foreach (ref Gaussian<TLanes> coordinate in point)
            coordinate = greatest.IfExceeds(_floor, coordinate, default);
        _weights.AsSpan().Clear();
        _equations.Sizes(_weights, _bounds);
        for (int k = 0; k < point.Length; k++)
            _weights[k] = point[k].TightNorm();
        return Array.TrueForAll(_bounds, size => size.IsZero);
    }

    /// <summary>Fills the rows with the derivatives and the value of each equation, in the units of the proof.</summary>
    [MethodImpl(Compile.Apart)]
    private void Scale(Span<Gaussian<TLanes>> point)
    {
        (TLanes[] weights, TLanes[] bounds) = (_weights, _bounds);
        _equations.Sizes(weights, bounds);
        _equations.Linearize(point, _rows);

        for (int i = 0; i < bounds.Length; i++)
        {
            ref Gaussian<TLanes> entry = ref _rows[i * (weights.Length + 1)];

            // An equation whose terms are all zero gets a row of zeros.
            TLanes scale = bounds[i].IfExceeds(default, bounds[i].Reciprocal(), bounds[i]);
            foreach (ref TLanes weight in weights.AsSpan())
            {
                entry = entry.Times(weight).Times(scale);
                entry = ref Unsafe.Add(ref entry, 1);
            }
            entry = entry.Times(scale);
            bounds[i] = Real.Of<TLanes>(1);
        }
    }

    /// <summary>Leaves U with its diagonal inverted, the values times the inverse of L, and a bound on that inverse's row sums.</summary>
    [MethodImpl(Compile.Apart)]
    private bool Factor()
    {
        (int n, TLanes[] bounds) = (_step.Length, _bounds);
        for (int k = 0; k < n; k++)
        {
            if (k + 1 < bounds.Length)
                LaneMatrix.Raise(_rows, n + 1, k, bounds);
            ref Gaussian<TLanes> pivot = ref _rows[k * (n + 2)];
            if (!pivot.Norm().Exceeds(default))
                return false;

            pivot = pivot.Reciprocal();
            for (int i = k + 1; i < bounds.Length; i++)
            {
                ref Gaussian<TLanes> row = ref _rows[i * (n + 1) + k];
                Gaussian<TLanes> factor = row.Times(pivot.Negate());
                for (int j = 1; j <= n - k; j++)
                    Unsafe.Add(ref row, j) = Unsafe.Add(ref pivot, j).MultiplyAdd(factor, Unsafe.Add(ref row, j));
                bounds[i] = factor.Norm().MultiplyAdd(bounds[k], bounds[i]);
            }
        }
        return true;
    }

    /// <summary>Solves for the step, and in step with it for the bound, with every term made positive.</summary>
    [MethodImpl(Compile.Apart)]
    private (TLanes Beta, TLanes Kappa) Substitute()
    {
        (TLanes beta, TLanes kappa, Gaussian<TLanes>[] step) = (default, default, _step);
        for (int k = step.Length - 1; k >= 0; k--)
        {
            Span<Gaussian<TLanes>> row = _rows.AsSpan(k * (step.Length + 1), step.Length + 1);
            Gaussian<TLanes> value = row[step.Length];
            TLanes bound = _bounds[k];
            for (int j = k + 1; j < step.Length; j++)
            {
                value = step[j].MultiplyAdd(row[j].Negate(), value);
                bound = row[j].Norm().MultiplyAdd(_bounds[j], bound);
            }
            step[k] = value.Times(row[k]);
            _bounds[k] = bound.Multiply(row[k].Norm());
            beta = beta.Add(step[k].Norm());
            kappa = Real.Max(_bounds[k], kappa);
        }
        return (beta, kappa);
    }
}
