using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>A copy of a shape's numbers in its caller's stack space, on which one loop serves every type.</summary>
internal readonly ref struct WeightedPolygon
{
    public WeightedPolygon(Span<Point3> points, Span<double> weights, bool isRational, bool isBezier)
    {
        Points = points;
        Weights = weights;
        (IsRational, IsBezier) = (isRational, isBezier);
    }

    public Span<Point3> Points { get; }

    public Span<double> Weights { get; }

    public bool IsRational { get; }

    public bool IsBezier { get; }

    public int Degree => Points.Length - 1;

    /// <summary>How many doubles the copy of a shape takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size<TShape>(ref TShape shape)
        where TShape : IControlNet =>
        shape is null ? throw new ArgumentNullException(nameof(shape), "The shape is null.") : 4 * shape.PointCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WeightedPolygon Of<TShape>(scoped ref TShape shape, Span<double> room)
        where TShape : IControlNet
    {
        Span<Point3> points = MemoryMarshal.Cast<double, Point3>(room.Slice(shape.PointCount));
        Span<double> weights = room.Slice(0, shape.PointCount);
        shape.CopyTo(points, weights);
        return new(points, weights, shape.IsRational, shape.Basis == PolynomialBasis.Bezier);
    }

    /// <summary>Applies a map to the shape. In the power basis the points are numerators, so each moves by its weight.</summary>
    public void Transform(in Affine3 map)
    {
        if (!map.IsFinite)
            throw new ArgumentException("The map has a number that is not finite.", nameof(map));
        for (int i = 0; i < Points.Length; i++)
            Points[i] = map.Linear(Points[i]) + (IsBezier ? 1 : Weights[i]) * map.Offset;
        RefuseOverflow();
    }

    /// <summary>Makes the curve its own part from one parameter to another, which may be the lesser.</summary>
    public void Trim(double t0, double t1)
    {
        Check.Parameter(t0, nameof(t0));
        Check.Parameter(t1, nameof(t1));
        if (IsBezier)
            TrimByBlossoms(t0, t1);
        else
            Substitute(t0, t1 - t0);
        RefuseOverflow();
    }

    /// <summary>Moves a point towards the next. They are mixed as they are, and not times their weights, which could overflow.</summary>
    public void Mix(int index, double t)
    {
        (Point3 a, Point3 b) = (Points[index], Points[index + 1]);
        Weights[index] = Arithmetic.Lerp(Weights[index], Weights[index + 1], t);
        double share = t * Weights[index + 1] / Weights[index];
        Points[index] = new(
            Arithmetic.Lerp(a.X, b.X, share),
            Arithmetic.Lerp(a.Y, b.Y, share),
            Arithmetic.Lerp(a.Z, b.Z, share)
        );
    }

    /// <summary>An end depends on its own parameter alone, so that parts which meet there share it exactly.</summary>
    [SkipLocalsInit]
    private void TrimByBlossoms(double t0, double t1)
    {
        int count = Points.Length;
        var rest = new WeightedPolygon(stackalloc Point3[count], stackalloc double[count], IsRational, IsBezier);
        var level = new WeightedPolygon(stackalloc Point3[count], stackalloc double[count], IsRational, IsBezier);
        CopyTo(rest);
        for (int i = 0; i < count; i++)
        {
            // The rest has taken t1 as i of its arguments.
            rest.CopyTo(level);
            for (int last = Degree - i; last > 0; last--)
                level.Blend(last, t0);
            (Points[i], Weights[i]) = (level.Points[0], level.Weights[0]);
            rest.Blend(Degree - i, t1);
        }
    }

    /// <summary>A step of de Casteljau's scheme.</summary>
    private void Blend(int last, double t)
    {
        for (int i = 0; i < last; i++)
            Mix(i, t);
    }

    /// <summary>Puts start + width t for t in the power basis.</summary>
    private void Substitute(double start, double width)
    {
        for (int i = 0; i < Degree; i++)
        for (int j = Degree - 1; j >= i; j--)
            (Points[j], Weights[j]) = (Points[j] + start * Points[j + 1], Weights[j] + start * Weights[j + 1]);
        double power = 1;
        for (int i = 0; i <= Degree; i++, power *= width)
            (Points[i], Weights[i]) = (power * Points[i], power * Weights[i]);
    }

    private void CopyTo(scoped in WeightedPolygon other)
    {
        Points.CopyTo(other.Points);
        Weights.CopyTo(other.Weights);
    }

    private void RefuseOverflow()
    {
        foreach (Point3 point in Points)
        {
            if (!point.IsFinite)
                throw new OverflowException("The result is too large for a double.");
        }
    }
}
