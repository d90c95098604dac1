namespace ResultantGen;

/// <summary>A curve over [0, 1] in the plane or in space. <c>CurveMembers</c> extends it.</summary>
public interface IParametricCurve : IControlNet
{
    /// <summary>The declared degree.</summary>
    int Degree { get; }

    /// <summary>Room for the results of any one call.</summary>
    int MaxHits { get; }

    /// <summary>Where the segment meets itself, with S below T. Returns the number of hits.</summary>
    int SelfIntersect(Span<CurveHit> hits, double tolerance);
}

/// <summary>The members of a curve that take or give others of its type.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
public interface IParametricCurve<TSelf> : IParametricCurve, IControlNet<TSelf>
{
    /// <summary>The rounded parts before and after a parameter in [0, 1].</summary>
    (TSelf Left, TSelf Right) Split(double t);

    /// <summary>Where the segments meet. Returns the number of hits.</summary>
    int Intersect(in TSelf other, Span<CurveHit> hits, double tolerance);

    /// <summary>The parameters at which the segments are nearest to each other.</summary>
    (double S, double T) ClosestApproach(in TSelf other);
}
