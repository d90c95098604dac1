namespace Outlines;

/// <summary>The command line.</summary>
internal sealed record Options(
    Source First,
    Source Second,
    string? Font,
    string? Output,
    bool Overwrite,
    double Tolerance
)
{
    public const string Usage = """
        Lists where two outlines meet, and draws them beside their union, intersection, difference and xor.
        With no outlines it uses two of its own.

        usage: Outlines [OUTLINE OUTLINE] [--font FILE] [--tolerance DISTANCE] [--output FILE] [--overwrite]

          OUTLINE is FILE                   an .svg or .svgz file, whose filled shapes of any colour are united,
                                            or a text file of path data; the same as --path-file FILE
                  or --path "M0 0H9V9Z"     SVG path data
                  or --text WORD            set in the font, 200 units high, from the origin
          --font FILE            a TrueType or OpenType font, for --text
          --tolerance DISTANCE   lists nearer curves as meeting; the default 0 is exact
          --output FILE          ending in .png or .svg; the default is the first free of outlines.png, outlines-2.png, ...
          --overwrite            replaces the output file if it exists
        """;

    // A fish and a ring with a handle, of lines, quadratics, arcs and cubics. They share part of the tail, and touch at the eye.
    private static readonly Source[] s_default =
    [
        new(
            "--path",
            "M40 200C100 80 260 60 400 180L500 110V290L400 220Q330 280 250 290C160 300 80 280 40 200ZM140 180a20 20 0 0 0-40 0 20 20 0 0 0 40 0Z"
        ),
        new(
            "--path",
            "M140 180a130 130 0 0 1 260 0H500V240H385A130 130 0 0 1 140 180ZM225 190a45 45 0 0 0 90 0 45 45 0 0 0-90 0Z"
        ),
    ];

    public static Options Parse(string[] args)
    {
        var sources = new List<Source>();
        var options = new Options(s_default[0], s_default[1], null, null, false, 0);
        for (int i = 0; i < args.Length; i++)
        {
            string name = args[i];
            string Value() =>
                ++i < args.Length && args[i].Length > 0 ? args[i] : throw new InputException($"{name} needs a value.");
            bool isFile = name is [not '-', ..];
            if (isFile || name is "--path" or "--path-file" or "--text")
            {
                sources.Add(isFile ? new("--path-file", name) : new(name, Value()));
                continue;
            }
            options = name switch
            {
                "--font" => options with { Font = Value() },
                "--output" => options with { Output = Value() },
                "--overwrite" => options with { Overwrite = true },
                "--tolerance" => options with { Tolerance = Distance(Value()) },
                _ => throw new InputException($"'{name}' is not an option. See --help."),
            };
        }

        return sources.Count switch
        {
            0 => options,
            2 => options with { First = sources[0], Second = sources[1] },
            _ => throw new InputException($"Give two outlines or none, not {sources.Count}. See --help."),
        };
    }

    private static double Distance(string text) =>
        double.TryParse(text, System.Globalization.NumberStyles.Float, null, out double distance)
        && distance >= 0
        && double.IsFinite(distance)
            ? distance
            : throw new InputException($"'{text}' is not a tolerance. Give a distance such as 0.001.");
}
