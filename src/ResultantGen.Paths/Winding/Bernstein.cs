using System.Runtime.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>A cubic polynomial in the Bernstein basis.</summary>
internal readonly record struct Bernstein<T>(T A, T B, T C, T D)
    where T : struct, INumber<T>
{
    public int Exponent => Math.Max(Math.Max(A.Exponent, B.Exponent), Math.Max(C.Exponent, D.Exponent));

    /// <summary>The numerator of a segment with these values at its control points. A lower degree is raised, and so tripled.</summary>
    public static Bernstein<T> Of(in Segment2 segment, T start, T control1, T control2, T end)
    {
        if (segment.Kind == SegmentKind.Cubic)
            return new(start, control1, control2, end);
        (T twiceStart, T twiceEnd) = (start.Plus(start), end.Plus(end));
        if (segment.Kind == SegmentKind.Line)
            return new(twiceStart.Plus(start), twiceStart.Plus(end), twiceEnd.Plus(start), twiceEnd.Plus(end));
        T twiceMiddle = control1.Times(default(T).From(2 * segment.Weight));
        return new(twiceStart.Plus(start), twiceMiddle.Plus(start), twiceMiddle.Plus(end), twiceEnd.Plus(end));
    }

    /// <summary>The value, and a third of the derivative.</summary>
    public (T Value, T Slope) At(T t)
    {
        T middle = Lerp(B, C, t);
        (T left, T right) = (Lerp(Lerp(A, B, t), middle, t), Lerp(middle, Lerp(C, D, t), t));
        return (Lerp(left, right, t), right.Minus(left));
    }

    public void Halve(out Bernstein<T> left, out Bernstein<T> right)
    {
        (T ab, T bc, T cd) = (Mean(A, B), Mean(B, C), Mean(C, D));
        (T abc, T bcd) = (Mean(ab, bc), Mean(bc, cd));
        T middle = Mean(abc, bcd);
        (left, right) = (new(A, ab, abc, middle), new(middle, bcd, cd, D));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Coordinates Round(int exponent, double error) =>
        new(A.Round(exponent), B.Round(exponent), C.Round(exponent), D.Round(exponent), error);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Mean(T a, T b) => a.Plus(b).Half();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Lerp(T a, T b, T t) => a.Plus(b.Minus(a).Times(t));
}

/// <summary>One coordinate of four control points, in doubles.</summary>
internal readonly struct Coordinates
{
    /// <summary>Covers all that underflow can lose.</summary>
    public const double Tiny = 1e-290;

    public readonly double A;
    public readonly double B;
    public readonly double C;
    public readonly double D;

    /// <summary>A bound on the error of each, with room for the rounding of one cross product.</summary>
    public readonly double Error;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Coordinates(double a, double b, double c, double d, double error) =>
        (A, B, C, D, Error) = (
            a,
            b,
            c,
            d,
            error + 8 * Limits.Unit * (Math.Abs(a) + Math.Abs(b) + Math.Abs(c) + Math.Abs(d)) + Tiny
        );

    /// <summary>The sign that all four certainly have, or else 0.</summary>
    public int Sign => CommonSign(A, B, C, D, Error);

    /// <summary>1 if they certainly rise, -1 if they certainly fall, or else 0.</summary>
    public int Trend => CommonSign(B - A, C - B, D - C, D - C, 2 * Error);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CommonSign(double a, double b, double c, double d, double error) =>
        (a > error & b > error & c > error & d > error ? 1 : 0)
        - (a < -error & b < -error & c < -error & d < -error ? 1 : 0);
}
