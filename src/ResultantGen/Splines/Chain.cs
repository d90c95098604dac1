using ResultantGen.CompilerServices;

namespace ResultantGen.Splines;

/// <summary>A place on a chain: a segment, and its own parameter.</summary>
internal readonly record struct Station(int Segment, double T)
{
    public (int, double) Order => (Segment, T);
}

/// <summary>Segments that are joined end to end. By default there is one, without ends: a ray, a line or a point.</summary>
internal abstract class Chain
{
    /// <summary>The distance below which two evaluated points cannot be told apart.</summary>
    public virtual double Rounding => 0;

    public abstract Point3 PointAt(Station station);

    /// <summary>The nearest parameter of each stretch of a segment within a positive tolerance of a point.</summary>
    public abstract double[] Near(int segment, Point3 point, double tolerance);

    public virtual double Parameter(Station station) => station.T;

    /// <summary>False for a segment that is a single point, and that a neighbour therefore stands for.</summary>
    public virtual bool Counts(int segment) => true;

    /// <summary>The segment that starts where one ends. After the last of a closed chain comes the first.</summary>
    public virtual int? Next(int segment) => null;

    /// <summary>Whether the whole chain starts or ends at a station.</summary>
    public virtual bool IsEnd(Station station) => false;

    /// <summary>Whether two segments meet at a station.</summary>
    public virtual bool IsJoint(Station station) => false;

    /// <summary>1 if a plane chain turns left from a segment to the next, -1 if it turns right.</summary>
    public virtual int Turn(int segment) => 0;

    /// <summary>The length, from below, of each segment's part between two stations.</summary>
    public IEnumerable<double> Lengths(Station from, Station to)
    {
        const int Steps = 5;
        if (from.Order.CompareTo(to.Order) > 0)
            (from, to) = (to, from);
        for (int i = from.Segment; i <= to.Segment; i++)
        {
            (double start, double end) = (i == from.Segment ? from.T : 0, i == to.Segment ? to.T : 1);
            Point3 Sample(int k) => PointAt(new(i, Arithmetic.Lerp(start, end, (double)k / Steps)));
            yield return Enumerable.Range(0, Steps).Sum(k => Point3.Distance(Sample(k), Sample(k + 1)));
        }
    }
}

/// <summary>A ray or a line, which is only intersected exactly, or a point, whose direction is zero.</summary>
internal sealed class StraightChain(Point3 origin, Point3 direction = default) : Chain
{
    public override Point3 PointAt(Station station) => origin + station.T * direction;

    public override double[] Near(int segment, Point3 point, double tolerance) =>
        Point3.Distance(origin, point) <= tolerance ? [0] : [];
}
