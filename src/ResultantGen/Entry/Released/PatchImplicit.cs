using ResultantGen.Algebra;

namespace ResultantGen.CompilerServices;

// What the generator of 0.1.0 calls. Its forms keep a copy of their patch.
public readonly partial struct PatchImplicit
{
    /// <inheritdoc cref="RationalSurface.Degree"/>
    public int Degree => KeptSurface.Degree;

    /// <inheritdoc cref="RationalSurface.Correspondence"/>
    public int Correspondence => KeptSurface.Correspondence;

    /// <inheritdoc cref="RationalSurface.HasBasePoints"/>
    public bool HasBasePoints => KeptSurface.HasBasePoints;

    private RationalSurface KeptSurface
    {
        get
        {
            IPatchKernel patch = Known.Patch
                ?? throw new InvalidOperationException("This form has not kept its patch.");
            return Surface(ref patch);
        }
    }

    /// <inheritdoc cref="ByQuadric"/>
    public static PatchImplicit OfQuadric<TPatch>(TPatch patch)
        where TPatch : struct, IQuadricKernel<TPatch> => ByQuadric(ref patch).Keep(patch);

    /// <summary>The exact polynomial, rounded.</summary>
    public static PatchImplicit Expand<TPatch>(TPatch patch)
        where TPatch : struct, IPatchKernel => ByPolynomial(ref patch).Keep(patch);

    /// <inheritdoc cref="ByMovingPlaneLoop"/>
    public static PatchImplicit AsMatrix<TPatch>(TPatch patch)
        where TPatch : struct, IPatchKernel => ByMovingPlaneLoop(ref patch).Keep(patch);

    /// <summary>The exact polynomial in x, y and z.</summary>
    public Polynomial ToPolynomial(CancellationToken cancellationToken) =>
        KeptSurface.Implicitize(cancellationToken).Polynomial;

    private PatchImplicit Keep(IPatchKernel patch)
    {
        Known.Patch = patch;
        return this;
    }
}
