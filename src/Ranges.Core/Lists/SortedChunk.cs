using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ranges.Lists;

/// <summary>A sorted part of a list, in memory or on disk, read once through a sliding window.</summary>
internal sealed class SortedChunk<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    private Item<TKey>[]? _items;
    private int _from;
    private int _to;
    private ISpillFile? _file;
    private long _offset;
    private int _unread;
    private Item<TKey> _first;

    /// <summary>Takes items that the caller sorts before the chunk is used.</summary>
    public SortedChunk(Item<TKey>[] items, int count) => (_items, _to) = (items, count);

    public bool IsInMemory => _file is null;

    public Item<TKey> First => IsInMemory ? _items![0] : _first;

    public bool IsDone => _from == _to && _unread == 0;

    public void Sort() => ItemSorter<TKey>.Sort(_items.AsSpan(0, _to));

    /// <summary>Moves the items to disk, and their sources with them in the same order. Returns the freed array.</summary>
    public Item<TKey>[] Spill(ISpillFile file, SourceStore sources)
    {
        Item<TKey>[] freed = _items!;
        Span<Item<TKey>> items = freed.AsSpan(0, _to);
        sources.Spill(items, file);
        (_first, _offset, _unread) = (items[0], file.Length, items.Length);
        file.Append(MemoryMarshal.AsBytes(items));
        (_file, _items, _to) = (file, null, 0);
        return freed;
    }

    /// <summary>The next items, at most as many as asked for.</summary>
    public ReadOnlySpan<Item<TKey>> Window(int size)
    {
        if (_to - _from < size && _unread > 0)
            ReadAhead(size);
        return new ReadOnlySpan<Item<TKey>>(_items, _from, Math.Min(size, _to - _from));
    }

    public void Advance(int count)
    {
        _from += count;
        if (IsDone)
            _items = null;
    }

    private void ReadAhead(int size)
    {
        Item<TKey>[] buffer = _items ?? Runtime.Scratch<Item<TKey>>(Math.Min(3 * size, _unread));
        _items.AsSpan(_from, _to - _from).CopyTo(buffer);
        (_items, _to, _from) = (buffer, _to - _from, 0);
        int count = Math.Min(buffer.Length - _to, _unread);
        _file!.Read(_offset, MemoryMarshal.AsBytes(buffer.AsSpan(_to, count)));
        _offset += (long)count * Unsafe.SizeOf<Item<TKey>>();
        _unread -= count;
        _to += count;
    }
}
