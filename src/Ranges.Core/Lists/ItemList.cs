using Ranges.Sets;

namespace Ranges.Lists;

/// <summary>Collects the ranges of one list in one series, whatever the width of its key.</summary>
internal abstract class ItemList
{
    public static ItemList Create(Series series, MemoryBudget? budget) =>
        series.IsWide ? new ItemList<Ordinal>(budget) : new ItemList<Key64>(budget);

    public abstract void Add(Ordinal start, Ordinal end, Tag tag);

    /// <summary>Moves all that is in memory to the budget's file.</summary>
    public abstract void Spill(SourceStore sources);

    public abstract SeriesSet ToSet(Series series);

    /// <summary>Reads the list, once, in order.</summary>
    public abstract IEnumerable<(Ordinal Start, Ordinal End, Tag Tag)> Drain();
}
