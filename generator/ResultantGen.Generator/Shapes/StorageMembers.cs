using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>The attributes and members by which serializers read a shape back.</summary>
internal readonly struct StorageMembers(ShapeDeclaration declaration)
{
    public string OnType =>
        Line(
            Storage.JsonConverter,
            $"[{Json}JsonConverter(typeof({Library}ShapeJsonConverter<{declaration.Type.FullName}>))]"
        ) + Line(Storage.Serializable, "[global::System.Serializable]");

    /// <summary>For the constructor that takes each point and weight.</summary>
    public string OnConstructor =>
        Line(Storage.JsonConstructor, $"[{Json}JsonConstructor]")
        + Line(Storage.NewtonsoftConstructor, $"[{Newtonsoft}JsonConstructor]");

    /// <summary>For each point and weight.</summary>
    public string OnProperty =>
        Line(Storage.NewtonsoftConstructor, $"[{Newtonsoft}JsonProperty(Required = {Newtonsoft}Required.Always)]");

    public string? Interface =>
        declaration.Storage.HasFlag(Storage.Serializable) ? Serialization + "ISerializable" : null;

    /// <summary>What implements the <see cref="Interface"/>.</summary>
    public string Members()
    {
        (ShapeType self, Shape shape) = (declaration.Self, declaration.Self.Shape);
        const string Stored = Services + "StoredShape";
        const string Parameters = $"{Serialization}SerializationInfo info, {Serialization}StreamingContext context";
        string Read(object type, char letter) => $"{Stored}.Read<{type}>(info, '{letter}', {shape.Count})";
        string points = Read(PointType.Own(shape.Dimension), 'P');
        if (!self.Point.IsOwn)
            points = $"global::System.Array.ConvertAll({points}, point => ToVector(point))";
        return $"""

            // For Newtonsoft.Json.
            private {declaration.Type.Name}({Parameters})
                : this({points}{If(shape.IsRational, ", " + Read("double", 'W'))}) =>
                {If(!self.IsClass, "this = ")}{Stored}.Restore(this, info);
            void {Interface}.GetObjectData({Parameters}) => {Stored}.Write(this, info);
            """;
    }

    private string Line(Storage way, string attribute) => If(declaration.Storage.HasFlag(way), attribute + "\n");
}
