using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>The attributes and members by which serializers read a shape's <c>BSpline</c> back.</summary>
internal readonly struct SplineStorageMembers(ShapeDeclaration shape)
{
    private const string Entries = Services + "SplineEntries";

    public string OnType =>
        If(shape.Type.HasJson && CanBeNamed, $"[{Json}JsonConverter(typeof({Library}SplineJsonConverter<BSpline>))]\n")
        + If(!shape.Storage.HasFlag(Storage.InUnity), "[global::System.Serializable]\n")
        + If(HasConverter, $"[{Newtonsoft}JsonConverter(typeof(BSpline.NewtonsoftConverter))]\n");

    /// <summary>Takes the call of the constructor that reads <c>info</c>.</summary>
    public string Members(string reader) =>
        $$"""
            private BSpline({{Serialization}}SerializationInfo info, {{Serialization}}StreamingContext context)
                : {{reader}} { }
            {{If(HasConverter, Converter)}}
            """;

    private static string Converter =>
        $$"""

            private sealed class NewtonsoftConverter : {{Newtonsoft}}JsonConverter
            {
                public override bool CanConvert(global::System.Type type) => type == typeof(BSpline);

                public override void WriteJson({{Newtonsoft}}JsonWriter writer, object value, {{Newtonsoft}}JsonSerializer serializer) =>
                    serializer.Serialize(writer, new {{Entries}}((BSpline)value));

                public override object ReadJson({{Newtonsoft}}JsonReader reader, global::System.Type type, object old, {{Newtonsoft}}JsonSerializer serializer) =>
                    serializer.Deserialize<{{Entries}}>(reader) is {{Entries}} entries ? new BSpline(entries.Info, serializer.Context) : null;
            }
            """;

    /// <summary>An attribute cannot name a type parameter.</summary>
    private bool CanBeNamed => !shape.Type.FullName.Contains("<");

    private bool HasConverter => CanBeNamed && shape.Storage.HasFlag(Storage.InUnity | Storage.HasNewtonsoft);
}
