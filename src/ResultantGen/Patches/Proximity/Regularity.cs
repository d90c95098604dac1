using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>What the search for a crossing has shown.</summary>
internal enum CrossingVerdict
{
    Unknown,

    /// <summary>The parts stay out of reach.</summary>
    None,

    /// <summary>They cross once.</summary>
    One,
}

/// <summary>A proof that the derivatives of a part of a patch and a third vector stay independent all over.</summary>
/// <remarks>
/// In the basis of the three means, every such matrix is I plus one whose magnitudes are at most E. If I - E has
/// positive leading minors, all of them are regular, and no inverse exceeds that of I - E.
/// </remarks>
internal readonly struct Regularity
{
    private readonly Matrix _basis;
    private readonly Matrix _spread;

    public Regularity(in SlopeBounds patch, in SlopeBox third)
    {
        _basis = Matrix.Inverse(patch.SlopeU.Mean, patch.SlopeV.Mean, third.Mean);
        _spread = new(Spread(patch.SlopeU), Spread(patch.SlopeV), Spread(third));
        (Double4 a, Double4 b, Double4 c) = (_spread.X, _spread.Y, _spread.Z);
        (double first, double second) = (1 - a.X, (1 - a.X) * (1 - b.Y) - a.Y * b.X);
        Holds =
            first > 0
            && second > 0
            && second * (first * (1 - c.Z) - a.Z * c.X) > (first * c.Y + a.Y * c.X) * (first * b.Z + a.Z * b.X);
    }

    public bool Holds { get; }

    /// <summary>Whether a part of a patch is a graph over its mean plane.</summary>
    public static bool IsOneToOne(SubNet patch) => new Regularity(patch.Slopes, new(patch.Normal)).Holds;

    /// <summary>Whether a part of a curve is nowhere parallel to a part of a patch, and so meets it at most once.</summary>
    public static bool IsTransversal(SubNet patch, SubNet curve) =>
        new Regularity(patch.Slopes, curve.Slopes.SlopeU).Holds;

    /// <summary>Whether a derivative of one part is never in a tangent plane of the other.</summary>
    /// <remarks>Then the normals are never parallel, and the other parameter is monotone along every branch: none is a loop.</remarks>
    public static bool RulesOutLoops(in SlopeBounds a, in SlopeBounds b) =>
        AreIndependent(a, b.SlopeU)
        || AreIndependent(a, b.SlopeV)
        || AreIndependent(b, a.SlopeU)
        || AreIndependent(b, a.SlopeV);

    /// <summary>Newton's method and Krawczyk's test for a part of a patch and a part of a curve.</summary>
    /// <param name="patch">A bounded part.</param>
    /// <param name="curve">Another.</param>
    /// <param name="reach">The distance that counts as meeting.</param>
    /// <param name="x">The crossing (u, v, s, 0), in the parameters of the wholes.</param>
    /// <param name="radius">How far from it the parts can be within a unit of distance.</param>
    public static CrossingVerdict Cross(SubNet patch, SubNet curve, double reach, out Double4 x, out Double4 radius)
    {
        (x, radius) = (default, default);
        if (!MayHold(patch.Slopes, curve.Slopes.SlopeU))
            return CrossingVerdict.Unknown;
        var proof = new Regularity(patch.Slopes, curve.Slopes.SlopeU);
        if (!proof.Holds)
            return CrossingVerdict.Unknown;
        (Matrix basis, Matrix spread) = (proof._basis, proof._spread);
        Matrix gain = Matrix.Inverse(
            Point3.Axis(0) - spread.X.XYZ,
            Point3.Axis(1) - spread.Y.XYZ,
            Point3.Axis(2) - spread.Z.XYZ
        );
        Double4 norms = Double4.Abs(basis.X) + Double4.Abs(basis.Y) + Double4.Abs(basis.Z);
        Double4 margin = reach * norms;

        // The gap is patch - curve, so its derivative by s is the opposite of the curve's.
        (Double4 sense, Double4 top) = (new(1, 1, -1, 0), new(1, 1, 1, 0));
        Double4 at = 0.5 * top - sense * basis.Of(patch.Hull.Centre - curve.Hull.Centre);
        for (int steps = 0, misses = 0; steps < 8; steps++)
        {
            at = SubNetPair.Clamp(at, default, top);
            Point3 gap =
                patch.Evaluate(at.X, at.Y, out Point3 alongU, out Point3 alongV)
                - curve.Evaluate(at.Z, 0, out Point3 alongS, out _);
            Double4 way = sense * basis.Of(gap);
            Double4 slack = margin + spread.Of(gain.Of((Double4.Abs(way) + margin).XYZ).XYZ);
            if (Double4.Greater(Double4.Max(way - at, at - way - top), slack) != 0)
                return CrossingVerdict.None;

            Double4 step = Matrix.Inverse(alongU, alongV, -alongS).Of(gap);
            Double4 next = SubNetPair.Clamp(at - step, default, top);
            (double length, double overshoot) = (step.MaxNorm, (at - step - next).MaxNorm);
            bool isInside = (Double4.Greater(at - way, slack) & Double4.Greater(top - at + way, slack)) == 0b111;
            if (isInside ? length < 1e-7 : length < 1e-8 && overshoot < 1e-12)
            {
                (ParameterBox a, ParameterBox b) = (patch.Box, curve.Box);
                Double4 sides = new(a.Width, a.Height, b.Width, 0);
                (x, radius) = (new Double4(a.U, a.V, b.U, 0) + sides * next, sides * gain.Of(norms.XYZ));
                return CrossingVerdict.One;
            }

            // Against a side, the steps of the mean Jacobian lead to where the test is sharpest. If it fails there, smaller parts must tell.
            bool isOutside = overshoot > length / 8;
            if (isOutside && ++misses == 2)
                break;
            at = isOutside ? at - way : next;
        }
        return CrossingVerdict.Unknown;
    }

    private static bool AreIndependent(in SlopeBounds patch, in SlopeBox third) =>
        MayHold(patch, third) && new Regularity(patch, third).Holds;

    /// <summary>Whether the last entry on the diagonal of E is below 1, which is quick to find and most often fails.</summary>
    private static bool MayHold(in SlopeBounds patch, in SlopeBox third)
    {
        Point3 normal = Point3.Cross(patch.SlopeU.Mean, patch.SlopeV.Mean);
        return Math.Abs(Point3.Dot(normal, third.Mean))
            > Math.Abs(Point3.Dot(normal, third.A))
                + Math.Abs(Point3.Dot(normal, third.B))
                + Math.Abs(Point3.Dot(normal, third.C));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Double4 Spread(in SlopeBox box) =>
        Double4.Abs(_basis.Of(box.A)) + Double4.Abs(_basis.Of(box.B)) + Double4.Abs(_basis.Of(box.C));

    /// <summary>A 3×3 matrix, by its columns.</summary>
    private readonly record struct Matrix(Double4 X, Double4 Y, Double4 Z)
    {
        /// <summary>It is not finite if the columns are dependent.</summary>
        public static Matrix Inverse(in Point3 a, in Point3 b, in Point3 c)
        {
            (Point3 p, Point3 q, Point3 r) = (Point3.Cross(b, c), Point3.Cross(c, a), Point3.Cross(a, b));
            Double4 scale = 1 / Point3.Dot(a, p);
            return new(
                scale * new Double4(p.X, q.X, r.X, 0),
                scale * new Double4(p.Y, q.Y, r.Y, 0),
                scale * new Double4(p.Z, q.Z, r.Z, 0)
            );
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Double4 Of(in Point3 p) => Double4.Fma(p.X, X, Double4.Fma(p.Y, Y, p.Z * Z));
    }
}
