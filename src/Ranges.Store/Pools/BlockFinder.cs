using System.Numerics;
using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Looks for blocks that are free in all of some pools. It changes nothing in the store.</summary>
internal sealed class BlockFinder(IReadOnlyList<StoredPool> pools, Scope? within)
{
    /// <summary>The highest block found so far, which is not among the holdings until the call has found all.</summary>
    private Run? _highestFound;

    /// <summary>Fresh values come first, in pools that keep them apart from released ones.</summary>
    /// <param name="request">What is wanted.</param>
    /// <param name="blame">Makes the error to throw from the number of blocks that there was room for, and PoolExhausted.</param>
    public List<Run> Find(BlockRequest request, Func<int, RangeException, RangeException> blame)
    {
        List<Run> blocks = new(request.Count), anew = [];
        bool isFound = TakeFrom(pool => pool.Offered[0], request, blocks);
        if (!isFound && pools.Any(pool => pool.Offered.Length > 1))
        {
            isFound = TakeFrom(pool => pool.Available, request, blocks);

            // Blocks of fresh values may have cut up the gaps that fresh and released values form together.
            if (!isFound && blocks.Count > 0 && TakeFrom(pool => pool.Available, request, anew))
                (isFound, blocks) = (true, anew);
        }

        int found = Math.Max(blocks.Count, anew.Count);
        if (!isFound)
            throw blame(found, Exhausted(request, found));
        _highestFound = new[] { _highestFound, blocks.Max() }.Max();
        return blocks;
    }

    private static Run? HeldFrom(StoredPool pool, Run stretch) => pool.Transaction.Query<Run?>(
        "SELECT low, high FROM holding WHERE line = @p0 AND low <= @p1 ORDER BY low DESC LIMIT 1",
        row => new Run(stretch.Series, Stored.OrdinalOf(row.Text(0)), Stored.OrdinalOf(row.Text(1))),
        pool.LineOf(stretch),
        Stored.TextOf(stretch.End)).FirstOrDefault();

    private static IEnumerable<Run> PiecesOf(Run gap, SetContent avoided, bool isDownward)
    {
        IEnumerable<Run> pieces = avoided.IsEmpty ? [gap] : SetContent.Of(gap).Except(SetContent.Of(avoided.Clip(gap))).CanonicalRuns();
        return isDownward ? pieces.Reverse() : pieces;
    }

    private static IEnumerable<Run> GapsWithin(FreeList list, SetContent bounds, AllocationStrategy strategy, Run? highest)
    {
        IEnumerable<Run> windows = StoredPool.WindowsOver(bounds);
        if (strategy == AllocationStrategy.Last)
            return windows.Reverse().SelectMany(window => list.GapsIn(window, isDownward: true)).SelectMany(gap => bounds.Clip(gap).Reverse());
        if (highest is { } top)
        {
            windows = windows.Where(window => new Run(window.Series, window.End).CompareTo(new Run(top.Series, top.End)) > 0)
                .Select(window => window.Series.Equals(top.Series) ? window with { Start = Ordinal.Max(window.Start, top.End) } : window);
        }
        IEnumerable<Run> gaps = windows.SelectMany(window => list.GapsIn(window, isDownward: false)).SelectMany(bounds.Clip);
        return strategy == AllocationStrategy.BestFit ? gaps.OrderBy(gap => gap.End - gap.Start) : gaps;
    }

    /// <summary>The network and broadcast addresses that a request may not get.</summary>
    private SetContent EdgesFor(BlockRequest request) => request.WantsSingleHosts
        ? pools.Aggregate(within?.Edges ?? SetContent.Empty, (edges, pool) => edges.Union(pool.Definition.Edges))
        : SetContent.Empty;

    /// <summary>What -Within and the other pools leave of the first pool; null where there is neither.</summary>
    private SetContent? BoundsOf(Func<StoredPool, FreeList> listOf) => pools.Skip(1).Select(pool => listOf(pool).All())
        .Aggregate(within?.Values, (bounds, free) => bounds?.Intersect(free) ?? free)?.Intersect(pools[0].Definition.Range);

    /// <summary>Adds blocks that overlap none of those found so far. Returns whether there are enough now.</summary>
    private bool TakeFrom(Func<StoredPool, FreeList> listOf, BlockRequest request, List<Run> blocks)
    {
        BigInteger size = request.SmallestSize(pools[0].Definition.Range.Parts.Select(part => part.Series));
        if (size - 1 > Ordinal.MaxValue.Big)
            return false;
        Run? highest = request.Strategy == AllocationStrategy.AfterHighest ? pools.Select(HighestHeld).Append(_highestFound).Max() : null;
        FreeList list = listOf(pools[0]);
        IEnumerable<Run> gaps = BoundsOf(listOf) is { } bounds
            ? GapsWithin(list, bounds, request.Strategy, highest)
            : new GapSearch(list, request.Strategy, Ordinal.FromBig(size - 1), request.PrefixLength is null ? request.Align : size, highest).Gaps();
        SetContent avoided = SetContent.Of(blocks).Union(EdgesFor(request));
        request.TakeFrom(gaps.SelectMany(gap => PiecesOf(gap, avoided, request.Strategy == AllocationStrategy.Last)), blocks);
        return blocks.Count == request.Count;
    }

    /// <summary>The highest holding among the usable values. One on a reserved value, or outside the pool or -Within, does not count.</summary>
    private Run? HighestHeld(StoredPool pool)
    {
        Run? below = null;
        SetContent usable = within?.Values.Intersect(pool.Definition.Usable) ?? pool.Definition.Usable;
        foreach (Run stretch in usable.CanonicalRuns().Reverse())
        {
            // One lookup serves every stretch down to the holding that it found.
            if (below is not { } known || !known.Series.Equals(stretch.Series) || known.Start > stretch.End)
                below = HeldFrom(pool, stretch);
            if (below is { } held && held.End >= stretch.Start)
                return new Run(held.Series, held.End);
        }

        return null;
    }

    private RangeException Exhausted(BlockRequest request, int found)
    {
        SetContent left = pools[0].Available.All().Except(EdgesFor(request));
        string where = pools.Count == 1
            ? $"The pool {Quote.Of(pools[0].Name)}"
            : $"What the pools {Quote.List(pools.Select(pool => pool.Name))} have in common";
        List<DateTime> returns =
        [
            .. pools.SelectMany(pool => new Quarantine(pool).Waiting()).Where(row => within?.Values.Clip(row.Run).Any() != false).Select(row => row.Ends),
        ];
        return request.Exhausted(
            where + (within is null ? "" : $", within {SetText.Preview(within.Values, 60)},"),
            found,
            [.. (BoundsOf(pool => pool.Available)?.Intersect(left) ?? left).CanonicalRuns()],
            (returns.Count == 0 ? "" : $"The next value comes back from quarantine at {Expiry.TextOf(returns.Min())}. ")
                + $"Ask for less, release something, or widen {(within is null ? "the pool with Set-RangePool" : "-Within")}.");
    }
}
