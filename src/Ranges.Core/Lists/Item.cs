using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>One range of a list, as it is sorted and written to disk.</summary>
internal struct Item<TKey>(TKey start, TKey end, Tag tag)
    where TKey : unmanaged, IKey<TKey>
{
    public TKey Start = start;
    public TKey End = end;
    public Tag Tag = tag;

    /// <summary>By start, then end.</summary>
    [MethodImpl(Runtime.Inline)]
    public readonly bool Precedes(in Item<TKey> other) =>
        Start.IsBelow(other.Start) || (Start.Is(other.Start) && End.IsBelow(other.End));
}
