using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using ResultantGen.Benchmarks;

Action command = args switch
{
    ["lib2geom", .. string[] pairs] => () => Lib2GeomRace.Print(pairs),
    ["rungs", .. string[] files] => () => RungCensus.Print(files),
    ["batches"] => BatchRace.Print,
    ["implicit"] => ImplicitCensus.Print,
    ["loops"] => LoopRace.Print,
    ["passes"] => PassRace.Print,
    ["growth"] => Growth.Print,
    ["paths"] => PathGrowth.Print,
    ["terrain"] => TerrainRace.Print,
    ["splines"] => SplineTable.Print,
    ["surfaces"] => SurfaceGrowth.Print,
    ["du"] => DuTables.Print,
    ["systems"] => SystemCensus.Print,
    ["singular"] => SingularRace.Print,
    _ => null,
};
if (command is not null)
{
    System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
    command();
    return;
}

Job job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(150))
    .WithWarmupCount(8)
    .WithIterationCount(8);
BenchmarkSwitcher
    .FromAssembly(typeof(RungCensus).Assembly)
    .Run(args, DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default));
