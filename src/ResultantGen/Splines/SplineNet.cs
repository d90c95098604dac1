using System.ComponentModel;
using ResultantGen.Splines;

namespace ResultantGen.CompilerServices;

/// <summary>The control points, weights and knots that define a spline curve, in doubles and in space.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SplineNet
{
    /// <summary>Checks the arrays, and keeps them. Null stands for no weights.</summary>
    internal SplineNet(Point3[] points, double[]? weights, KnotVector knots)
    {
        (Points, Knots) = (points, knots ?? throw new ArgumentNullException(nameof(knots)));
        Weights = weights ?? Array.ConvertAll(points, _ => 1.0);
        Check.Count(Weights.Length, points.Length, nameof(weights));
        for (int i = 0; i < points.Length; i++)
        {
            Check.Finite(points[i], nameof(points));
            IsRational |= Check.Weight(Weights[i], nameof(weights)) != 1;
        }
        if (points.Length != knots.PointCount)
            throw SplineConversion.WrongCount($"{knots.PointCount}", points.Length, nameof(points));
    }

    internal Point3[] Points { get; }

    internal double[] Weights { get; }

    internal KnotVector Knots { get; }

    /// <summary>Whether any weight is other than 1.</summary>
    internal bool IsRational { get; }

    /// <summary>The correctly rounded Bézier points of one span after another, at a degree from that of the knots up.</summary>
    internal (Point3[] Points, double[] Weights) Extract(int degree)
    {
        Extraction.CheckDegree(Knots, degree, "knots");
        (var points, var weights) = (
            new Point3[(degree + 1) * Knots.SpanCount],
            new double[(degree + 1) * Knots.SpanCount]
        );
        Span<Double4> shaping = stackalloc Double4[Knots.Degree + 1];
        Span<Double4> bezier = stackalloc Double4[degree + 1];
        for (int span = 0; span < Knots.SpanCount; span++)
        {
            for (int i = 0, at = Knots.FirstPoint(span); i < shaping.Length; i++, at++)
                shaping[i] = new(Points[at].X, Points[at].Y, Points[at].Z, Weights[at]);
            if (!SpanRounding.TryRound(Knots.Around(span), shaping, bezier))
                ExtractExactly(span, bezier);
            for (int k = 0, at = span * bezier.Length; k <= degree; k++, at++)
                (points[at], weights[at]) = (bezier[k].XYZ, bezier[k].W);
        }

        // With rounded knots, the two ends of a periodic curve differ in their last places.
        if (
            Knots.Seam() is var (first, count, period)
            && Enumerable.Range(first, count).All(i => Repeats(i, i + period))
        )
            (points[points.Length - 1], weights[weights.Length - 1]) = (points[0], weights[0]);
        return (points, weights);
    }

    internal void ExtractExactly(int span, Span<Double4> bezier)
    {
        (int first, int count) = (Knots.FirstPoint(span), Knots.Degree + 1);
        WeightedPoint[] shaping = WeightedPoint.Of(
            Points.AsSpan(first, count),
            Weights.AsSpan(first, count),
            isRational: true
        );
        var extraction = new Extraction(Knots, span, bezier.Length - 1);
        for (int k = 0; k < bezier.Length; k++)
        {
            WeightedPoint exact = extraction.Apply(k, i => shaping[i - first]);
            Point3 point = exact.Point;
            bezier[k] = new(point.X, point.Y, point.Z, exact.Weight);
        }
    }

    /// <summary>The same curve backward, over the same domain.</summary>
    internal SplineNet Reverse() =>
        new([.. Enumerable.Reverse(Points)], [.. Enumerable.Reverse(Weights)], Knots.Reverse());

    internal SplineNet Transform(in Affine3 map)
    {
        Point3[] image = [.. Points];
        new Curves.WeightedPolygon(image, Weights, IsRational, isBezier: true).Transform(map);
        return new(image, Weights, Knots);
    }

    private bool Repeats(int i, int j) => Points[i] == Points[j] && Weights[i] == Weights[j];
}
