namespace Ranges.Reading.Keys;

/// <summary>Reads rows whose keys are not parsed, only compared, so that any object will do.</summary>
internal abstract class RawReader(SourceOptions source) : RowReader(source, monitor: null)
{
    public override RangeKind? KindOf(string text) => null;

    public override void Complete()
    {
    }

    protected static object? CellOf(Row row, Column? column) =>
        column is not null && row.TryGet(column, out Cell cell) ? cell.ToObject() : null;
}
