namespace ResultantGen.Algebra;

/// <summary>How a surface's two parameters are completed at infinity, which decides what counts as a base point.</summary>
public enum ParameterDomain
{
    /// <summary>Whichever of the other two leaves fewer base points; <see cref="Triangle"/> if they tie.</summary>
    Automatic,

    /// <summary>The projective plane, as for a triangular patch of total degree n. Two plane sections meet n² times.</summary>
    Triangle,

    /// <summary>A product of projective lines, as for a tensor patch of bidegree (m, n). Two plane sections meet 2mn times.</summary>
    Tensor,
}
