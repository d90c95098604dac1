namespace ResultantGen.Paths;

/// <summary>The range of doubles, and the sizes past which input is refused.</summary>
internal static class Limits
{
    /// <summary>The unit roundoff of a double.</summary>
    public const double Unit = 1.0 / (1L << 53);

    /// <summary>The parameters of hits are within 1e-15, so the middle fifth of a longer gap certainly lies between the true ones.</summary>
    public const double Resolution = 3e-15;

    /// <summary>Keeps every area finite.</summary>
    public const double Coordinate = 1e150;

    public const int Characters = 50_000_000;
    public const int Segments = 2_000_000;
    public const int Meetings = 2_000_000;

    public static bool Admit(Point2 point) => Math.Abs(point.X) <= Coordinate && Math.Abs(point.Y) <= Coordinate;

    public static Point2 Checked(Point2 point, string name) =>
        Admit(point) ? point : throw new ArgumentException($"The point {point} is not within ±1e150.", name);

    public static void CheckMeetings(int count)
    {
        if (count > Meetings)
            throw new NotSupportedException($"The outlines meet in more than {Meetings} places.");
    }
}
