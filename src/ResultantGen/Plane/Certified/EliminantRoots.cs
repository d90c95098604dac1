using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>The generated rungs: the roots of the eliminant, each inverted on the other curve and then certified.</summary>
internal static class EliminantRoots<TA, TB, TEliminant>
    where TA : struct, IPlaneCurveKernel<TA>
    where TB : struct, IPlaneCurveKernel<TB>
    where TEliminant : struct, IEliminantKernel<TA, TB>
{
    /// <summary>The generator emits no eliminant of a higher degree.</summary>
    private const int MaxDegree = 15;

    [SkipLocalsInit]
    public static bool TryInDoubles<TBernstein>(ref TA a, ref TB b, ref HitList hits)
        where TBernstein : struct, IBernsteinKernel<double>
    {
        Span<double> eliminant = stackalloc double[MaxDegree + 1];
        eliminant = eliminant.Slice(0, default(TBernstein).Degree + 1);
        Bound bound = default(TEliminant).Eliminate(a, b, eliminant);
        return TrySolve<double, TBernstein>(default, eliminant, bound, ref a, ref b, ref hits);
    }

    public static bool TryInDoubleDouble(ref TA a, ref TB b, ref HitList hits)
    {
        Ladder.LastRung = Rung.DoubleDouble;
        var kernel = new BernsteinLoops(a.Degree * b.Degree);
        Span<DoubleDouble> eliminant = stackalloc DoubleDouble[kernel.Degree + 1];
        Bound bound = default(TEliminant).EliminatePrecisely(a, b, eliminant);
        return TrySolve<DoubleDouble, BernsteinLoops>(kernel, eliminant, bound, ref a, ref b, ref hits);
    }

    [SkipLocalsInit]
    private static bool TrySolve<T, TKernel>(
        TKernel kernel,
        scoped ReadOnlySpan<T> eliminant,
        Bound bound,
        ref TA a,
        ref TB b,
        ref HitList hits
    )
        where T : unmanaged
        where TKernel : struct, IBernsteinKernel<T>
    {
        hits.Clear();
        Span<RootBracket> brackets = stackalloc RootBracket[MaxDegree];
        double noise = BernsteinRoots.Noise<T>(kernel.Degree, bound);
        int count = BernsteinRoots.Isolate(kernel, eliminant, noise, brackets);
        bool onSecond = default(TEliminant).ImplicitizesFirst;
        for (int i = 0; i < count; i++)
        {
            ref RootBracket bracket = ref brackets[i];
            if (!BernsteinRoots.TryEnclose(kernel, eliminant, bracket, noise, out double known, out double radius))
                return false;
            Inversion other = onSecond ? Invert(ref a, ref b, known, radius) : Invert(ref b, ref a, known, radius);
            if (other.MissesSegment)
                continue;

            // The bracket holds one simple root, so a solution inside it is the only one there.
            (double s, double t) = onSecond ? (other.Parameter, known) : (known, other.Parameter);
            if (!NewtonRoot.TryFind(ref a, ref b, s, t, out NewtonRoot root))
                return false;
            (known, double inverted) = onSecond ? (root.T, root.S) : (root.S, root.T);
            if (!NewtonRoot.IsBetween(known, bracket.Lower, bracket.Upper) || !NewtonRoot.IsBetween(inverted, 0, 1))
                return false;
            hits.Add(root.Hit);
        }
        return count >= 0;
    }

    /// <summary>Inverts on one curve all the points of another that lie within a radius of a parameter.</summary>
    private static Inversion Invert<TOn, TFrom>(ref TOn on, ref TFrom from, double t, double radius)
        where TOn : struct, IPlaneCurveKernel<TOn>
        where TFrom : struct, IPlaneMotion
    {
        Jet jet = from.JetAt(t);
        Point2 anchors = from.Anchor - on.Anchor;
        double rounding = 4 * FloatingPoint.Unit * (anchors.MaxNorm + jet.Offset.MaxNorm);
        return on.Invert(anchors + jet.Offset, jet.Drift(radius) + rounding);
    }
}
