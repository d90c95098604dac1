using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>A parameter held at a fraction. The default leaves it free.</summary>
internal readonly record struct Pin(int Numerator, int Denominator)
{
    /// <summary>No fraction is farther than this from the parameter for which it is found.</summary>
    public const double Reach = 4 * FloatingPoint.Unit;

    public bool IsFree => Denominator == 0;

    /// <summary>The short fraction strictly between 0 and 1 that a parameter seems to be, if there is one.</summary>
    public static Pin Near(double parameter)
    {
        // The convergents of its continued fraction.
        (double p, double q, double lastP, double lastQ) = (0, 1, 1, 0);
        for (double rest = parameter; q < 1 << 20 && rest > 0; )
        {
            double whole = Math.Floor(1 / rest);
            (p, q, lastP, lastQ, rest) = (whole * p + lastP, whole * q + lastQ, p, q, 1 / rest - whole);
            if (p < q && q < 1 << 20 && Math.Abs(p / q - parameter) <= Reach / 2)
                return new((int)p, (int)q);
        }
        return default;
    }
}

/// <summary>Proves in integers that a simple hit lies exactly on a line or at a point of parameters, or at the ray's origin.</summary>
/// <remarks>
/// With both parameters pinned, one or neither, the patch is a point, a curve or itself, of dimension k. Let the ray's
/// direction and the offsets of that part's coefficients from the origin span at most k + 1 dimensions. Then the point
/// is on the ray's line. Or the curve is in a plane with it, so that a combination of f and g vanishes on the pinned
/// line, and by the mean value theorem has no other zero where their Jacobian is regular. And if the offsets alone
/// do not span the direction, the part meets the ray's line only at the origin.
/// </remarks>
[SkipLocalsInit]
internal static class Incidence
{
    /// <summary>Whether the hit is on the edges that are pinned, and at the origin if that is asked.</summary>
    /// <remarks>Failing that, the other parameters are pinned near a guess, around which the Jacobian must be regular too.</remarks>
    public static bool Proves<TPatch>(
        ref TPatch patch,
        in Ray3 ray,
        Chart chart,
        Pin s,
        Pin t,
        bool isAtOrigin,
        Point2 guess
    )
        where TPatch : struct, IPatchKernel
    {
        // An edge that was divided out, or is a triangle's apex, could be on the ray whatever the hit is.
        if (
            (!s.IsFree && chart.Order(SquareEdge.LeastS + s.Numerator) > 0)
            || (
                !t.IsFree
                && (chart.Order(SquareEdge.LeastT + t.Numerator) > 0 || (patch.IsTriangle && t.Numerator == 1))
            )
        )
            return false;
        if (Holds(ref patch, ray, chart, s, t, isAtOrigin))
            return true;
        (Pin nearS, Pin nearT) = (s.IsFree ? Pin.Near(guess.X) : s, t.IsFree ? Pin.Near(guess.Y) : t);
        return ((nearS != s || nearT != t) && Holds(ref patch, ray, chart, nearS, nearT, isAtOrigin));
    }

    private static bool Holds<TPatch>(ref TPatch patch, in Ray3 ray, Chart chart, Pin s, Pin t, bool isAtOrigin)
        where TPatch : struct, IPatchKernel
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        PatchLayout layout = PatchData.Layout(ref patch);
        Span<Term> terms = stackalloc Term[layout.Count];
        terms = terms.Slice(0, FindTerms(layout, chart, s, t, terms));

        // Ranks do not change when each axis is measured in a unit of its own.
        (Lattice x, Lattice y, Lattice z, Lattice w) = (new(), new(), new(), new());
        void Include(Point3 point)
        {
            x.Include(point.X);
            y.Include(point.Y);
            z.Include(point.Z);
        }
        Vector Exact(Point3 point) => new(x[point.X], y[point.Y], z[point.Z]);
        Include(ray.Origin);
        Include(ray.Direction);
        w.Include(1);
        foreach (ref Term term in terms)
        {
            Include(patch.Coordinates(term.Index));
            w.Include(patch.Weight(term.Index));
        }

        // The part's coefficients, as a binary form in each free parameter.
        int width = t.IsFree ? layout.DegreeV + 1 : 1;
        Span<Vector> offsets = stackalloc Vector[(s.IsFree ? layout.DegreeU + 1 : 1) * width];
        offsets.Clear();
        Vector origin = Exact(ray.Origin);
        foreach (ref Term term in terms)
        {
            (Vector point, ScratchInteger weight) = (Exact(patch.Coordinates(term.Index)), w[patch.Weight(term.Index)]);
            Vector offset = layout.IsBezier ? point - origin : w[1] * point - weight * origin;
            ScratchInteger share = layout.IsBezier ? term.Share * weight : term.Share;
            for (int a = 0; a <= term.S.Spare; a++)
            for (int b = 0; b <= term.T.Spare; b++)
            {
                ref Vector sum = ref offsets[(term.S.Power + a) * width + term.T.Power + b];
                long raising = Coefficients.Binomial(term.S.Spare, a) * Coefficients.Binomial(term.T.Spare, b);
                sum += raising * share * offset;
            }
        }

        LinearSpan span = default;
        foreach (Vector offset in offsets)
            span.Add(offset);
        bool isAcross = span.Add(Exact(ray.Direction));
        return span.Rank <= 1 + (s.IsFree ? 1 : 0) + (t.IsFree ? 1 : 0) && (isAcross || !isAtOrigin);
    }

    /// <summary>Writes the basis polynomials that the pins do not make zero, and counts them.</summary>
    private static int FindTerms(in PatchLayout layout, Chart chart, Pin s, Pin t, Span<Term> terms)
    {
        (int m, int n, int count) = (layout.DegreeU, layout.DegreeV, 0);
        for (int i = 0; i <= m; i++)
        for (int j = 0; j <= n - (layout.IsTriangle ? i : 0); j++)
        {
            // Over the square, each is a constant times s^i (1 - s)^a t^j (1 - t)^b.
            (int a, int b) = layout.IsBezier
                ? (m - i - (layout.IsTriangle ? j : 0), n - j)
                : (0, layout.IsTriangle ? i : 0);
            if (Vanishes(s, i, a) || Vanishes(t, j, b))
                continue;
            ScratchInteger share = layout.Multinomial(i, j);
            (Factor alongS, Factor alongT) = (Restrict(s, i, a, m, ref share), Restrict(t, j, b, n, ref share));
            terms[count++] = new(chart.IndexOf(layout, i, j), share, alongS, alongT);
        }
        return count;
    }

    private static bool Vanishes(Pin pin, int power, int copower) =>
        !pin.IsFree && (pin.Numerator == 0 ? power > 0 : pin.Numerator == pin.Denominator && copower > 0);

    /// <summary>What is left of x^power (1 - x)^copower. At a pin that is only a number, which goes into the share.</summary>
    private static Factor Restrict(Pin pin, int power, int copower, int degree, ref ScratchInteger share)
    {
        if (pin.IsFree)
            return new(power, degree - power - copower);
        (int p, int q) = pin;
        for (int k = 0; k < degree && q > 1; k++)
            share *= (ScratchInteger)(
                k < power ? p
                : k < power + copower ? q - p
                : q
            );
        return default;
    }

    /// <summary>A power of a free parameter, and the degree that it is short of, to be made up by factors x + (1 - x).</summary>
    private readonly record struct Factor(int Power, int Spare);

    private readonly record struct Term(int Index, ScratchInteger Share, Factor S, Factor T);

    private readonly record struct Vector(ScratchInteger X, ScratchInteger Y, ScratchInteger Z)
    {
        public bool IsZero => X.IsZero && Y.IsZero && Z.IsZero;

        public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

        public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

        public static Vector operator *(ScratchInteger factor, Vector a) =>
            new(factor * a.X, factor * a.Y, factor * a.Z);

        public Vector Cross(Vector b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

        public ScratchInteger Dot(Vector b) => X * b.X + Y * b.Y + Z * b.Z;
    }

    /// <summary>The space that some vectors span: a line by one of them, a plane by its normal.</summary>
    private struct LinearSpan
    {
        private Vector _witness;

        public int Rank { get; private set; }

        /// <summary>Returns whether the vector was outside.</summary>
        public bool Add(Vector vector)
        {
            if (Rank == 1)
                vector = _witness.Cross(vector);
            if (Rank == 3 || (Rank == 2 ? _witness.Dot(vector).IsZero : vector.IsZero))
                return false;
            (_witness, Rank) = (vector, Rank + 1);
            return true;
        }
    }
}
