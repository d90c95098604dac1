using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>A point of a piece, and a positive multiple of a patch's normal there, or of the vector to the left of a curve.</summary>
internal readonly record struct Sample(Point3 Point, Point3 Normal);

/// <summary>A curve or a patch to be fitted: its homogeneous Bernstein net over the unit square, in local coordinates.</summary>
/// <param name="Loops">Its degrees. That of a curve is 0 in v.</param>
/// <param name="Net">The coefficients.</param>
/// <param name="Error">A bound on the error of each lane of each.</param>
internal readonly record struct FitPiece(NetLoops Loops, Double4[] Net, Double4 Error)
{
    public Point3 At(double s, double t) => Loops.Evaluate(Net, s, t, out _, out _) is var h ? h.XYZ / h.W : default;

    public Sample SampleAt(double s, double t)
    {
        Double4 h = Loops.Evaluate(Net, s, t, out Double4 alongS, out Double4 alongT);
        Point3 Tangent(Double4 slope) => h.W * slope.XYZ - slope.W * h.XYZ;
        Point3 second = Loops.DegreeV == 0 ? -Point3.Axis(2) : Tangent(alongT);
        return new(h.XYZ / h.W, Point3.Cross(Tangent(alongS), second));
    }

    /// <summary>The points at Chebyshev's extrema, where a least-squares fit is close to the best uniform one.</summary>
    /// <remarks>As a rule there are enough to determine a polynomial of the degree along the piece.</remarks>
    public void AddSamples(int degree, List<Sample> samples)
    {
        // An even number of intervals has a node in the middle. A curve can afford more.
        bool isCurve = Loops.DegreeV == 0;
        int Intervals(int own) =>
            own == 0 ? 0
            : isCurve ? 2 * degree * own + 4
            : Math.Min(degree * own / 2 * 2 + 2, 14);
        (int along, int across) = (Intervals(Loops.DegreeU), Intervals(Loops.DegreeV));
        for (int i = 0; i <= along; i++)
        for (int j = 0; j <= across; j++)
            samples.Add(SampleAt(Node(i, along), Node(j, across)));

        static double Node(int index, int intervals) =>
            index == 0 ? 0 : 0.5 - 0.5 * Math.Cos(Math.PI * index / intervals);
    }
}
