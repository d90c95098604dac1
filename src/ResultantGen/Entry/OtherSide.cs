using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The results of an intersection as the second shape sees them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OtherSide
{
    /// <summary>Swaps the first hits in a span, sorts them again, and returns their count.</summary>
    public static int Of(Span<CurveHit> hits, int count)
    {
        for (int i = 0; i < count; i++)
        {
            (CurveHit hit, int place) = (hits[i].Swapped(), i);
            for (; place > 0 && Order(hits[place - 1]).CompareTo(Order(hit)) > 0; place--)
                hits[place] = hits[place - 1];
            hits[place] = hit;
        }
        return count;
    }

    /// <summary>The same for any number of hits.</summary>
    public static CurveHit[] Of(CurveHit[] hits) => [.. hits.Select(hit => hit.Swapped()).OrderBy(Order)];

    /// <summary>The parameters of a closest approach.</summary>
    public static (double S, double T) Of((double S, double T) nearest) => (nearest.T, nearest.S);

    /// <summary>The branches of two patches.</summary>
    public static PatchBranch[] Of(PatchBranch[] branches) =>
        Array.ConvertAll(branches, branch => new PatchBranch(
            [.. branch.Vertices.Select(v => v with { First = v.Second, Second = v.First })],
            branch.IsClosed
        ));

    /// <summary>The shape that the call is passed on to, unless it is null.</summary>
    public static T Receiver<T>(T other)
        where T : class => other ?? throw new ArgumentNullException(nameof(other));

    private static (double, double) Order(CurveHit hit) => (hit.S, hit.T);
}
