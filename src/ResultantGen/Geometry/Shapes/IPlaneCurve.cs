namespace ResultantGen;

/// <summary>Any <c>[PlaneCurve]</c>. <c>CurveMembers</c> and <c>PlaneCurveMembers</c> extend it.</summary>
public interface IPlaneCurve : IParametricCurve
{
    /// <summary>The box of the Bézier control points, which contains the segment.</summary>
    Bounds2 Bounds { get; }

    /// <summary>The least box that contains the segment.</summary>
    Bounds2 TightBounds();

    /// <summary>The rounded point at a parameter.</summary>
    Point2 Evaluate(double t);

    /// <summary>The rounded derivative at a parameter.</summary>
    Point2 Derivative(double t);

    /// <summary>The parameter of a point on the curve, up to rounding.</summary>
    double Invert(Point2 point);

    /// <summary>The parameter in [0, 1] of the segment's nearest point to a point.</summary>
    double ClosestParameter(Point2 point);

    /// <summary>Where the segment meets a ray, exactly. Returns the number of hits.</summary>
    int Intersect(in Ray2 ray, Span<CurveHit> hits);

    /// <summary>Where the segment meets a line, exactly. Returns the number of hits.</summary>
    int Intersect(in Line2 line, Span<CurveHit> hits);
}

/// <summary>Any <c>[PlaneCurve]</c>, with the members that take or give others of its type.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
public interface IPlaneCurve<TSelf> : IPlaneCurve, IParametricCurve<TSelf>;
