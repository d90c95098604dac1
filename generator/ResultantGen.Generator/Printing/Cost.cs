namespace ResultantGen.Generator.Printing;

/// <summary>Operations as printed; a fused one counts as both of its parts.</summary>
internal readonly record struct Cost(int Multiplications = 0, int Additions = 0, int Divisions = 0)
{
    public static Cost operator +(Cost a, Cost b) =>
        new(a.Multiplications + b.Multiplications, a.Additions + b.Additions, a.Divisions + b.Divisions);

    public override string ToString() =>
        $"{Count(Multiplications, "multiplication")}, {Count(Additions, "addition")}"
        + (Divisions > 0 ? ", " + Count(Divisions, "division") : "");

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
