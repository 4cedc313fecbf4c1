using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>All that one sweep looks at: the ranges of every list that lie in one group and one series.</summary>
internal sealed class Lane(object? group, Series series, MemoryBudget budget, IWorkMonitor? monitor)
{
    private readonly List<ItemList?> _lists = [];

    public object? Group { get; } = group;

    public Series Series { get; } = series;

    /// <summary>The sorted stretches that results are clipped to; null where the call has no bounds.</summary>
    public IReadOnlyList<Run>? Bounds { get; set; }

    /// <summary>If set, the ranges come from there as the sweep asks for them, and the lane holds none.</summary>
    public IBatchSource? Stream { get; init; }

    /// <summary>The lists that have ranges here, with their indexes.</summary>
    public IEnumerable<(int Index, ItemList Items)> Lists =>
        _lists.Select((items, index) => (index, items!)).Where(list => list.Item2 is not null);

    public ItemList this[int list]
    {
        get
        {
            while (_lists.Count <= list)
                _lists.Add(null);
            return _lists[list] ??= ItemList.Create(Series, budget);
        }
    }

    public Cursor<TKey> Open<TKey>(int list)
        where TKey : unmanaged, IKey<TKey> =>
        Stream is { } stream ? new Cursor<TKey>((ref batch) => stream.Next(list, Series, ref batch), readsAhead: false, monitor)
        : list < _lists.Count && _lists[list] is ItemList<TKey> items ? items.Open(monitor)
        : new Cursor<TKey>([], 0);

    /// <summary>From the lowest start to the highest end of any list; null if there are no ranges.</summary>
    public Run? Extent<TKey>()
        where TKey : unmanaged, IKey<TKey>
    {
        Run? extent = null;
        foreach (ItemList<TKey> list in _lists.OfType<ItemList<TKey>>())
        {
            extent = new Run(
                Series,
                Ordinal.Min(list.Lowest.Wide, extent?.Start ?? Ordinal.MaxValue),
                Ordinal.Max(list.Highest.Wide, extent?.End ?? default));
        }

        return extent;
    }

    [MethodImpl(Runtime.Inline)]
    public Piece PieceOf<TKey>(in Item<TKey> item, List<Tag>? members = null)
        where TKey : unmanaged, IKey<TKey> => new(new Run(Series, item.Start.Wide, item.End.Wide), item.Tag, members);
}
