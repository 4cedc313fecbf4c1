namespace Ranges.Reading;

/// <summary>What a source of rows feeds.</summary>
internal interface IRowReader
{
    /// <summary>The columns as the user chose them.</summary>
    ColumnChoice Choice { get; }

    /// <summary>The kind that text would be read as, if any. This tells a line of data from a title or header.</summary>
    RangeKind? KindOf(string text);

    void Read(Row row);

    /// <summary>Reads an object, or each item of a collection.</summary>
    void Read(object? input);

    /// <summary>Reads an argument whole, and completes the reader.</summary>
    void ReadAll(object? argument);

    /// <summary>Ends the source.</summary>
    void Complete();
}
