using System.Numerics;
using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Looks for the blocks of one request in a pool's free lists. It changes nothing.</summary>
internal sealed class BlockFinder(StoredPool pool, BlockRequest request)
{
    private readonly BigInteger _size = request.SmallestSize(pool.Definition.Range.Parts.Select(part => part.Series));
    private readonly Run? _highest = request.Strategy == AllocationStrategy.AfterHighest ? HighestHeld(pool) : null;

    /// <summary>The network and broadcast addresses that this request may not get.</summary>
    public SetContent Edges => request.WantsSingleHosts ? pool.Definition.Edges : SetContent.Empty;

    /// <summary>Adds blocks that overlap none of those found so far. Returns whether there are enough now.</summary>
    public bool TakeFrom(FreeList list, List<Run> blocks)
    {
        if (_size - 1 > Ordinal.MaxValue.Big)
            return false;
        SetContent avoided = SetContent.Of(blocks).Union(Edges);
        var search = new GapSearch(list, request.Strategy, Ordinal.FromBig(_size - 1), request.PrefixLength is null ? request.Align : _size, _highest);
        request.TakeFrom(search.Gaps().SelectMany(gap => PiecesOf(gap, avoided)), blocks);
        return blocks.Count == request.Count;
    }

    /// <summary>The highest holding among the usable values. One on a reserved value, or outside the pool, does not count.</summary>
    private static Run? HighestHeld(StoredPool pool)
    {
        Run? below = null;
        foreach (Run stretch in pool.Definition.Usable.CanonicalRuns().Reverse())
        {
            // One lookup serves every stretch down to the holding that it found.
            if (below is not { } known || !known.Series.Equals(stretch.Series) || known.Start > stretch.End)
                below = HeldFrom(pool, stretch);
            if (below is { } held && held.End >= stretch.Start)
                return held;
        }

        return null;
    }

    private static Run? HeldFrom(StoredPool pool, Run stretch) => pool.Transaction.Query<Run?>(
        "SELECT low, high FROM holding WHERE line = @p0 AND low <= @p1 ORDER BY low DESC LIMIT 1",
        row => new Run(stretch.Series, Stored.OrdinalOf(row.GetString(0)), Stored.OrdinalOf(row.GetString(1))),
        pool.LineOf(stretch),
        Stored.TextOf(stretch.End)).FirstOrDefault();

    private IEnumerable<Run> PiecesOf(Run gap, SetContent avoided)
    {
        IEnumerable<Run> pieces = avoided.IsEmpty ? [gap] : SetContent.Of(gap).Except(SetContent.Of(avoided.Clip(gap))).CanonicalRuns();
        return request.Strategy == AllocationStrategy.Last ? pieces.Reverse() : pieces;
    }
}
