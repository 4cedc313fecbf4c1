namespace Ranges.Sets;

/// <summary>The ordinals from Start to End, both included.</summary>
internal struct Interval<TKey>(TKey start, TKey end)
    where TKey : unmanaged, IKey<TKey>
{
    public TKey Start = start;
    public TKey End = end;
}
