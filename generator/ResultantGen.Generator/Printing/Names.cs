namespace ResultantGen.Generator;

/// <summary>Types as code inside a user's namespace must spell them, where any shorter name could be hidden.</summary>
internal static class Names
{
    public const string Library = "global::ResultantGen.";
    public const string Services = Library + "CompilerServices.";
    public const string Check = Services + "Check";
    public const string Point2 = Library + "Point2";
    public const string Point3 = Library + "Point3";
    public const string CurveHit = Library + "CurveHit";
    public const string ImplicitHit = Library + "ImplicitHit";

    public static string Span(string item) => $"global::System.Span<{item}>";

    public static string ReadOnlySpan(string item) => $"global::System.ReadOnlySpan<{item}>";
}
