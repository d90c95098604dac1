using System.Numerics;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Curves;

/// <summary>The equations and the inverse of a curve that is not a point, in its numbered coordinates.</summary>
internal sealed class CurveEquations
{
    private readonly IntegerCurve _curve;

    /// <summary>Coordinates on which the others depend linearly.</summary>
    private readonly List<int> _free = [];
    private readonly List<Multivariate> _hyperplanes = [];

    /// <summary>Finds the flat that the curve spans. Its coordinates are chosen by a preference.</summary>
    public CurveEquations(IntegerCurve curve, IEnumerable<int>? axes = null)
    {
        _curve = curve;
        Integer[][] rows = curve.Rows;
        foreach (int axis in axes ?? Enumerable.Range(0, curve.Dimension))
        {
            // Beside the rows stands the identity, which records the combination that vanishes.
            int[] used = [curve.Dimension, .. _free, axis];
            Integer[][] matrix =
            [
                .. used.Select(i => rows[i].Concat(used.Select(j => new Integer(i == j ? 1 : 0))).ToArray()),
            ];
            if (FractionFree.Echelon(matrix, curve.Degree + 1, Integer.Over).Rank == used.Length)
                _free.Add(axis);
            else
                _hyperplanes.Add(
                    Multivariate
                        .Of(used.Zip(matrix.Last().Skip(curve.Degree + 1), (i, c) => (Monomial(i), c)))
                        .Primitive()
                );
        }
    }

    /// <summary>Whether this is a cubic that lies in no plane.</summary>
    public bool IsTwistedCubic => (_curve.Degree, _free.Count) == (3, 3);

    /// <summary>Goldman's A, B, C and E, for a twisted cubic.</summary>
    public Multivariate[] Planes
    {
        get
        {
            int[] used = [.. _free.OrderBy(axis => axis), _curve.Dimension];
            Integer[][] rows = _curve.Rows;
            return
            [
                .. Resolvents
                    .Planes([.. used.Select(i => rows[i])])
                    .Select(plane => Multivariate.Of(used.Zip(plane, (i, c) => (Monomial(i), c)))),
            ];
        }
    }

    /// <summary>The number of <see cref="Cylinders"/>.</summary>
    public int CylinderCount => _free.Count < 2 ? 0 : _curve.Degree * (_free.Count - 2) + 1;

    public IReadOnlyList<Multivariate> Hyperplanes => _hyperplanes;

    /// <summary>The slope of a cylinder: 0, 1, -1, 2, and so on.</summary>
    public static int Slope(int index) => index % 2 == 0 ? -index / 2 : index / 2 + 1;

    /// <summary>The irreducible equation of a plane curve, with coprime coefficients in graded order.</summary>
    public static (Integer[] Graded, int Degree) OfPlaneCurve(IntegerCurve curve)
    {
        // With x^i y^j written as z^(i + j stride), powers of the polynomial are powers of one in z.
        int stride = curve.Degree + 1;
        Bivariate determinant = PlaneElimination.Implicit(PlaneElimination.MovingLines(curve.Terms));
        IntegerPolynomial packed = IntegerPolynomial
            .Create(stride * stride, k => determinant[k / stride][k % stride])
            .Primitive();
        packed = packed.Leading.Sign < 0 ? -packed : packed;

        // A curve that is traced k times gives a k-th power.
        int degree = curve.Degree;
        for (int k = curve.Degree; k > 1 && degree == curve.Degree; k--)
        {
            if (curve.Degree % k == 0 && packed.Root(k) is { } root && FitsDegree(root, stride, curve.Degree / k))
                (packed, degree) = (root, curve.Degree / k);
        }

        Integer[] graded =
        [
            .. PlaneElimination.GradedPowers(degree).Select(power => packed[power.X + power.Y * stride]),
        ];
        return (graded, degree);
    }

    /// <summary>Equations whose common zeros are the curve and its limit at t = ∞, and nothing else.</summary>
    public IEnumerable<Multivariate> All(bool useResolvents = true) =>
        _hyperplanes.Concat(
            IsTwistedCubic && useResolvents ? Resolvents.Quadrics(Planes).Select(WithoutContent) : Cylinders()
        );

    /// <summary>The cylinders over projections that share their first coordinate.</summary>
    /// <remarks>
    /// At most n parameters give a point's first coordinate. If the point is off the curve, each of them gives the
    /// second coordinate in no more projections than its degree in the slope, so one cylinder misses the point.
    /// </remarks>
    public IEnumerable<Multivariate> Cylinders() =>
        Enumerable
            .Range(0, CylinderCount)
            .Select(index =>
            {
                (IntegerCurve shadow, Multivariate x, Multivariate y) = Project(index);
                (Integer[] graded, int degree) = OfPlaneCurve(shadow);
                return PlaneElimination
                    .Evaluate<Multivariate>(
                        Array.ConvertAll(graded, c => new Multivariate(c)),
                        degree,
                        new(x, y, SparseIntegers.One)
                    )
                    .Primitive();
            });

    /// <summary>The parameter as a fraction in the coordinates, for a curve that is traced once.</summary>
    public (Multivariate Numerator, Multivariate Denominator) Inverse()
    {
        if (IsTwistedCubic && Planes is var planes)
            return (-planes[1], planes[0]);
        if (_free.Count == 1)
        {
            Multivariate Term(int power) =>
                new Multivariate(_curve.Numerators[_free[0]][power])
                - Multivariate.Variable(_free[0]).Times(_curve.W[power]);
            return (-Term(0), Term(1));
        }

        // A general projection is one-to-one too, and there the kernel of the moving lines is (..., t, 1).
        for (int index = 0; ; index++)
        {
            (IntegerCurve shadow, Multivariate x, Multivariate y) = Project(index);
            if (shadow.Degree < _curve.Degree)
                continue;
            Multivariate[][] matrix = PlaneElimination.MatrixAt(
                PlaneElimination.MovingLines(shadow.Terms),
                new Homogeneous<Multivariate>(x, y, SparseIntegers.One),
                c => new Multivariate(c)
            );
            Multivariate Minor(int omitted) =>
                PolynomialDeterminant.Of([
                    .. matrix.Take(matrix.Length - 1).Select(row => row.Where((_, j) => j != omitted).ToArray()),
                ]);
            if (Minor(matrix.Length - 1) is var denominator && !_curve.Substitute(denominator).IsZero)
                return (-Minor(matrix.Length - 2), denominator);
        }
    }

    private static bool FitsDegree(IntegerPolynomial packed, int stride, int degree) =>
        Enumerable.Range(0, packed.Length).All(k => packed[k].IsZero || k % stride + k / stride <= degree);

    private static Multivariate WithoutContent(Multivariate p) => p.Over(new Multivariate(p.Content()));

    private Exponents Monomial(int row) => row < _curve.Dimension ? Exponents.Power(row) : default;

    /// <summary>The plane curve (x_0, x_1 + k x_2 + k² x_3 + ...) for the slope k of a cylinder.</summary>
    private (IntegerCurve Shadow, Multivariate X, Multivariate Y) Project(int index)
    {
        Multivariate y = Multivariate.Of(
            _free.Skip(1).Select((axis, power) => (Monomial(axis), new Integer(BigInteger.Pow(Slope(index), power))))
        );
        return (new([_curve.Numerators[_free[0]], _curve.Substitute(y)], _curve.W), Multivariate.Variable(_free[0]), y);
    }
}
