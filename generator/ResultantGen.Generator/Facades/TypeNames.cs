using ResultantGen.Generator.Printing;

namespace ResultantGen.Generator.Facades;

/// <summary>Names as the user's file must spell them, where any shorter one could be hidden.</summary>
internal static class TypeNames
{
    public const string Span = "global::System.Span";
    public const string ReadOnlySpan = "global::System.ReadOnlySpan";
    public const string Newtonsoft = "global::Newtonsoft.Json.";
    public const string Serialization = "global::System.Runtime.Serialization.";
    public const string Json = "global::System.Text.Json.Serialization.";
    public const string Library = "global::ResultantGen.";
    public const string Services = Library + "CompilerServices.";
    public const string Generated = $"global::{KernelFile.Namespace}.";
    public const string Check = Services + "Check";
    public const string Point2 = Library + "Point2";
    public const string Point3 = Library + "Point3";
    public const string CurveHit = Library + "CurveHit";
    public const string ImplicitHit = Library + "ImplicitHit";
}
