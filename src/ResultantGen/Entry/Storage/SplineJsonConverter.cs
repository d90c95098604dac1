#if NET
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ResultantGen.CompilerServices;
using ResultantGen.Splines;
using static ResultantGen.CompilerServices.StoredJson;

namespace ResultantGen;

/// <summary>Stores a spline with System.Text.Json: its control points, any weights, and its knots.</summary>
/// <remarks>
/// The generator names it on each <c>BSpline</c>. It is also a resolver, to go beside a context in the project that declares
/// the shape, which cannot see the generated class.
/// </remarks>
/// <typeparam name="TSpline">The <c>BSpline</c> of a curve or patch type.</typeparam>
public sealed class SplineJsonConverter<[DynamicallyAccessedMembers(Constructors)] TSpline>
    : JsonConverter<TSpline>,
        IJsonTypeInfoResolver
    where TSpline : class
{
    private const DynamicallyAccessedMemberTypes Constructors =
        DynamicallyAccessedMemberTypes.PublicConstructors | DynamicallyAccessedMemberTypes.NonPublicConstructors;

    // It makes the real splines, as .NET Standard has no static members in interfaces.
    private readonly IStoredSpline _blank = typeof(IStoredSpline).IsAssignableFrom(typeof(TSpline))
        ? (IStoredSpline)RuntimeHelpers.GetUninitializedObject(typeof(TSpline))
        : throw new NotSupportedException(
            $"{typeof(TSpline)} is not a BSpline from version 0.2.0 or later of the generator."
        );

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">A value is missing, or the constructor refuses it.</exception>
    public override TSpline Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        JsonElement stored = document.RootElement;
        JsonElement Required(string name, JsonValueKind kind) =>
            Find(stored, Named(name, options)) is { } value && value.ValueKind == kind
                ? value
                : throw StoredEntries.Missing(name);

        return (TSpline)
            _blank.Restore(
                new(
                    [
                        .. Required(nameof(StoredSpline.Points), JsonValueKind.Array)
                            .EnumerateArray()
                            .Select(point => ReadPoint(point, options)),
                    ],
                    Numbers(stored, nameof(StoredSpline.Weights), options),
                    Array.ConvertAll(_blank.KnotNames, name =>
                        KnotVectorJsonConverter.ReadKnots(Required(name, JsonValueKind.Object), options)
                    )
                )
            );
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TSpline value, JsonSerializerOptions options)
    {
        StoredSpline data = ((IStoredSpline)value).Data;
        writer.WriteStartObject();
        writer.WriteStartArray(Named(nameof(StoredSpline.Points), options));
        foreach (Point3 point in data.Points)
            WritePoint(writer, point, _blank.IsPlane ? 2 : 3, options);
        writer.WriteEndArray();
        if (data.Weights is not null)
            WriteNumbers(writer, Named(nameof(StoredSpline.Weights), options), data.Weights);
        foreach ((string name, KnotVector knots) in _blank.KnotNames.Zip(data.Knots))
        {
            writer.WritePropertyName(Named(name, options));
            KnotVectorJsonConverter.WriteKnots(writer, knots, options);
        }
        writer.WriteEndObject();
    }

    JsonTypeInfo? IJsonTypeInfoResolver.GetTypeInfo(Type type, JsonSerializerOptions options) =>
        type == typeof(TSpline) ? JsonMetadataServices.CreateValueInfo<TSpline>(options, this) : null;

    private Point3 ReadPoint(JsonElement stored, JsonSerializerOptions options)
    {
        bool hasZ = Find(stored, Named(nameof(Point3.Z), options)) is not null;
        Point3 p = StoredJson.ReadPoint(stored, nameof(StoredSpline.Points), hasZ ? 3 : 2, options);
        return new StoredPoint
        {
            X = p.X,
            Y = p.Y,
            Z = hasZ ? p.Z : null,
        }.In(_blank.IsPlane);
    }
}
#endif
