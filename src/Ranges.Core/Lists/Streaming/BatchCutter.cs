namespace Ranges.Lists.Streaming;

/// <summary>
/// Cuts the ranges of one list in one series into batches, each starting above all starts of the one before. Only that is
/// asked of the list's order, since each batch is sorted.
/// </summary>
internal abstract class BatchCutter(Series series)
{
    public Series Series => series;

    public static BatchCutter Create(Series series, int size, MemoryBudget budget, Action<Batch> put) =>
        series.IsWide ? new BatchCutter<Ordinal>(series, size, budget, put) : new BatchCutter<Key64>(series, size, budget, put);

    public static CannotStreamException OutOfOrder() => new("the ranges are not in the order of their starts");

    /// <summary>Takes the first run, and as many more as share its series. Returns their number.</summary>
    /// <param name="runs">The runs, of which the first is in this series.</param>
    /// <param name="tags">One for each, or one for all.</param>
    public abstract int Add(ReadOnlySpan<Run> runs, ReadOnlySpan<Tag> tags);

    /// <summary>Passes on the last batch. This leaves the budget alone, so it need not wait for a turn.</summary>
    public abstract void Close();
}
