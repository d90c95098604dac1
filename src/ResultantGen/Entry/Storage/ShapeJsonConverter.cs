#if NET
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using ResultantGen.CompilerServices;
using static ResultantGen.CompilerServices.StoredJson;

namespace ResultantGen;

/// <summary>Stores a shape with System.Text.Json: your own public members, its points, its weights and its box.</summary>
/// <remarks>The generator names it on each shape. Name it yourself where docs/storing.md says so.</remarks>
/// <typeparam name="TShape">A curve or a patch.</typeparam>
public sealed class ShapeJsonConverter<[DynamicallyAccessedMembers(Reflected)] TShape> : JsonConverter<TShape>
    where TShape : IControlNet<TShape>
{
    private const DynamicallyAccessedMemberTypes Reflected =
        OwnMember.Kinds
        | DynamicallyAccessedMemberTypes.PublicConstructors
        | DynamicallyAccessedMemberTypes.NonPublicConstructors;

    // It tells the counts and makes the real shapes, as .NET Standard has no static members in interfaces.
    private static readonly TShape s_blank = (TShape)RuntimeHelpers.GetUninitializedObject(typeof(TShape));

    private static readonly (OwnMember Member, string? Name)[] s_own =
    [
        .. from member in OwnMember.Of(s_blank)
        where member.Info.GetCustomAttribute<JsonIgnoreAttribute>() is not { Condition: JsonIgnoreCondition.Always }
        select (member, member.Info.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name),
    ];

    private static readonly int s_dimension = s_blank is IPlaneCurve ? 2 : 3;

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">A number is missing, or the constructor refuses it.</exception>
    public override TShape Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        (Point3[] points, double[] weights) = (new Point3[s_blank.PointCount], new double[s_blank.PointCount]);
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = ReadPoint(Find(document.RootElement, Named($"P{i}", options)), $"P{i}", s_dimension, options);
            weights[i] = s_blank.IsRational ? Number(Find(document.RootElement, Named($"W{i}", options)), $"W{i}") : 1;
        }
        RefuseAnotherShape(document.RootElement, options);

        object shape = s_blank.WithPoints(points, weights);
        foreach ((OwnMember member, string name) in OwnMembers(options))
        {
            if (Find(document.RootElement, name) is { } value)
                member.Set?.Invoke(shape, value.Deserialize(options.GetTypeInfo(member.Type)));
        }
        return (TShape)shape;
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TShape value, JsonSerializerOptions options)
    {
        (Point3[] points, double[] weights) = StoredShape.Numbers(value);
        writer.WriteStartObject();
        foreach ((OwnMember member, string name) in OwnMembers(options))
        {
            object? own = member.Get(value);
            if (own is null && options.DefaultIgnoreCondition != JsonIgnoreCondition.Never)
                continue;
            writer.WritePropertyName(name);
            JsonSerializer.Serialize(writer, own, options.GetTypeInfo(member.Type));
        }
        for (int i = 0; i < points.Length; i++)
            WritePoint($"P{i}", points[i]);
        for (int i = 0; i < weights.Length; i++)
            writer.WriteNumber(Named($"W{i}", options), weights[i]);

        Bounds3 box = value switch
        {
            IPlaneCurve { Bounds: var flat } => new(flat.Min.InSpace, flat.Max.InSpace),
            ISpaceCurve curve => curve.Bounds,
            _ => ((IPatch)value).Bounds,
        };
        writer.WriteStartObject(Named(nameof(IPatch.Bounds), options));
        WritePoint(nameof(box.Min), box.Min);
        WritePoint(nameof(box.Max), box.Max);
        writer.WriteEndObject();
        writer.WriteEndObject();

        void WritePoint(string name, Point3 point)
        {
            writer.WritePropertyName(Named(name, options));
            StoredJson.WritePoint(writer, point, s_dimension, options);
        }
    }

    private static IEnumerable<(OwnMember Member, string Name)> OwnMembers(JsonSerializerOptions options) =>
        from own in s_own
        where own.Member.Info is PropertyInfo || options.IncludeFields
        select (own.Member, own.Name ?? Named(own.Member.Info.Name, options));

    /// <summary>A shape of a higher degree, or with weights, would be read as one that it is not.</summary>
    private static void RefuseAnotherShape(JsonElement stored, JsonSerializerOptions options)
    {
        foreach (
            string name in (string[])[$"P{s_blank.PointCount}", s_blank.IsRational ? $"W{s_blank.PointCount}" : "W0"]
        )
        {
            if (Find(stored, Named(name, options)) is not null && s_own.All(own => own.Member.Info.Name != name))
                throw new ArgumentException(
                    $"The stored shape has a value for {name}, which a {typeof(TShape).Name} lacks."
                );
        }
    }
}
#endif
