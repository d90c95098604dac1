namespace ResultantGen.Generator;

internal static class VarietyReader
{
    public static Derivation? ReadParameterize(AttributeReader _) => null;

    public static Facade? ReadImplicitCurve(AttributeReader _) => null;

    public static Facade? ReadImplicitSurface(AttributeReader _) => null;
}
