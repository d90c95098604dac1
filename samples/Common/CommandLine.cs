using System.Globalization;

namespace Samples;

/// <summary>The arguments of a sample that reads at most one file and writes one.</summary>
internal sealed class CommandLine
{
    private readonly Dictionary<string, string> _values = [];

    private CommandLine(string[] args, string[] options)
    {
        for (int i = 0; i < args.Length; i++)
        {
            string name = args[i];
            if (name == "--overwrite")
                Overwrite = true;
            else if (name == "--output" || options.Contains(name))
                _values[name] =
                    ++i < args.Length && args[i].Length > 0
                        ? args[i]
                        : throw new InputException($"{name} needs a value.");
            else if (name.Length == 0 || name.StartsWith('-'))
                throw new InputException($"'{name}' is not an option. See --help.");
            else
                File = File is null
                    ? name
                    : throw new InputException($"Give one file, not both '{File}' and '{name}'.");
        }
    }

    public string? File { get; }

    public bool Overwrite { get; }

    /// <summary>Answers --help, and turns a fault of the input into one line and the exit code 1.</summary>
    public static int Run(string[] args, string usage, Func<int> main)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if (args.Contains("--help"))
        {
            Console.WriteLine(usage);
            return 0;
        }
        try
        {
            return main();
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"error: {error.Message}");
            return 1;
        }
    }

    public static int Run(string[] args, string usage, string[] options, Func<CommandLine, int> main) =>
        Run(args, usage, () => main(new(args, options)));

    public string? Value(string option) => _values.GetValueOrDefault(option);
}
