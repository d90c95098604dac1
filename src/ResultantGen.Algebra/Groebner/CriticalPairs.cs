using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Groebner;

/// <summary>What the criteria need to know of a member of a basis.</summary>
internal interface IBasisMember
{
    Exponents Leading { get; }

    /// <summary>The degree that it would have if the input had been made homogeneous.</summary>
    int Sugar { get; }
}

/// <summary>A growing basis, and those of its pairs that the criteria of Gebauer and Möller leave to be reduced.</summary>
internal sealed class CriticalPairs<T>(IEnumerable<T> generators)
    where T : class, IBasisMember
{
    public List<T> Basis { get; } = [];

    public List<Pair> Pending { get; } = [.. generators.Select(p => new Pair(p, null, p.Leading, p.Sugar))];

    /// <summary>Adds a member whose leading monomial is a multiple of no other's.</summary>
    public void Add(T added)
    {
        Exponents leading = added.Leading;
        Work.Spend(Pending.Count + (long)Basis.Count * Basis.Count / 8);

        // The chain criterion: a pair is redundant if the new member lies strictly between its two.
        Pending.RemoveAll(pair =>
            pair.Second is not null
            && leading.Divides(pair.Lcm)
            && !leading.Lcm(pair.First.Leading).Equals(pair.Lcm)
            && !leading.Lcm(pair.Second.Leading).Equals(pair.Lcm)
        );

        // Of the new pairs, one for each minimal lcm is enough, and none if any such has coprime leading monomials.
        List<Pair> fresh = Basis.ConvertAll(other => Pair.Of(added, other));
        IEnumerable<Pair> minimal = fresh.Where(pair =>
            !fresh.Any(other => other.Lcm.Degree < pair.Lcm.Degree && other.Lcm.Divides(pair.Lcm))
        );
        Pending.AddRange(
            minimal
                .GroupBy(pair => pair.Lcm)
                .Where(group => !group.Any(pair => pair.IsCoprime))
                .Select(group => group.First())
        );

        Basis.RemoveAll(other => leading.Divides(other.Leading));
        Basis.Add(added);
    }

    /// <summary>Two members and the lcm of their leading monomials, or one generator that is yet to be added.</summary>
    public sealed record Pair(T First, T? Second, Exponents Lcm, int Sugar)
    {
        public bool IsCoprime => Lcm.Degree == First.Leading.Degree + Second!.Leading.Degree;

        public static Pair Of(T a, T b)
        {
            Exponents lcm = a.Leading.Lcm(b.Leading);
            return new(a, b, lcm, lcm.Degree + Math.Max(a.Sugar - a.Leading.Degree, b.Sugar - b.Leading.Degree));
        }
    }
}
