using BenchmarkDotNet.Attributes;
using Ranges.Sets;
using Roaring.Net.CRoaring;

namespace Ranges.Bench;

/// <summary>Two sets made of a million random ranges each, beside run-optimised Roaring bitmaps of the same members.</summary>
public class AlgebraBenchmarks
{
    private const int Count = 1_000_000;

    private SetContent _a = SetContent.Empty;
    private SetContent _b = SetContent.Empty;
    private Roaring32Bitmap? _roaringA;
    private Roaring32Bitmap? _roaringB;
    private uint[] _probes = [];

    internal static SetContent SetOf((long Start, long End)[] rows) =>
        SetContent.Of(rows.Select(row => IntegerKind.Instance.RunOf(row.Start, row.End)));

    [GlobalSetup]
    public void Setup()
    {
        var (a, b) = (Rows.Generate("sorted", Count, 1), Rows.Generate("sorted", Count, 2));
        (_a, _b, _roaringA, _roaringB) = (SetOf(a), SetOf(b), BitmapOf(a), BitmapOf(b));
        _probes = [.. Rows.Generate("random", Count, 3).Select(row => (uint)row.Start)];
        using Roaring32Bitmap union = _roaringA.Or(_roaringB), intersection = _roaringA.And(_roaringB);
        if (_a.Union(_b).Size != union.Count || _a.Intersect(_b).Size != intersection.Count || Lookups() != RoaringLookups())
            throw new InvalidOperationException("Ranges and Roaring disagree.");
    }

    [GlobalCleanup]
    public void Cleanup()
    {
        _roaringA?.Dispose();
        _roaringB?.Dispose();
    }

    [Benchmark]
    public object Union() => _a.Union(_b);

    [Benchmark]
    public void RoaringUnion() => _roaringA!.Or(_roaringB!).Dispose();

    [Benchmark]
    public object Intersection() => _a.Intersect(_b);

    [Benchmark]
    public void RoaringIntersection() => _roaringA!.And(_roaringB!).Dispose();

    [Benchmark]
    public int Lookups()
    {
        int found = 0;
        foreach (uint probe in _probes)
            found += _a.Contains(IntegerKind.Instance.RunOf(probe, probe)) ? 1 : 0;
        return found;
    }

    [Benchmark]
    public int RoaringLookups()
    {
        int found = 0;
        foreach (uint probe in _probes)
            found += _roaringA!.Contains(probe) ? 1 : 0;
        return found;
    }

    private static Roaring32Bitmap BitmapOf((long Start, long End)[] rows)
    {
        var bitmap = new Roaring32Bitmap();
        foreach (var (start, end) in rows)
            bitmap.AddRange((uint)start, (uint)end);
        bitmap.Optimize();
        return bitmap;
    }
}
