namespace Ranges.Files.Import;

/// <summary>Tells titles, the header and the data apart among the first rows of a table. No row with a value in it is dropped.</summary>
internal sealed class HeadFinder(ImportJob job)
{
    /// <summary>The indexes of the ranges' columns, where the user gave them by number.</summary>
    public List<int> Numbered => [.. new[] { Choice.Text, Choice.Start, Choice.End, Choice.Size }.Select(column => column?.Number - 1).OfType<int>()];

    private ColumnChoice Choice => job.Reader.Choice;

    /// <summary>The most common number of cells.</summary>
    public static int UsualWidth(IEnumerable<SampleRow> rows) =>
        rows.GroupBy(row => row.Cells.Length).OrderByDescending(same => same.Count()).ThenByDescending(same => same.Key).FirstOrDefault()?.Key ?? 0;

    /// <summary>
    /// The row whose names say where the ranges are. A title or a row of data can hold a word such as "range" too, so the
    /// first with values below it is taken, and is confirmed. Failing that, it is the first that holds no values itself.
    /// </summary>
    public (SampleRow Row, bool IsConfirmed)? FindNamedHeader(List<SampleRow> rows, Func<SampleRow, bool>? isPlausible = null)
    {
        List<SampleRow> content = job.Options.NoHeader ? [] : rows.FindAll(row => !row.IsNoise);
        List<SampleRow> named = content.FindAll(row => IsNamed(row) && !(NamesOnlyRange(row) && HasValuesLike(row, content)));
        SampleRow? unconfirmed = null;
        foreach (SampleRow row in named.Where(row => isPlausible?.Invoke(row) ?? true))
        {
            // What follows a rival header belongs to that.
            SampleRow? rival = named.Find(next => next.Number > row.Number && !next.Cells.SequenceEqual(row.Cells) && !next.Cells.Any(IsValue));
            if (IsBorneOut(row, content.FindAll(below => below.Number > row.Number && below.Number < (rival?.Number ?? int.MaxValue))))
                return (row, true);
            if (!row.Cells.Any(StartsWithDigit) && Numbered.Count == 0 && (unconfirmed is null || (NamesOnlyRange(unconfirmed) && !NamesOnlyRange(row))))
                unconfirmed = row;
        }

        return unconfirmed is null ? null : (unconfirmed, false);
    }

    /// <summary>A comment that names the columns, above the data and as wide.</summary>
    public SampleRow? FindCommentedHeader(List<SampleRow> rows)
    {
        int data = rows.FindIndex(row => !row.IsNoise);
        if (job.Options.NoHeader || data < 1
            || rows.FindLast(row => row.Number < rows[data].Number && Lines.IsComment(row.Line.AsSpan()))
                is not { Cells: [_, ..] cells } comment)
        {
            return null;
        }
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
    /// <param name="delimiter">What parts their cells; null in a workbook.</param>
    public TableHead Infer(List<SampleRow> rows, char? delimiter)
    {
        List<SampleRow> content = rows.FindAll(row => !row.IsNoise);
        content.ForEach(row => FileLimits.CheckColumns(row.Cells.Length, job.PlaceOf(row.Number)));
        int width = UsualWidth(content), data = job.Options.NoHeader ? 0 : FindData(content, width, delimiter == TextSample.Spaces);

        // With no value anywhere, the first row is the header of a table that is empty or damaged; but digits in it may be a row cut wrongly.
        SampleRow? header = data >= 0 ? FindHeaderAbove(content[data], rows, width, delimiter == TextSample.Spaces)
            : content[0].Line.Any(Characters.IsDigit) ? null
            : content[0];
        return header is null ? WithoutHeader(rows, content[Math.Max(data, 0)].Number, delimiter) : At(header, rows);
    }

    /// <summary>The table that starts with data at a row number.</summary>
    public TableHead WithoutHeader(List<SampleRow> rows, int first, char? delimiter)
    {
        List<SampleRow> body = rows.FindAll(row => !row.IsNoise && row.Number >= first);
        int named = Math.Min(Choice.All.Max(column => column?.Number ?? 0), FileLimits.Columns);
        var head = new TableHead(body[0], isHeader: false, Math.Max(body.Max(row => row.Cells.Length), named))
        {
            Implied = Choice.NamesRange ? null : Imply(body, delimiter),
        };
        RefuseValuesAbove(head, Numbered is [var start, ..] ? start : (head.Implied?.Text ?? head.Implied?.Start)?.Index ?? 0, rows);
        return head;
    }

    /// <summary>Whether a row would be a header only for having the word "range" in it, which says less than a start and an end do.</summary>
    public bool NamesOnlyRange(SampleRow row) =>
        !ColumnFinder.Recognizes([.. row.Cells.Where(name => Column.Normalize(name) is not ("range" or "ranges"))], Choice)
            && (Choice.Text ?? Choice.Start) is not { Number: null, Compute: null };

    /// <summary>Whether a cell only looks like a label, as IPv4 does above addresses, and is the name of the values below it.</summary>
    public bool NamesValues(string cell, IEnumerable<string> below) =>
        job.Reader.KindOf(cell) is LabelKind && !StartsWithDigit(cell)
            && below.Select(job.Reader.KindOf).FirstOrDefault(kind => kind is not null) is not (null or LabelKind);

    private static bool StartsWithDigit(string cell) => cell.Length > 0 && Characters.IsDigit(cell[0]);

    /// <summary>A cell that starts with a digit counts even if it is damaged, so that it gets its error.</summary>
    private bool IsValue(string cell) => StartsWithDigit(cell) || job.Reader.KindOf(cell) is not null;

    private bool IsNamed(SampleRow row) =>
        ColumnFinder.Recognizes(row.Cells, Choice)
            && !Numbered.Exists(column => column >= row.Cells.Length || IsValue(row.Cells[column]));

    /// <summary>The less a row looks like a header, the more its column must show values below it.</summary>
    private bool IsBorneOut(SampleRow header, List<SampleRow> below)
    {
        int column = ColumnFinder.RangeColumnIn(header.Cells, Choice);
        return header.Cells.Any(StartsWithDigit) ? below.Count(row => IsValue(row.CellAt(column))) * 2 > below.Count(row => row.CellAt(column).Length > 0)
            : NamesOnlyRange(header) ? below.Exists(row => IsValue(row.CellAt(column)))
            : below.Exists(row => row.Cells.Any(IsValue));
    }

    /// <summary>Whether a row has a number in it, or a label in a column of labels.</summary>
    private bool HasValuesLike(SampleRow row, List<SampleRow> content) => row.Cells.Where((cell, column) => StartsWithDigit(cell)
        || (job.Reader.KindOf(cell) is { } kind
            && content.TrueForAll(other => other.Number <= row.Number || other.CellAt(column).Length == 0
                || job.Reader.KindOf(other.CellAt(column)) == kind)))
        .Any();

    /// <summary>The first row with a value: in the ranges' columns if those are known, or in any column of a row that is too wide for a title.</summary>
    private int FindData(List<SampleRow> content, int width, bool isAligned)
    {
        List<int> numbered = Numbered;
        for (int i = 0; i < content.Count; i++)
        {
            SampleRow row = content[i];
            bool isWide = row.Cells.Length >= width || width == 2 || (isAligned && TextSample.IsPadded(row.Line));
            IEnumerable<int> columns = Enumerable.Range(0, isWide ? row.Cells.Length : 0);

            // In aligned rows, blank cells and spaces in names have not yet been allowed for, so any word may be the numbered column.
            if (numbered.Count > 0)
                columns = numbered.Concat(columns.Where(column => isAligned || StartsWithDigit(row.Cells[column])));
            if (columns.Any(column => IsValue(row.CellAt(column))
                && !NamesValues(row.CellAt(column), content.Skip(i + 1).Select(below => below.CellAt(column)))))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The first full row of the last paragraph above the data.</summary>
    private SampleRow? FindHeaderAbove(SampleRow data, List<SampleRow> rows, int width, bool isAligned)
    {
        List<SampleRow> paragraph = [.. rows.TakeWhile(row => row.Number < data.Number).Reverse().SkipWhile(row => row.IsNoise)
            .TakeWhile(row => row.Cells.Length > 0).Where(row => !row.IsNoise).Reverse()];

        // A header with too few names is no title: if it were dropped, the cells that it lacks would be guessed at.
        return paragraph.Find(row => row.Cells.Length >= width)
            ?? (Numbered.Count == 0 && paragraph is [.., { Cells.Length: > 1 } last] && (!isAligned || TextSample.IsPadded(last.Line)) ? last : null);
    }

    /// <summary>The only column of values, or the only two if they stand side by side. Labels count only where there is nothing else.</summary>
    private ColumnChoice? Imply(List<SampleRow> data, char? delimiter)
    {
        var columns = Enumerable.Range(0, data.Max(row => row.Cells.Length))
            .Select(index => (Index: index, Kind: data.Select(row => job.Reader.KindOf(row.CellAt(index))).FirstOrDefault(kind => kind is not null)))
            .Where(column => column.Kind is not null).ToList();
        bool hasPairOfLabels = columns
            .Zip(columns.Skip(1), (left, right) => left.Kind is LabelKind && right.Kind is LabelKind && right.Index == left.Index + 1)
            .Any(isPair => isPair);
        if (columns.Count(column => column.Kind is not LabelKind) > (hasPairOfLabels ? 1 : 0))
            columns.RemoveAll(column => column.Kind is LabelKind);

        // Two numbers between colons are as often a start and a count, as in /etc/subuid.
        return columns switch
        {
            [var only] when !Has(only.Index - 1, StartsWithDigit) && !Has(only.Index + 1, StartsWithDigit) => new ColumnChoice { Text = At(only.Index) },
            [var start, var end]
                when delimiter != ':' && start.Kind == end.Kind && end.Index == start.Index + 1 && !Has(end.Index, IsNetmask) =>
                new ColumnChoice { Start = At(start.Index), End = At(end.Index) },
            _ => null,
        };

        bool Has(int index, Func<string, bool> test) => data.Exists(row => test(row.CellAt(index)));

        static bool IsNetmask(string cell) => cell.StartsWith("255.", StringComparison.Ordinal) && Characters.Count(cell.AsSpan(), '.') == 3;

        static Column At(int index) => new($"Column{index + 1}") { Index = index };
    }

    private void RefuseValuesAbove(TableHead head, int column, List<SampleRow> rows)
    {
        RangeKind? kind = rows.Where(row => row.Number >= head.FirstData && !row.IsNoise)
            .Select(row => job.Reader.KindOf(row.CellAt(column)))
            .FirstOrDefault(found => found is not null);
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
