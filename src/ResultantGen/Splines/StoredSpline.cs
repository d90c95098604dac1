using System.ComponentModel;
using System.Runtime.Serialization;
using ResultantGen.Splines;

namespace ResultantGen.CompilerServices;

/// <summary>What is stored of a spline curve or surface: its points, its weights if its type has any, and its knots.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StoredSpline
{
    internal StoredSpline(Point3[] points, double[]? weights, params KnotVector[] knots) =>
        (Points, Weights, Knots) = (points, weights, knots);

    /// <summary>The control points.</summary>
    public Point3[] Points { get; }

    /// <summary>One vector for each parameter.</summary>
    public KnotVector[] Knots { get; }

    internal double[]? Weights { get; }

    /// <summary>The weights for a type. Without its own, or with those of another, a spline would be read as one that it is not.</summary>
    public double[] WeightsFor(bool isRational) =>
        isRational ? Weights ?? throw StoredEntries.Missing(nameof(Weights))
        : Weights is null || Weights.All(weight => weight == 1) ? []
        : throw new ArgumentException("The stored spline has Weights, which a type without Rational = true lacks.");

    internal static StoredSpline Read(SerializationInfo info, bool isPlane, string[] knotNames)
    {
        T Required<T>(string name) => StoredEntries.Read<T>(info, name) ?? throw StoredEntries.Missing(name);
        return new(
            Array.ConvertAll(Required<StoredPoint[]>(nameof(Points)), point => point.In(isPlane)),
            StoredEntries.Read<double[]>(info, nameof(Weights)),
            Array.ConvertAll(knotNames, Required<KnotVector>)
        );
    }

    internal static void Write(IStoredSpline spline, SerializationInfo info)
    {
        StoredSpline data = spline.Data;
        info.AddValue(
            nameof(Points),
            spline.IsPlane ? Array.ConvertAll(data.Points, point => point.XY) : data.Points.Clone()
        );
        if (data.Weights is not null)
            info.AddValue(nameof(Weights), data.Weights.Clone());
        for (int i = 0; i < data.Knots.Length; i++)
            info.AddValue(spline.KnotNames[i], data.Knots[i]);
    }
}
