namespace Ranges.Reading.Trees;

/// <summary>Makes a row of each object in which a chosen path ends, and of each object in a cell that has ends of its own.</summary>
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
        column.FindIn(row.Names) is not null || column.Path.StartsIn(row.Names) || row.FindUnlisted(column) is not null || column.Name == "*";

    /// <summary>The columns of one holder stand together: those whose paths differ only in the last step.</summary>
    private static IEnumerable<List<Column>> BySameHolder(Row top, ColumnChoice choice) => choice.RangeColumns
        .GroupBy(column => HolderOf(column, top), StringComparer.OrdinalIgnoreCase)
        .Select(columns => columns.ToList());

    private static string HolderOf(Column column, Row top) =>
        column.Path.IsDotted && column.FindIn(top.Names) is null ? column.Name.Substring(0, column.Name.LastIndexOf('.') + 1) : "";

    private IEnumerable<NestedRow> Split(Row top, ColumnChoice choice)
    {
        var root = new Scope(top);
        bool isEmpty = true;
        foreach (List<Column> columns in BySameHolder(top, choice))
        {
            string prefix = HolderOf(columns[0], top);
            foreach (NestedRow part in Holders(root, columns, prefix).SelectMany(holder => RowsOf(top, holder.Scope, holder.Cells, choice)))
            {
                isEmpty = false;
                yield return part;
            }
        }

        if (isEmpty)
            yield return RowOf(top, root, null, choice.RangeColumns[0], choice);
    }

    /// <summary>Each object at the end of a prefix, with what it has of some columns. One that has none of them is a blank row.</summary>
    private static IEnumerable<(Scope Scope, List<(Column, string, object?)> Cells)> Holders(Scope root, List<Column> columns, string prefix)
    {
        List<ColumnPath> lastSteps = columns.ConvertAll(column => new ColumnPath(column.Name.Substring(prefix.Length)));
        if (prefix.Length == 0)
            return [(root, [.. columns.SelectMany(column => OwnCells(root, column))])];
        IEnumerable<(Scope Scope, List<(Column, string, object?)> Cells)> holders = new ColumnPath(prefix.TrimEnd('.')).Objects(root).Select(scope =>
            (scope, columns.SelectMany((column, i) => lastSteps[i].Walk(scope).Select(found => (column, found.Name, found.Value))).ToList()));

        // Where the last name holds a dot itself, the prefix leads nowhere.
        return holders.DefaultIfEmpty().SelectMany(holder => holder.Scope is not null
            ? [holder]
            : columns.SelectMany(column => column.Path.Walk(root).Select(found => (found.Holder, new List<(Column, string, object?)> { (column, found.Name, found.Value) }))));
    }

    private static IEnumerable<(Column, string, object?)> OwnCells(Scope root, Column column)
    {
        var top = (Row)root.Node;
        if (column.Compute is null && column.Number is null)
            return column.Path.Walk(root).Select(found => (column, found.Name, found.Value));
        return column.FindIn(top.Names) is { } bound && top.TryGet(bound, out Cell cell) ? [(column, bound.Name, cell.ToObject())] : [];
    }

    private IEnumerable<NestedRow> RowsOf(Row top, Scope holder, List<(Column Column, string Name, object? Value)> cells, ColumnChoice choice)
    {
        var values = new List<object?>();
        bool hasInnerRows = false;
        foreach (var (column, name, value) in cells)
        {
            census.Saw(column, top);
            int index = ObjectModel.ItemsOf(value) is null ? -1 : 0;
            foreach (object? item in choice.Text is null ? [value] : Tree.ItemsOf(value))
            {
                NestedRow? inner = choice.Text is not null && Tree.IsBranch(item) ? InnerRow(top, new Scope(item!, holder, name, index), choice) : null;
                index++;
                hasInnerRows |= inner is not null;
                if (inner is not null)
                    yield return inner;
                else if (!new Cell(item).IsBlank)
                    values.Add(item);
            }
        }

        if (values.Count > 0 || !hasInnerRows)
        {
            List<Column> filled = [.. cells.Where(cell => cell.Value is not (null or "" or object[] { Length: 0 })).Select(cell => cell.Column)];
            Column blamed = filled.Count > 1 ? new Column(string.Join("' or '", filled.Select(one => one.Name))) : filled.FirstOrDefault() ?? choice.RangeColumns[0];
            yield return RowOf(top, holder, values.Count <= 1 ? values.FirstOrDefault() : values.ToArray(), blamed, choice);
        }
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
            : new ColumnChoice { Start = column, End = Fill(row, holder, choice.End, asking, isEnd: true), Size = Fill(row, holder, choice.Size, asking, isEnd: true) };
        row.Columns = WithCompanions(row, holder, choice, asking);
        return row;
    }

    private ColumnChoice WithCompanions(NestedRow row, Scope scope, ColumnChoice choice, Row? asking) => choice.HasCompanions
        ? row.Columns with { Group = Fill(row, scope, choice.Group, asking), Extra = Fill(row, scope, choice.Extra, asking) }
        : row.Columns;

    /// <summary>Finds the cell of a column that goes with the ranges. Null for an optional column that the object lacks.</summary>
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
