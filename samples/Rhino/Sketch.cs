using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;

namespace RhinoSample;

/// <summary>A model with a tangency, an overlap, hits on knots and on a seam, and a curve of degree 5; and beside it a ring, a pipe through that, and a ball.</summary>
internal static class Sketch
{
    public static File3dm Create()
    {
        var model = new File3dm();
        model.Settings.ModelAbsoluteTolerance = 1e-6;
        void Add(string name, Curve curve) => model.Objects.AddCurve(curve, new ObjectAttributes { Name = name });

        Add("circle", new ArcCurve(new Circle(Point3d.Origin, 5)));
        Add("axis", new LineCurve(new Point3d(-8, 0, 0), new Point3d(8, 0, 0)));
        Add("frame", new PolylineCurve([new(6, 0, 0), new(7, 0, 0), new(7, 5, 0), new(-7, 5, 0)]));
        Add(
            "wave",
            NurbsCurve.Create(
                periodic: false,
                5,
                [.. Enumerable.Range(0, 8).Select(i => new Point3d(2 * i - 7, -2 - i % 2, 0))]
            )
        );
        Add("arch", NurbsCurve.Create(periodic: false, 2, [new(0, -5, 0), new(0, 0, 9), new(0, 8, 0)]));

        var centre = new Point3d(0, 20, 0);
        void AddSurface(string name, Surface surface) =>
            model.Objects.AddSurface(surface, new ObjectAttributes { Name = name });
        var rim = new Circle(new Plane(centre - 8 * Vector3d.XAxis, Vector3d.XAxis), 1);
        AddSurface("ring", new Torus(new Plane(centre, Vector3d.ZAxis), 5, 1.5).ToNurbsSurface());
        AddSurface("pipe", new Cylinder(rim, 16).ToNurbsSurface());
        AddSurface("ball", new Sphere(centre + new Vector3d(0, 5, 1.5), 2).ToNurbsSurface());
        return model;
    }
}
