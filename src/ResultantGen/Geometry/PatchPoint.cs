using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>The parameters of a point on a patch.</summary>
/// <param name="U">The first parameter.</param>
/// <param name="V">The second parameter.</param>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct PatchPoint(double U, double V)
{
    /// <summary>The first parameter.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double U { get; init; } = U;

    /// <summary>The second parameter.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double V { get; init; } = V;

    /// <summary>The text <c>(0.25, 1)</c>, in every culture.</summary>
    public override string ToString() => new Point2(U, V).ToString();

    /// <summary>From the unit square, onto which the searches map a triangle too.</summary>
    internal static PatchPoint FromSquare(double s, double t, bool isTriangle) => new(isTriangle ? s * (1 - t) : s, t);
}
