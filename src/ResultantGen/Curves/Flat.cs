using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The least point, line, plane or space that contains a shape, decided exactly and without garbage.</summary>
/// <param name="Dimension">From 0 to 3.</param>
/// <param name="Vector">A line's direction or a plane's normal. Its zeros are exact, and the rest is within 1e-12.</param>
/// <param name="Through">A point of it, in local coordinates.</param>
internal readonly record struct Flat(int Dimension, Point3 Vector, Point3 Through)
{
    [SkipLocalsInit]
    public static Flat Of<TShape>(ref TShape shape, int count, Frame frame)
        where TShape : struct, IShapeData
    {
        bool isQuotient = shape.IsRational && shape.Basis == PolynomialBasis.Power;
        if (isQuotient)
            return Exactly(ref shape, count, frame);

        // Each vector is rounded once. No product of three coordinates underflows.
        Span<Point3> vectors = stackalloc Point3[count - 1];
        Point3 start = shape.Basis == PolynomialBasis.Bezier ? shape.Coordinates(0) : default;
        (int first, bool isInRange) = (0, true);
        for (int i = 0; i < vectors.Length; i++)
        {
            Point3 offset = shape.Coordinates(i + 1) - start;
            Point3 v = vectors[i] = frame.Scale * offset;
            isInRange &= IsInRange(offset.X, v.X) && IsInRange(offset.Y, v.Y) && IsInRange(offset.Z, v.Z);
            first = v.SumNorm > vectors[first].SumNorm ? i : first;
        }
        return isInRange && InDoubles(vectors, first) is { Dimension: > 0 } flat
            ? flat
            : Exactly(ref shape, count, frame);
    }

    /// <summary>A plane that contains it, by its factors of x, y, z and 1. The first that is not zero is positive.</summary>
    public void WritePlane(Point3 normal, Span<double> factors)
    {
        double leading =
            normal.X != 0 ? normal.X
            : normal.Y != 0 ? normal.Y
            : normal.Z;
        double constant = -Point3.Dot(normal, Through);
        double scale = FloatingPoint.UnitScale(Arithmetic.Max(normal.MaxNorm, Math.Abs(constant)));
        scale = leading < 0 ? -scale : scale;
        (factors[3], factors[2], factors[1], factors[0]) = (
            scale * constant,
            scale * normal.Z,
            scale * normal.Y,
            scale * normal.X
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInRange(double offset, double scaled) =>
        offset == 0 || Math.Abs(scaled) is > 1e-90 and < 1e90;

    /// <summary>Proves what is plainly not flat, and what is flat because every term is zero. Else the default value.</summary>
    private static Flat InDoubles(ReadOnlySpan<Point3> vectors, int first)
    {
        (Point3 u, Point3 normal, Point3 terms, int second) = (vectors[first], default, default, -1);
        for (int i = 0; i < vectors.Length; i++)
        {
            if (i == first)
                continue;
            (Point3 cross, Point3 a, Point3 b) = (Point3.Cross(u, vectors[i]), Abs(u), Abs(vectors[i]));
            Point3 sizes = new(a.Y * b.Z + a.Z * b.Y, a.Z * b.X + a.X * b.Z, a.X * b.Y + a.Y * b.X);
            if (sizes.SumNorm > 0 && (second < 0 || cross.SumNorm > normal.SumNorm))
                (normal, terms, second) = (cross, sizes, i);
        }
        if (second < 0)
            return new(u.SumNorm > 0 ? 1 : 0, u, default);

        bool isFlat = true;
        for (int i = 0; i < vectors.Length; i++)
        {
            // A term of the volume has three rounded factors, two products and three sums.
            double size = i == first || i == second ? 0 : Point3.Dot(terms, Abs(vectors[i]));
            if (size > 0 && Math.Abs(Point3.Dot(normal, vectors[i])) > 9 * FloatingPoint.Unit * size)
                return new(3, default, default);
            isFlat &= size == 0;
        }
        Point3 margin = 256 * Abs(normal) - terms;
        return isFlat && margin is { X: >= 0, Y: >= 0, Z: >= 0 } ? new(2, normal, default) : default;
    }

    private static Point3 Abs(Point3 v) => new(Math.Abs(v.X), Math.Abs(v.Y), Math.Abs(v.Z));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Flat Exactly<TShape>(ref TShape shape, int count, Frame frame)
        where TShape : struct, IShapeData
    {
        // Positive Bézier weights move no point out of the flat.
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        (ScratchFrame lattice, Lattice weights, int pivot) = (new(), new(), 0);
        bool isBezier = shape.Basis == PolynomialBasis.Bezier;
        for (int i = 0; i < count; i++)
        {
            lattice.Include(shape.Coordinates(i));
            weights.Include(shape.Weight(i));
            pivot = !isBezier && Math.Abs(shape.Weight(i)) > Math.Abs(shape.Weight(pivot)) ? i : pivot;
        }

        (Point3 start, double weight) = (shape.Coordinates(pivot), isBezier ? 1 : shape.Weight(pivot));
        (Homogeneous<ScratchInteger> vector, int dimension) = (default, 0);
        for (int i = 0; i < count && dimension < 3; i++)
        {
            Point3 p = shape.Coordinates(i);
            (ScratchInteger own, ScratchInteger other) = isBezier
                ? (1, 1)
                : (weights[weight], weights[shape.Weight(i)]);
            ScratchInteger Offset(int axis) => own * lattice[p[axis]] - other * lattice[start[axis]];
            var v = new Homogeneous<ScratchInteger>(Offset(0), Offset(1), Offset(2));
            if (dimension == 2)
                dimension = vector.Dot(v).IsZero ? 2 : 3;
            else if ((dimension == 0 ? v : vector.Cross(v)) is { IsZero: false } next)
                (vector, dimension) = (next, dimension + 1);
        }

        int exponent = -Math.Max(vector.X.BitLength, Math.Max(vector.Y.BitLength, vector.W.BitLength));
        double Local(int axis) => frame.Scale * (DoubleDouble.Quotient(start[axis], weight) - frame.Origin[axis]).High;
        return new(
            dimension,
            new(vector.X.ToDouble(exponent), vector.Y.ToDouble(exponent), vector.W.ToDouble(exponent)),
            weight == 1 && start == frame.Origin ? default : new Point3(Local(0), Local(1), Local(2))
        );
    }
}
