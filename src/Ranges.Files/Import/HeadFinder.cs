namespace Ranges.Files.Import;

/// <summary>Tells titles, the header and the data apart among the first rows of a table. No row with a value in it is dropped.</summary>
internal sealed class HeadFinder(ImportJob job)
{
    private ColumnChoice Choice => job.Reader.Choice;

    /// <summary>The indexes of the ranges' columns, where the user gave them by number.</summary>
    private List<int> Numbered => [.. new[] { Choice.Text, Choice.Start, Choice.End, Choice.Size }.Select(column => column?.Number - 1).OfType<int>()];

    /// <summary>The most common number of cells.</summary>
    public static int UsualWidth(IEnumerable<SampleRow> rows) =>
        rows.GroupBy(row => row.Cells.Length).OrderByDescending(same => same.Count()).ThenByDescending(same => same.Key).FirstOrDefault()?.Key ?? 0;

    /// <summary>
    /// The row whose names say where the ranges are. A title or a row of data can hold a word such as "range" too, so the
    /// first with values below it is taken, and is confirmed. Failing that, it is the first that holds no values itself.
    /// </summary>
    public (SampleRow Row, bool IsConfirmed)? FindNamedHeader(List<SampleRow> rows)
    {
        List<SampleRow> content = job.Options.NoHeader ? [] : rows.FindAll(row => !row.IsNoise);
        SampleRow? unconfirmed = null;
        for (int i = 0; i < content.Count; i++)
        {
            SampleRow row = content[i];
            if (!IsNamed(row))
                continue;
            int column = ColumnFinder.RangeColumnIn(row.Cells, Choice);
            if (content.Skip(i + 1).TakeWhile(below => !IsNamed(below) || below.Cells.SequenceEqual(row.Cells)).Any(below => IsValue(below.CellAt(column))))
                return (row, true);
            unconfirmed ??= row.Cells.Any(StartsWithDigit) ? null : row;
        }

        return unconfirmed is null ? null : (unconfirmed, false);
    }

    /// <summary>A comment that names the columns, above the data and as wide.</summary>
    public SampleRow? FindCommentedHeader(List<SampleRow> rows)
    {
        int data = rows.FindIndex(row => !row.IsNoise);
        if (job.Options.NoHeader || data < 1 || rows.FindLast(row => row.Number < rows[data].Number && Lines.IsComment(row.Line.AsSpan())) is not { Cells: [_, ..] cells } comment)
            return null;
        string[] names = cells[0] == "#" && cells.Length > rows[data].Cells.Length ? [.. cells.Skip(1)] : [cells[0].TrimStart('#', ' '), .. cells.Skip(1)];
        return names.Length == rows[data].Cells.Length && names.Length > 1 && IsNamed(comment with { Cells = names }) ? comment with { Cells = names } : null;
    }

    public TableHead At(SampleRow header, List<SampleRow> rows)
    {
        FileLimits.CheckColumns(header.Cells.Length, job.PlaceOf(header.Number));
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
        content.ForEach(row => FileLimits.CheckColumns(row.Cells.Length, job.PlaceOf(row.Number)));
        int width = UsualWidth(content), data = job.Options.NoHeader ? 0 : FindData(content, width);
        if ((data < 0 ? content[0] : FindHeaderAbove(content[data], rows, width)) is { } header)
            return At(header, rows);

        List<SampleRow> body = content.GetRange(data, content.Count - data);
        int named = Math.Min(Choice.All.Max(column => column?.Number ?? 0), FileLimits.Columns);
        var head = new TableHead(body[0], isHeader: false, Math.Max(body.Max(row => row.Cells.Length), named)) { Implied = Choice.NamesRange ? null : Imply(body, mayImplyEnds) };
        RefuseValuesAbove(head, Numbered is [var first, ..] ? first : (head.Implied?.Text ?? head.Implied?.Start)?.Index ?? 0, rows);
        return head;
    }

    /// <summary>Whether a cell only looks like a label, as IPv4 does above addresses, and is the name of the values below it.</summary>
    public bool NamesValues(string cell, IEnumerable<string> below) =>
        job.Reader.KindOf(cell) is LabelKind && !StartsWithDigit(cell) && below.Select(job.Reader.KindOf).FirstOrDefault(kind => kind is not null) is not (null or LabelKind);

    private static bool StartsWithDigit(string cell) => cell.Length > 0 && Characters.IsDigit(cell[0]);

    /// <summary>A cell that starts with a digit counts even if it is damaged, so that it gets its error.</summary>
    private bool IsValue(string cell) => StartsWithDigit(cell) || job.Reader.KindOf(cell) is not null;

    private bool IsNamed(SampleRow row) => ColumnFinder.Recognizes(row.Cells, Choice) && !Numbered.Exists(column => IsValue(row.CellAt(column)));

    /// <summary>The first row with a value: in the ranges' columns if those are known, else anywhere in a row that is too wide for a title.</summary>
    private int FindData(List<SampleRow> content, int width)
    {
        List<int> numbered = Numbered;
        for (int i = 0; i < content.Count; i++)
        {
            SampleRow row = content[i];
            IEnumerable<int> columns = numbered.Count > 0 ? numbered : Enumerable.Range(0, row.Cells.Length >= width || width == 2 ? row.Cells.Length : 0);
            if (columns.Any(column => IsValue(row.CellAt(column)) && !NamesValues(row.CellAt(column), content.Skip(i + 1).Select(below => below.CellAt(column)))))
                return i;
        }

        return -1;
    }

    /// <summary>The first full row of the last paragraph above the data.</summary>
    private SampleRow? FindHeaderAbove(SampleRow data, List<SampleRow> rows, int width)
    {
        List<SampleRow> paragraph = [.. rows.TakeWhile(row => row.Number < data.Number).Reverse().SkipWhile(row => row.IsNoise).TakeWhile(row => row.Cells.Length > 0).Where(row => !row.IsNoise).Reverse()];

        // A header with too few names is no title: if it were dropped, the cells that it lacks would be guessed at.
        return paragraph.Find(row => row.Cells.Length >= width) ?? (Numbered.Count == 0 && paragraph is [.., { Cells.Length: > 1 } last] ? last : null);
    }

    /// <summary>The only column of values, or the only two if they stand side by side. Labels count only where there is nothing else.</summary>
    private ColumnChoice? Imply(List<SampleRow> data, bool mayImplyEnds)
    {
        var columns = Enumerable.Range(0, data.Max(row => row.Cells.Length))
            .Select(index => (Index: index, Kind: data.Select(row => job.Reader.KindOf(row.CellAt(index))).FirstOrDefault(kind => kind is not null)))
            .Where(column => column.Kind is not null).ToList();
        if (columns.Exists(column => column.Kind is not LabelKind))
            columns.RemoveAll(column => column.Kind is LabelKind);
        return columns switch
        {
            [var only] when !Has(only.Index - 1, StartsWithDigit) && !Has(only.Index + 1, StartsWithDigit) => new ColumnChoice { Text = At(only.Index) },
            [var start, var end] when mayImplyEnds && start.Kind == end.Kind && end.Index == start.Index + 1 && !Has(end.Index, IsNetmask) => new ColumnChoice { Start = At(start.Index), End = At(end.Index) },
            _ => null,
        };

        bool Has(int index, Func<string, bool> test) => data.Exists(row => test(row.CellAt(index)));

        static bool IsNetmask(string cell) => cell.StartsWith("255.", StringComparison.Ordinal) && Characters.Count(cell.AsSpan(), '.') == 3;

        static Column At(int index) => new($"Column{index + 1}") { Index = index };
    }

    private void RefuseValuesAbove(TableHead head, int column, List<SampleRow> rows)
    {
        RangeKind? kind = rows.Where(row => row.Number >= head.FirstData && !row.IsNoise).Select(row => job.Reader.KindOf(row.CellAt(column))).FirstOrDefault(found => found is not null);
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
