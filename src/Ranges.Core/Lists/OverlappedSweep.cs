using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>
/// Reports, once each, the ranges of the first list that share a value with another of it, or with the second list.
/// </summary>
internal sealed class OverlappedSweep(bool hasSecondList, IResultSink sink) : Sweep
{
    [MethodImpl(Runtime.Hot)]
    protected override void Run<TKey>(Lane lane)
    {
        Cursor<TKey> ranges = lane.Open<TKey>(0), others = hasSecondList ? lane.Open<TKey>(1) : ranges;

        // The highest end of the others that started earlier.
        TKey? reach = null;
        while (!ranges.IsDone)
        {
            Item<TKey> item = ranges.Take();
            while (hasSecondList && !others.IsDone && others.Current.Start.IsBelow(item.Start))
                Extend(ref reach, others.Take().End);
            if ((reach is { } end && !end.IsBelow(item.Start)) || (!others.IsDone && !item.End.IsBelow(others.Current.Start)))
                sink.WriteRange(lane, lane.PieceOf(item));
            if (!hasSecondList)
                Extend(ref reach, item.End);
        }
    }

    [MethodImpl(Runtime.Inline)]
    private static void Extend<TKey>(ref TKey? reach, TKey end)
        where TKey : unmanaged, IKey<TKey>
    {
        if (reach is not { } earlier || earlier.IsBelow(end))
            reach = end;
    }
}
