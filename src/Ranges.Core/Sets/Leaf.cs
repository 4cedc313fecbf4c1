namespace Ranges.Sets;

/// <summary>A few neighbouring intervals of a set. Only its owner may change it; sets that share it copy it first.</summary>
internal sealed class Leaf<TKey>(Interval<TKey>[] items, int offset, int count, object? owner)
    where TKey : unmanaged, IKey<TKey>
{
    public const int Capacity = 256;

    private Ordinal _spread;
    private volatile bool _isMeasured;

    public Interval<TKey>[] Items { get; private set; } = items;

    /// <summary>
    /// Where in the array the leaf starts. Only a leaf with no owner shares its array, so in any other this is 0.
    /// </summary>
    public int Offset { get; } = offset;

    public int Count { get; private set; } = count;

    public object? Owner { get; } = owner;

    public ReadOnlySpan<Interval<TKey>> Span => new(Items, Offset, Count);

    public Interval<TKey> First => Items[Offset];

    public Interval<TKey> Last => Items[Offset + Count - 1];

    /// <summary>The number of members less the number of intervals, which unlike the size always fits an ordinal.</summary>
    public Ordinal Spread
    {
        get
        {
            if (!_isMeasured)
            {
                TKey negated = default;
                foreach (Interval<TKey> item in Span)
                    negated = negated.Minus(item.End.Minus(item.Start));
                _spread = default(TKey).Minus(negated).Wide;
                _isMeasured = true;
            }

            return _spread;
        }
    }

    public static Leaf<TKey> CopyOf(ReadOnlySpan<Interval<TKey>> items, object owner) =>
        new(items.ToArray(), 0, items.Length, owner);

    /// <summary>Replaces the intervals from one index up to another.</summary>
    public void Splice(int from, int to, ReadOnlySpan<Interval<TKey>> replacement)
    {
        int count = Count - (to - from) + replacement.Length;
        bool fits = count <= Items.Length && count + (2 * LeafArrays<TKey>.Step) >= Items.Length;
        Interval<TKey>[] target = fits ? Items : LeafArrays<TKey>.Rent(count);
        if (!fits)
            Span.Slice(0, from).CopyTo(target);
        Span.Slice(to).CopyTo(target.AsSpan(from + replacement.Length));
        replacement.CopyTo(target.AsSpan(from));
        if (!fits)
            LeafArrays<TKey>.Return(Items);
        Items = target;
        Count = count;
        _isMeasured = false;
    }
}
