using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>A tangent and a normal that are carried along curves without twisting: a rotation-minimizing frame.</summary>
/// <remarks>
/// Over a smooth arc the normal takes the least rotation to the middle tangent e, and the least one from there to the
/// end. That detour twists it by the area that it cuts off on the unit sphere, ∫ e · (N × N') / (|N| (|N| + e · N)).
/// </remarks>
[SkipLocalsInit]
internal struct FrameTransport
{
    /// <summary>Starts with the part of a vector that is at right angles to a unit tangent; with any, if it is zero.</summary>
    public FrameTransport(Point3 tangent, Point3 normal)
    {
        Tangent = tangent;
        Normal = Check.Finite(normal, nameof(normal)) == default ? Point3.Axis(tangent.LeastAxis()) : normal.Unit();
        if (Point3.Cross(tangent, Normal).Length() < 1e-8)
            throw new ArgumentException("The normal is along the first tangent.", nameof(normal));
        Straighten();
        Straighten();
    }

    public Point3 Tangent { get; private set; }

    public Point3 Normal { get; private set; }

    /// <summary>Checks the arguments of <c>Frames</c>, but for the range of the parameters.</summary>
    public static void CheckOrder(ReadOnlySpan<double> parameters, Span<CurveFrame> frames)
    {
        if (frames.Length != parameters.Length)
            throw new ArgumentException(
                $"There are {frames.Length} frames for {parameters.Length} parameters.",
                nameof(frames)
            );
        for (int i = 1; i < parameters.Length; i++)
        {
            if (parameters[i] < parameters[i - 1])
                throw new ArgumentException(
                    $"The parameters must ascend, and number {i} does not.",
                    nameof(parameters)
                );
        }
    }

    /// <summary>Moves from one parameter of a curve up to another.</summary>
    public void Follow(in Hodograph hodograph, double t0, double t1)
    {
        if (t0 == t1)
            return;
        var arcs = new SmoothArcs(hodograph, t0, t1, stackalloc Double4[SmoothArcs.Size(hodograph)]);
        while (arcs.MoveNext())
        {
            if (!arcs.IsSmooth)
                continue;
            TurnTo(At(arcs.Direction, -1).Value.Unit());
            TurnTo(arcs.Direction[0].XYZ.Unit());
            Normal = Normal.TurnedAbout(Tangent, Twist(arcs.Direction, Tangent));
            TurnTo(At(arcs.Direction, 1).Value.Unit());
        }
    }

    /// <summary>Takes the least rotation to a unit tangent. Where the curve turns back there is none, and the normal stays.</summary>
    public void TurnTo(Point3 tangent)
    {
        Point3 sum = Tangent + tangent;
        if (Point3.Dot(sum, sum) > 1e-8)
            Normal -= 2 * Point3.Dot(Normal, tangent) / Point3.Dot(sum, sum) * sum;
        Tangent = tangent;
        Straighten();
    }

    private static double Twist(ReadOnlySpan<Double4> direction, Point3 middle)
    {
        double angle = 0;
        foreach ((Double4 nodes, Double4 weights) in GaussLegendre.Groups)
        {
            for (int lane = 0; lane < 4; lane++)
            {
                (Point3 n, Point3 slope) = At(direction, nodes[lane]);
                double norm = n.Length();
                angle +=
                    weights[lane]
                    * Point3.Dot(middle, Point3.Cross(n, slope))
                    / (norm * (norm + Point3.Dot(middle, n)));
            }
        }
        return angle;
    }

    private static (Point3 Value, Point3 Slope) At(ReadOnlySpan<Double4> centred, double z)
    {
        (Double4 value, Double4 slope) = (0, 0);
        for (int k = centred.Length - 1; k >= 0; k--)
            (value, slope) = (Double4.Fma(value, z, centred[k]), Double4.Fma(slope, z, value));
        return (value.XYZ, slope.XYZ);
    }

    private void Straighten() => Normal = (Normal - Point3.Dot(Normal, Tangent) * Tangent).Unit();
}
