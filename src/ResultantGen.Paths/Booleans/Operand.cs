namespace ResultantGen.Paths;

/// <summary>A path as the booleans see it.</summary>
internal sealed class Operand(Contour2[] contours, FillRule rule)
{
    public Contour2[] Contours => contours;

    public FillRule Rule => rule;

    /// <summary>Set once a boolean has found that the outline nowhere meets itself, so that later ones need not look.</summary>
    public bool IsSimple { get; set; }
}
