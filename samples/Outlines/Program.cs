using Outlines;

return CommandLine.Run(args, Options.Usage, () =>
{
    var options = Options.Parse(args);
    using var firstPath = options.First.Load(options.Font);
    using var secondPath = options.Second.Load(options.Font);
    (Outline first, Outline second) = (new(firstPath), new(secondPath));

    List<Meeting> meetings = first.Intersect(second, options.Tolerance);
    var output = new OutputFile(options.Output, "outlines", options.Overwrite, ".png", ".svg");
    Picture.Save(firstPath, secondPath, meetings, output);

    foreach (Meeting meeting in meetings)
        Console.WriteLine(meeting);
    Console.WriteLine(
        $"{first.Count} and {second.Count} segments meet in {meetings.Count} places. Drawn to {output.Path}."
    );
    return 0;
});
