namespace Samples;

/// <summary>A file to write, which replaces none unless the user has said so.</summary>
internal sealed class OutputFile
{
    private readonly bool _overwrite;

    /// <summary>Checks a given name, or takes the first free of stem.ext, stem-2.ext, and so on.</summary>
    public OutputFile(string? given, string stem, bool overwrite, params string[] extensions)
    {
        Path = given
            ?? Enumerable
                .Range(1, int.MaxValue)
                .Select(i => (i == 1 ? stem : $"{stem}-{i}") + extensions[0])
                .First(name => overwrite || !System.IO.Path.Exists(name));
        (Extension, _overwrite) = (System.IO.Path.GetExtension(Path).ToLowerInvariant(), overwrite);
        if (!extensions.Contains(Extension))
            throw new InputException($"'{Path}' must end in {string.Join(" or ", extensions)}.");
        if (!overwrite && File.Exists(Path))
            throw new InputException($"'{Path}' exists. Choose another name, or add --overwrite.");
        if (!Directory.Exists(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))))
            throw new InputException($"The folder of '{Path}' does not exist.");
    }

    public string Path { get; }

    public string Extension { get; }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        using var file = new FileStream(Path, _overwrite ? FileMode.Create : FileMode.CreateNew);
        file.Write(bytes);
    }
}
