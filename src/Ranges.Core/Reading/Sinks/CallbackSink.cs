namespace Ranges.Reading.Sinks;

/// <summary>Hands each row to a function.</summary>
internal sealed class CallbackSink(Action<Row, ParsedRow> accept) : IRowSink
{
    public void Accept(Row row, in ParsedRow parsed) => accept(row, parsed);
}
