using System.Runtime.CompilerServices;
using Ranges.Sets;

namespace Ranges.Lists;

/// <summary>Collects items in chunks that fit the processor's cache, and has another thread sort each as it fills.</summary>
internal sealed class ItemList<TKey>(MemoryBudget? budget) : ItemList
    where TKey : unmanaged, IKey<TKey>
{
    private const int ChunkSize = 1 << 16;

    private readonly List<SortedChunk<TKey>> _chunks = [];
    private Item<TKey>[] _open = [];
    private int _count;
    private int _spilled;
    private Task? _sorting;

    public TKey Lowest { get; private set; } = default(TKey).Previous();

    public TKey Highest { get; private set; }

    [MethodImpl(Runtime.Hot)]
    public override void Add(Ordinal start, Ordinal end, Tag tag)
    {
        if (_count == _open.Length)
            MakeRoom();
        var item = new Item<TKey>(default(TKey).From(start), default(TKey).From(end), tag);
        _open[_count++] = item;
        if (item.Start.IsBelow(Lowest))
            Lowest = item.Start;
        if (Highest.IsBelow(item.End))
            Highest = item.End;
    }

    public override void Spill(SourceStore sources)
    {
        CloseChunk(inBackground: false);
        for (; _spilled < _chunks.Count; _spilled++)
        {
            Item<TKey>[] freed = _chunks[_spilled].Spill(budget!.File, sources);
            Charge(-freed.Length);
            if (freed.Length == ChunkSize)
                budget.Return(freed);
        }
    }

    /// <summary>The items in order. The list can be read once.</summary>
    public Cursor<TKey> Open(IWorkMonitor? monitor)
    {
        if (_chunks.Count > 0)
        {
            CloseChunk(inBackground: false);
            return new Cursor<TKey>(new ChunkMerger<TKey>(_chunks).NextBatch, readsAhead: true, monitor);
        }

        if (_count > 1)
            ItemSorter<TKey>.Sort(_open.AsSpan(0, _count));
        return new Cursor<TKey>(_open, _count);
    }

    public override SeriesSet ToSet(Series series)
    {
        var leaves = new LeafWriter<TKey>();
        for (var merger = new Merger<TKey>(Open(null), MergeRule.Adjacent); !merger.IsDone; merger.Advance())
            leaves.Add(merger.Current.Start, merger.Current.End);
        return new SeriesSet<TKey>(series, leaves.Finish());
    }

    public override IEnumerable<(Ordinal Start, Ordinal End, Tag Tag)> Drain()
    {
        for (Cursor<TKey> cursor = Open(null); !cursor.IsDone;)
        {
            Item<TKey> item = cursor.Take();
            yield return (item.Start.Wide, item.End.Wide, item.Tag);
        }
    }

    private void Charge(int items) => budget?.Used += (long)items * Unsafe.SizeOf<Item<TKey>>();

    private void MakeRoom()
    {
        int size = _count == ChunkSize ? ChunkSize : Math.Max(4 * _count, 4);
        if (_count == ChunkSize)
            CloseChunk(inBackground: true);
        Item<TKey>[] larger = size == ChunkSize && budget is not null
            ? budget.Rent<Item<TKey>>(size)
            : Runtime.Scratch<Item<TKey>>(size);
        _open.AsSpan(0, _count).CopyTo(larger);
        Charge(size - _open.Length);
        _open = larger;
    }

    private void CloseChunk(bool inBackground)
    {
        if (_count > 0)
        {
            var chunk = new SortedChunk<TKey>(_open, _count);
            _chunks.Add(chunk);
            (_open, _count) = ([], 0);
            if (inBackground)
            {
                _sorting?.GetAwaiter().GetResult();
                _sorting = Task.Run(chunk.Sort);
                return;
            }

            chunk.Sort();
        }

        _sorting?.GetAwaiter().GetResult();
    }
}
