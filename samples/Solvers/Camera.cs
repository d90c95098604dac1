using ResultantGen;

/// <summary>The depths a, b, c of three points, from the cosines between their bearings and their distances apart.</summary>
[PolynomialSystem(
    "a^2 + b^2 - 2 a b cosAB = ab^2",
    "b^2 + c^2 - 2 b c cosBC = bc^2",
    "c^2 + a^2 - 2 c a cosCA = ca^2",
    Unknowns = "a, b, c",
    Parameters = "cosAB, cosBC, cosCA, ab, bc, ca"
)]
internal static partial class Camera
{
    /// <summary>Each pose from which the marks lie along the bearings, which are unit vectors in the camera's coordinates.</summary>
    public static IEnumerable<(Point3 Position, Point3 Axis)> Poses(Point3[] marks, Point3[] bearings)
    {
        double Cosine(int i) => Point3.Dot(bearings[i], bearings[(i + 1) % 3]);
        double Side(int i) => Point3.Distance(marks[i], marks[(i + 1) % 3]);

        Frame world = Frame.Of(marks[0], marks[1], marks[2]);
        foreach ((double a, double b, double c) in Solve(Cosine(0), Cosine(1), Cosine(2), Side(0), Side(1), Side(2)))
        {
            if (a <= 0 || b <= 0 || c <= 0)
                continue;
            Frame seen = Frame.Of(a * bearings[0], b * bearings[1], c * bearings[2]);
            yield return (marks[0] - seen.Turn(a * bearings[0], world), seen.Turn(new(0, 0, 1), world));
        }
    }
}
