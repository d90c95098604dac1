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
        Overlays two outlines, lists where they meet, and draws them. With no outlines it uses two of its own.

        usage: Outlines [OUTLINE OUTLINE] [--font FILE] [--tolerance DISTANCE] [--output FILE] [--overwrite]

          OUTLINE is --path "M0 0 L10 10"   SVG path data
                  or --path-file FILE       a text file that holds such data
                  or --text WORD            set in the font, 200 units high, from the origin
          --font FILE            a TrueType or OpenType font, for --text
          --tolerance DISTANCE   counts nearer curves as meeting; the default 0 is exact
          --output FILE          ending in .png or .svg; the default is the first free of outlines.png, outlines-2.png, ...
          --overwrite            replaces the output file if it exists
        """;

    // A fish and a wave, with lines, quadratics, arcs and cubics. They share part of the tail, and touch at the fin.
    private static readonly Source[] s_default =
    [
        new(
            "--path",
            "M40 200 C100 80 260 60 400 180 L500 110 L500 290 L400 220 C260 340 100 320 40 200 Z M205 100 Q250 10 312 122.5 M135 180 A22 22 0 1 0 134 180"
        ),
        new(
            "--path",
            "M10 260 C60 60 130 60 170 210 S270 380 320 200 Q360 60 430 200 A40 40 0 0 0 500 230 L500 150 Q560 60 440 60 L120 60"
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
            if (name is "--path" or "--path-file" or "--text")
            {
                sources.Add(new(name, Value()));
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
