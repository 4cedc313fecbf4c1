using System.Buffers;
using System.Runtime.CompilerServices;

namespace Ranges.Lists.Streaming;

internal sealed class BatchCutter<TKey>(Series series, int size, MemoryBudget budget, Action<Batch> put) : BatchCutter(series)
    where TKey : unmanaged, IKey<TKey>
{
    private Item<TKey>[] _items = [];
    private int _count;
    private TKey _lowestAllowed;
    private TKey _highestStart;

    [MethodImpl(Runtime.Hot)]
    public override int Add(ReadOnlySpan<Run> runs, ReadOnlySpan<Tag> tags)
    {
        Series first = runs[0].Series;
        int step = Runtime.Bit(tags.Length > 1), taken = 0;
        for (; taken < runs.Length && ReferenceEquals(runs[taken].Series, first); taken++)
        {
            TKey start = default(TKey).From(runs[taken].Start);
            if (_count >= size || _count == _items.Length)
                MakeRoom(start);
            if (start.IsBelow(_lowestAllowed))
                throw OutOfOrder();
            if (_highestStart.IsBelow(start))
                _highestStart = start;
            ref Item<TKey> item = ref _items[_count++];
            (item.Start, item.End, item.Tag) = (start, default(TKey).From(runs[taken].End), tags[taken * step]);
        }

        return taken;
    }

    public override void Close()
    {
        ItemSorter<TKey>.Sort(_items.AsSpan(0, _count));
        put(new Batch(Series, _items, _count));
        (_items, _count) = ([], 0);
    }

    /// <summary>Equal starts stay in one batch, whose sorting then orders them by their ends.</summary>
    private void MakeRoom(TKey start)
    {
        if (_count >= size && !start.Is(_highestStart))
        {
            _lowestAllowed = _highestStart.IsBelow(start) ? _highestStart.Next() : throw OutOfOrder();
            budget.Used -= (long)_items.Length * Unsafe.SizeOf<Item<TKey>>();
            Close();
        }

        if (_count < _items.Length)
            return;
        Item<TKey>[] larger = ArrayPool<Item<TKey>>.Shared.Rent(Math.Max(size + 1, 2 * _count));
        _items.CopyTo(larger, 0);
        budget.Used += (long)(larger.Length - _items.Length) * Unsafe.SizeOf<Item<TKey>>();
        _items = larger;
    }
}
