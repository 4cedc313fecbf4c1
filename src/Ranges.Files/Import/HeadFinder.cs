using static Ranges.Files.Import.Looks;

namespace Ranges.Files.Import;

/// <summary>Tells titles, the header and the data apart among the first rows of a table.</summary>
internal sealed class HeadFinder(ImportJob job)
{
    private readonly Looks _looks = new(job.Reader);

    /// <summary>The indexes of the ranges' columns, where the user gave them by number.</summary>
    public List<int> Numbered =>
        [.. new[] { Choice.Text, Choice.Start, Choice.End, Choice.Size }.Select(column => column?.Number - 1).OfType<int>()];

    private ColumnChoice Choice => job.Reader.Choice;

    /// <summary>
    /// The row whose names say where the ranges are. A title or a row of data can hold a word such as "range" too, so the
    /// first with values below it is taken, and is confirmed. Failing that, it is the first that holds no values itself.
    /// </summary>
    public (SampleRow Row, bool IsConfirmed)? FindNamedHeader(List<SampleRow> rows, Func<SampleRow, bool>? isPlausible = null)
    {
        List<SampleRow> content = job.Options.NoHeader ? [] : rows.FindAll(row => !row.IsNoise);
        List<SampleRow> named = content.FindAll(row => IsNamed(row) && !(NamesOnlyRange(row) && HasValuesLike(row, content))
            && !IsRowOfLabels(row, content));
        SampleRow? unconfirmed = null;
        foreach (SampleRow row in named.Where(row => isPlausible?.Invoke(row) ?? true))
        {
            // What follows a rival header belongs to that.
            SampleRow? rival = named.Find(
                next => next.Number > row.Number && !next.Cells.SequenceEqual(row.Cells) && !next.Cells.Any(IsValue));
            if (IsBorneOut(row, content.FindAll(below => below.Number > row.Number && below.Number < (rival?.Number ?? int.MaxValue))))
                return (row, true);
            bool isBetter = unconfirmed is null || (NamesOnlyRange(unconfirmed) && !NamesOnlyRange(row));
            if (isBetter && Numbered.Count == 0 && !row.Cells.Any(StartsWithDigit))
                unconfirmed = row;
        }

        return unconfirmed is null ? null : (unconfirmed, false);
    }

    /// <summary>
    /// A comment that names the columns, above the data and as wide: the last, or the #Fields line of a W3C or Zeek
    /// log.
    /// </summary>
    public SampleRow? FindCommentedHeader(List<SampleRow> rows)
    {
        int data = rows.FindIndex(row => !row.IsNoise);
        if (job.Options.NoHeader || data < 1)
            return null;
        List<SampleRow> comments = rows.GetRange(0, data).FindAll(row => Lines.IsComment(row.Line.AsSpan()));
        if ((comments.FindLast(ListsFields) ?? comments.LastOrDefault()) is not { Cells: [_, ..] cells } comment)
            return null;
        bool hasOwnMark = (cells[0] == "#" || ListsFields(comment)) && cells.Length > rows[data].Cells.Length;
        SampleRow header =
            comment with { Cells = hasOwnMark ? [.. cells.Skip(1)] : [cells[0].TrimStart('#', ' '), .. cells.Skip(1)] };
        return header.Cells.Length == rows[data].Cells.Length && header.Cells.Length > 1 && IsNamed(header) ? header : null;
    }

    public TableHead At(SampleRow header, List<SampleRow> rows)
    {
        FileLimits.CheckColumns(header.Cells.Length, job.PlaceOf(header.Number));
        return new TableHead(header, isHeader: true, rows);
    }

    /// <summary>For tables whose first rows have no name that is known or was asked for.</summary>
    /// <param name="rows">The sample, of which some row is not noise.</param>
    /// <param name="delimiter">What parts their cells; null in a workbook.</param>
    public TableHead Infer(List<SampleRow> rows, char? delimiter)
    {
        List<SampleRow> content = rows.FindAll(row => !row.IsNoise);
        content.ForEach(row => FileLimits.CheckColumns(row.Cells.Length, job.PlaceOf(row.Number)));
        var (first, isHeader) = job.Options.NoHeader
            ? (content[0], false)
            : new HeadGuesser(rows, delimiter == TextSample.Spaces, Numbered, _looks).FindFirst();
        return isHeader ? At(first, rows) : WithoutHeader(rows, first.Number, delimiter);
    }

    /// <summary>The table that starts with data at a row number.</summary>
    public TableHead WithoutHeader(List<SampleRow> rows, int first, char? delimiter, int leastWidth = 0)
    {
        List<SampleRow> body = rows.FindAll(row => !row.IsNoise && row.Number >= first);
        int named = Math.Min(Choice.All.Max(column => column?.Number ?? 0), FileLimits.Columns);
        return new TableHead(body[0], isHeader: false, rows, Math.Max(body.Max(row => row.Cells.Length), Math.Max(named, leastWidth)))
        {
            Implied = Choice.NamesRange ? null : ImpliedColumns.In(body, delimiter, _looks),
        };
    }

    /// <summary>
    /// Whether a row would be a header only for having the word "range" in it, which says less than a start and an end
    /// do.
    /// </summary>
    public bool NamesOnlyRange(SampleRow row) =>
        !ColumnFinder.Recognizes([.. row.Cells.Where(name => Column.Normalize(name) is not ("range" or "ranges"))], Choice)
            && (Choice.Text ?? Choice.Start) is not { Number: null, Compute: null };

    private static bool ListsFields(SampleRow comment) => Characters.Is(comment.CellAt(0).AsSpan().TrimEnd(':'), "#Fields");

    private bool IsValue(string cell) => _looks.IsValue(cell);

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

    /// <summary>Whether a row has a label with the stem of those in most other rows, so that its "from" and "to" are of a note.</summary>
    private bool IsRowOfLabels(SampleRow row, List<SampleRow> content) =>
        (Numbered.Count > 0 || row.Cells.Contains("to")) && row.Cells.Any(cell => _looks.KindOf(cell) is LabelKind
            && content.Count(other => other != row && other.Cells.Any(label => _looks.HaveOneStem(cell, label))) * 2 >= Math.Max(content.Count - 1, 1));

    /// <summary>Whether a row has a number in it, or a label in a column of labels.</summary>
    private bool HasValuesLike(SampleRow row, List<SampleRow> content) => row.Cells.Where((cell, column) => StartsWithDigit(cell)
        || (_looks.KindOf(cell) is { } kind
            && content.TrueForAll(other => other.Number <= row.Number || other.CellAt(column).Length == 0
                || _looks.KindOf(other.CellAt(column)) == kind)))
        .Any();
}
