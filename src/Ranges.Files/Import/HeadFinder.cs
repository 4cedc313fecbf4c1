namespace Ranges.Files.Import;

/// <summary>Tells titles, the header and the data apart among the first rows of a table. No row with a value in it is dropped.</summary>
internal sealed class HeadFinder(ImportJob job)
{
    private ColumnChoice Choice => job.Reader.Choice;

    /// <summary>The most common number of cells.</summary>
    public static int UsualWidth(IEnumerable<SampleRow> rows) =>
        rows.GroupBy(row => row.Cells.Length).OrderByDescending(same => same.Count()).ThenByDescending(same => same.Key).FirstOrDefault()?.Key ?? 0;

    /// <summary>The first row whose names say where the ranges are.</summary>
    public SampleRow? FindNamedHeader(List<SampleRow> rows)
    {
        foreach (SampleRow row in job.Options.NoHeader ? [] : rows)
        {
            if (!row.IsNoise && ColumnFinder.Recognizes(row.Cells, Choice))
                return row;
        }

        return null;
    }

    /// <summary>A comment that names the columns, right above the data and as wide.</summary>
    public SampleRow? FindCommentedHeader(List<SampleRow> rows)
    {
        int data = rows.FindIndex(row => !row.IsNoise);
        if (job.Options.NoHeader || data < 1 || !Lines.IsComment(rows[data - 1].Line.AsSpan()))
            return null;
        string[] cells = rows[data - 1].Cells;
        string[] names = cells[0] == "#" && cells.Length > rows[data].Cells.Length ? [.. cells.Skip(1)] : [cells[0].TrimStart('#', ' '), .. cells.Skip(1)];
        return names.Length == rows[data].Cells.Length && names.Length > 1 && ColumnFinder.Recognizes(names, Choice) ? rows[data - 1] with { Cells = names } : null;
    }

    public TableHead At(SampleRow header, List<SampleRow> rows)
    {
        var head = new TableHead(header, isHeader: true);
        if (rows[0].Number < header.Number)
            RefuseValuesAbove(head, ColumnFinder.RangeColumnIn(head.Names, Choice), rows);
        return head;
    }

    /// <summary>For tables whose first rows have no name that is known or was asked for.</summary>
    /// <param name="rows">The sample, of which some row is not noise.</param>
    /// <param name="mayImplyEnds">Whether two columns of values may be taken as start and end.</param>
    public TableHead Infer(List<SampleRow> rows, bool mayImplyEnds)
    {
        List<SampleRow> content = rows.FindAll(row => !row.IsNoise);
        int chosen = ((Choice.Text ?? Choice.Start)?.Number ?? 0) - 1, width = UsualWidth(content);
        int data = job.Options.NoHeader ? 0 : content.FindIndex(row => chosen >= 0 ? IsData(row.CellAt(chosen)) : (row.Cells.Length >= width || width == 2) && row.Cells.Any(IsData));
        List<SampleRow> above = content.GetRange(0, data < 0 ? 1 : data);

        // The header is the first full row of the last paragraph above the data.
        int paragraph = rows.FindLast(row => row.Cells.Length == 0 && above.Count > 0 && row.Number < above[above.Count - 1].Number)?.Number ?? 0;
        SampleRow? header = above.Find(row => row.Number > paragraph && row.Cells.Length >= width);
        TableHead head = header is not null
            ? new TableHead(header, isHeader: true)
            : new TableHead(content[Math.Max(data, 0)], isHeader: false, Math.Max(content.Max(row => row.Cells.Length), Choice.All.Max(column => column?.Number ?? 0)))
            {
                Implied = Choice.NamesRange ? null : Imply(content.GetRange(Math.Max(data, 0), content.Count - Math.Max(data, 0)), mayImplyEnds),
            };
        RefuseValuesAbove(head, chosen >= 0 ? chosen : (head.Implied?.Text ?? head.Implied?.Start)?.Index ?? 0, rows);
        return head;
    }

    /// <summary>A cell that starts with a digit is data even if it is damaged, so that it gets its error.</summary>
    private bool IsData(string cell) => cell.Length > 0 && (Characters.IsDigit(cell[0]) || job.Reader.KindOf(cell) is not null);

    private ColumnChoice? Imply(List<SampleRow> data, bool mayImplyEnds)
    {
        int width = data.Max(row => row.Cells.Length);
        var columns = Enumerable.Range(0, width)
            .Select(index => (Index: index, Kind: data.Select(row => job.Reader.KindOf(row.CellAt(index))).FirstOrDefault(kind => kind is not null)))
            .Where(column => column.Kind is not null).ToList();
        if (columns.Exists(column => column.Kind is not LabelKind))
            columns.RemoveAll(column => column.Kind is LabelKind);
        return columns switch
        {
            [var only] => new ColumnChoice { Text = At(only.Index) },
            [var start, var end] when mayImplyEnds && start.Kind == end.Kind && end.Index == start.Index + 1 => new ColumnChoice { Start = At(start.Index), End = At(end.Index) },
            _ => null,
        };

        static Column At(int index) => new($"Column{index + 1}") { Index = index };
    }

    private void RefuseValuesAbove(TableHead head, int column, List<SampleRow> rows)
    {
        RangeKind? kind = rows.Where(row => row.Number > head.First.Number && !row.IsNoise).Select(row => job.Reader.KindOf(row.CellAt(column))).FirstOrDefault(found => found is not null);
        foreach (SampleRow row in rows.Where(row => row.Number < head.First.Number && !row.IsNoise))
        {
            if (job.Reader.KindOf(row.CellAt(column)) is { } found && (kind is null || found == kind))
            {
                throw job.Invalid(
                    $"{Quote.Of(row.CellAt(column))} stands where the ranges do, but above the table that starts in row {head.First.Number}.",
                    "Move the row into the table, or put # before it if it is a title.",
                    row.Number);
            }
        }
    }
}
