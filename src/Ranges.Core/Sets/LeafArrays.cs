namespace Ranges.Sets;

/// <summary>
/// The arrays of leaves that change. One that a leaf has outgrown fits a smaller leaf, so each thread keeps a few of
/// each length; else a large set would have the collector move every array many times over.
/// </summary>
internal static class LeafArrays<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    /// <summary>Lengths go up by this many intervals, which keeps a set near 16 bytes a range.</summary>
    public const int Step = 16;

    private const int MostOfEach = 24;

    [ThreadStatic]
    private static Stack<Interval<TKey>[]>?[]? s_spares;

    /// <summary>An array with room for more than a number of intervals, whose content is undefined.</summary>
    public static Interval<TKey>[] Rent(int count) =>
        SparesOf((count / Step) + 1) is { Count: > 0 } spares ? spares.Pop() : new Interval<TKey>[((count / Step) + 1) * Step];

    /// <summary>Takes an array that nothing refers to any more.</summary>
    public static void Return(Interval<TKey>[] items)
    {
        if (items.Length % Step == 0 && SparesOf(items.Length / Step) is { Count: < MostOfEach } spares)
            spares.Push(items);
    }

    private static Stack<Interval<TKey>[]> SparesOf(int steps) =>
        (s_spares ??= new Stack<Interval<TKey>[]>?[(Leaf<TKey>.Capacity / Step) + 2])[steps] ??= [];
}
