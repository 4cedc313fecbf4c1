using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>Reports the consolidated ranges of the first list; with no consolidation, its ranges in order.</summary>
internal sealed class MergeSweep(MergeRule rule, IResultSink sink) : Sweep
{
    [MethodImpl(Runtime.Hot)]
    protected override void Run<TKey>(Lane lane)
    {
        for (var ranges = new Merger<TKey>(lane.Open<TKey>(0), rule); !ranges.IsDone; ranges.Advance())
            sink.WriteRange(lane, lane.PieceOf(ranges.Current, ranges.Members));
    }
}
