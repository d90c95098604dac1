using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Surfaces;

/// <summary>The resultants of x - X w, y - Y w and z - Z w in the parameters (Chionh and Goldman).</summary>
internal static class AuxiliaryResultants
{
    /// <summary>Macaulay's or Dixon's, for a map without base points. It is a multiple of a known power, so one value fixes it.</summary>
    public static Multivariate Full(RationalMap map, ParameterDomain domain, Multivariate power)
    {
        var random = new SeededIntegers();
        Integer[] point;
        do point = [random.Next(), random.Next(), random.Next()];
        while (power.At(point).IsZero);

        Multivariate[] planes = [.. point.Select((c, axis) => map[axis] - map.W.Times(c))];
        Multivariate value =
            domain == ParameterDomain.Triangle
                ? SparseResultants.Of(planes, [map.Degree, map.Degree, map.Degree]).Resultant
                : SparseResultants.Of(SparseResultants.Dixon(map.Coordinates), planes);
        return power.Times(Integer.Over(value.Leading.Coefficient, power.At(point)));
    }

    /// <summary>Macaulay's, after each coordinate's fraction is reduced by itself.</summary>
    public static (Multivariate Resultant, long[] Degrees) Reduced(RationalMap map)
    {
        Multivariate[] planes =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(axis =>
                    (map[axis] - Multivariate.Variable(2 + axis) * map.W).Over(MultivariateGcd.Of(map[axis], map.W))
                ),
        ];
        return SparseResultants.Of(planes, SparseResultants.Degrees(planes));
    }
}
