#if NET
using System.Globalization;
using System.Text.Json;

namespace ResultantGen.CompilerServices;

/// <summary>Names and numbers as the library's converters read and write them.</summary>
internal static class StoredJson
{
    public static string Named(string name, JsonSerializerOptions options) =>
        options.PropertyNamingPolicy?.ConvertName(name) ?? name;

    /// <summary>A property in any case, as an engine's vector may have had x for X. One in the same case comes first.</summary>
    public static JsonElement? Find(JsonElement? owner, string name)
    {
        if (owner is not { ValueKind: JsonValueKind.Object } element)
            return null;
        if (element.TryGetProperty(name, out JsonElement exact))
            return exact;
        return element
            .EnumerateObject()
            .Where(property => string.Equals(property.Name, name, StringComparison.OrdinalIgnoreCase))
            .Select(property => (JsonElement?)property.Value)
            .LastOrDefault();
    }

    public static double Number(JsonElement? element, string name) =>
        element is { ValueKind: JsonValueKind.Number or JsonValueKind.String } number
        && double.TryParse(number.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw StoredShape.Missing(name);

    /// <summary>JSON has no infinite numbers, so those are strings.</summary>
    public static void WriteNumber(Utf8JsonWriter writer, string name, double value)
    {
        if (double.IsFinite(value))
            writer.WriteNumber(name, value);
        else
            writer.WriteString(name, value.ToString(CultureInfo.InvariantCulture));
    }
}
#endif
