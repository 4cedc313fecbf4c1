namespace Ranges.Reading.Keys;

/// <summary>Reads rows whose keys are not parsed, only compared, so that any object will do.</summary>
internal abstract class RawReader(SourceOptions source) : IRowReader
{
    private readonly ObjectRow _row = new(source.Name);
    private long _count;

    public ColumnChoice Choice => source.Columns;

    protected bool IsArgument => source.IsArgument;

    public virtual RangeKind? KindOf(string text) => null;

    public virtual void ReadAll(object? argument) => Read(argument);

    public void Read(object? input)
    {
        object? value = ObjectModel.Current.Unwrap(input);
        if (ObjectModel.ItemsOf(value) is { } items)
        {
            foreach (object? item in items)
                Read(item);
            return;
        }

        _row.Load(input, value, ++_count);
        Read(_row);
    }

    public abstract void Read(Row row);

    public virtual void Complete()
    {
    }

    protected static object? CellOf(Row row, Column? column) => column is not null && row.TryGet(column, out Cell cell) ? cell.ToObject() : null;
}
