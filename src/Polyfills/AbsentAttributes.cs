// Attributes that .NET Standard lacks. These stand in for them in the source, and their uses are not compiled.

namespace System.Text.Json.Serialization
{
    using System.Diagnostics;

    internal enum JsonIgnoreCondition
    {
        Never,
    }

    [Flags]
    internal enum JsonNumberHandling
    {
        AllowReadingFromString = 1,
        AllowNamedFloatingPointLiterals = 4,
    }

    [Conditional("NET"), AttributeUsage(AttributeTargets.Property)]
    internal sealed class JsonRequiredAttribute : Attribute;

    [Conditional("NET"), AttributeUsage(AttributeTargets.Property)]
    internal sealed class JsonIgnoreAttribute : Attribute
    {
        public JsonIgnoreCondition Condition { get; set; }
    }

    [Conditional("NET"), AttributeUsage(AttributeTargets.Struct)]
    internal sealed class JsonNumberHandlingAttribute(JsonNumberHandling handling) : Attribute
    {
        public JsonNumberHandling Handling => handling;
    }
}

namespace System.Diagnostics.CodeAnalysis
{
    [Flags]
    internal enum DynamicallyAccessedMemberTypes
    {
        PublicFields = 32,
        PublicProperties = 512,
    }

    [Conditional("NET"), AttributeUsage(AttributeTargets.GenericParameter)]
    internal sealed class DynamicallyAccessedMembersAttribute(DynamicallyAccessedMemberTypes types) : Attribute
    {
        public DynamicallyAccessedMemberTypes Types => types;
    }
}
