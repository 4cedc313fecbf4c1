namespace Ranges.Lists;

/// <summary>Gives the items of lists in order, a batch at a time.</summary>
internal interface IBatchSource
{
    /// <summary>Fills the array, which it may replace by a larger one. Returns 0 at the list's end in that series.</summary>
    int Next<TKey>(int list, Series series, ref Item<TKey>[] batch)
        where TKey : unmanaged, IKey<TKey>;
}
