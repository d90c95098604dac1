using System.Diagnostics;
using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace ResultantGen.Generator.Tests;

/// <summary>Packs the product and uses the package from projects outside the checkout.</summary>
public sealed class PackageTests : IDisposable
{
    private readonly string _work = Directory.CreateTempSubdirectory("resultantgen-").FullName;

    public void Dispose() => Directory.Delete(_work, recursive: true);

    [Fact]
    public async Task ThePackageAloneServesAnOldLibraryAndANewProgram()
    {
        string feed = Path.Combine(_work, "feed");
        await Dotnet("pack", Path.Combine(Harness.Root, "src", "Package"), "-c", "Release", "-o", feed);
        using (ZipArchive package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(feed))))
        {
            string[] expected =
            [
                "README.md",
                "LICENSE",
                "docs/diagnostics.md",
                "analyzers/dotnet/cs/ResultantGen.CodeFixes.dll",
                "analyzers/dotnet/cs/ResultantGen.Generator.dll",
                "lib/net8.0/ResultantGen.xml",
                "lib/netstandard2.0/ResultantGen.Algebra.xml",
                "lib/net10.0/ResultantGen.Paths.dll",
            ];
            Assert.Empty(expected.Except(package.Entries.Select(entry => entry.FullName)));
            Assert.All(
                package.Entries.Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal)),
                AssertReproducibleWithSymbols
            );
        }

        // The library gets C# 7.3, the default for its target.
        Write(
            "Shapes",
            "<TargetFramework>netstandard2.0</TargetFramework>",
            "",
            "[ResultantGen.PlaneCurve(2)] public readonly partial struct Parabola { }"
        );
        Write(
            "App",
            "<TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType><InvariantGlobalization>true</InvariantGlobalization>",
            """<ProjectReference Include="../Shapes/Shapes.csproj" />""",
            """
            using ResultantGen;
            var parabola = new Parabola(new(-1, 1), new(0, -1), new(1, 1));
            System.Console.WriteLine(parabola.Implicitize());
            System.Console.WriteLine(new Line(new(-1, 0), new(3, 0)).Intersect(parabola)[0]);
            [PlaneCurve(1), IntersectsWith(typeof(Parabola))] partial struct Line;
            """
        );
        string output = await Dotnet("run", "--project", Path.Combine(_work, "App"));
        Assert.Equal(["-x^2 + y", "Tangent at (0.25, 0.5), crossing None"], output.Trim().Split(Environment.NewLine));
    }

    private static void AssertReproducibleWithSymbols(ZipArchiveEntry entry)
    {
        using var image = new MemoryStream();
        using (Stream packed = entry.Open())
            packed.CopyTo(image);
        image.Position = 0;
        using var assembly = new PEReader(image);
        DebugDirectoryEntry Debug(DebugDirectoryEntryType type) =>
            Assert.Single(assembly.ReadDebugDirectory(), debug => debug.Type == type);
        Debug(DebugDirectoryEntryType.Reproducible);
        using MetadataReaderProvider provider = assembly.ReadEmbeddedPortablePdbDebugDirectoryData(
            Debug(DebugDirectoryEntryType.EmbeddedPortablePdb)
        );
        MetadataReader symbols = provider.GetMetadataReader();
        Assert.NotEmpty(symbols.Documents);
        Assert.All(symbols.Documents, document =>
            Assert.StartsWith("/_/", symbols.GetString(symbols.GetDocument(document).Name))
        );
    }

    private static async Task<string> Dotnet(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [.. arguments, "--disable-build-servers"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start);
        string[] streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, string.Concat(streams));
        return streams[0];
    }

    private void Write(string name, string properties, string items, string source)
    {
        // A packages folder of its own keeps an earlier package of the same version from being used.
        string folder = Directory.CreateDirectory(Path.Combine(_work, name)).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), source);
        File.WriteAllText(
            Path.Combine(folder, name + ".csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                {properties}
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
                <RestorePackagesPath>../packages</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="ResultantGen" Version="{typeof(Point2).Assembly.GetName().Version.ToString(
                3
            )}" />
                {items}
              </ItemGroup>
            </Project>
            """
        );
    }
}
