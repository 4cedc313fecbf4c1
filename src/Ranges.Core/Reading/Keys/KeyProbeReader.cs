namespace Ranges.Reading.Keys;

/// <summary>Reads keys that have no successor, to look them up.</summary>
internal sealed class KeyProbeReader(SourceOptions source, Action<Row, object?> accept, Action<RangeException> onBadRow) : RawReader(source)
{
    public override void Read(Row row)
    {
        object? key;
        try
        {
            key = row.IsValue && Choice.Text?.Compute is null ? row.Value : CellOf(row, KeyColumnOf(row));
        }
        catch (RangeException error)
        {
            onBadRow(error);
            return;
        }

        accept(row, key);
    }

    private Column? KeyColumnOf(Row row) => ColumnFinder.Bind(row, Choice) is { End: null, Size: null } columns
        ? columns.Text ?? columns.Start
        : throw ColumnFinder.Missing(
            row, "it is a range, but this map looks up single keys.", "Name the column of the key with -Property.");
}
