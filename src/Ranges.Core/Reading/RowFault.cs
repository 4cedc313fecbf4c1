namespace Ranges.Reading;

/// <summary>Why a row could not be read, and in which of its columns, if in one.</summary>
internal sealed record RowFault(Fault Cause, Column? Column)
{
    public string PlaceIn(Row row) => Column is not { Compute: null } column ? row.Place
        : row.Place.Length == 0 ? column.Name
        : $"{row.Place}, column {Quote.Of(column.Name)}";
}
