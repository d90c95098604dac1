using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>The last rung for rays: the common zeros of two planes through the ray, in integers.</summary>
/// <remarks>A common factor is a curve of parameters that maps into the ray's line: a collapsed edge, or an overlap.</remarks>
internal sealed class ExactRayHits
{
    private readonly ExactPatch _patch;
    private readonly Bivariate _f;
    private readonly Bivariate _g;

    // T is the height over the pace.
    private readonly Bivariate _height;
    private readonly Bivariate _pace;

    public ExactRayHits(ExactPatch patch, Ray3 ray)
    {
        int main = RayFrame.MainAxis(ray.Direction);
        Dyadic Step(int axis) => Dyadic.FromDouble(ray.Direction[axis]);
        Dyadic[] along = ExactPatch.Offset(ray.Origin, main);
        Bivariate Plane(int axis) =>
            patch
                .Combine(
                    ExactPatch.Offset(ray.Origin, axis).Zip(along, (a, b) => a * Step(main) - b * Step(axis)).ToArray()
                )[0]
                .WithoutContent();
        (_patch, _f, _g) = (patch, Plane((main + 1) % 3), Plane((main + 2) % 3));
        Bivariate[] ratio = patch.Combine(along, [default, default, default, Step(main)]);
        (_height, _pace) = (ratio[0], ratio[1]);
    }

    public static void Find(IPatchKernel patch, in Ray3 ray, ref RayHitList hits)
    {
        foreach (RayHit hit in new ExactRayHits(ExactPatch.Of(patch), ray).All())
            hits.Add(hit);
    }

    public IEnumerable<RayHit> All()
    {
        Bivariate common = Bivariates.Gcd(_f, _g);
        if (common.IsZero)
        {
            // The whole patch lies in the line, and reaches its extremes on an edge or where T turns along u.
            Bivariate turns = _patch.Slopes(_height).U;
            return Stretches(_patch.Edges.Append(turns).Where(p => !p.IsZero).Aggregate((a, b) => a * b));
        }
        Bivariate jacobian = _f.Derivative() * ExactPatch.AlongV(_g) - ExactPatch.AlongV(_f) * _g.Derivative();
        IEnumerable<RayHit> points = _patch
            .Zeros(_f.Over(common), _g.Over(common))
            .Where(zero => zero.Sign(common) != 0 && IsAhead(zero))
            .Select(zero => Hit(zero, zero.Sign(jacobian) == 0 ? HitKind.Tangent : HitKind.Transversal));
        return common.Degree + common.DegreeInT() == 0 ? points : points.Concat(Stretches(common));
    }

    private bool IsAhead(CommonZero zero) => zero.Sign(_pace) is not 0 and var sign && sign * zero.Sign(_height) >= 0;

    private RayHit Hit(CommonZero zero, HitKind kind)
    {
        (double u, double v) = ExactPatch.Round(zero);
        return new(zero.Evaluate(_height, _pace), u, v, kind);
    }

    /// <summary>The image of a curve in the ray. It can end only where T turns or is 0, and at an edge.</summary>
    private List<RayHit> Stretches(Bivariate curve)
    {
        curve = ExactPatch.SquareFree(curve);
        (Bivariate slopeU, Bivariate slopeV) = _patch.Slopes(_height);
        Bivariate turning = curve.Derivative() * slopeV - ExactPatch.AlongV(curve) * slopeU;
        Bivariate moving = ExactPatch.HasOneSign(turning) ? curve : curve.Over(Bivariates.Gcd(curve, turning));
        List<CommonZero> origins = [.. _patch.Cut(moving, _height)];
        if (origins.Exists(zero => zero.Sign(_pace) == 0))
            throw new NotSupportedException(
                "The ray lies in the patch and runs into a base point, where numerators and denominator vanish together."
            );

        RayHit[] stops =
        [
            .. _patch
                .Samples(curve.Over(moving))
                .Concat(_patch.Edges.SelectMany(edge => _patch.Cut(moving, edge)))
                .Concat(_patch.Cut(moving, turning))
                .Concat(origins)
                .Where(IsAhead)
                .Select(zero => Hit(zero, HitKind.Tangent))
                .OrderBy(hit => (hit.T, hit.U, hit.V))
                .GroupBy(hit => hit.T, (_, hits) => hits.First()),
        ];
        var hits = new List<RayHit>();
        for (int start = 0, end; start < stops.Length; start = end + 1)
        {
            for (
                end = start;
                end + 1 < stops.Length && Reaches(moving, (Exact(stops[end]) + Exact(stops[end + 1])).Scale(-1));

            )
                end++;
            bool isEndless = end + 1 == stops.Length && Reaches(moving, Exact(stops[end]).Scale(1) + new Dyadic(1));
            hits.Add(
                isEndless ? new(stops[start], Pole(moving))
                : end > start ? new(stops[start], stops[end])
                : stops[start]
            );
        }
        return hits;

        static Dyadic Exact(in RayHit hit) => Dyadic.FromDouble(hit.T);
    }

    private bool Reaches(Bivariate curve, Dyadic t)
    {
        IntegerPolynomial line = IntegerPolynomials.WithRoot(t);
        return _patch.Cut(curve, _height.Times(new(line[1])) + _pace.Times(new(line[0]))).Any();
    }

    private RayHit Pole(Bivariate curve)
    {
        (double u, double v) = ExactPatch.Round(_patch.Cut(curve, _pace).First());
        return new(double.PositiveInfinity, u, v, HitKind.Tangent);
    }
}
