using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;
#if NET
using ResultantGen.Equations;
#endif

namespace ResultantGen.CompilerServices;

/// <summary>The ladder behind a generated resultant: elimination in doubles, in double-double, and in integers.</summary>
/// <remarks>Its methods take the coefficients of all polynomials in one span.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ResultantSolver
{
    /// <summary>The relative error that a value may have.</summary>
    public const double ValueAccuracy = 1e-8;

    /// <summary>The relative error that leaves a sign certain.</summary>
    public const double SignAccuracy = 0.5;

    private readonly ResultantFormula _formula;
    private readonly int _size;
    private readonly int[] _minor;
    private readonly int[] _starts;
    private readonly int[] _degrees;

    private ResultantSolver(ResultantFormula formula)
    {
        (_formula, _size, _minor) = (formula, formula.Size, formula.Minor);
        _starts =
        [
            .. Enumerable
                .Range(0, formula.Supports.Length + 1)
                .Select(i => formula.Supports.Take(i).Sum(support => support.Length)),
        ];
        _degrees = [.. formula.Supports.Select((_, i) => (int)formula.DegreeIn(i))];
    }

    /// <summary>For polynomials of some total degrees.</summary>
    public static ResultantSolver ForDegrees(params int[] degrees) => new(ResultantFormula.ForDegrees(degrees));

    /// <summary>For three polynomials of one bidegree.</summary>
    public static ResultantSolver ForBidegree(int degreeS, int degreeT) => new(new DixonFormula(degreeS, degreeT));

    /// <summary>The resultant within a relative error, and its exact sign, which survives an underflow.</summary>
    [SkipLocalsInit]
    public (double Value, int Sign) Evaluate<TKernel>(ReadOnlySpan<double> coefficients, double accuracy)
        where TKernel : struct, IResultantKernel
    {
        Span<double> scaled = stackalloc double[coefficients.Length];
        Span<double> matrix = stackalloc double[_size * _size];
        int exponent = Normalize(coefficients, scaled);

        BoundedDeterminant result =
            default(TKernel).TryFill(scaled, matrix, out double error) || TryFill(scaled, matrix, out error)
                ? InDoubles(matrix, error, accuracy)
                : new(0, 0, double.PositiveInfinity);
        if (!(result.RelativeError < accuracy))
            result = InDoubleDouble(scaled);
        return result.RelativeError < accuracy
            ? (FloatingPoint.ScaleB(result.Mantissa, result.Exponent + exponent), Math.Sign(result.Mantissa))
            : Exactly(coefficients);
    }

    /// <summary>Writes the rounded matrix by rows.</summary>
    public void Matrix<TKernel>(ReadOnlySpan<double> coefficients, Span<double> matrix)
        where TKernel : struct, IResultantKernel
    {
        CheckFinite(coefficients);
        int size = _size;
        if (matrix.Length < size * size)
            throw new ArgumentException(
                $"The buffer is too short: the matrix has {size * size} entries, not {matrix.Length}.",
                nameof(matrix)
            );
        if (!default(TKernel).TryFill(coefficients, matrix, out _))
            _formula
                .Matrix(Rows(coefficients, c => (DoubleDouble)c))
                .SelectMany(row => row)
                .Select(entry => entry.High)
                .ToArray()
                .CopyTo(matrix);
    }

    /// <summary>Writes the coordinates of the distinct real common roots, and returns the number of roots.</summary>
    public int CommonRoots<TKernel>(ReadOnlySpan<double> coefficients, Span<double> roots)
        where TKernel : struct, IResultantKernel
    {
        if (Evaluate<TKernel>(coefficients, SignAccuracy).Sign != 0)
            return 0;
        double[] found = SolveExactly(coefficients);
        if (roots.Length < found.Length)
            throw new ArgumentException(
                $"The buffer is too short: the roots have {found.Length} coordinates, not {roots.Length}.",
                nameof(roots)
            );
        found.CopyTo(roots);
        return found.Length / _formula.Variables;
    }

#if NET
    /// <summary>The resultant in any commutative ring, with no division. Overflow throws where the type can tell.</summary>
    public T Evaluate<T>(params T[][] coefficients)
        where T : struct, System.Numerics.INumberBase<T> =>
        _formula
            .EvaluateWithoutDivision([
                .. coefficients.Select(row => Array.ConvertAll(row, c => new CheckedNumber<T>(c))),
            ])
            .Value;
#endif

    private void CheckFinite(ReadOnlySpan<double> coefficients)
    {
        for (int i = 0; i < _degrees.Length; i++)
        for (int k = _starts[i]; k < _starts[i + 1]; k++)
        {
            if (!FloatingPoint.IsFinite(coefficients[k]))
                Check.Finite(coefficients[k], ResultantFormula.NameOf(i));
        }
    }

    private T[][] Rows<T>(ReadOnlySpan<double> coefficients, Func<double, T> convert)
    {
        double[] all = coefficients.ToArray();
        return
        [
            .. _formula.Supports.Select(
                (support, i) => all.Skip(_starts[i]).Take(support.Length).Select(convert).ToArray()
            ),
        ];
    }

    /// <summary>Checks each polynomial, brings its largest coefficient into [1, 2), and returns the exponent that the resultant loses.</summary>
    private int Normalize(ReadOnlySpan<double> coefficients, Span<double> scaled)
    {
        int exponent = 0;
        for (int i = 0; i < _degrees.Length; i++)
        {
            ReadOnlySpan<double> own = coefficients.Slice(_starts[i], _starts[i + 1] - _starts[i]);
            Span<double> result = scaled.Slice(_starts[i], own.Length);
            (double largest, double zero) = (0, 0);
            foreach (double c in own)
                (largest, zero) = (Arithmetic.Max(largest, Math.Abs(c)), zero + (c - c));
            if (zero != 0)
                CheckFinite(coefficients);
            double scale = FloatingPoint.UnitScale(largest);
            for (int k = 0; k < own.Length; k++)
                result[k] = scale * own[k];
            exponent -= _degrees[i] * FloatingPoint.Exponent(scale);
        }
        return exponent;
    }

    /// <summary>The matrix of two polynomials by a loop. Any other that is too large to generate is too large for doubles.</summary>
    private bool TryFill(ReadOnlySpan<double> scaled, Span<double> matrix, out double error)
    {
        error = 0;
        if (_degrees.Length > 2)
            return false;
        int k = 0;
        foreach (DoubleBall[] row in _formula.Matrix(Rows(scaled, c => new DoubleBall(c))))
        foreach (DoubleBall entry in row)
            (matrix[k++], error) = (entry.Center, Arithmetic.Max(error, entry.Radius));
        return true;
    }

    private Span<T> MinorOf<T>(ReadOnlySpan<T> matrix, Span<T> minor)
    {
        for (int k = 0; k < minor.Length; k++)
            minor[k] = matrix[_minor[k / _minor.Length] * _size + _minor[k % _minor.Length]];
        return minor;
    }

    [SkipLocalsInit]
    private BoundedDeterminant InDoubles(ReadOnlySpan<double> matrix, double entryError, double accuracy)
    {
        if (_minor.Length == 0)
            return LaneDeterminant.Of(matrix, _size, entryError, accuracy);
        Span<double> minor = MinorOf(matrix, stackalloc double[_minor.Length * _minor.Length]);
        return LaneDeterminant.Of(matrix, _size, entryError, accuracy / 2)
            / LaneDeterminant.Of(minor, _minor.Length, entryError, accuracy / 8);
    }

    private BoundedDeterminant InDoubleDouble(ReadOnlySpan<double> scaled)
    {
        Ladder.LastRung = Rung.DoubleDouble;
        Ball[] entries = [.. _formula.Matrix(Rows(scaled, c => new Ball(c))).SelectMany(row => row)];
        var centers = new DoubleDouble[entries.Length];
        double error = Ball.Separate(entries, centers).Error;
        Span<DoubleDouble> minor = MinorOf<DoubleDouble>(centers, new DoubleDouble[_minor.Length * _minor.Length]);
        return BoundedDeterminant.Of(centers, _size, error) / BoundedDeterminant.Of(minor, _minor.Length, error);
    }

    /// <summary>Each polynomial in integers, and the power of two that they are in units of.</summary>
    private (Integer[] Row, int Unit)[] Integers(ReadOnlySpan<double> coefficients) =>
        [
            .. from row in Rows(coefficients, Dyadic.FromDouble)
            let unit = row.Where(c => !c.IsZero).Select(c => c.Exponent).DefaultIfEmpty().Min()
            select (Array.ConvertAll(row, c => new Integer(c.InUnitsOf(unit))), unit),
        ];

    private (double Value, int Sign) Exactly(ReadOnlySpan<double> coefficients)
    {
        Ladder.LastRung = Rung.Exact;
        (Integer[] Row, int Unit)[] integers = Integers(coefficients);
        Integer value = _formula.Evaluate(Array.ConvertAll(integers, p => p.Row));
        return (
            new Dyadic(value.Value, integers.Zip(_degrees, (p, degree) => p.Unit * degree).Sum()).ToDouble(),
            value.Sign
        );
    }

    private double[] SolveExactly(ReadOnlySpan<double> coefficients)
    {
        IEnumerable<Multivariate> system = Integers(coefficients)
            .Zip(_formula.Supports, (p, support) => Multivariate.Of(support.Zip(p.Row, (m, c) => (m, c))));
        List<double[]> roots = RealSolver.Solve(system, _formula.Variables)
            ?? throw new ArgumentException(
                "The polynomials have infinitely many common roots.",
                ResultantFormula.NameOf(0)
            );
        return [.. roots.SelectMany(root => root)];
    }
}
