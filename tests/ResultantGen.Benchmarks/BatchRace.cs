using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using static ResultantGen.Benchmarks.Stopwatches;

namespace ResultantGen.Benchmarks;

/// <summary>Each method over spans beside a loop over its scalar method, on data in the first-level cache.</summary>
internal static partial class BatchRace
{
    private const int Count = 512;

    /// <summary>Passes in one timing, which would otherwise be as short as the clock's step.</summary>
    private const int Repeats = 16;

    public static void Print()
    {
        var random = new Random(1);
        double[] Randoms(int count) => [.. Enumerable.Range(0, count).Select(_ => random.NextDouble())];
        Cubic cubic = Cubic.Random(random);
        Cubic.Implicit f = cubic.Implicitize();
        var patch = new Patch([.. Randoms(16).Select((z, k) => new Point3(k / 4, k % 4, z))]);
        (double[] t, double[] u, double[] values, int[] signs) = (
            Randoms(Count),
            Randoms(Count),
            new double[Count],
            new int[Count]
        );
        (Point2[] on, Point2[] off, Point2[] points, Point3[] space) = (
            [.. t.Select(cubic.Evaluate)],
            [.. t.Zip(u, (x, y) => new Point2(x, y))],
            new Point2[Count],
            new Point3[Count]
        );
        (double[] p, double[] q) = (Randoms(4 * Count), Randoms(4 * Count));

        Console.WriteLine(
            $"{(Lanes512.IsSupported ? 8 : LanesVector.IsSupported ? LanesVector.Count : 1)} lanes\n| Method | Scalar loop | Batch | Ratio |"
        );
        Row(
            "Evaluate",
            () =>
            {
                for (int i = 0; i < Count; i++)
                    points[i] = cubic.Evaluate(t[i]);
            },
            () => cubic.EvaluateMany(t, points)
        );
        Row(
            "Implicit.Evaluate",
            () =>
            {
                for (int i = 0; i < Count; i++)
                    values[i] = f.Evaluate(off[i]);
            },
            () => f.EvaluateMany(off, values)
        );
        Row(
            "Side",
            () =>
            {
                for (int i = 0; i < Count; i++)
                    signs[i] = f.Side(off[i]);
            },
            () => f.SideMany(off, signs)
        );
        Row(
            "Invert",
            () =>
            {
                for (int i = 0; i < Count; i++)
                    values[i] = cubic.Invert(on[i]);
            },
            () => cubic.InvertMany(on, values)
        );
        Row(
            "Bicubic Evaluate",
            () =>
            {
                for (int i = 0; i < Count; i++)
                    space[i] = patch.Evaluate(t[i], u[i]);
            },
            () => patch.EvaluateMany(t, u, space)
        );
        Row(
            "Resultant Sign",
            () =>
            {
                for (int i = 0; i < Count; i++)
                    signs[i] = Cubics.Sign(p.AsSpan(4 * i, 4), q.AsSpan(4 * i, 4));
            },
            () => Cubics.SignMany(p, q, signs)
        );
        Row(
            "Eliminant Sign",
            () =>
            {
                for (int i = 0; i < Count; i++)
                    signs[i] = Folium.Sign(t[i], u[i]);
            },
            () => Folium.SignMany(t, u, signs)
        );

        Ray3[] rays = [.. off.Select(at => new Ray3(new(12 * at.X - 4.5, 12 * at.Y - 4.5, 3), new(0.1, 0.1, -1)))];
        (bool[] isHit, RayHit[] hits) = (new bool[Count], new RayHit[Count]);
        Row(
            "Rays, one in 16 hitting",
            () =>
            {
                for (int i = 0; i < Count; i++)
                    isHit[i] = patch.TryIntersectFirst(rays[i], out hits[i]);
            },
            () => patch.IntersectFirstMany(rays, isHit, hits)
        );

        // A cubic's value is 9 fused operations, and its local coordinates are 2 products.
        double[] times = Race(
            Count * Repeats,
            Repeat(() => f.EvaluateMany(off, values)),
            Repeat(() => values[0] = Lanes512.IsSupported ? Peak<Lanes512>(t[0]) : Peak<LanesVector>(t[0]))
        );
        Console.WriteLine(
            $"FMA peak: {12 / times[1]:F1} a nanosecond. Implicit.Evaluate does {9 / times[0]:F1}, which is {9 / times[0] / (12 / times[1]):P0} of it."
        );
    }

    private static Action Repeat(Action pass) =>
        () =>
        {
            for (int k = 0; k < Repeats; k++)
                pass();
        };

    private static void Row(string name, Action scalar, Action batch) =>
        PrintRace(name, Count * Repeats, Repeat(scalar), Repeat(batch));

    /// <summary>Twelve independent chains, which is enough to fill every pipe.</summary>
    [MethodImpl(Compile.Apart)]
    private static double Peak<T>(double seed)
        where T : struct, ILanes<T>
    {
        T x = seed,
            a = 1,
            b = 2,
            c = 3,
            d = 4,
            e = 5,
            f = 6,
            g = 7,
            h = 8,
            j = 9,
            k = 10,
            l = 11,
            m = 12;
        for (int i = 0; i < Count; i += T.Count)
        {
            (a, b, c, d) = (T.Fma(a, x, x), T.Fma(b, x, x), T.Fma(c, x, x), T.Fma(d, x, x));
            (e, f, g, h) = (T.Fma(e, x, x), T.Fma(f, x, x), T.Fma(g, x, x), T.Fma(h, x, x));
            (j, k, l, m) = (T.Fma(j, x, x), T.Fma(k, x, x), T.Fma(l, x, x), T.Fma(m, x, x));
        }
        return T.Sum(a + b + (c + d) + (e + f + (g + h)) + (j + k + (l + m)));
    }

    [TensorPatch(3, 3)]
    private readonly partial struct Patch;

    [Resultant(3, 3)]
    private static partial class Cubics;

    [Eliminate("x (1 + t^3) = 3t", "y (1 + t^3) = 3t^2", Unknowns = "t", Parameters = "x, y")]
    private static partial class Folium;
}
