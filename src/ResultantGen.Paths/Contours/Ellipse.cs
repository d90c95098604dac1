namespace ResultantGen.Paths;

/// <summary>An ellipse without a place, and a way around it, as SVG gives them.</summary>
/// <remarks>
/// Every conic is computed from one of these and its two ends, which is all that its text holds. So the text gives back
/// the same bits, and a piece of a circle keeps its radius.
/// </remarks>
/// <param name="RadiusX">The first semi-axis.</param>
/// <param name="RadiusY">The second semi-axis.</param>
/// <param name="Degrees">The angle from the x axis to the first.</param>
/// <param name="Sweep">Whether arcs run the way that angles grow.</param>
internal readonly record struct Ellipse(double RadiusX, double RadiusY, double Degrees, bool Sweep)
{
    /// <summary>The squared sine of half the widest arc that is one conic. At 113°, it is far from the common angles.</summary>
    public const double Widest = 0.7;

    public Ellipse Reversed => this with { Sweep = !Sweep };

    /// <summary>The direction of the first axis, exact for right angles.</summary>
    private Point2 Axis =>
        (Degrees == 0 ? 0 : Degrees % 360) switch
        {
            0 => new(1, 0),
            90 or -270 => new(0, 1),
            180 or -180 => new(-1, 0),
            270 or -90 => new(0, -1),
            var angle => new(Math.Cos(angle * (Math.PI / 180)), Math.Sin(angle * (Math.PI / 180))),
        };

    /// <summary>The image of the unit circle, run the way that angles grow, under the matrix with these columns.</summary>
    public static Ellipse Spanned(Point2 u, Point2 v)
    {
        // The matrix is the sum of a scaled rotation and a scaled reflection.
        Point2 rotation = new Point2(u.X + v.Y, u.Y - v.X) / 2;
        Point2 reflection = new Point2(u.X - v.Y, u.Y + v.X) / 2;
        double major = rotation.Length() + reflection.Length();
        if (rotation == default || reflection == default)
            return new(major, major, 0, reflection == default);
        double minor = Point2.Cross(u / major, v);
        double angle = Math.Atan2(rotation.Y, rotation.X) + Math.Atan2(reflection.Y, reflection.X);
        return new(major, Math.Abs(minor), angle * (90 / Math.PI), minor > 0);
    }

    /// <summary>The image under a map, which a translation leaves as it is.</summary>
    public Ellipse Transform(in Affine2 map)
    {
        var linear = new Affine2(map.XX, map.XY, 0, map.YX, map.YY, 0);
        return linear == Affine2.Identity
            ? this
            : Spanned(linear.Apply(FromCircle(new(1, 0))), linear.Apply(FromCircle(new(0, 1))));
    }

    /// <summary>The vector in the frame in which this is a unit circle, run the way that angles grow.</summary>
    public Point2 ToCircle(Point2 vector)
    {
        Point2 axis = Axis;
        return new(Point2.Dot(axis, vector) / RadiusX, Point2.Cross(axis, vector) / (Sweep ? RadiusY : -RadiusY));
    }

    public Point2 FromCircle(Point2 vector)
    {
        Point2 axis = Axis;
        return RadiusX * vector.X * axis + (Sweep ? RadiusY : -RadiusY) * vector.Y * new Point2(-axis.Y, axis.X);
    }

    public bool IsWide(Point2 start, Point2 end) =>
        ToCircle((end - start) / 2) is var half && !(Point2.Dot(half, half) <= Widest);

    /// <summary>An arc not much wider than the widest. Where the ellipse is too thin for the ends to fix one, their chord.</summary>
    public Segment2 Arc(Point2 start, Point2 end)
    {
        Point2 half = ToCircle((end - start) / 2);
        double sine2 = Point2.Dot(half, half);
        if (!(sine2 <= 0.9))
            return new(start, end);
        Point2 control = (start + end) / 2 + FromCircle(Math.Sqrt(sine2 / (1 - sine2)) * new Point2(half.Y, -half.X));
        double noise = Noise(start, end);
        return new(
            start,
            new(Align(control.X, start.X, end.X), Align(control.Y, start.Y, end.Y)),
            end,
            Math.Sqrt(1 - sine2),
            this
        );

        // A tangent that is along an axis but for rounding is put on it, so that a rounded corner stays in its box.
        double Align(double x, double first, double last) =>
            (Math.Abs(x - first) <= noise, Math.Abs(x - last) <= noise) switch
            {
                (true, false) => first,
                (false, true) => last,
                _ => x,
            };
    }

    /// <summary>The arc of SVG's command between two distinct points, in conics of at most a right angle unless one will do.</summary>
    public IEnumerable<Segment2> Arcs(Point2 start, Point2 end, bool isLarge)
    {
        Point2 half = ToCircle((end - start) / 2);
        if (!isLarge && !IsWide(start, end))
        {
            yield return Arc(start, end);
            yield break;
        }

        // Radii that are too short grow until the chord is a diameter. One that is a diameter but for rounding is taken
        // for one, since the square root would turn that rounding into an offset of 1e-8.
        double sine = half.Length();
        double slack = Noise(start, end) / Math.Max(RadiusX, RadiusY);
        Ellipse grown = sine > 1 + slack ? this with { RadiusX = RadiusX * sine, RadiusY = RadiusY * sine } : this;
        double cosine = sine >= 1 - slack && sine > 0.9 ? 0 : (isLarge ? -1 : 1) * Math.Sqrt((1 - sine) * (1 + sine));
        Point2 along = half / sine;
        Point2 outward = new(along.Y, -along.X);

        double angle = 2 * Math.Atan2(sine, cosine);
        int count =
            angle > 1.5 * Math.PI ? 4
            : angle > Math.PI ? 3
            : 2;
        Point2 from = start;
        for (int k = 1; k < count; k++)
        {
            double turn = angle * (2 * k - count) / (2 * count);
            Point2 to =
                (start + end) / 2 + grown.FromCircle((Math.Cos(turn) - cosine) * outward + Math.Sin(turn) * along);
            yield return Narrow(from, to);
            from = to;
        }
        yield return Narrow(from, end);

        // Only an ellipse that is as small as the rounding of its points can make such a part wide.
        Segment2 Narrow(Point2 a, Point2 b) => grown.IsWide(a, b) ? new(a, b) : grown.Arc(a, b);
    }

    /// <summary>What the rounding of two ends, and a few operations on them, can move a point by.</summary>
    private static double Noise(Point2 start, Point2 end) =>
        2 * Limits.Unit * (Math.Abs(start.X) + Math.Abs(start.Y) + Math.Abs(end.X) + Math.Abs(end.Y));
}
