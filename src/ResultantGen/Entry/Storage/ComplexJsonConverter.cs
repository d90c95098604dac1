#if NET
using System.ComponentModel;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using static ResultantGen.CompilerServices.StoredJson;

namespace ResultantGen.CompilerServices;

/// <summary>Stores a coordinate of a complex solution, which the serializer by itself would read as zero.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ComplexJsonConverter : JsonConverter<Complex>
{
    /// <inheritdoc/>
    public override Complex Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        double Part(string name) => Number(Find(document.RootElement, Named(name, options)), name);
        return new(Part(nameof(Complex.Real)), Part(nameof(Complex.Imaginary)));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Complex value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        WriteNumber(writer, Named(nameof(value.Real), options), value.Real);
        WriteNumber(writer, Named(nameof(value.Imaginary), options), value.Imaginary);
        WriteNumber(writer, Named(nameof(value.Magnitude), options), value.Magnitude);
        WriteNumber(writer, Named(nameof(value.Phase), options), value.Phase);
        writer.WriteEndObject();
    }
}
#endif
