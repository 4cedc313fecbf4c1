namespace Ranges.Reading.Checks;

/// <summary>Merged cells of a spreadsheet leave the group blank in all but their first row.</summary>
internal sealed class BlankGroupCheck : RowCheck
{
    public override string? Observe(Row row, in ParsedRow parsed) => parsed is { Group: null or "", Columns.Group: { Compute: null } column }
        ? $"{row.Place}: {Quote.Of(column.Name)} is blank, so this row and any later ones like it form a group of their own."
        : null;
}
