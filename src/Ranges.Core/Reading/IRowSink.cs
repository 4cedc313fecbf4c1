namespace Ranges.Reading;

/// <summary>Takes each row once it has been read, in the order of the input. Blank rows come too, with no runs.</summary>
internal interface IRowSink
{
    void Accept(Row row, in ParsedRow parsed);
}
