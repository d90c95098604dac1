using ResultantGen;
using Rhino.Geometry;

namespace RhinoSample;

/// <summary>Holds any surface up to these degrees. Each works at its own, so one type is enough.</summary>
[TensorPatch(9, 9, Rational = true)]
internal sealed partial class Patch { }

/// <summary>The whole surface under a face of a Rhino object. Its trims are ignored.</summary>
internal sealed record Face(string Name, Guid Owner, Patch.BSpline Surface)
{
    /// <summary>The surfaces of a surface, a polysurface or an extrusion, and whether each is trimmed. Other objects have none.</summary>
    public static IEnumerable<(Surface Surface, bool IsTrimmed)> In(GeometryBase geometry) =>
        geometry switch
        {
            Extrusion extrusion when extrusion.ToBrep(splitKinkyFaces: true) is { } brep => In(brep),
            Brep brep => brep.Faces.Select(face => (face.UnderlyingSurface(), !face.IsSurface)),
            Surface surface => [(surface, false)],
            _ => [],
        };

    /// <exception cref="ArgumentException">The surface is not valid, or a degree is above 9.</exception>
    public static Patch.BSpline Convert(Surface surface)
    {
        using NurbsSurface nurbs = surface.ToNurbsSurface() ?? throw new ArgumentException("It has no NURBS form.");
        ControlPoint[] net =
        [
            .. from i in Enumerable.Range(0, nurbs.Points.CountU)
            from j in Enumerable.Range(0, nurbs.Points.CountV)
            select nurbs.Points.GetControlPoint(i, j),
        ];
        return new(
            [.. net.Select(point => Cubic.ToPoint(point.Location))],
            [.. net.Select(point => point.Weight)],
            KnotVector.FromOpenNurbs(nurbs.OrderU - 1, [.. nurbs.KnotsU]),
            KnotVector.FromOpenNurbs(nurbs.OrderV - 1, [.. nurbs.KnotsV])
        );
    }

    /// <summary>The edges of the domain and some lines between them, to draw.</summary>
    public IEnumerable<Point3[]> Wireframe()
    {
        const int Lines = 8,
            Steps = 64;
        static double Along(KnotVector knots, double t) =>
            Math.Min(knots.Start + t * (knots.End - knots.Start), knots.End);
        Point3 At(double s, double t) => Surface.Evaluate(Along(Surface.KnotsU, s), Along(Surface.KnotsV, t));
        for (double line = 0; line <= Lines; line++)
        {
            double level = line / Lines;
            yield return [.. Enumerable.Range(0, Steps + 1).Select(k => At(level, (double)k / Steps))];
            yield return [.. Enumerable.Range(0, Steps + 1).Select(k => At((double)k / Steps, level))];
        }
    }
}
