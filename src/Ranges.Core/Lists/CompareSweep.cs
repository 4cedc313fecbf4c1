using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>Cuts the lane wherever any list changes, and reports the stretches that pass a filter.</summary>
internal sealed class CompareSweep(int listCount, MergeRule rule, CompareFilter filter, IResultSink sink) : Sweep
{
    [MethodImpl(Runtime.Hot)]
    protected override void Run<TKey>(Lane lane)
    {
        IReadOnlyList<Run> bounds = lane.Bounds ?? (lane.Extent<TKey>() is { } own ? [own] : []);
        if (bounds.Count == 0)
            return;
        Run extent = bounds[0] with { End = bounds[bounds.Count - 1].End };
        var columns = new CompareColumn<TKey>[listCount];
        for (int list = 0; list < listCount; list++)
            columns[list] = new CompareColumn<TKey>(lane, new Merger<TKey>(lane.Open<TKey>(list), rule), extent);

        foreach (Run bound in bounds)
        {
            TKey last = default(TKey).From(bound.End);
            for (TKey start = default(TKey).From(bound.Start); ;)
            {
                TKey end = last;
                int present = 0;
                foreach (CompareColumn<TKey> column in columns)
                {
                    column.MoveTo(start, ref end);
                    present += column.IsPresent ? 1 : 0;
                }

                if (Passes(present))
                    sink.WriteComparison(lane, new Run(lane.Series, start.Wide, end.Wide), columns);
                if (end.Is(last))
                    break;
                start = end.Next();
            }
        }
    }

    [MethodImpl(Runtime.Inline)]
    private bool Passes(int present) => filter switch
    {
        CompareFilter.Covered => present > 0,
        CompareFilter.Common => present > 0 && present == listCount,
        CompareFilter.Different => present > 0 && present < listCount,
        _ => true,
    };
}
