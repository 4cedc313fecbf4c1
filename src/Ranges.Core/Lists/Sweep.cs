namespace Ranges.Lists;

/// <summary>One pass, in order, over the sorted ranges of each lane. It does not know whether they come from disk.</summary>
internal abstract class Sweep
{
    public void Run(ListStore store, Bounds? bounds = null)
    {
        foreach (Lane lane in store.Close(bounds))
            Run(lane);
    }

    public void Run(Lane lane)
    {
        if (lane.Series.IsWide)
            Run<Ordinal>(lane);
        else
            Run<Key64>(lane);
    }

    protected abstract void Run<TKey>(Lane lane)
        where TKey : unmanaged, IKey<TKey>;
}
