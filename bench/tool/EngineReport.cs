using System.Runtime.CompilerServices;
using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Ranges.Bench;

/// <summary>
/// Runs the engine's benchmarks, and writes their medians in seconds and a set's bytes for each range to engine.json.
/// </summary>
internal static class EngineReport
{
    public static void Write(string folder)
    {
        using var log = new StreamLogger(Path.Combine(folder, "engine.log"));
        ManualConfig config = ManualConfig.CreateEmpty().WithArtifactsPath(folder).AddLogger(log)
            .AddJob(Job.Default.WithWarmupCount(3).WithIterationCount(9).WithToolchain(InProcessEmitToolchain.Instance));
        var results = BenchmarkRunner.Run([typeof(AlgebraBenchmarks), typeof(GrowthBenchmarks)], config).SelectMany(summary => summary.Reports)
            .ToDictionary(
                report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
                report => (report.ResultStatistics ?? throw new InvalidOperationException("A benchmark failed; see engine.log.")).Median
                    / 1e9);

        var growth = new GrowthBenchmarks();
        var rows = Rows.Generate("random", 1_000_000, 1);
        results["BytesGrown"] = BytesForEachRange(growth.MillionAdds);
        results["BytesBuilt"] = BytesForEachRange(() => new RangeSet(AlgebraBenchmarks.SetOf(rows)));
        File.WriteAllText(Path.Combine(folder, "engine.json"), JsonSerializer.Serialize(results));
    }

    /// <summary>What dropping the set frees, so that the buffers that building borrows are not counted.</summary>
    private static double BytesForEachRange(Func<RangeSet> make)
    {
        var (withSet, count) = Weigh(make);
        return (double)(withSet - GC.GetTotalMemory(forceFullCollection: true)) / count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (long Bytes, int Count) Weigh(Func<RangeSet> make)
    {
        RangeSet set = make();
        return (GC.GetTotalMemory(forceFullCollection: true), set.RangeCount);
    }
}
