using System.Buffers;
using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>
/// A stable sort by start, then end. It deals the items into buckets between their lowest and highest key, and again
/// within each bucket that is still large. Every round takes bits off the keys, so no input is quadratic.
/// </summary>
internal static class ItemSorter<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    private const int SmallBucket = 24;
    private const int MostBits = 16;

    [MethodImpl(Runtime.Hot)]
    public static void Sort(Span<Item<TKey>> items)
    {
        int sorted = 1;
        while (sorted < items.Length && !items[sorted].Precedes(items[sorted - 1]))
            sorted++;
        if (sorted >= items.Length)
            return;
        if (items.Length > SmallBucket)
        {
            Item<TKey>[] scratch = ArrayPool<Item<TKey>>.Shared.Rent(items.Length);
            Deal(items, scratch, byEnd: false);
            ArrayPool<Item<TKey>>.Shared.Return(scratch);
        }

        // Items are now at most a small bucket away from their place.
        for (int i = 1; i < items.Length; i++)
        {
            if (!items[i].Precedes(items[i - 1]))
                continue;
            Item<TKey> moving = items[i];
            int at = i;
            for (; at > 0 && moving.Precedes(items[at - 1]); at--)
                items[at] = items[at - 1];
            items[at] = moving;
        }
    }

    [MethodImpl(Runtime.Hot)]
    private static void Deal(Span<Item<TKey>> items, Span<Item<TKey>> scratch, bool byEnd)
    {
        TKey lowest = byEnd ? items[0].End : items[0].Start, highest = lowest;
        foreach (ref Item<TKey> item in items)
        {
            TKey key = byEnd ? item.End : item.Start;
            if (key.IsBelow(lowest))
                lowest = key;
            if (highest.IsBelow(key))
                highest = key;
        }

        if (lowest.Is(highest))
        {
            if (!byEnd)
                Deal(items, scratch, byEnd: true);
            return;
        }

        int shift = Math.Max(highest.Minus(lowest).BitLength - Math.Min(Runtime.BitLength((ulong)items.Length), MostBits), 0);
        int buckets = highest.Minus(lowest).BitsFrom(shift) + 1;
        int[] rented = ArrayPool<int>.Shared.Rent(buckets);
        Span<int> next = rented.AsSpan(0, buckets);
        next.Clear();
        foreach (ref Item<TKey> item in items)
            next[(byEnd ? item.End : item.Start).Minus(lowest).BitsFrom(shift)]++;
        for (int bucket = 0, start = 0; bucket < next.Length; bucket++)
            (next[bucket], start) = (start, start + next[bucket]);
        foreach (ref Item<TKey> item in items)
            scratch[next[(byEnd ? item.End : item.Start).Minus(lowest).BitsFrom(shift)]++] = item;
        scratch.Slice(0, items.Length).CopyTo(items);

        for (int bucket = 0, start = 0; bucket < next.Length; start = next[bucket++])
        {
            if (next[bucket] - start > SmallBucket)
                Deal(items.Slice(start, next[bucket] - start), scratch, byEnd);
        }

        ArrayPool<int>.Shared.Return(rented);
    }
}
