#if NET
using System.Globalization;
using System.Text.Json;

namespace ResultantGen.CompilerServices;

/// <summary>Names and numbers as the library's converters read and write them.</summary>
internal static class StoredJson
{
    private static readonly string[] s_axes = ["X", "Y", "Z"];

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
            : throw StoredEntries.Missing(name);

    /// <summary>An array of numbers, or null if the owner has none of that name.</summary>
    public static double[]? Numbers(JsonElement owner, string name, JsonSerializerOptions options) =>
        Find(owner, Named(name, options)) switch
        {
            null or { ValueKind: JsonValueKind.Null } => null,
            { ValueKind: JsonValueKind.Array } array => [.. array.EnumerateArray().Select(item => Number(item, name))],
            _ => throw new ArgumentException($"The stored {name} are not an array."),
        };

    public static Point3 ReadPoint(JsonElement? point, string name, int dimension, JsonSerializerOptions options)
    {
        double Coordinate(int axis) =>
            axis < dimension ? Number(Find(point, Named(s_axes[axis], options)), $"{name}.{s_axes[axis]}") : 0;
        return new(Coordinate(0), Coordinate(1), Coordinate(2));
    }

    public static void WritePoint(Utf8JsonWriter writer, Point3 point, int dimension, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        for (int axis = 0; axis < dimension; axis++)
            WriteNumber(writer, Named(s_axes[axis], options), point[axis]);
        writer.WriteEndObject();
    }

    public static void WriteNumbers(Utf8JsonWriter writer, string name, ReadOnlySpan<double> finite)
    {
        writer.WriteStartArray(name);
        foreach (double value in finite)
            writer.WriteNumberValue(value);
        writer.WriteEndArray();
    }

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
