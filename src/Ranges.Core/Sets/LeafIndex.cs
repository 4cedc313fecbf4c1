using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>
/// Finds a key among a set's leaves. In a large set the cost is the waiting for memory, so all that a search needs of
/// a leaf stands in one array, and within the leaf it makes few probes that must wait for one another.
/// </summary>
internal sealed class LeafIndex<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    /// <summary>How many intervals round the guessed place are tried first.</summary>
    private const int Window = 32;

    private Entry[] _entries;
    private int _count;

    public LeafIndex(List<Leaf<TKey>> leaves)
    {
        _entries = new Entry[leaves.Count];
        foreach (Leaf<TKey> leaf in leaves)
            Update(_count++, leaf);
    }

    public void Update(int at, Leaf<TKey> leaf) => _entries[at] = new Entry(leaf.Items[0].Start, leaf.Items, leaf.Count);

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
    public ref readonly Interval<TKey> At(int leaf, int index) => ref _entries[leaf].Items[index];

    /// <summary>The last interval that starts at or before a key; (0, -1) if none does.</summary>
    [MethodImpl(Runtime.Hot)]
    public (int Leaf, int Index) Floor(TKey key)
    {
        Entry[] entries = _entries;
        if (_count == 0 || key.IsBelow(entries[0].First))
            return (0, -1);
        int leaf = 0, index = 0, length = _count;
        for (; length > 1; length -= length >> 1)
            leaf += (Runtime.Bit(key.IsBelow(entries[leaf + (length >> 1)].First)) - 1) & (length >> 1);

        Interval<TKey>[] items = entries[leaf].Items;
        length = entries[leaf].Count;
        if (length > 2 * Window && leaf + 1 < _count)
        {
            // Were the intervals evenly spread, the key's would stand as far into the leaf as the key lies into its span.
            TKey span = entries[leaf + 1].First.Minus(entries[leaf].First);
            int shift = Math.Max(span.BitLength - 16, 0);
            int guess = key.Minus(entries[leaf].First).BitsFrom(shift) * length / span.BitsFrom(shift);
            int from = Math.Min(Math.Max(guess - (Window / 2), 0), length - Window);
            if (!key.IsBelow(items[from].Start) && (from + Window == length || key.IsBelow(items[from + Window].Start)))
                (index, length) = (from, Window);
        }

        for (; length >= 4; length -= 3 * (length >> 2))
        {
            int step = length >> 2;
            int above = Runtime.Bit(key.IsBelow(items[index + step].Start)) + Runtime.Bit(key.IsBelow(items[index + (2 * step)].Start)) + Runtime.Bit(key.IsBelow(items[index + (3 * step)].Start));
            index += step * (3 - above);
        }

        for (; length > 1; length -= length >> 1)
            index += (Runtime.Bit(key.IsBelow(items[index + (length >> 1)].Start)) - 1) & (length >> 1);
        return (leaf, index);
    }

    private readonly record struct Entry(TKey First, Interval<TKey>[] Items, int Count);
}
