namespace ResultantGen.Algebra.Rings;

/// <summary>The reals within Radius of Center. Results keep only the bits that their radius leaves meaningful.</summary>
internal readonly struct Enclosure(Dyadic center, Dyadic radius = default) : IRing<Enclosure>
{
    private const int GuardBits = 24;

    public Dyadic Center { get; } = center;

    public Dyadic Radius { get; } = radius;

    public bool IsZero => Center.IsZero && Radius.IsZero;

    /// <summary>The sign that all members share, or null.</summary>
    public int? Sign => Radius.IsZero || Center.Abs() > Radius ? Center.Sign : null;

    /// <summary>Whether all members agree far beyond the last place of a double.</summary>
    public bool IsTight => Radius.Magnitude < Center.Magnitude - 64;

    /// <summary>The rounded quotient, if both are tight.</summary>
    public double? TryDivide(Enclosure divisor) =>
        IsTight && divisor.IsTight
            ? BigIntegers.Quotient(Center.Mantissa, divisor.Center.Mantissa, Center.Exponent - divisor.Center.Exponent)
            : null;

    public Enclosure Add(Enclosure other) => Rounded(Center + other.Center, Radius + other.Radius);

    public Enclosure Subtract(Enclosure other) => Add(other.Negate());

    public Enclosure Multiply(Enclosure other) =>
        Rounded(Center * other.Center, UpperBound() * other.Radius + other.UpperBound() * Radius);

    public Enclosure Negate() => new(-Center, Radius);

    public Enclosure FromInteger(long value) => new(new Dyadic(value));

    private static Enclosure Rounded(Dyadic center, Dyadic radius)
    {
        if (radius.IsZero)
            return new(center);
        int unit = radius.Magnitude - GuardBits;
        return new(new Dyadic(center.InUnitsOf(unit), unit), new Dyadic(radius.InUnitsOf(unit) + 2, unit));
    }

    private Dyadic UpperBound()
    {
        if (IsZero)
            return default;
        int unit = Math.Max(Center.Magnitude, Radius.Magnitude) - GuardBits;
        return new(Center.Abs().InUnitsOf(unit) + Radius.InUnitsOf(unit) + 2, unit);
    }
}
