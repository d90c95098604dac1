using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>A plane curve (X / W, Y / W) in integers, in the power basis. The three have no common factor, and W is positive on [0, 1].</summary>
internal readonly struct ScratchCurve(
    in ScratchPolynomial x,
    in ScratchPolynomial y,
    in ScratchPolynomial w,
    Extent extent = Extent.Segment
)
{
    public readonly ScratchPolynomial X = x;
    public readonly ScratchPolynomial Y = y;
    public readonly ScratchPolynomial W = w;

    public Extent Extent { get; } = extent;

    /// <summary>The true degree of the parameterization; 0 for a point.</summary>
    public int Degree { get; } = Math.Max(Math.Max(x.Degree, y.Degree), w.Degree);

    /// <summary>The homogeneous point that multiplies a power of the parameter.</summary>
    public Homogeneous<ScratchInteger> this[int power] => new(X[power], Y[power], W[power]);

    [SkipLocalsInit]
    public static bool TryLoad<TCurve>(ref TCurve curve, in ScratchFrame frame, out ScratchCurve loaded)
        where TCurve : struct, IPlaneCurveData
    {
        Span<ScratchPolynomial> rows = stackalloc ScratchPolynomial[3];
        bool fits = frame.TryLoad(ref curve, rows);
        loaded = fits ? new(rows[0], rows[1], rows[2]) : default;
        return fits;
    }

    /// <summary>The equation of a line, along the curve.</summary>
    [SkipLocalsInit]
    public ScratchPolynomial Along(Homogeneous<ScratchInteger> line)
    {
        Span<ScratchInteger> values = stackalloc ScratchInteger[Degree + 1];
        for (int i = 0; i <= Degree; i++)
            values[i] = line.Dot(this[i]);
        return new(values);
    }

    /// <summary>Whether a curve that is no point lies in a line, and that line.</summary>
    public bool IsStraight(out Homogeneous<ScratchInteger> line)
    {
        line = default;
        for (int i = 1; i <= Degree && line.IsZero; i++)
            line = this[0].Cross(this[i]);
        return Degree == 1 || Along(line).IsZero;
    }

    /// <summary>A positive multiple of the offset from a point whose weight is positive.</summary>
    public (ScratchPolynomial X, ScratchPolynomial Y) OffsetFrom(Homogeneous<ScratchInteger> point) =>
        (Along(new(point.W, 0, -point.X)), Along(new(0, point.W, -point.Y)));

    /// <summary>Writes the parameters in [0, 1] of a point, and returns their number or -1.</summary>
    public int ParametersOf(Homogeneous<ScratchInteger> point, Span<ScratchRoot> roots)
    {
        (ScratchPolynomial x, ScratchPolynomial y) = OffsetFrom(point);
        return ScratchInversion.Parameters(ScratchPolynomial.Gcd(x, y), roots);
    }

    /// <summary>The first derivative that is not zero where the curve passes a point: its order and its direction.</summary>
    public (int Order, ScratchInteger X, ScratchInteger Y) Tangent(
        ref ScratchRoot parameter,
        Homogeneous<ScratchInteger> point
    )
    {
        (ScratchPolynomial x, ScratchPolynomial y) = OffsetFrom(point);
        for (int order = 1; ; order++)
        {
            (x, y) = (x.Derivative(), y.Derivative());
            (ScratchInteger dx, ScratchInteger dy) = parameter.Values(x, y);
            if (!dx.IsZero || !dy.IsZero)
                return (order, dx, dy);
        }
    }

    /// <summary>The double point of a cubic that is not straight, and the polynomial whose roots are its finite parameters.</summary>
    public Homogeneous<ScratchInteger> DoublePoint(out ScratchPolynomial parameters)
    {
        (ScratchInteger c, ScratchInteger b, ScratchInteger a) = PlaneElimination.DoublePointParameters(
            this[0],
            this[1],
            this[2],
            this[3]
        );
        parameters = new(stackalloc[] { c, b, a });
        if (parameters.Degree < 2)
            return this[3];

        // Modulo that polynomial the curve is a multiple of the point.
        var rest = new ScratchCurve(X.Modulo(parameters, 3), Y.Modulo(parameters, 3), W.Modulo(parameters, 3));
        return rest[rest.Degree];
    }
}
