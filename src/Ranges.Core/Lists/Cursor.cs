using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>A sorted stream of items, which every sweep reads.</summary>
internal sealed class Cursor<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    private readonly Filler? _fill;
    private readonly bool _readsAhead;
    private readonly IWorkMonitor? _monitor;
    private Item<TKey>[] _batch;
    private Item<TKey>[] _spare = [];
    private Task<int>? _next;
    private int _count;
    private int _index;

    public Cursor(Item<TKey>[] sorted, int count) => (_batch, _count) = (sorted, count);

    /// <param name="fill">Gives the batches.</param>
    /// <param name="readsAhead">Whether another thread may get the next batch while one is read.</param>
    /// <param name="monitor">Takes progress.</param>
    public Cursor(Filler fill, bool readsAhead, IWorkMonitor? monitor)
    {
        (_fill, _readsAhead, _monitor, _batch) = (fill, readsAhead, monitor, []);
        NextBatch();
    }

    /// <summary>Fills the array, which it may replace by a larger one, with the next items. Returns 0 at the end.</summary>
    public delegate int Filler(ref Item<TKey>[] batch);

    public bool IsDone => _index == _count;

    public ref readonly Item<TKey> Current => ref _batch[_index];

    [MethodImpl(Runtime.Inline)]
    public Item<TKey> Take()
    {
        Item<TKey> item = _batch[_index];
        if (++_index == _count && _fill is not null)
            NextBatch();
        return item;
    }

    private void NextBatch()
    {
        _monitor?.Pulse("Working through the sorted ranges");
        _count = _next?.GetAwaiter().GetResult() ?? _fill!(ref _spare);
        (_batch, _spare, _index) = (_spare, _batch, 0);
        _next = _readsAhead && _count > 1024 ? Task.Run(() => _fill!(ref _spare)) : null;
    }
}
