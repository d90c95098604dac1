using System.Globalization;
using Outlines;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args.Contains("--help"))
{
    Console.WriteLine(Options.Usage);
    return 0;
}

try
{
    var options = Options.Parse(args);
    using var firstPath = options.First.Load(options.Font);
    using var secondPath = options.Second.Load(options.Font);
    (Outline first, Outline second) = (new(firstPath), new(secondPath));

    List<Meeting> meetings = first.Intersect(second, options.Tolerance);
    string output = Picture.Save(firstPath, secondPath, meetings, options.Output, options.Overwrite);

    foreach (Meeting meeting in meetings)
        Console.WriteLine(meeting);
    Console.WriteLine($"{first.Count} and {second.Count} segments meet in {meetings.Count} places. Drawn to {output}.");
    return 0;
}
catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}
