using Ranges.Lists;

namespace Ranges.Reading.Sinks;

/// <summary>Makes a range object of each run, with its row as Data. A range that comes in stays as it is.</summary>
internal sealed class RangeSink(Action<Range> write) : IRowSink
{
    private (ColumnChoice? Of, Column? Group, Column? IsMissing) _exported;

    /// <summary>What becomes the Data of a row's ranges. Plain values are their own range, and have none.</summary>
    public static object? DataOf(Row row, bool keepValues = false) => row.Value switch
    {
        MapEntry entry => entry,
        Range range => range.RawData ?? (keepValues ? range : null),
        IRanged => row.Source,
        _ => !row.IsValue || keepValues ? row.Source : null,
    };

    public void Accept(Row row, in ParsedRow parsed)
    {
        if (row.Value is Range own && parsed.Group is null
            && (own.IsEmpty || (parsed.Runs.Length == 1 && parsed.Runs[0] == own.Run)))
        {
            write(own);
            return;
        }

        object? data = DataOf(row);
        var (tag, group) = parsed.Columns.Kind is null ? (parsed.Tag, parsed.Group) : Restore(row.Original, parsed);
        foreach (Run run in parsed.AllRuns())
            write(Range.Of(run, tag, group, data));
    }

    /// <summary>A row that this module wrote gets back its group, and that it is a gap.</summary>
    private (Tag Tag, object? Group) Restore(Row row, in ParsedRow parsed)
    {
        if (!ReferenceEquals(_exported.Of, parsed.Columns))
            _exported = (parsed.Columns, new Column(nameof(Range.Group)).FindIn(row.Names), new Column(nameof(Range.IsMissing)).FindIn(row.Names));
        bool isGap = _exported.IsMissing is { } flag && row.TryGet(flag, out Cell missing)
            && Characters.Is(missing.ToString().AsSpan(), "True");
        object? group = parsed.Group
            ?? (_exported.Group is { } column && row.TryGet(column, out Cell cell) ? cell.ToObject() : null);
        return (isGap ? Tag.Gap : parsed.Tag, group);
    }
}
