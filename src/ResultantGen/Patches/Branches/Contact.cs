using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>A place on each of two surfaces, and both there to second order. Its four lanes are u and v on the first, then on the second.</summary>
internal struct Contact
{
    /// <summary>The spans, which are whole numbers, and the parameters in them.</summary>
    public Double4 Span,
        X;
    public SurfaceJet A,
        B;

    /// <summary>The length of the gap.</summary>
    public double Distance;

    public readonly Point3 Gap => A.Point - B.Point;

    public readonly Point3 Position => 0.5 * (A.Point + B.Point);

    /// <summary>A bit for each lane that is at an end of its span.</summary>
    public readonly int Borders => ~(Double4.Greater(X, 0) & Double4.Greater(1, X)) & 0b1111;

    /// <summary>The cross product of the unit normals, along which a branch runs. It is zero at a pole.</summary>
    public readonly Point3 Tangent()
    {
        (Point3 first, Point3 second) = (Point3.Cross(A.U, A.V), Point3.Cross(B.U, B.V));
        (double a, double b) = (Point3.Dot(first, first), Point3.Dot(second, second));
        return IsRegular(A, a) && IsRegular(B, b) ? Point3.Cross(first, second) * (1 / Math.Sqrt(a * b)) : default;
    }

    /// <summary>The rates of the parameters that best give a velocity in space.</summary>
    public readonly Double4 Rates(Point3 velocity)
    {
        (Point2 first, Point2 second) = (Rates(A, velocity), Rates(B, velocity));
        return new(first.X, first.Y, second.X, second.Y);
    }

    /// <summary>The derivative by a lane.</summary>
    public readonly Point3 Along(int lane) => lane < 2 ? (lane == 0 ? A.U : A.V) : (lane == 2 ? B.U : B.V);

    /// <summary>The distance between the lines on which a lane is constant, for a unit of it.</summary>
    public readonly double Spacing(int lane) =>
        (Along(lane ^ 1).SumNorm > 1e-13 ? Point3.Cross(Along(lane), Along(lane ^ 1).Unit()) : Along(lane)).Length();

    /// <summary>The unit normal that points the way in which the gap curves, across a direction.</summary>
    public readonly Point3 Opening(Point3 direction)
    {
        (Point3 first, Point3 second) = (Point3.Cross(A.U, A.V), Point3.Cross(B.U, B.V));
        Point3 normal = (IsRegular(A, Point3.Dot(first, first)) ? first : second).Unit();
        Double4 d = Rates(Point3.Cross(normal, direction));
        return Point3.Dot(normal, Bend(A, d.X, d.Y) - Bend(B, d.Z, d.W)) < 0 ? -normal : normal;
    }

    /// <summary>How far either surface strays from its chord, along the straight line of parameters to a place in the same spans.</summary>
    /// <remarks>It is the greater of what the first and the second derivatives at the ends would give a parabola.</remarks>
    public readonly double Sag(in Contact to)
    {
        Double4 d = to.X - X;
        (Point3 first, Point3 second) = (to.A.Point - A.Point, to.B.Point - B.Point);
        return Math.Sqrt(
            Arithmetic.Max(
                Arithmetic.Max(SquaredSag(A, d.X, d.Y, first), SquaredSag(to.A, d.X, d.Y, first)),
                Arithmetic.Max(SquaredSag(B, d.Z, d.W, second), SquaredSag(to.B, d.Z, d.W, second))
            )
        );
    }

    private static Point3 Bend(in SurfaceJet jet, double du, double dv) =>
        du * du * jet.UU + 2 * du * dv * jet.UV + dv * dv * jet.VV;

    private static double SquaredSag(in SurfaceJet jet, double du, double dv, Point3 chord)
    {
        (Point3 slope, Point3 bend) = (du * jet.U + dv * jet.V - chord, Bend(jet, du, dv));
        return Arithmetic.Max(Point3.Dot(slope, slope) / 16, Point3.Dot(bend, bend) / 64);
    }

    /// <summary>Whether the normal, of a given squared length, is more than rounding.</summary>
    private static bool IsRegular(in SurfaceJet jet, double square)
    {
        double speed = Point3.Dot(jet.U, jet.U) + Point3.Dot(jet.V, jet.V);
        return square > 1e-26 * speed * (speed + 1e-4);
    }

    private static Point2 Rates(in SurfaceJet jet, Point3 velocity)
    {
        (double uu, double uv, double vv) = (
            Point3.Dot(jet.U, jet.U),
            Point3.Dot(jet.U, jet.V),
            Point3.Dot(jet.V, jet.V)
        );
        (double u, double v) = (Point3.Dot(jet.U, velocity), Point3.Dot(jet.V, velocity));
        double determinant = uu * vv - uv * uv;
        return determinant > 1e-14 * uu * vv && IsRegular(jet, determinant)
                ? new Point2(vv * u - uv * v, uu * v - uv * u) / determinant
            : uu > vv ? new(u / uu, 0)
            : new(0, vv > 0 ? v / vv : 0);
    }
}
