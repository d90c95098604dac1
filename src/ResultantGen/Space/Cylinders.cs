using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Curves;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;
using ResultantGen.Plane;

namespace ResultantGen.Space;

/// <summary>The cylinders of <see cref="CurveEquations"/>, rounded: polynomials in the axes A and B + k C, for some slopes k.</summary>
internal readonly record struct Cylinders(byte A, byte B, byte C)
{
    public int[] Axes => [A, B, C];

    /// <summary>The axis along which the curve moves most comes first, so that no cylinder is seen edge on.</summary>
    [SkipLocalsInit]
    public static Cylinders ByExtent<TCurve>(ref TCurve curve, Point3 origin)
        where TCurve : struct, ICurveData
    {
        // The extents are those of the power coefficients, which are binomials times forward differences.
        Span<Point3> terms = stackalloc Point3[curve.Degree + 1];
        bool isBezier = curve.Basis == PolynomialBasis.Bezier;
        for (int i = 0; i < terms.Length; i++)
            terms[i] = isBezier
                ? curve.Weight(i) * (curve.Coordinates(i) - origin)
                : curve.Coordinates(i) - curve.Weight(i) * origin;
        (double x, double y, double z, int binomial) = (0, 0, 0, 1);
        for (int order = 0; order < terms.Length; binomial = binomial * (curve.Degree - order) / ++order)
        {
            Point3 term = isBezier ? binomial * terms[order] : terms[order];
            (x, y, z) = (Arithmetic.MaxAbs(x, term.X), Arithmetic.MaxAbs(y, term.Y), Arithmetic.MaxAbs(z, term.Z));
            for (int i = curve.Degree; i > order && isBezier; i--)
                terms[i] -= terms[i - 1];
        }
        return y > x
            ? z > y
                ? new(2, 1, 0)
                : z > x
                    ? new(1, 2, 0)
                    : new(1, 0, 2)
            : z > x
                ? new(2, 0, 1)
                : z > y
                    ? new(0, 2, 1)
                    : new(0, 1, 2);
    }

    /// <summary>The coordinates of a point in the plane of one cylinder's polynomial.</summary>
    public Point3 Project(int index, Point3 local) =>
        new(local[A], local[B] + CurveEquations.Slope(index) * local[C], 0);

    /// <summary>The gradient in space of a polynomial that has one in that plane.</summary>
    public Point3 Lift(int index, Point3 gradient) =>
        gradient.X * Point3.Axis(A) + gradient.Y * (Point3.Axis(B) + CurveEquations.Slope(index) * Point3.Axis(C));

    /// <summary>Whether the shadow along an axis has A as its second coordinate.</summary>
    public bool IsMirrored(int along) => (along + 1) % 3 != A;

    /// <summary>Writes all cylinders of a curve of unit size, if each is accurate and irreducible.</summary>
    /// <remarks>Moving lines are linear in the second coordinate, so those of two shadows give the lines of every slope.</remarks>
    [SkipLocalsInit]
    public bool TryExpand<TShadow>(TShadow alongC, TShadow alongB, Span<double> cylinders)
        where TShadow : struct, IBezoutKernel
    {
        (int n, int count) = (alongC.Degree, BezoutMatrix.CountOfValues(alongC.Degree));
        Span<DoubleDouble> first = stackalloc DoubleDouble[count];
        Span<DoubleDouble> second = stackalloc DoubleDouble[count];
        Span<DoubleDouble> mixed = stackalloc DoubleDouble[count];
        Span<LinearEntry> entries = stackalloc LinearEntry[n * n];
        Span<DoubleDouble> graded = stackalloc DoubleDouble[new Monomials(2, n).Count];
        (Bound lines, Bound middle) = Load(alongC, IsMirrored(C), first);
        (Bound otherLines, Bound otherMiddle) = Load(alongB, IsMirrored(B), second);
        for (int index = 0; index <= n; index++)
        {
            // The factor of y in a line, and all but y in a point, are the same in both shadows.
            int slope = CurveEquations.Slope(index);
            for (int i = 0; i < count; i++)
                mixed[i] = (i % 3 == 1) == (i < count - 6) ? first[i] : first[i] + slope * second[i];
            double Error(Bound own, Bound other) =>
                1.01 * (own.Error + Math.Abs(slope) * other.Error)
                + 3 * DoubleDouble.Unit * (own.Size + Math.Abs(slope) * other.Size);
            var matrix = BezoutMatrix.Of(n, mixed, Error(lines, otherLines), Error(middle, otherMiddle), entries);

            if (!TryExpand(matrix, precise: n > BezoutMatrix.MaxDegreeInDoubles, graded, out Bound bound))
                return false;
            Store(index, n, graded, bound, cylinders);
        }
        return true;
    }

    /// <summary>All cylinders of a curve that has lost degree, or all but has, and its true degree. Null if one is in doubt.</summary>
    public double[]? OfTrueDegree<TCurve>(ref TCurve curve, Frame frame, out int degree)
        where TCurve : struct, ICurveData
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        Span<ScratchPolynomial> rows = stackalloc ScratchPolynomial[4];
        bool fits = ReducedImplicit.TryLoad(ref curve, frame, rows, out ReducedImplicit.Units units);
        degree = units.Degree;
        if (!fits)
            return null;
        Span<Homogeneous<ScratchInteger>> terms = stackalloc Homogeneous<ScratchInteger>[degree + 1];
        Span<DoubleDouble> graded = stackalloc DoubleDouble[new Monomials(2, degree).Count];
        var cylinders = new double[(degree + 1) * graded.Length];
        for (int index = 0; index <= degree; index++)
        {
            for (int i = 0; i <= degree; i++)
                terms[i] = new(rows[A][i], rows[B][i] + CurveEquations.Slope(index) * rows[C][i], rows[3][i]);
            (int found, Bound bound, int side) = ReducedImplicit.Expand(terms, units, precise: true, graded);
            if (found != degree || !IsProved(bound, side))
                return null;
            Store(index, degree, graded, bound, cylinders);
        }
        return cylinders;
    }

    /// <summary>Makes the first cylinder from the polynomial of the shadow along C, whose frame has another scale.</summary>
    public void FromShadow(int degree, Span<double> graded, double ratio, double error)
    {
        (double power, double greatest) = (1, 1);
        for (int d = 0, start = 0; d <= degree; start += ++d, power *= ratio)
        {
            Span<double> terms = graded.Slice(start, d + 1);
            if (IsMirrored(C))
                terms.Reverse();
            foreach (ref double term in terms)
                term *= power;
            greatest = Arithmetic.Max(greatest, power);
        }
        Normalize(0, degree, graded, greatest * error);
    }

    private static bool IsProved(Bound bound, int side) =>
        side != 0 && bound.Error < BezoutMatrix.Accuracy * bound.Size;

    private void Store(int index, int degree, ReadOnlySpan<DoubleDouble> graded, Bound bound, Span<double> cylinders)
    {
        Span<double> cylinder = cylinders.Slice(index * graded.Length, graded.Length);
        for (int i = 0; i < cylinder.Length; i++)
            cylinder[i] = graded[i].High;
        Normalize(index, degree, cylinder, bound.Error);
    }

    /// <summary>Brings the largest coefficient into [1, 2), and makes positive the first in x, y and z that is not lost in the error.</summary>
    private void Normalize(int index, int degree, Span<double> graded, double error)
    {
        (int slope, double largest, double leading) = (CurveEquations.Slope(index), 0, 0);
        int second = slope != 0 && C < B ? C : B;
        foreach (double c in graded)
            largest = Arithmetic.MaxAbs(largest, c);
        for (int outer = degree; outer >= 0 && leading == 0; outer--)
        for (int inner = degree - outer; inner >= 0 && leading == 0; inner--)
        {
            (int i, int j) = A < second ? (outer, inner) : (inner, outer);
            double c = graded[new Monomials(2, degree).IndexOf(i, j, 0)];
            leading =
                Math.Abs(c) <= 2 * error ? 0
                : second == C && slope < 0 && j % 2 == 1 ? -c
                : c;
        }
        double factor = (leading < 0 ? -1 : 1) * FloatingPoint.UnitScale(largest);
        foreach (ref double c in graded)
            c *= factor;
    }

    private static bool TryExpand(in BezoutMatrix matrix, bool precise, Span<DoubleDouble> graded, out Bound bound)
    {
        bound = matrix.Expand(precise, graded, out int side);
        return IsProved(bound, side) || (!precise && TryExpand(matrix, precise: true, graded, out bound));
    }

    private static (Bound Lines, Bound Middle) Load<TShadow>(TShadow shadow, bool isMirrored, Span<DoubleDouble> values)
        where TShadow : struct, IBezoutKernel
    {
        (Bound, Bound) bounds = shadow.MovingLines(values);
        for (int i = 0; i < values.Length && isMirrored; i += 3)
            (values[i], values[i + 1], values[i + 2]) =
                i < values.Length - 6
                    ? (-values[i + 1], -values[i], -values[i + 2])
                    : (values[i + 1], values[i], values[i + 2]);
        return bounds;
    }
}
