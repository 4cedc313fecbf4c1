namespace Ranges.Store.Database;

/// <summary>One row of a query's answer.</summary>
internal readonly struct Cells(object?[] values)
{
    public object?[] Values => values;

    public long Number(int column) => (long)values[column]!;

    public string Text(int column) => (string)values[column]!;

    public string? TextOrNull(int column) => (string?)values[column];

    public bool Flag(int column) => (bool)values[column]!;

    /// <summary>A stored time, in UTC.</summary>
    public DateTime Time(int column) => Stored.UtcTimeOf(Text(column));

    public DateTime? TimeOrNull(int column) => values[column] is null ? null : Time(column);
}
