using Ranges.Sets;

namespace Ranges.Blocks;

/// <summary>Finds free blocks among sets in memory.</summary>
internal static class FreeSearch
{
    /// <summary>All the blocks, or PoolExhausted.</summary>
    public static List<Run> Find(SetContent within, SetContent used, SetContent edges, BlockRequest request, string where)
    {
        SetContent free = within.Except(request.WantsSingleHosts ? used.Union(edges) : used);
        SetContent taken = used.Intersect(within);
        if (!within.IsEmpty)
            request.SmallestSize(within.Parts.Select(part => part.Series));
        IEnumerable<Run> gaps = request.Strategy switch
        {
            AllocationStrategy.Last => free.Runs().Reverse(),
            AllocationStrategy.BestFit => free.Runs().OrderBy(gap => gap.End - gap.Start),
            AllocationStrategy.AfterHighest when !taken.IsEmpty && taken.Parts[taken.Parts.Count - 1].Last is var highest =>
                SetContent.Of(free.CanonicalRuns().Where(gap => gap.CompareTo(highest) > 0)).Runs(),
            _ => free.Runs(),
        };

        var blocks = new List<Run>();
        request.TakeFrom(gaps, blocks);
        return blocks.Count == request.Count
            ? blocks
            : throw request.Exhausted(
                where, blocks.Count, [.. free.Runs()], "Ask for less, use another -Strategy, or widen -Within.");
    }
}
