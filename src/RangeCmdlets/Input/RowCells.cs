namespace Ranges.Input;

/// <summary>Reads the cells of a row that stand beside its ranges, such as an owner or a key.</summary>
internal static class RowCells
{
    /// <summary>False if the row lacks the column. A blank cell is null.</summary>
    public static bool TryRead(Row row, Column column, out object? value)
    {
        row = row.Original;
        Cell cell = default;
        bool isFound = column.Compute is not null ? row.TryGet(column, out cell)
            : column.Number is not null ? column.FindIn(row.Names) is { } numbered && row.TryGet(numbered, out cell)
            : row.TryGetNamed(column.Name, out cell) || (column.Name.Contains('.') && row.TryGet(new Column(column.Name) { IsNested = true }, out cell));
        value = cell.ToObject();

        // A line of a table that ends early has the column, with nothing in it.
        return isFound || (!row.MayLackColumns && column.FindIn(row.Names) is not null);
    }

    /// <summary>Null for a blank cell, and where no column was chosen.</summary>
    public static object? Read(Row row, Column? column) => column is null ? null
        : TryRead(row, column, out object? value) || column.IsOptional ? value
        : throw new RangeException(
            ErrorId.ColumnNotFound,
            $"{row.Place}: there is no column {Quote.Of(column.Name)}.",
            ColumnFinder.ListColumns(row));

    /// <summary>A list or an object would be recorded as the name of its type, which is the same for every row.</summary>
    public static string? ReadText(Row row, Column? column) => Read(row, column) switch
    {
        null => null,
        var many when many is System.Collections.IDictionary || ObjectModel.ItemsOf(many) is not null || Quote.Invariant(many) == many.GetType().ToString() =>
            throw Options.Invalid(
                $"{row.Place}, column {Quote.Of(column!.Name)}: this is not one piece of text.",
                "Use a script block that makes it so."),
        var value => Quote.Invariant(value),
    };
}
