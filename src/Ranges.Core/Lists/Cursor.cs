using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>A sorted stream of items, which every sweep reads. While one batch is read, another thread merges the next.</summary>
internal sealed class Cursor<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    private readonly ChunkMerger<TKey>? _merger;
    private readonly IWorkMonitor? _monitor;
    private Item<TKey>[] _batch;
    private Item<TKey>[] _spare = [];
    private Task<int>? _next;
    private int _count;
    private int _index;

    public Cursor(Item<TKey>[] sorted, int count) => (_batch, _count) = (sorted, count);

    public Cursor(ChunkMerger<TKey> merger, IWorkMonitor? monitor)
    {
        (_merger, _monitor, _batch) = (merger, monitor, []);
        NextBatch();
    }

    public bool IsDone => _index == _count;

    public ref readonly Item<TKey> Current => ref _batch[_index];

    [MethodImpl(Runtime.Inline)]
    public Item<TKey> Take()
    {
        Item<TKey> item = _batch[_index];
        if (++_index == _count && _merger is not null)
            NextBatch();
        return item;
    }

    private void NextBatch()
    {
        _monitor?.Pulse("Working through the sorted ranges");
        _count = _next?.GetAwaiter().GetResult() ?? _merger!.NextBatch(ref _spare);
        (_batch, _spare, _index) = (_spare, _batch, 0);
        _next = _count > 1024 ? Task.Run(() => _merger!.NextBatch(ref _spare)) : null;
    }
}
