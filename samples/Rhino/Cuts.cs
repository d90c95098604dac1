using ResultantGen;

namespace RhinoSample;

/// <summary>A branch, and what it lies on.</summary>
internal sealed record Cut(string Name, PatchBranch Branch)
{
    public Point3[] Points => [.. Branch.Vertices.Select(vertex => vertex.Position)];
}

/// <summary>The sections and the intersections of some faces. One that cannot be given as curves is noted and left out.</summary>
internal sealed class Cuts(Face[] faces, double tolerance)
{
    private delegate bool Attempt(out PatchBranch[] branches);

    /// <summary>By level planes, through the middles of equal layers.</summary>
    public List<Cut> Sections(int count)
    {
        Bounds3 box = faces.Select(face => face.Surface.Bounds).Aggregate((a, b) => a.Union(b));
        List<Cut> cuts = [];
        for (int k = 0; k < count; k++)
        {
            double z = box.Min.Z + (k + 0.5) / count * (box.Max.Z - box.Min.Z);
            var plane = new Plane3(new(0, 0, z), new(0, 0, 1));
            foreach (Face face in faces)
                Add(cuts, $"{face.Name}, z = {Math.Round(z, 6) + 0.0}", (out found) =>
                    face.Surface.TryIntersect(plane, tolerance, out found)
                );
        }
        return cuts;
    }

    /// <summary>Of every two faces of different objects. Those of one object meet in its own edges.</summary>
    public List<Cut> Intersections()
    {
        var margin = new Point3(tolerance, tolerance, tolerance);
        List<Cut> cuts = [];
        for (int i = 0; i < faces.Length; i++)
        for (int j = i + 1; j < faces.Length; j++)
        {
            (Face a, Face b, Bounds3 box) = (faces[i], faces[j], faces[i].Surface.Bounds);
            if (a.Owner != b.Owner && b.Surface.Bounds.Overlaps(new(box.Min - margin, box.Max + margin)))
                Add(cuts, $"{a.Name}, {b.Name}", (out found) =>
                    a.Surface.TryIntersect(b.Surface, tolerance, out found)
                );
        }
        return cuts;
    }

    private static void Add(List<Cut> cuts, string name, Attempt attempt)
    {
        try
        {
            if (!attempt(out PatchBranch[] branches))
                Console.Error.WriteLine($"note: {name}: they coincide over an area, which is left out.");
            cuts.AddRange(branches.Select(branch => new Cut(name, branch)));
        }
        catch (NotSupportedException error)
        {
            Console.Error.WriteLine($"note: {name}: left out. {error.Message}");
        }
    }
}
