using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;

namespace ResultantGen.CompilerServices;

/// <summary>A shape as <see cref="ISerializable"/>, which Newtonsoft.Json follows without being referenced.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StoredShape
{
    /// <summary>Adds the user's own members, the points and any weights.</summary>
    public static void Write<[DynamicallyAccessedMembers(OwnMember.Kinds)] TShape>(TShape shape, SerializationInfo info)
        where TShape : IControlNet
    {
        (Point3[] points, double[] weights) = Numbers(shape);
        foreach (OwnMember member in OwnMembers(shape))
            info.AddValue(member.Info.Name, member.Get(shape));
        for (int i = 0; i < points.Length; i++)
            info.AddValue($"P{i}", shape is IPlaneCurve ? points[i].XY : points[i]);
        for (int i = 0; i < weights.Length; i++)
            info.AddValue($"W{i}", weights[i]);
    }

    /// <summary>The points or the weights, whose names are a letter and an index.</summary>
    public static T[] Read<T>(SerializationInfo info, char letter, int count)
        where T : struct =>
        [
            .. from i in Enumerable.Range(0, count)
            let name = $"{letter}{i}"
            select StoredEntries.Read<T?>(info, name) ?? throw StoredEntries.Missing(name),
        ];

    /// <summary>Sets the user's own members.</summary>
    public static TShape Restore<[DynamicallyAccessedMembers(OwnMember.Kinds)] TShape>(
        TShape shape,
        SerializationInfo info
    )
        where TShape : IControlNet
    {
        object boxed = shape;
        foreach (OwnMember member in OwnMembers(shape))
        {
            if (StoredEntries.Find(info, member.Info.Name) is { } name)
                member.Set?.Invoke(boxed, info.GetValue(name, member.Type));
        }
        return (TShape)boxed;
    }

    /// <summary>A polynomial shape has no weights to store.</summary>
    internal static (Point3[] Points, double[] Weights) Numbers(IControlNet shape)
    {
        (Point3[] points, double[] weights) = (
            new Point3[shape.PointCount],
            new double[shape.IsRational ? shape.PointCount : 0]
        );
        shape.CopyTo(points, weights);
        return (points, weights);
    }

    private static OwnMember[] OwnMembers<[DynamicallyAccessedMembers(OwnMember.Kinds)] TShape>(TShape shape)
        where TShape : IControlNet => Cache<TShape>.Members ??= OwnMember.Of(shape);

    private static class Cache<TShape>
    {
        public static OwnMember[]? Members { get; set; }
    }
}
