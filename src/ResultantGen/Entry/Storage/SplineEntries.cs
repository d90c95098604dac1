using System.ComponentModel;
using System.Runtime.Serialization;

namespace ResultantGen.CompilerServices;

/// <summary>Takes a spline's entries to and from Newtonsoft.Json in Unity, where the spline itself is not marked serializable.</summary>
/// <remarks>Unity's own serializer would put an empty spline in each field of such a type that is null.</remarks>
[Serializable, EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SplineEntries : ISerializable
{
    [NonSerialized]
    private readonly ISerializable? _spline;

    [NonSerialized]
    private readonly SerializationInfo? _info;

    /// <summary>Stands for a spline that is to be written.</summary>
    public SplineEntries(ISerializable spline) => _spline = spline;

    private SplineEntries(SerializationInfo info, StreamingContext context) => _info = info;

    /// <summary>What was read.</summary>
    public SerializationInfo? Info => _info;

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) =>
#pragma warning disable SYSLIB0050 // The formatters are obsolete, and Newtonsoft.Json is not.
        _spline?.GetObjectData(info, context);
#pragma warning restore SYSLIB0050
}
