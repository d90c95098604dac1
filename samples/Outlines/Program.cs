using Outlines;

return CommandLine.Run(args, Options.Usage, () =>
{
    var options = Options.Parse(args);
    var output = new OutputFile(options.Output, "outlines", options.Overwrite, ".png", ".svg");
    try
    {
        (Path2 a, Path2 b) = (options.First.Load(options.Font), options.Second.Load(options.Font));
        PathHit[] hits = a.Intersect(b, options.Tolerance);
        (string Name, Path2 Path)[] results =
        [
            ("Union", a.Union(b)),
            ("Intersection", a.Intersection(b)),
            ("Difference", a.Difference(b)),
            ("Xor", a.Xor(b)),
        ];
        Picture.Save(a, b, hits, [.. results.Select(result => result.Path)], output);

        foreach (PathHit hit in hits)
            Console.WriteLine(hit);
        foreach ((string name, Path2 path) in results)
            Console.WriteLine($"{name}: area {path.Area:G12}, {Count(path)} segments");
        Console.WriteLine($"{Count(a)} and {Count(b)} segments meet in {hits.Length} places. Drawn to {output.Path}.");
        return 0;
    }
    catch (NotSupportedException tooLarge)
    {
        throw new InputException(tooLarge.Message);
    }
});

static int Count(Path2 path) => path.Contours.Sum(contour => contour.Segments.Count);
