using System.Runtime.Serialization;
using ResultantGen.CompilerServices;

namespace ResultantGen.Splines;

/// <summary>A control point as it was stored, in either dimension.</summary>
[DataContract]
internal readonly record struct StoredPoint
{
    [DataMember(IsRequired = true)]
    public double X { get; init; }

    [DataMember(IsRequired = true)]
    public double Y { get; init; }

    [DataMember]
    public double? Z { get; init; }

    /// <summary>Refuses a point of the other dimension, which would be read as one that it is not.</summary>
    public Point3 In(bool isPlane) =>
        isPlane && Z is not null
            ? throw new ArgumentException("The stored Points have a value for Z, which a plane spline lacks.")
            : new(X, Y, isPlane ? 0 : Z ?? throw StoredEntries.Missing("Points.Z"));
}
