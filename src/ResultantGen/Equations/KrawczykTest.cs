using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Newton's method with a proof that gives each coordinate its own radius, so that no choice of units or origin bears on it.</summary>
/// <remarks>
/// <para>
/// Let X be a computed inverse of the Jacobian J at z, and r some radii. Let S(t) be the sums of the magnitudes of the
/// equations' terms at |z| + (1 + t) r. Within r of z, the derivative of g(z) = z - X f(z) takes r to at most
/// q = |I - X J| r + |X| (ε S' + S''), where ε covers the rounding of J and of X J. The step s = X f(z) errs by at most
/// e = |X| (γ S + ε |f|), where γ is the error of a value. If |s| + e + q is less than r, then g contracts that polydisc
/// into itself (Krawczyk). Its one fixed point is within e + q of z - s, and is real if z is.
/// </para>
/// <para>Only γ needs the values to be good. Where it is too large, they alone are computed in double-double.</para>
/// <para>
/// Of more equations than unknowns, the elimination leaves combinations whose gradients vanish. At a solution of all the
/// equations their values are within their own e + q, and that is checked.
/// </para>
/// </remarks>
internal sealed class KrawczykTest<T, TLanes>
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private const int MaxSteps = 10;

    /// <summary>How often the radii may grow to hold what the others pass on to them.</summary>
    private const int MaxInflations = 3;

    private readonly SystemEvaluator<T, TLanes> _equations;
    private readonly SharpValues<TLanes>? _sharp;
    private readonly (TLanes Floor, TLanes Unit, TLanes Value, TLanes Sharp, TLanes Product) _errors;
    private readonly Goals<TLanes> _goals;
    private readonly Gaussian<TLanes>[] _rows;
    private readonly Gaussian<TLanes>[] _inverse;
    private readonly Gaussian<TLanes>[] _step;
    private readonly TLanes[] _defect;
    private readonly (TLanes[] Magnitudes, TLanes[] Radii, TLanes[] Sizes, TLanes[] Slopes, TLanes[] Bends) _bounds;
    private readonly (TLanes[] Noise, TLanes[] Error) _results;

    public KrawczykTest(
        ParametricSystem system,
        SystemEvaluator<T, TLanes> equations,
        Accuracy accuracy,
        SharpValues<TLanes>? sharp
    )
    {
        (int m, int n, int bits, double value) = (
            system.Supports.Length,
            system.Unknowns,
            accuracy.Bits,
            accuracy.ValueError(system)
        );
        (_equations, _sharp, _goals) = (equations, sharp, new(bits));

        // A complex sum of m products rounds a term 2m + 1 times in each part. Rounding a sharp value is once more.
        _errors = (
            Real.Of<TLanes>(1, accuracy.Floor),
            Real.Of<TLanes>(2, -bits),
            Real.Of<TLanes>(value, -bits),
            Real.Of<TLanes>(accuracy.SharpError(system), -100),
            Real.Of<TLanes>(value + 3 * m + 3, -bits)
        );
        (_rows, _inverse) = (new Gaussian<TLanes>[m * (n + 1)], new Gaussian<TLanes>[m * (n + m)]);
        (_step, _defect, _results) = (new Gaussian<TLanes>[m], new TLanes[m * n], (new TLanes[m], new TLanes[m]));
        _bounds = (new TLanes[n], new TLanes[n], new TLanes[m], new TLanes[m], new TLanes[m]);
    }

    /// <summary>Moves the points of the open lanes to solutions and bounds the error of each coordinate, or returns false.</summary>
    /// <param name="point">The first guess, and then the solution.</param>
    /// <param name="radii">Takes the bounds.</param>
    /// <param name="open">Zero in the lanes that have their proof.</param>
    /// <param name="isRough">Zero in the lanes that must be accurate, and not only told apart.</param>
    /// <param name="isSharp">Whether to start with the better values.</param>
    [MethodImpl(Compile.Apart)]
    public bool Certify(Span<Gaussian<TLanes>> point, Span<TLanes> radii, TLanes open, TLanes isRough, bool isSharp)
    {
        for (int step = 0; step < MaxSteps; step++)
        {
            isSharp &= _sharp is not null;
            for (int k = 0; k < point.Length; k++)
                _bounds.Magnitudes[k] = Real.Max(_errors.Floor, point[k].TightNorm());
            _equations.Sizes(_bounds.Magnitudes, _bounds.Sizes);
            _equations.Linearize(point, _rows);
            if (isSharp)
                _sharp!.Overwrite(point, _rows);
            Invert();
            Multiply(isSharp ? _errors.Sharp : _errors.Value);
            open = Advance(point, radii, open, isRough, Enclose(point, open), out bool isStuck);
            if (open.IsZero)
                return true;
            if (isStuck && (isSharp || _sharp is null))
                return false;
            isSharp = true;
        }
        return false;
    }

    /// <summary>Gauss and Jordan on the Jacobian beside the identity, each equation in the size of its terms. It leaves X on the right.</summary>
    [MethodImpl(Compile.Apart)]
    private void Invert()
    {
        (int m, int n, Gaussian<TLanes>[] matrix) = (_step.Length, _bounds.Radii.Length, _inverse);
        matrix.AsSpan().Clear();
        for (int i = 0; i < m; i++)
        {
            TLanes size = _bounds.Sizes[i];
            TLanes scale = size.IfExceeds(default, size.Reciprocal(), default);
            for (int k = 0; k < n; k++)
                matrix[i * (n + m) + k] = _rows[i * (n + 1) + k].Times(scale);
            matrix[i * (n + m) + n + i] = new(scale, default);
        }
        LaneMatrix.Reduce(matrix, n, _bounds.Slopes);
    }

    /// <summary>Finds |I - X J|, the step and e.</summary>
    [MethodImpl(Compile.Apart)]
    private void Multiply(TLanes gamma)
    {
        (int m, int n, Gaussian<TLanes>[] rows, TLanes[] sizes) = (
            _step.Length,
            _bounds.Radii.Length,
            _rows,
            _bounds.Sizes
        );
        for (int i = 0; i < m; i++)
        {
            sizes[i] = sizes[i].MultiplyAdd(gamma, _errors.Product.Multiply(rows[i * (n + 1) + n].Norm()));
            ReadOnlySpan<Gaussian<TLanes>> left = _inverse.AsSpan(i * (n + m) + n, m);
            for (int k = 0; k <= n; k++)
            {
                Gaussian<TLanes> sum = default;
                for (int j = 0; j < left.Length; j++)
                    sum = left[j].MultiplyAdd(rows[j * (n + 1) + k], sum);
                if (k == n)
                    _step[i] = sum;
                else
                    _defect[i * n + k] = (
                        i == k ? new(sum.Real.Subtract(Real.Of<TLanes>(1)), sum.Imaginary) : sum
                    ).Norm();
            }
        }
        for (int i = 0; i < m; i++)
            _results.Noise[i] = Spread(i, sizes);
    }

    /// <summary>A row of |X| times a bound for each equation.</summary>
    [MethodImpl(Compile.Apart)]
    private TLanes Spread(int row, TLanes[] bounds)
    {
        ReadOnlySpan<Gaussian<TLanes>> left = _inverse.AsSpan(
            (row + 1) * (_bounds.Radii.Length + bounds.Length) - bounds.Length,
            bounds.Length
        );
        TLanes sum = default;
        for (int j = 0; j < left.Length; j++)
            sum = left[j].Norm().MultiplyAdd(bounds[j], sum);
        return sum;
    }

    /// <summary>Looks for radii that contract, finds e + q, and returns the open lanes that have none. NaN fails every test.</summary>
    [MethodImpl(Compile.Apart)]
    private TLanes Enclose(Span<Gaussian<TLanes>> point, TLanes open)
    {
        (TLanes[] radii, TLanes[] errors, TLanes left) = (_bounds.Radii, _results.Error, open);
        _results.Noise.CopyTo(errors, 0);
        for (int round = 0; round < MaxInflations && !left.IsZero; round++)
        {
            for (int k = 0; k < radii.Length; k++)
            {
                TLanes wider = Real.Of<TLanes>(2).MultiplyAdd(_step[k].Norm().Add(errors[k]), _errors.Floor);
                radii[k] = left.IfExceeds(default, wider, radii[k]);
                _bounds.Magnitudes[k] = point[k].TightNorm().Add(radii[k]);
            }
            _equations.Growth(_bounds.Magnitudes, radii, _bounds.Slopes, _bounds.Bends);
            left = Contract(open);
        }
        return left;
    }

    [MethodImpl(Compile.Apart)]
    private TLanes Contract(TLanes open)
    {
        (TLanes[] radii, TLanes[] bends, TLanes left) = (_bounds.Radii, _bounds.Bends, default);
        for (int i = 0; i < bends.Length; i++)
            bends[i] = _bounds.Slopes[i].MultiplyAdd(_errors.Product, bends[i]);
        for (int i = 0; i < bends.Length; i++)
        {
            TLanes error = _results.Noise[i].Add(Spread(i, bends));
            for (int k = 0; k < radii.Length; k++)
                error = _defect[i * radii.Length + k].MultiplyAdd(radii[k], error);

            // The eighth is for the rounding of the bound itself.
            error = _results.Error[i] = error.Multiply(Real.Of<TLanes>(1.125));
            left =
                i < radii.Length
                    ? radii[i].IfExceeds(_step[i].Norm().Add(error), left, open)
                    : error.IfExceeds(_step[i].Norm(), left, open);
        }
        return left;
    }

    /// <summary>Takes the step in the open lanes, and returns those that stay open.</summary>
    [MethodImpl(Compile.Apart)]
    private TLanes Advance(
        Span<Gaussian<TLanes>> point,
        Span<TLanes> radii,
        TLanes open,
        TLanes isRough,
        TLanes left,
        out bool isStuck
    )
    {
        (TLanes greatest, TLanes moving) = (_errors.Floor, default);
        foreach (ref Gaussian<TLanes> coordinate in point)
            greatest = Real.Max(greatest, coordinate.TightNorm());
        TLanes goal = greatest.Multiply(isRough.IfExceeds(default, _goals.Rough, _goals.Error));

        // The check of surplus equations is only as strict as the step is short.
        TLanes mustSettle = _step.Length > point.Length ? open : isRough.IfExceeds(default, default, open);
        for (int k = 0; k < point.Length; k++)
        {
            (TLanes size, TLanes step) = (point[k].Norm(), _step[k].Norm());
            TLanes rounding = size.Add(step).Multiply(_errors.Unit);
            TLanes error = _results.Error[k].Add(rounding);
            point[k] = open.IfExceeds(default, point[k].Subtract(_step[k]), point[k]);
            radii[k] = open.IfExceeds(default, error, radii[k]);
            left = goal.IfExceeds(error, left, open);
            left = Real.Max(
                left,
                step.IfExceeds(
                    size.MultiplyAdd(_goals.Step, greatest.MultiplyAdd(_errors.Unit, _results.Noise[k])),
                    mustSettle,
                    default
                )
            );
            moving = step.IfExceeds(_results.Noise[k].Add(rounding), open, moving);
        }
        isStuck = !left.IfExceeds(moving, left, default).IsZero;
        return left;
    }
}
