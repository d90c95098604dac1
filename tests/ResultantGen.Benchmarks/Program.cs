using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using ResultantGen.Benchmarks;

if (args is ["rungs", .. string[] files])
{
    RungCensus.Print(files);
    return;
}

if (args is ["singular"])
{
    SingularRace.Print();
    return;
}

if (args is ["du"])
{
    DuTables.Print();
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
