namespace ResultantGen;

/// <summary>Generates Dixon's resultant of three polynomials in s and t, whose coefficients arrive at run time.</summary>
/// <param name="degreeS">Their degree in s, at least 1.</param>
/// <param name="degreeT">Their degree in t, at least 1.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class DixonResultantAttribute(int degreeS, int degreeT) : Attribute
{
    /// <summary>The degree in s.</summary>
    public int DegreeS { get; } = degreeS;

    /// <summary>The degree in t.</summary>
    public int DegreeT { get; } = degreeT;
}
