namespace Ranges.Files.Import;

/// <summary>The first rows of a text file, split at any delimiter that is tried on them, and what their text looks like.</summary>
/// <param name="text">The start of the file.</param>
/// <param name="isAll">Whether that is the whole file.</param>
/// <param name="skipped">The length of a first line that is no row.</param>
/// <param name="reader">Knows what a value looks like.</param>
internal sealed class TextSample(string text, bool isAll, int skipped, IRowReader reader)
{
    public const char Spaces = ' ';

    /// <summary>A delimiter that no file has, which makes each line one cell.</summary>
    public const char None = '\u001F';

    private readonly Dictionary<char, List<SampleRow>> _splits = [];

    public static string[] WordsOf(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    public static bool IsPadded(string line) => new AlignedLine(line).Phrases.Count > 1;

    public List<SampleRow> Rows(char delimiter)
    {
        if (!_splits.TryGetValue(delimiter, out List<SampleRow>? rows))
        {
            // A sample that is not the whole file may end in the middle of a line.
            string whole = isAll || !Lines.HasContent(text.AsSpan(skipped), count: 1) ? text : text.Substring(0, text.LastIndexOf('\n') + 1);
            rows = delimiter == Spaces ? AlignedSample.Read(whole, skipped) : DelimitedSource.Sample(whole, skipped, delimiter);
            _splits.Add(delimiter, rows);
        }

        return rows;
    }

    /// <summary>The rows that are not noise, from a row number on.</summary>
    public List<SampleRow> Content(char delimiter, int from = 0) => Rows(delimiter).FindAll(row => !row.IsNoise && row.Number >= from);

    /// <summary>A label may hold almost any character, but "ann|10|19" and "ann:10:19" are rows.</summary>
    public bool IsList(SampleRow row) => Lines.WithoutComment(row.Line.AsSpan()).ToString() is var line && reader.KindOf(line) is { } kind
        && (kind is not LabelKind || (!line.Contains('|') && Characters.Count(line.AsSpan(), ':') < 2));

    /// <summary>Whether a line is one member, such as "2026-01-05 10:00". In a number, a comma or space could as well part cells.</summary>
    public bool IsOneValue(string line) => reader.KindOf(line) is { } kind and not IntegerKind && IsMember(kind, line.Trim());

    /// <summary>Whether most rows have the same number of cells, and more than one.</summary>
    public bool IsConsistent(char delimiter)
    {
        List<SampleRow> lines = Content(None);
        if (delimiter is ':' or Spaces && lines.Count(line => IsOneItem(line.CellAt(0), delimiter)) * 2 >= lines.Count)
            return false;
        List<SampleRow> rows = Content(delimiter), wide = rows.FindAll(row => row.Cells.Length > 1);
        int usual = HeadFinder.UsualWidth(wide);
        bool isOnlyInTitle = wide.Count == 1 && rows[rows.Count - 1].Cells.Length == 1;
        return wide.Count > 0 && wide.Count * 2 >= rows.Count && !isOnlyInTitle
            && (delimiter == Spaces || wide.Count(row => row.Cells.Length == usual) * 2 >= wide.Count);
    }

    /// <summary>How much text a delimiter leaves as cells that are values: in the given columns, or else in any.</summary>
    public int CountValueText(char delimiter, List<int> columns) => Content(delimiter)
        .SelectMany(row => columns.Count > 0 && delimiter != Spaces ? columns.Select(row.CellAt) : row.Cells.Take(SampleRow.MostRows))
        .Where(cell => !EndsInSeparator(cell) && reader.KindOf(cell) is { } kind
            && (kind is not LabelKind || cell.IndexOfAny([' ', '|']) < 0) && !IsPadded(cell))
        .Sum(cell => cell.Length);

    /// <summary>Tabs that only line columns up come in varying numbers, between the same number of cells.</summary>
    public bool IsPaddedWithTabs() => Content('\t') is [var first, ..] rows
        && rows.TrueForAll(row => row.Cells.Count(cell => cell.Length > 0) == first.Cells.Count(cell => cell.Length > 0))
        && rows.Exists(row => row.Cells.Length != first.Cells.Length
            && Characters.Count(row.Line.AsSpan(), '\t') != Characters.Count(first.Line.AsSpan(), '\t'));

    /// <summary>Whether lines of list text could as well be rows with a start and an end, or with a range and something else.</summary>
    public bool ReadsAsTable(char delimiter, int from)
    {
        List<string[]> cut = [.. Content(delimiter, from)
            .Select(row => Lines.WithoutComment(row.Line.AsSpan()).ToString())
            .Select(line => delimiter == Spaces ? WordsOf(line) : line.Split(delimiter))];
        List<string[]> rows = [.. cut.Select(SampleRow.Tidy)];
        int widest = rows.Count == 0 ? 0 : rows.Max(cells => cells.Length);
        bool isRegular = rows.Count > 1 && (rows.TrueForAll(cells => cells.Length == widest) || cut.TrueForAll(cells => cells.Length == cut[0].Length));
        return widest > 1 && (isRegular || widest <= 3)
            && rows.SelectMany(cells => cells).All(cell => cell.Length == 0
                || (reader.KindOf(cell) is { } kind && (isRegular ? !EndsInSeparator(cell) : IsMember(kind, cell))));
    }

    private static bool EndsInSeparator(string cell) => cell is [.., ',' or ';'];

    private static bool IsMember(RangeKind kind, string text) =>
        kind.TryParse(text.AsSpan(), new ParseState(TextOptions.Default) { IsSurveying = true, IsOneValue = true }, out Run value)
            && (value.Start == value.End || kind.IsTemporal);

    /// <summary>Values such as 10:00, "31 Jan 2026" and "1 - 5" hold colons and spaces that part no columns.</summary>
    private bool IsOneItem(string line, char delimiter) => delimiter == ':'
        ? reader.KindOf(line) is not (null or LabelKind)
        : IsOneValue(line) || (reader.KindOf(line) is { } kind && WordsOf(line) is var words && (kind is not LabelKind || !IsPadded(line))
            && (words.Length == 1 || Array.Exists(words, word => reader.KindOf(word) is null || EndsInSeparator(word))));
}
