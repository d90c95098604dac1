using System.Text.Json.Serialization;

#if NET
// The signature of an init accessor names this type, which the build for .NET Standard declares itself.
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Runtime.CompilerServices.IsExternalInit))]

#endif

namespace ResultantGen;

/// <summary>How the value types are stored.</summary>
/// <remarks>
/// Serializers set their properties through init accessors, which needs no reference to any of them. Each property is
/// required, so that a missing one is not read as zero, and is therefore written even where options leave zeros out.
/// </remarks>
internal static class StoredNumbers
{
    /// <summary>A box can be infinite, which JSON can only say in a string.</summary>
    public const JsonNumberHandling Handling =
        JsonNumberHandling.AllowNamedFloatingPointLiterals | JsonNumberHandling.AllowReadingFromString;
}
