namespace ResultantGen;

/// <summary>Any <c>[SpaceCurve]</c>. <c>CurveMembers</c> and <c>SpaceCurveMembers</c> extend it.</summary>
public interface ISpaceCurve : IParametricCurve
{
    /// <summary>The box of the Bézier control points, which contains the segment.</summary>
    Bounds3 Bounds { get; }

    /// <summary>The least box that contains the segment.</summary>
    Bounds3 TightBounds();

    /// <summary>The rounded point at a parameter.</summary>
    Point3 Evaluate(double t);

    /// <summary>The rounded derivative at a parameter.</summary>
    Point3 Derivative(double t);

    /// <summary>The parameter of a point on the curve, up to rounding.</summary>
    double Invert(Point3 point);

    /// <summary>The parameter in [0, 1] of the segment's nearest point to a point.</summary>
    double ClosestParameter(Point3 point);

    /// <summary>Where the segment meets a plane, exactly. Returns the number of hits.</summary>
    int Intersect(in Plane3 plane, Span<ImplicitHit> hits);
}

/// <summary>Any <c>[SpaceCurve]</c>, with the members that take or give others of its type.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
public interface ISpaceCurve<TSelf> : ISpaceCurve, IParametricCurve<TSelf>;
