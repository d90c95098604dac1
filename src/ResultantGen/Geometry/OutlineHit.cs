namespace ResultantGen;

/// <summary>A hit between two segments of whole outlines.</summary>
public readonly record struct OutlineHit
{
    /// <summary>Creates the hit.</summary>
    public OutlineHit(int first, int second, CurveHit hit) => (First, Second, Hit) = (first, second, hit);

    /// <summary>The index of the segment that the hit's S belongs to.</summary>
    public int First { get; }

    /// <summary>The index of the segment that the hit's T belongs to.</summary>
    public int Second { get; }

    /// <summary>Where and how the two segments meet.</summary>
    public CurveHit Hit { get; }
}
