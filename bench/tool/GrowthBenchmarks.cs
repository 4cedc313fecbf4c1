using BenchmarkDotNet.Attributes;

namespace Ranges.Bench;

/// <summary>Single calls of the public Add in random order, with a lookup after each.</summary>
public class GrowthBenchmarks
{
    private readonly long[] _values = [.. Rows.Generate("random", 1_000_000, 4).Select(row => row.Start)];

    [Benchmark]
    public RangeSet HundredThousandAdds() => Grow(100_000);

    [Benchmark]
    public RangeSet MillionAdds() => Grow(1_000_000);

    private RangeSet Grow(int count)
    {
        var set = new RangeSet();
        for (int i = 0; i < count; i++)
        {
            set.Add(_values[i]);
            if (!set.Contains(_values[i / 2]))
                throw new InvalidOperationException("A value was lost.");
        }

        return set;
    }
}
