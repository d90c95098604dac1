using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Curves;

/// <summary>How two curves meet at an isolated point.</summary>
/// <param name="a">The curve with parameter s.</param>
/// <param name="b">The curve with parameter t.</param>
/// <param name="point">Where they meet.</param>
/// <param name="others">Gives a nonzero polynomial that vanishes at the s of every other isolated meeting.</param>
internal sealed class ExactContact(ExactCurve a, ExactCurve b, CommonZero point, Func<IntegerPolynomial> others)
{
    public (HitKind Kind, Crossing Crossing) Classify()
    {
        (Tangent u, Tangent v) = (Tangent.At(a, point.S), Tangent.At(b, point.T));
        int turn = point.Sign(Bivariates.InS(u.Y).Times(v.X) - Bivariates.InS(u.X).Times(v.Y));
        if (turn != 0 && u.Order == 0 && v.Order == 0)
            return (HitKind.Transversal, (Crossing)turn);

        int change = Halves(point.S).Sum(half => half * Side(half, u, v, turn));
        return (HitKind.Tangent, (Crossing)Math.Sign(change));
    }

    /// <summary>The directions in which a parameter can move without leaving [0, 1].</summary>
    public static IEnumerable<int> Halves(RealRoot parameter)
    {
        if (parameter.CompareTo(default(Dyadic)) > 0)
            yield return -1;
        if (parameter.CompareTo(new Dyadic(1)) < 0)
            yield return 1;
    }

    /// <summary>1 if a half of a lies to the left of b, -1 if to the right, 0 if b has no sides there.</summary>
    private int Side(int half, Tangent u, Tangent v, int turn)
    {
        // Where b turns back, its two halves cancel except in the thin wedge between them.
        if (turn != 0)
            return Math.Sign(Halves(point.T).Sum(v.Travel)) * u.Outward(half) * turn;

        bool alongX = !point.S.IsRootOf(u.X);
        int uSign = point.S.Sign(alongX ? u.X : u.Y);
        int vSign = point.T.Sign(alongX ? v.X : v.Y);
        IEnumerable<int> beside = Halves(point.T).Where(other => v.Outward(other) * vSign == u.Outward(half) * uSign);
        return Math.Sign(
            beside.Sum(other => (alongX ? 1 : -1) * v.Travel(other) * vSign * Height(half, other, alongX))
        );
    }

    /// <summary>Which of two halves that leave the same way is higher, at an abscissa before either meets or turns again.</summary>
    private int Height(int half, int other, bool alongX)
    {
        Dyadic limit = RootIsolation.Beside(point.T, other, b.Velocity[alongX ? 0 : 1] * b.W);
        IntegerPolynomial guard = others() * a.Velocity[alongX ? 0 : 1] * a.W;
        for (int bits = 8; ; bits *= 2)
        {
            Dyadic s = RootIsolation.Beside(point.S, half, guard, bits);
            IntegerPolynomial dx = a.Gap(b, 0).AtS(s);
            IntegerPolynomial dy = a.Gap(b, 1).AtS(s);
            RealRoot? t = RootIsolation
                .InUnitInterval(alongX ? dx : dy)
                .Find(root => root.CompareTo(point.T) == other && root.CompareTo(limit) == -other);
            if (t is not null)
                return t.Sign(alongX ? dy : dx) * t.Sign(b.W) * a.W.At(s).Sign;
        }
    }

    /// <summary>The first derivative of the velocity that is not zero at a parameter, and its order.</summary>
    private readonly record struct Tangent(IntegerPolynomial X, IntegerPolynomial Y, int Order)
    {
        public static Tangent At(ExactCurve curve, RealRoot parameter)
        {
            var tangent = new Tangent(curve.Velocity[0], curve.Velocity[1], 0);
            while (parameter.Sign(tangent.X) == 0 && parameter.Sign(tangent.Y) == 0)
                tangent = new(tangent.X.Derivative(), tangent.Y.Derivative(), tangent.Order + 1);
            return tangent;
        }

        /// <summary>The sense along (X, Y) in which the curve moves on a half.</summary>
        public int Travel(int half) => Order % 2 == 0 ? 1 : half;

        /// <summary>The sense along (X, Y) in which a half lies.</summary>
        public int Outward(int half) => half * Travel(half);
    }
}
