using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>
/// Merges sorted chunks batch by batch: it takes from each chunk what lies below a common bound, and sorts that. The
/// cost for an item does not grow with the number of chunks, as it would with a heap. Equal items keep their order.
/// </summary>
internal sealed class ChunkMerger<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    private const int BatchSize = 1 << 15;

    private readonly List<SortedChunk<TKey>> _chunks;
    private readonly Queue<int> _waiting;
    private readonly List<int> _active = [];
    private readonly int _window;

    public ChunkMerger(List<SortedChunk<TKey>> chunks)
    {
        _chunks = chunks;
        _window = Math.Max(BatchSize / chunks.Count, 256);
        int[] order = [.. Enumerable.Range(0, chunks.Count)];
        Array.Sort(
            order,
            (a, b) => chunks[a].First.Precedes(chunks[b].First) ? -1 : chunks[b].First.Precedes(chunks[a].First) ? 1 : a - b);
        _waiting = new Queue<int>(order);
    }

    /// <summary>Fills the array, which it may replace by a larger one, with the next items. Returns 0 at the end.</summary>
    [MethodImpl(Runtime.Hot)]
    public int NextBatch(ref Item<TKey>[] batch)
    {
        // The bound is the lowest last item of any window; of equal ones, that of the earliest chunk.
        Item<TKey> bound = default;
        int owner = -1;
        foreach (int chunk in _active)
            Lower(ref bound, ref owner, chunk);
        int activeBefore = _active.Count;
        while (_waiting.Count > 0 && (owner < 0 || !bound.Precedes(_chunks[_waiting.Peek()].First)))
        {
            _active.Add(_waiting.Peek());
            Lower(ref bound, ref owner, _waiting.Dequeue());
        }

        if (_active.Count > activeBefore)
            _active.Sort();

        int count = 0, kept = 0;
        for (int i = 0; i < _active.Count; i++)
        {
            int chunk = _active[i];
            ReadOnlySpan<Item<TKey>> window = _chunks[chunk].Window(_window);
            int taken = CountUpTo(window, bound, includeEqual: chunk <= owner);
            if (count + taken > batch.Length)
                Array.Resize(ref batch, Math.Max(2 * batch.Length, count + taken));
            window.Slice(0, taken).CopyTo(batch.AsSpan(count));
            count += taken;
            _chunks[chunk].Advance(taken);
            if (!_chunks[chunk].IsDone)
                _active[kept++] = chunk;
        }

        _active.RemoveRange(kept, _active.Count - kept);
        ItemSorter<TKey>.Sort(batch.AsSpan(0, count));
        return count;
    }

    private static int CountUpTo(ReadOnlySpan<Item<TKey>> items, in Item<TKey> bound, bool includeEqual)
    {
        int low = 0;
        for (int high = items.Length; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = (includeEqual ? !bound.Precedes(items[middle]) : items[middle].Precedes(bound))
                ? (middle + 1, high)
                : (low, middle);
        }

        return low;
    }

    private void Lower(ref Item<TKey> bound, ref int owner, int chunk)
    {
        ReadOnlySpan<Item<TKey>> window = _chunks[chunk].Window(_window);
        Item<TKey> last = window[window.Length - 1];
        if (owner < 0 || last.Precedes(bound) || (!bound.Precedes(last) && chunk < owner))
            (bound, owner) = (last, chunk);
    }
}
