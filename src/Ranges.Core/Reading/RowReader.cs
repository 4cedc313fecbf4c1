using System.Runtime.CompilerServices;

namespace Ranges.Reading;

/// <summary>The first stage for arguments and piped objects, which makes rows of them. Files make their own.</summary>
internal abstract class RowReader(SourceOptions source, IWorkMonitor? monitor) : IRowReader
{
    private readonly ObjectRow _row = new(source.Name);
    private long _count;

    public ColumnChoice Choice => source.Columns;

    protected SourceOptions Source => source;

    public abstract RangeKind? KindOf(string text);

    public abstract void Read(Row row);

    public abstract void Complete();

    public virtual void ReadAll(object? argument)
    {
        object? value = ObjectModel.Current.Unwrap(argument);

        // An item that stands alone needs no number in errors.
        if (value is not RangeMap && ObjectModel.ItemsOf(value) is null or object[] { Length: 1 })
            _count = -1;
        Read(argument);
        Complete();
    }

    [MethodImpl(Runtime.Hot)]
    public void Read(object? input)
    {
        object? value = ObjectModel.Current.Unwrap(input);
        bool isLikeLast = value is not Array && value?.GetType() == (Type?)_row.Shape;
        if (isLikeLast || ItemsOf(value) is not { } items)
        {
            ReadOne(input, value);
            return;
        }

        foreach (object? item in items)
            Read(item);
    }

    /// <summary>Reads an object as one row, even if it is a collection.</summary>
    [MethodImpl(Runtime.Hot)]
    public void ReadOne(object? input, object? value)
    {
        _row.Load(value is null ? null : input, value, ++_count);
        if ((_count & 0xFFFF) == 0xFFFF)
            monitor?.Pulse("Reading ranges");
        Read(_row);
    }

    private static System.Collections.IEnumerable? ItemsOf(object? value) =>
        value is RangeMap { HasKeys: false } map ? map.GetEntries() : ObjectModel.ItemsOf(value);
}
