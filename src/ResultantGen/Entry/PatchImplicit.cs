using System.ComponentModel;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;
using ResultantGen.Patches;

namespace ResultantGen.CompilerServices;

/// <summary>The implicit form of a patch in a local frame: a rounded polynomial or a matrix, and exact facts on demand.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PatchImplicit
{
    private readonly Frame _frame;
    private readonly Func<Point3, double>? _evaluate;
    private readonly Lazy<RationalSurface>? _surface;

    private PatchImplicit(Frame frame, IPatchKernel patch, Func<Point3, double> evaluate) =>
        (_frame, _evaluate, _surface) = (frame, evaluate, new(() => ExactPatch.Of(patch).ToSurface()));

    /// <summary>The origin of the local coordinates.</summary>
    public Point3 Origin => _frame.Origin;

    /// <summary>The power of two that takes an offset from the origin to local coordinates.</summary>
    public double Scale => _frame.Scale;

    /// <inheritdoc cref="RationalSurface.Degree"/>
    public int Degree => Surface.Degree;

    /// <inheritdoc cref="RationalSurface.Correspondence"/>
    public int Correspondence => Surface.Correspondence;

    /// <inheritdoc cref="RationalSurface.HasBasePoints"/>
    public bool HasBasePoints => Surface.HasBasePoints;

    private RationalSurface Surface
    {
        get
        {
            Check.Initialized(_surface is not null, null);
            return _surface!.Value;
        }
    }

    /// <summary>The generated polynomial of a plane or a quadric, if it is accurate and certainly not a square.</summary>
    public static PatchImplicit OfQuadric<TPatch>(TPatch patch)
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
        if (!(bound.Error < 1e-10 * bound.Size && discriminant > 1e-8 * bound.Size * bound.Size))
            return Expand(patch);
        double scale = FloatingPoint.UnitScale(bound.Size);
        var quadric = new Quadric3(c[0], c[1], c[2], c[4], c[5], c[7], c[3], c[6], c[8], c[9]);
        return new(frame, patch, point => scale * quadric.Evaluate(point));
    }

    /// <summary>The exact polynomial, rounded.</summary>
    public static PatchImplicit Expand<TPatch>(TPatch patch)
        where TPatch : struct, IPatchKernel
    {
        Frame frame = PatchData.FrameOf(ref patch);
        Polynomial local = CheckSurface(ExactPatch.Of(patch)).InFrame(frame).ToSurface().Implicitize().Polynomial;
        return new(frame, patch, new RoundedPolynomial(new VariableOrder([], "x", "y", "z").Cleared(local)).Evaluate);
    }

    /// <summary>The matrix of moving planes.</summary>
    public static PatchImplicit AsMatrix<TPatch>(TPatch patch)
        where TPatch : struct, IPatchKernel
    {
        CheckSurface(ExactPatch.Of(patch));
        Frame frame = PatchData.FrameOf(ref patch);
        var net = new Double4[(patch.DegreeU + 1) * (patch.DegreeV + 1)];
        PatchData.Project(ref patch, frame, net);
        return new(frame, patch, new MovingPlanes(PatchData.Layout(ref patch), net).Evaluate);
    }

    /// <summary>The rounded value at a finite point.</summary>
    public double Evaluate(Point3 point)
    {
        Check.Initialized(_evaluate is not null, null);
        return _evaluate!(_frame.ToLocal(Check.Finite(point, nameof(point))));
    }

    /// <summary>The exact polynomial in x, y and z.</summary>
    public Polynomial ToPolynomial(CancellationToken cancellationToken) =>
        Surface.Implicitize(cancellationToken).Polynomial;

    private static ExactPatch CheckSurface(ExactPatch patch) =>
        patch.IsSurface()
            ? patch
            : throw new InvalidOperationException(
                "The patch has collapsed to a curve or a point, so it has no implicit form."
            );
}
