namespace Ranges.Objects;

/// <summary>Sorts range objects of one kind.</summary>
internal static class RangeSorter
{
    public static IEnumerable<Range> Sort(IEnumerable<Range> ranges, RangeOrder order) => order switch
    {
        RangeOrder.Presentation => ranges.OrderBy(StartOf).ThenBy(EndOf),
        RangeOrder.Consolidate => ranges.OrderBy(StartOf).ThenByDescending(EndOf),
        RangeOrder.StartAscending => ranges.OrderBy(StartOf),
        RangeOrder.StartDescending => ranges.OrderByDescending(StartOf),
        RangeOrder.EndAscending => ranges.OrderBy(EndOf),
        _ => ranges.OrderByDescending(EndOf),
    };

    private static Run StartOf(Range range) => Member(range.Run.Series, range.Run.Start);

    private static Run EndOf(Range range) => Member(range.Run.Series, range.Run.End);

    private static Run Member(Series series, Ordinal ordinal)
    {
        var canonical = new RunList();
        series.Canonicalize(ordinal, ordinal, canonical);
        return canonical[0];
    }
}
