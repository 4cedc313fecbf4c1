using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>Reports what the first list leaves uncovered within the lane's bounds, or between its own ends.</summary>
internal sealed class GapSweep(MergeRule rule, GapSegment segment, IResultSink sink) : Sweep
{
    [MethodImpl(Runtime.Hot)]
    protected override void Run<TKey>(Lane lane)
    {
        IReadOnlyList<Run> bounds = lane.Bounds ?? (lane.Extent<TKey>() is { } extent ? [extent] : []);
        var ranges = new Merger<TKey>(lane.Open<TKey>(0), rule);

        // Ranges that reach beyond one stretch of the bounds may cover the next too.
        var reaching = new List<(Piece Range, bool IsReported)>();
        foreach (Run bound in bounds)
        {
            var stretch = new Stretch(bound);
            int kept = 0;
            for (int i = 0; i < reaching.Count; i++)
            {
                bool isReported = Visit(lane, ref stretch, reaching[i].Range, reaching[i].IsReported);
                if (reaching[i].Range.Run.End > bound.End)
                    reaching[kept++] = (reaching[i].Range, isReported);
            }

            reaching.RemoveRange(kept, reaching.Count - kept);
            for (; !ranges.IsDone && ranges.Current.Start.Wide <= bound.End; ranges.Advance())
            {
                Piece range = lane.PieceOf(ranges.Current, ranges.Members);
                bool isReported = Visit(lane, ref stretch, range, isReported: false);
                if (range.Run.End > bound.End)
                    reaching.Add((range, isReported));
            }

            if (!stretch.IsCovered)
                sink.WriteRange(lane, new Piece(bound with { Start = stretch.Uncovered }, Tag.Gap));
        }
    }

    /// <summary>Reports the gap before a range, and the range if asked. Returns whether the range has been reported.</summary>
    [MethodImpl(Runtime.Hot)]
    private bool Visit(Lane lane, ref Stretch stretch, in Piece range, bool isReported)
    {
        Run run = range.Run, bound = stretch.Bound;
        if (run.End < bound.Start)
            return isReported;
        if (!stretch.IsCovered && run.Start > stretch.Uncovered)
            sink.WriteRange(lane, new Piece(new Run(run.Series, stretch.Uncovered, run.Start.Previous()), Tag.Gap));
        if (run.End >= bound.End)
            stretch.IsCovered = true;
        else if (run.End >= stretch.Uncovered)
            stretch.Uncovered = run.End.Next();

        if (segment == GapSegment.Needed)
        {
            sink.WriteRange(
                lane,
                range with { Run = new Run(run.Series, Ordinal.Max(run.Start, bound.Start), Ordinal.Min(run.End, bound.End)) });
        }
        else if (segment == GapSegment.All && !isReported)
        {
            sink.WriteRange(lane, range);
        }

        return true;
    }

    private struct Stretch(Run bound)
    {
        public readonly Run Bound = bound;
        public Ordinal Uncovered = bound.Start;
        public bool IsCovered;
    }
}
