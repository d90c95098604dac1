using System.Runtime.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>A rectangle of parameters whose corners are exact.</summary>
internal readonly record struct ParameterBox(double U, double V, double Width, double Height)
{
    /// <summary>Narrower ones would have corners that are not exact in doubles.</summary>
    private const double LeastSide = 1.0 / (1L << 40);

    /// <summary>Where the square is cut: off its middle, at which inputs meet too often. Its parts are halved.</summary>
    public const double FirstCut = 505.0 / 1024;

    /// <summary>How often a square can be split, one part after another.</summary>
    public const int MaxSplits = 2 * 41;

    public static ParameterBox Square => new(0, 0, 1, 1);

    /// <summary>The domain of a curve.</summary>
    public static ParameterBox Interval => new(0, 0, 1, 0);

    public bool Contains(double u, double v) => u >= U && u <= U + Width && v >= V && v <= V + Height;

    public bool CanSplit(bool alongU) => (alongU ? Width : Height) > LeastSide;

    /// <summary>Returns the fraction at which the net is to be split.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Split(bool alongU, out ParameterBox first, out ParameterBox second, double firstCut = FirstCut)
    {
        double fraction = (alongU ? Width : Height) == 1 ? firstCut : 0.5;
        (double width, double height) = (fraction * Width, fraction * Height);
        first = alongU ? new(U, V, width, Height) : new(U, V, Width, height);
        second = alongU ? new(U + width, V, Width - width, Height) : new(U, V + height, Width, Height - height);
        return fraction;
    }
}
