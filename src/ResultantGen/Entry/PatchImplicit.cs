using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Curves;
using ResultantGen.Numerics;
using ResultantGen.Patches;

namespace ResultantGen.CompilerServices;

/// <summary>The implicit form of a patch in a local frame: a rounded polynomial or a matrix, and exact facts on demand.</summary>
/// <remarks>The generated struct around it holds the patch, and hands it to the members that need it.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct PatchImplicit
{
    private readonly Frame _frame;
    private readonly Func<Point3, double>? _evaluate;
    private readonly Facts? _facts;

    private PatchImplicit(Frame frame, Func<Point3, double> evaluate) =>
        (_frame, _evaluate, _facts) = (frame, evaluate, new());

    /// <summary>The origin of the local coordinates.</summary>
    public Point3 Origin => _frame.Origin;

    /// <summary>The power of two that takes an offset from the origin to local coordinates.</summary>
    public double Scale => _frame.Scale;

    private Facts Known
    {
        get
        {
            Check.Initialized(_facts is not null, null);
            return _facts!;
        }
    }

    /// <summary>The generated polynomial of a plane or a quadric, if it is accurate and certainly not a square.</summary>
    [SkipLocalsInit]
    public static PatchImplicit ByQuadric<TPatch>(ref TPatch patch)
        where TPatch : struct, IQuadricKernel<TPatch>
    {
        Frame frame = PatchData.FrameOf(ref patch);
        TPatch scaled = patch.Scale(frame.Scale, Frame.WeightScale(ref patch, PatchData.Layout(ref patch).Count));
        Span<double> c = stackalloc double[10];
        Bound bound = scaled.Implicitize(c);

        // The square of a plane has no discriminant in any coordinate, or pair of them.
        double discriminant = Arithmetic.MaxAbs(
            Arithmetic.MaxAbs(
                c[1] * c[1] - 4 * c[0] * c[4],
                c[2] * c[2] - 4 * c[0] * c[7],
                c[5] * c[5] - 4 * c[4] * c[7]
            ),
            Arithmetic.MaxAbs(
                c[3] * c[3] - 4 * c[0] * c[9],
                c[6] * c[6] - 4 * c[4] * c[9],
                c[8] * c[8] - 4 * c[7] * c[9]
            )
        );
        if (!(bound.Error < PatchPolynomial.Accuracy * bound.Size && discriminant > 1e-8 * bound.Size * bound.Size))
            return ByPolynomial(ref patch);
        double scale = FloatingPoint.UnitScale(bound.Size);
        var quadric = new Quadric3(c[0], c[1], c[2], c[4], c[5], c[7], c[3], c[6], c[8], c[9]);
        return new(frame, point => scale * quadric.Evaluate(point));
    }

    /// <summary>The determinant of a quadratic triangle's generated matrix, if it is accurate and irreducible.</summary>
    public static PatchImplicit BySteiner<TPatch>(ref TPatch patch)
        where TPatch : struct, ISteinerKernel<TPatch>
    {
        Frame frame = PatchData.FrameOf(ref patch);
        TPatch scaled = patch.Scale(frame.Scale, Frame.WeightScale(ref patch, PatchData.Layout(ref patch).Count));
        bool isQuotient = patch.IsRational && patch.Basis == PolynomialBasis.Power;
        Point3 corner = isQuotient ? scaled.Coordinates(0) / scaled.Weight(0) : default;
        return PatchPolynomial.OfSteiner(scaled, corner) is { } quartic
            ? new(frame, quartic.Evaluate)
            : ByPolynomial(ref patch);
    }

    /// <summary>The matrix of moving planes, from their generated equations.</summary>
    public static PatchImplicit ByMovingPlanes<TPatch>(ref TPatch patch)
        where TPatch : struct, IPatchKernel, IMovingPlaneKernel => ByMatrix(ref patch, patch);

    /// <summary>The matrix of moving planes, from a table of their equations.</summary>
    public static PatchImplicit ByMovingPlaneLoop<TPatch>(ref TPatch patch)
        where TPatch : struct, IPatchKernel => ByMatrix(ref patch, new MovingPlanes.Loop(PatchData.Layout(ref patch)));

    /// <summary>The rounded value at a finite point.</summary>
    public double Evaluate(Point3 point)
    {
        Check.Initialized(_evaluate is not null, null);
        return _evaluate!(_frame.ToLocal(Check.Finite(point, nameof(point))));
    }

    /// <summary>The exact surface, which is made on first use.</summary>
    public RationalSurface Surface<TPatch>(ref TPatch patch)
        where TPatch : IPatchKernel => Known.Surface ??= ExactPatch.Of(patch).ToSurface();

    /// <summary>The exact sign of the irreducible polynomial, which is positive on the side of the normal at (1/3, 1/3).</summary>
    public int Side<TPatch>(ref TPatch patch, Point3 point, CancellationToken cancellationToken)
        where TPatch : struct, IPatchKernel
    {
        Facts known = Known;
        Check.Finite(point, nameof(point));
        known.Sides ??= (object?)ResultantSides.Of(patch, _frame)
            ?? new PolynomialSides(ExactPatch.Of(patch), _frame, cancellationToken);
        return known.Sides is ResultantSides sides
            ? sides.Side(point, cancellationToken)
            : ((PolynomialSides)known.Sides).Side(point);
    }

    private static PatchImplicit ByPolynomial<TPatch>(ref TPatch patch)
        where TPatch : struct, IPatchKernel
    {
        Frame frame = PatchData.FrameOf(ref patch);
        LoadSurface(ref patch, frame, stackalloc Double4[PatchData.Layout(ref patch).Count]);
        return new(frame, PatchPolynomial.Of(ref patch, frame).Evaluate);
    }

    private static PatchImplicit ByMatrix<TPatch, TKernel>(ref TPatch patch, TKernel kernel)
        where TPatch : struct, IPatchKernel
        where TKernel : struct, IMovingPlaneKernel
    {
        (Frame frame, PatchLayout layout) = (PatchData.FrameOf(ref patch), PatchData.Layout(ref patch));
        Span<Double4> net = stackalloc Double4[layout.Count];
        LoadSurface(ref patch, frame, net);
        return new(frame, MovingPlanes.Of(layout, net, kernel).Evaluate);
    }

    /// <summary>Writes the net in a frame, and checks that the patch is a surface.</summary>
    private static void LoadSurface<TPatch>(ref TPatch patch, Frame frame, Span<Double4> net)
        where TPatch : struct, IPatchKernel
    {
        PatchData.Project(ref patch, frame, net);
        if (!IsPlainlySurface(ref patch, net) && !ExactPatch.Of(patch).IsSurface())
            throw new InvalidOperationException(
                "The patch has collapsed to a curve or a point, so it has no implicit form."
            );
    }

    /// <summary>Whether the homogeneous point and its derivatives are independent at one pair of parameters.</summary>
    private static bool IsPlainlySurface<TPatch>(ref TPatch patch, ReadOnlySpan<Double4> net)
        where TPatch : struct, IPatchKernel
    {
        var loops = new NetLoops(patch.DegreeU, patch.DegreeV);
        Span<Double4> square = stackalloc Double4[loops.Count];
        net.CopyTo(square);
        patch.ToSquare(square);
        Double4 h = loops.Evaluate(square, 0.3125, 0.375, out Double4 alongU, out Double4 alongV);
        Point3 normal = Point3.Cross(h.W * alongU.XYZ - alongU.W * h.XYZ, h.W * alongV.XYZ - alongV.W * h.XYZ);

        // The net is below 4. Each factor is then below the size, and off by less than 1e-14 of it.
        double size = 4 * patch.Gain;
        double slope = 2 * size * Math.Max(patch.DegreeU, patch.DegreeV);
        return normal.MaxNorm > 1e-12 * size * size * slope * slope;
    }

    /// <summary>What is computed on first use. Threads that race compute the same, and either result is kept.</summary>
    private sealed class Facts
    {
        public RationalSurface? Surface { get; set; }

        public object? Sides { get; set; }

        /// <summary>The patch, if the caller does not keep it.</summary>
        public IPatchKernel? Patch { get; set; }
    }
}
