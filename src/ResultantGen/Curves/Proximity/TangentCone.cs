using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The Bernstein coefficients of a piece's direction, and the cone around them.</summary>
internal sealed class TangentCone
{
    /// <summary>Each has its magnitude in the last lane.</summary>
    private readonly Double4[] _directions = new Double4[LocalCurve.MaxDirectionDegree + 1];
    private int _count;
    private double _noise;

    // Most pieces are dropped before anything asks which way they run.
    private bool _isMeasured;
    private Point3 _heading;
    private double _spread;

    /// <summary>The unit vector along the mean of the directions.</summary>
    public Point3 Heading => Measured()._heading;

    /// <summary>A bound on the tangent of the angle between any direction and the heading; infinite for a point.</summary>
    public double Spread => Measured()._spread;

    /// <summary>A bound on the length of any direction.</summary>
    public double Greatest { get; private set; }

    private ReadOnlySpan<Double4> Directions => _directions.AsSpan(0, _count);

    public void Load(LocalCurve curve)
    {
        for (int i = 0; i <= curve.DirectionDegree; i++)
        {
            (Point3 value, double error) = curve.DirectionCoefficient(i);
            _directions[i] = new(value.X, value.Y, value.Z, DeCasteljau.Magnitude(value.SumNorm, error));
        }
    }

    public void Split(double fraction, TangentCone left, TangentCone right) =>
        DeCasteljau.Split(Directions, fraction, left._directions, right._directions);

    /// <summary>Follows a load or a split.</summary>
    public void Complete(Piece piece)
    {
        LocalCurve curve = piece.Curve;
        (_count, _isMeasured) = (curve.DirectionDegree + 1, false);
        _noise = DeCasteljau.Noise(curve.DirectionDegree, piece.Depth);
        Double4 greatest = 0;
        foreach (Double4 d in Directions)
            greatest = Double4.Max(greatest, Double4.Abs(d));
        Greatest = greatest.XYZ.SumNorm + _noise * greatest.W;
        if (greatest.XYZ.SumNorm <= 1e-6 * greatest.W && piece.Depth > 0 && !curve.IsPoint)
            Sharpen(piece);
    }

    /// <summary>Whether rounding hides the direction everywhere, so that splitting cannot help.</summary>
    public bool IsStationary()
    {
        foreach (Double4 d in Directions)
        {
            if (d.XYZ.MaxNorm > 256 * _noise * d.W)
                return false;
        }
        return true;
    }

    /// <summary>Bounds on the direction's part along the heading, and on how fast its slope to that changes across the piece.</summary>
    public (double LeastAdvance, double Turn) Rates()
    {
        // The slope is m = y / x for the direction's parts across and along, and m' = (y' - m x') / x.
        (Point3 heading, double least, double change) = (Heading, double.MaxValue, 0);
        for (int i = 0; i < _count; i++)
        {
            (Double4 d, Double4 next) = (_directions[i], _directions[Math.Min(i + 1, _count - 1)]);
            (Point3 step, double error) = ((next - d).XYZ, 4 * _noise * (d.W + next.W));
            least = Math.Min(least, Point3.Dot(heading, d.XYZ) - _noise * d.W);
            change = Math.Max(
                change,
                Point3.Cross(heading, step).SumNorm + _spread * Math.Abs(Point3.Dot(heading, step)) + error
            );
        }
        return (least, (_count - 1) * change / least);
    }

    /// <summary>Near a stationary point the directions cancel, and are taken afresh from double-double.</summary>
    private void Sharpen(Piece piece)
    {
        Span<DoubleDouble4> precise = stackalloc DoubleDouble4[_count];
        piece.Curve.DirectionsOn(piece.Start, piece.End, precise);
        double error = 0;
        for (int i = 0; i < _count; i++)
            error = Math.Max(error, piece.Curve.DirectionCoefficient(i).Error);

        Greatest = 0;
        for (int i = 0; i < _count; i++)
        {
            (Point3 d, double magnitude) = (
                precise[i].Rounded,
                precise[i].Rounded.SumNorm + error / FloatingPoint.Unit
            );
            (_directions[i], Greatest) = (
                new(d.X, d.Y, d.Z, magnitude),
                Math.Max(Greatest, d.SumNorm + _noise * magnitude)
            );
        }
    }

    private TangentCone Measured()
    {
        if (!_isMeasured)
            Measure();
        return this;
    }

    private void Measure()
    {
        Double4 sum = 0;
        foreach (Double4 d in Directions)
            sum += d;
        Point3 heading = sum.XYZ / sum.XYZ.Length();
        (_isMeasured, _heading, _spread) = (true, heading, double.PositiveInfinity);

        double spread = _count == 0 ? double.PositiveInfinity : 0;
        foreach (Double4 d in Directions)
        {
            double along = Point3.Dot(heading, d.XYZ);
            if (!(along > 0))
                return;
            spread = Math.Max(spread, (Point3.Cross(heading, d.XYZ).SumNorm + 4 * _noise * d.W) / along);
        }
        _spread = spread;
    }
}
