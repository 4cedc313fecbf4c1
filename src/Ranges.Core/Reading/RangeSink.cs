namespace Ranges.Reading;

/// <summary>Makes a range object of each run, with its row as Data. A range that comes in stays as it is.</summary>
internal sealed class RangeSink(Action<Range> write) : IRowSink
{
    /// <summary>What becomes the Data of a row's ranges. Plain values are their own range, and have none.</summary>
    public static object? DataOf(Row row, bool keepValues = false) => row.Value switch
    {
        MapEntry entry => entry,
        Range range => range.RawData ?? (keepValues ? range : null),
        IRanged => row.Source,
        _ => !row.IsValue || keepValues ? row.Source : null,
    };

    public void Accept(Row row, RowParser parsed)
    {
        if (row.Value is Range own && parsed.Group is null && (own.IsEmpty || (parsed.Runs.Length == 1 && parsed.Runs[0] == own.Run)))
        {
            write(own);
            return;
        }

        object? data = DataOf(row);
        foreach (Run run in parsed.AllRuns())
            write(new Range(run, parsed.Tag, parsed.Group, data));
    }
}
