using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>Proves that a polynomial has a zero within a tolerance of every point of a piece.</summary>
/// <remarks>
/// A part of the piece is moved by less than the tolerance, to either side. If the polynomial's Bernstein coefficients are
/// all positive on one copy and all negative on another, it vanishes between each point's two images. Else the part is
/// halved. What rounding does to a net moves its points, and is taken off the tolerance.
/// </remarks>
internal sealed class FitProof(Monomials monomials, double[] coefficients, double tolerance)
{
    private const int MaxDepth = 120;
    private const int MaxParts = 4000;

    private readonly double[] _magnitudes = Array.ConvertAll(coefficients, Math.Abs);
    private int _parts;

    /// <summary>A point near which the last proof failed.</summary>
    public Point3 Obstacle { get; private set; }

    public bool Holds(FitPiece piece)
    {
        _parts = 0;
        return Holds(piece, 0);
    }

    private bool Holds(FitPiece part, int depth)
    {
        Obstacle = part.At(0.5, 0.5);
        if (depth > MaxDepth || ++_parts > MaxParts)
            return false;
        part.Loops.Range(part.Net, out Double4 low, out Double4 high);
        Double4 size = Double4.Max(-low, high);
        double lightest = Math.Max(low.W, -high.W) - part.Error.W;
        bool alongU = depth % 2 == 0 || part.Loops.DegreeV == 0;
        if (lightest > part.Error.W)
        {
            // Shifting a coefficient and giving it its binomial add three roundings, and one for the weight.
            Point3 corner = Corner(part);
            Double4 error = part.Error + 3 * FloatingPoint.Unit * size;
            double shift = (1 - 1e-9) * tolerance - 1.01 * (error.XYZ.SumNorm + corner.SumNorm * error.W) / lightest;
            shift -= tolerance * 2 * error.W / lightest;
            if (coefficients[0] == 0 && corner.Length() < shift)
                return true;

            if (
                Radius(part, Obstacle) < shift / 4
                && HasZeroWithin(Obstacle, 0.74 * shift - 4 * FloatingPoint.Unit * corner.SumNorm)
            )
                return true;

            Point3 gradient = monomials.Gradient(coefficients, Obstacle);
            double distance = LeastSquaresFit.Distance(monomials.Evaluate(coefficients, Obstacle), gradient);
            if (!(distance < 2 * tolerance))
                return false;
            double nearer = FloatingPoint.Clamp(
                2 * distance / tolerance + (depth % 2 == 0 ? 1 / 256.0 : 1 / 8.0),
                0,
                0.75
            );
            if (shift > 0 && ChangesSign(part, corner, shift * gradient.Unit(), nearer, out alongU))
                return true;
        }

        // Each level of de Casteljau's scheme rounds a difference, which it halves, and a sum.
        int levels = alongU ? part.Loops.DegreeU : part.Loops.DegreeV;
        FitPiece first = new(part.Loops, [.. part.Net], part.Error + 2.01 * levels * FloatingPoint.Unit * size);
        FitPiece second = first with { Net = new Double4[part.Net.Length] };
        if (alongU)
            part.Loops.SplitU(first.Net, 0.5, second.Net);
        else
            part.Loops.SplitV(first.Net, 0.5, second.Net);
        return Holds(first, depth + 1) && Holds(second, depth + 1);
    }

    /// <summary>The greatest magnitude of each coordinate among the control points.</summary>
    private static Point3 Corner(FitPiece part)
    {
        Double4 corner = 0;
        foreach (Double4 c in part.Net)
            corner = Double4.Max(corner, Double4.Abs(c / c.W));
        return (1 + 4 * FloatingPoint.Unit) * corner.XYZ;
    }

    private static double Radius(FitPiece part, Point3 centre)
    {
        double radius = 0;
        foreach (Double4 c in part.Net)
            radius = Math.Max(radius, Point3.Distance(c.XYZ / c.W, centre));
        return radius;
    }

    /// <summary>Looks all around a point for both signs. Near a singular point they do not lie along the gradient.</summary>
    private bool HasZeroWithin(Point3 centre, double radius)
    {
        (bool positive, bool negative) = (false, false);
        for (int k = 0; k < (monomials.Dimension == 2 ? 25 : 125) && radius > 0 && !(positive && negative); k++)
        {
            Point3 probe = centre + radius * new Point3(k % 5 - 2, k / 5 % 5 - 2, (k / 25 + 2) % 5 - 2).Unit();
            double size = monomials.Evaluate(_magnitudes, new(Math.Abs(probe.X), Math.Abs(probe.Y), Math.Abs(probe.Z)));
            double error = (2 * monomials.Degree + 4) * FloatingPoint.Unit * size + FloatingPoint.Tiny;
            double value = monomials.Evaluate(coefficients, probe);
            (positive, negative) = (positive || value > error, negative || value < -error);
        }
        return positive && negative;
    }

    /// <summary>Tries four copies, one in each lane. The nearer two serve where the farther would cross another sheet.</summary>
    private bool ChangesSign(FitPiece part, Point3 corner, Point3 shift, double nearer, out bool alongU)
    {
        (int m, int n, int d) = (part.Loops.DegreeU, part.Loops.DegreeV, monomials.Degree);
        var lanes = new Double4(1, -1, nearer, -nearer);
        var forms = new BinaryForms(m, n, d);
        Double4[][] h =
        [
            new Double4[part.Net.Length],
            new Double4[part.Net.Length],
            new Double4[part.Net.Length],
            new Double4[part.Net.Length],
        ];
        for (int i = 0, k = 0; i <= m; i++)
        for (int j = 0; j <= n; j++, k++)
        {
            Double4 c = Math.Sign(part.Net[0].W) * part.Net[k];
            double binomial = Coefficients.Binomial(m, i) * Coefficients.Binomial(n, j);
            for (int axis = 0; axis < 4; axis++)
                h[axis][k] = binomial * (axis < 3 ? c[axis] + c.W * shift[axis] * lanes : c.W);
        }
        (Double4[] values, Double4[] weights) = Compose(forms, h);

        // Each coefficient of a coordinate is at most the corner times that of the weight, and so it is for their products.
        Point3 reach = corner + new Point3(Math.Abs(shift.X), Math.Abs(shift.Y), Math.Abs(shift.Z));
        double rounding =
            1.01 * (d * (part.Net.Length + 3) + 4) * FloatingPoint.Unit * monomials.Evaluate(_magnitudes, reach);
        (int positive, int negative, double changeU, double changeV) = (0b1111, 0b1111, 0, 0);
        for (int k = 0; k < values.Length; k++)
        {
            Double4 error = rounding * weights[k] + FloatingPoint.Tiny;
            (positive, negative) = (
                positive & Double4.Greater(values[k], error),
                negative & Double4.Greater(-error, values[k])
            );
            values[k] /= weights[k];
            if (k >= forms.Stride)
                changeU = Math.Max(changeU, m * Math.Abs(values[k].X - values[k - forms.Stride].X));
            if (k % forms.Stride > 0)
                changeV = Math.Max(changeV, n * Math.Abs(values[k].X - values[k - 1].X));
        }
        alongU = !(changeV > changeU);
        return positive != 0 && negative != 0;
    }

    /// <summary>W^d f(X / W, Y / W, Z / W) by Horner's rule, and W^d.</summary>
    private (Double4[] Values, Double4[] Weights) Compose(BinaryForms forms, Double4[][] h)
    {
        int d = monomials.Degree;
        var powers = new Double4[d + 1][];
        (powers[0] = forms.Zero())[0] = 1;
        for (int e = 1; e <= d; e++)
            forms.Multiply(powers[e] = [.. powers[e - 1]], e - 1, h[3]);

        (Double4[] value, Double4[] layer, Double4[] row) = (forms.Zero(), forms.Zero(), forms.Zero());
        for (int k = monomials.Dimension == 2 ? 0 : d; k >= 0; k--)
        {
            Array.Clear(layer, 0, layer.Length);
            for (int j = d - k; j >= 0; j--)
            {
                Array.Clear(row, 0, row.Length);
                for (int i = d - k - j, e = 0; i >= 0; i--, e++)
                    forms.Step(row, e, h[0], coefficients[monomials.IndexOf(i, j, k)], powers[e]);
                forms.Step(layer, d - k - j, h[1], 1, row);
            }
            forms.Step(value, d - k, h[2], 1, layer);
        }
        return (value, powers[d]);
    }

    /// <summary>Polynomials of bidegree up to d (m, n), by their Bernstein coefficients times the binomials, in rows of one length.</summary>
    private readonly struct BinaryForms(int m, int n, int d)
    {
        public int Stride { get; } = d * n + 1;

        public Double4[] Zero() => new Double4[(d * m + 1) * Stride];

        /// <summary>Multiplies one of bidegree e (m, n) in place, from its last coefficient down, by one of bidegree (m, n).</summary>
        [MethodImpl(Compile.Apart)]
        public void Multiply(Span<Double4> form, int e, ReadOnlySpan<Double4> factor)
        {
            for (int i = e * m; i >= 0; i--)
            for (int j = e * n; j >= 0; j--)
            {
                Double4 c = form[i * Stride + j];
                form[i * Stride + j] = 0;
                for (int p = 0, k = 0; p <= m; p++)
                {
                    foreach (ref Double4 sum in form.Slice((i + p) * Stride + j, n + 1))
                        sum = Double4.Fma(c, factor[k++], sum);
                }
            }
        }

        /// <summary>One step of Horner's rule, whose result has bidegree e (m, n).</summary>
        [MethodImpl(Compile.Apart)]
        public void Step(
            Span<Double4> form,
            int e,
            ReadOnlySpan<Double4> factor,
            double share,
            ReadOnlySpan<Double4> term
        )
        {
            if (e > 0)
                Multiply(form, e - 1, factor);
            for (int k = 0; k <= e * m * Stride + e * n; k++)
                form[k] = Double4.Fma(share, term[k], form[k]);
        }
    }
}
