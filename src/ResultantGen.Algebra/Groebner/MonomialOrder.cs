namespace ResultantGen.Algebra;

/// <summary>How monomials compare, with the first variable of a list the greatest.</summary>
public enum MonomialOrder
{
    /// <summary>By the first exponent that differs. It eliminates the earlier variables.</summary>
    Lex = 0,

    /// <summary>By total degree, and then as <see cref="Lex"/>.</summary>
    DegLex = 1,

    /// <summary>By total degree, and then the smaller last exponent that differs wins. It is the fastest.</summary>
    DegRevLex = 2,
}
