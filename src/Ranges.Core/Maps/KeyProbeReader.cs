using Ranges.Reading;

namespace Ranges.Maps;

/// <summary>Reads keys that have no successor, to look them up.</summary>
internal sealed class KeyProbeReader(SourceOptions source, Action<Row, object?> accept, Action<RangeException> onBadRow) : RawReader(source)
{
    public override void Read(Row row)
    {
        object? key;
        try
        {
            key = row.IsValue && Choice.Text?.Compute is null ? row.Value : CellOf(row, ColumnFinder.Bind(row, Choice) is var columns ? columns.Text ?? columns.Start : null);
        }
        catch (RangeException error)
        {
            onBadRow(error);
            return;
        }

        accept(row, key);
    }
}
