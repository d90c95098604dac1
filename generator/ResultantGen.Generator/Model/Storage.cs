namespace ResultantGen.Generator.Model;

/// <summary>The ways by which serializers get to read a shape back: for each, the library's code or its own.</summary>
[Flags]
internal enum Storage
{
    /// <summary>The user has seen to it.</summary>
    None = 0,

    /// <summary>System.Text.Json calls the library's converter.</summary>
    JsonConverter = 1,

    /// <summary>System.Text.Json calls the constructor.</summary>
    JsonConstructor = 2,

    /// <summary>Newtonsoft.Json, which the project does not reference, finds <c>ISerializable</c>.</summary>
    Serializable = 4,

    /// <summary>Newtonsoft.Json calls the constructor.</summary>
    NewtonsoftConstructor = 8,

    /// <summary>The project references Newtonsoft.Json, whatever the user has told it.</summary>
    HasNewtonsoft = 16,

    /// <summary>Unity's own serializer would fill whatever is <c>[Serializable]</c> with zeros.</summary>
    InUnity = 32,
}
