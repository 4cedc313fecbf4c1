namespace Ranges.Reading.Trees;

/// <summary>
/// Makes a row of each object in which a chosen path ends, and of each object in a cell that has ends of its own.
/// </summary>
/// <param name="census">Learns which columns were there.</param>
/// <param name="keepsRowsWhole">Whether a row stays one row with all its values, as an object that is looked up does.</param>
internal sealed class Unfolder(ColumnCensus census, bool keepsRowsWhole)
{
    /// <summary>A row with no value anywhere comes out as one blank row.</summary>
    public IEnumerable<NestedRow> Unfold(Row row, ColumnChoice choice)
    {
        Row top = row.Keep();
        census.Sample(top);
        if (!choice.RangeColumns.Any(column => Starts(column, top)))
            census.Miss(top);
        if (row is not ObjectRow)
            ColumnFinder.RefuseRepeated(top, choice);
        IEnumerable<NestedRow> parts = Split(top, choice);
        return keepsRowsWhole ? [Join(top, [.. parts], choice)] : parts;
    }

    private static bool Starts(Column column, Row row) =>
        column.FindIn(row.Names) is not null || column.Path.StartsIn(row.Names) || row.FindUnlisted(column) is not null
            || column.Name == "*";

    /// <summary>The column that an error is to name, which may be any of several.</summary>
    private static Column Blame(Holder holder, ColumnChoice choice) =>
        holder.Parts.FindAll(part => part.Value is not (null or "" or object[] { Length: 0 })) switch
        {
            [] => choice.RangeColumns[0],
            [var only] => only.Column,
            var several => new Column(string.Join("' or '", several.Select(part => part.Column.Name))),
        };

    private IEnumerable<NestedRow> Split(Row top, ColumnChoice choice)
    {
        var root = new Scope(top);
        bool isEmpty = true;
        foreach (NestedRow part in Holder.In(root, choice.RangeColumns).SelectMany(holder => RowsOf(top, holder, choice)))
        {
            isEmpty = false;
            yield return part;
        }

        if (isEmpty)
            yield return RowOf(top, root, null, choice.RangeColumns[0], choice);
    }

    /// <summary>A row for each object with ends that a holder has, and one for all its other values.</summary>
    private IEnumerable<NestedRow> RowsOf(Row top, Holder holder, ColumnChoice choice)
    {
        var values = new List<object?>();
        bool hasInnerRows = false, takesLists = choice.Text is not null;
        foreach (var (column, name, value) in holder.Parts)
        {
            census.Saw(column, top);
            int index = ObjectModel.ItemsOf(value) is null ? -1 : 0;
            foreach (object? item in takesLists ? Tree.ItemsOf(value) : [value])
            {
                Scope? scope = takesLists && Tree.IsBranch(item) ? new Scope(item!, holder.Scope, name, index) : null;
                index++;
                if (scope is not null && InnerRow(top, scope, choice) is { } inner)
                {
                    hasInnerRows = true;
                    yield return inner;
                }
                else if (!new Cell(item).IsBlank)
                {
                    values.Add(item);
                }
            }
        }

        object? cell = values.Count <= 1 ? values.FirstOrDefault() : values.ToArray();
        if (cell is not null || !hasInnerRows)
            yield return RowOf(top, holder.Scope, cell, Blame(holder, choice), choice);
    }

    private NestedRow? InnerRow(Row top, Scope scope, ColumnChoice choice)
    {
        var row = new NestedRow(top, scope, isCell: true);
        if (ColumnFinder.FindInner(row) is not { } own)
            return null;
        row.Columns = own with { Mask = own.Start is null ? Fill(row, scope, choice.Mask, top) ?? own.Mask : null };
        row.Columns = WithCompanions(row, scope, choice, top);
        return row;
    }

    private NestedRow RowOf(Row top, Scope holder, object? value, Column column, ColumnChoice choice)
    {
        var row = new NestedRow(top, holder, isCell: false);
        row.Put(column, value);
        Row? asking = value is null ? null : top;
        row.Columns = choice.Text is not null
            ? new ColumnChoice { Text = column, Mask = Fill(row, holder, choice.Mask, asking) }
            : new ColumnChoice
            {
                Start = column,
                End = Fill(row, holder, choice.End, asking, isEnd: true),
                Size = Fill(row, holder, choice.Size, asking, isEnd: true),
            };
        row.Columns = WithCompanions(row, holder, choice, asking);
        return row;
    }

    private ColumnChoice WithCompanions(NestedRow row, Scope scope, ColumnChoice choice, Row? asking) => choice.HasCompanions
        ? row.Columns with { Group = Fill(row, scope, choice.Group, asking), Extra = Fill(row, scope, choice.Extra, asking) }
        : row.Columns;

    /// <summary>
    /// Finds the cell of a column that goes with the ranges. Null for an optional column that the object lacks.
    /// A blank row needs none, and so is given with no row that is asking.
    /// </summary>
    private Column? Fill(NestedRow row, Scope scope, Column? column, Row? asking, bool isEnd = false)
    {
        if (column is not { Compute: null })
            return column;
        string name = column.Number is null ? column.Name : column.FindIn(row.Names)?.Name ?? column.Name;
        object? value;
        bool isPresent = column.IsOptional || column.Number is not null
            ? Tree.TryGet(scope.Node, name, out value)
            : scope.TryFind(column, isInherited: !isEnd, out value);
        if (column.IsOptional && !isPresent)
            return null;
        if (asking is not null)
            census.Require(column, isPresent, row, mayBeLeftOut: isEnd || scope.Outer is not null || asking is not ObjectRow);
        row.Put(column, value);
        return column;
    }

    /// <summary>One row with the values of all its parts, each as the range text or value that it stands for.</summary>
    private NestedRow Join(Row top, List<NestedRow> parts, ColumnChoice choice)
    {
        var root = new Scope(top);
        if (parts is [var only])
        {
            var whole = new NestedRow(top, root, isCell: false) { Columns = only.Columns };
            foreach (Column column in only.Columns.All.OfType<Column>())
                whole.Put(column, only.TryGet(column, out Cell cell) ? cell.ToObject() : null);
            return whole;
        }

        if (parts.Find(part => part.Columns is not { Start: null, Mask: null }) is { } odd)
        {
            throw new RangeException(
                ErrorId.AmbiguousValue,
                $"{odd.Place}: it is one of several objects with ends or masks in one row, so there is no one answer for that row.",
                "Pipe the rows through Get-RangeItem first, to look up each range by itself.");
        }

        object?[] values = [.. parts.Select(part => part.TryGet(part.Columns.Text!, out Cell cell) ? cell.ToObject() : null)];
        return RowOf(top, root, values, choice.RangeColumns[0], choice);
    }
}
