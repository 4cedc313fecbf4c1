using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>
/// Finds a key among a set's leaves. In a large set the cost is the waiting for memory, so all that a search needs of
/// a leaf stands in one array, and within the leaf it makes few probes that must wait for one another.
/// </summary>
internal sealed class LeafIndex<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    // How many leaves, and how many intervals in a leaf, are tried round a guess before the search starts from the middle.
    private const int IndexWindow = 8;
    private const int LeafWindow = 32;

    private Entry[] _entries;
    private int _count;

    public LeafIndex(List<Leaf<TKey>> leaves)
    {
        _entries = new Entry[leaves.Count];
        foreach (Leaf<TKey> leaf in leaves)
            Update(_count++, leaf);
    }

    public void Update(int at, Leaf<TKey> leaf) =>
        _entries[at] = new Entry(leaf.First.Start, leaf.Items, leaf.Offset, leaf.Count);

    public void Insert(int at, Leaf<TKey> leaf)
    {
        if (_count == _entries.Length)
            Array.Resize(ref _entries, (2 * _count) + 1);
        Array.Copy(_entries, at, _entries, at + 1, _count++ - at);
        Update(at, leaf);
    }

    public void Remove(int at, int count)
    {
        Array.Copy(_entries, at + count, _entries, at, (_count -= count) - at);
        Array.Clear(_entries, _count, count);
    }

    [MethodImpl(Runtime.Inline)]
    public ref readonly Interval<TKey> At(int leaf, int index) => ref _entries[leaf].Items[_entries[leaf].Offset + index];

    /// <summary>The last interval that starts at or before a key; (0, -1) if none does.</summary>
    [MethodImpl(Runtime.Hot)]
    public (int Leaf, int Index) Floor(TKey key)
    {
        Entry[] entries = _entries;
        if (_count == 0 || key.IsBelow(entries[0].First))
            return (0, -1);
        int leaf = 0, length = _count;
        if (length > 4 * IndexWindow
            && key.IsBelow(entries[length - 1].First)
            && Guess(key, entries[0].First, entries[length - 1].First, length - 1, IndexWindow) is var near
            && !key.IsBelow(entries[near].First) && key.IsBelow(entries[near + IndexWindow].First))
        {
            (leaf, length) = (near, IndexWindow);
        }

        for (; length > 1; length -= length >> 1)
            leaf += (Runtime.Bit(key.IsBelow(entries[leaf + (length >> 1)].First)) - 1) & (length >> 1);

        var items = new ReadOnlySpan<Interval<TKey>>(entries[leaf].Items, entries[leaf].Offset, length = entries[leaf].Count);
        int index = 0;
        if (length > 2 * LeafWindow && leaf + 1 < _count && Guess(key, entries[leaf].First, entries[leaf + 1].First, length, LeafWindow) is var from
            && !key.IsBelow(items[from].Start) && (from + LeafWindow == length || key.IsBelow(items[from + LeafWindow].Start)))
        {
            // One probe into each cache line of the window, all at once.
            (index, length) = (from, 4);
            for (int probe = from + 4; probe < from + LeafWindow; probe += 4)
                index += (Runtime.Bit(key.IsBelow(items[probe].Start)) - 1) & 4;
        }

        for (; length > 1; length -= length >> 1)
            index += (Runtime.Bit(key.IsBelow(items[index + (length >> 1)].Start)) - 1) & (length >> 1);
        return (leaf, index);
    }

    /// <summary>
    /// The start of the window round where a key would stand if so many were spread evenly from one key up to another.
    /// </summary>
    [MethodImpl(Runtime.Inline)]
    private static int Guess(TKey key, TKey first, TKey beyond, int count, int window)
    {
        int shift = Math.Max(beyond.Minus(first).BitLength - 24, 0);
        int place = (int)((float)key.Minus(first).BitsFrom(shift) * count / beyond.Minus(first).BitsFrom(shift));
        return Math.Min(Math.Max(place - (window / 2), 0), count - window);
    }

    private readonly record struct Entry(TKey First, Interval<TKey>[] Items, int Offset, int Count);
}
