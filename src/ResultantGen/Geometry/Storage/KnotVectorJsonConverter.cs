#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using static ResultantGen.CompilerServices.StoredJson;

namespace ResultantGen.CompilerServices;

/// <summary>Stores a knot vector with System.Text.Json, as its degree and its values.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KnotVectorJsonConverter : JsonConverter<KnotVector>
{
    /// <inheritdoc/>
    public override KnotVector Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        return ReadKnots(document.RootElement, options);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, KnotVector value, JsonSerializerOptions options) =>
        WriteKnots(writer, value, options);

    internal static KnotVector ReadKnots(JsonElement stored, JsonSerializerOptions options)
    {
        double degree = Number(Find(stored, Named(nameof(KnotVector.Degree), options)), nameof(KnotVector.Degree));
        return degree == (int)degree
            ? new(
                (int)degree,
                Numbers(stored, nameof(KnotVector.Values), options)
                    ?? throw StoredEntries.Missing(nameof(KnotVector.Values))
            )
            : throw new ArgumentException("The stored Degree is not an integer.");
    }

    internal static void WriteKnots(Utf8JsonWriter writer, KnotVector knots, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteNumber(Named(nameof(knots.Degree), options), knots.Degree);
        WriteNumbers(writer, Named(nameof(knots.Values), options), knots.Values);
        writer.WriteEndObject();
    }
}
#endif
