namespace ResultantGen.Paths;

/// <summary>Which points a path fills, by the number of times that its contours wind around them.</summary>
public enum FillRule
{
    /// <summary>Any number but zero.</summary>
    NonZero,

    /// <summary>An odd number.</summary>
    EvenOdd,
}
