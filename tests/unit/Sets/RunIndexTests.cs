using Ranges.Sets;

namespace Ranges.Tests.Sets;

public class RunIndexTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 22)]
    [InlineData(1, 0)]
    [InlineData(1, 118)]
    public void It_finds_what_a_scan_of_the_runs_does(int family, int shift)
    {
        Series series = AddressKind.Instance.AllSeries[family];
        var random = new Random(shift);
        for (int round = 0; round < 50; round++)
        {
            // The square crowds the runs into the first buckets.
            int[] cuts = [.. Enumerable.Range(0, random.Next(1, 80)).Select(_ => (int)(Math.Pow(random.NextDouble(), 2) * 1000)).Distinct().Order()];
            Run[] runs = [.. cuts.Select((cut, i) => RunOf(cut, random.Next(cut, i + 1 < cuts.Length ? cuts[i + 1] : 1024)))];
            Run[] keys =
                [.. Enumerable.Range(0, 1020).Select(start => RunOf(start, start + (random.Next(3) == 0 ? random.Next(4) : 0)))];
            keys[random.Next(keys.Length)] = new Run(AddressKind.Instance.AllSeries[1 - family], 5);
            int[] found = new int[keys.Length];
            new RunIndex(runs).Find(keys, found);
            Assert.Equal(keys.Select(key => Scan(runs, key)), found);
        }

        Run RunOf(int start, int end) => Run.Checked(
            series, (System.Numerics.BigInteger)start << shift, (System.Numerics.BigInteger)end << shift);
    }

    private static bool Touch(Run a, Run b) => a.Series == b.Series && a.Start <= b.End && b.Start <= a.End;

    private static int Scan(Run[] runs, Run key) => Array.FindIndex(runs, run => Touch(run, key)) switch
    {
        < 0 => RunIndex.Outside,
        var at => runs[at].Start <= key.Start && key.End <= runs[at].End ? at : RunIndex.Astride,
    };
}
