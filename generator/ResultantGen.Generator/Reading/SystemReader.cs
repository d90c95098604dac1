namespace ResultantGen.Generator;

internal static class SystemReader
{
    public static Derivation? Read(AttributeReader _) => null;
}
