namespace Ranges.Reading.Sinks;

/// <summary>Hands each row to a function.</summary>
internal sealed class CallbackSink(Action<Row, RowParser> accept) : IRowSink
{
    public void Accept(Row row, RowParser parsed) => accept(row, parsed);
}
