namespace Ranges.Files.Import;

/// <summary>
/// The first rows of a text file, split at any delimiter that is tried on them, and what their text looks like.
/// </summary>
/// <param name="text">The start of the file.</param>
/// <param name="isAll">Whether that is the whole file.</param>
/// <param name="skipped">The length of a first line that is no row.</param>
/// <param name="comments">How the file marks them.</param>
/// <param name="looks">Knows what a value looks like.</param>
internal sealed class TextSample(string text, bool isAll, int skipped, Comments comments, Looks looks)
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
            string whole = isAll || !Lines.HasContent(text.AsSpan(skipped), count: 1)
                ? text
                : text.Substring(0, text.LastIndexOf('\n') + 1);
            rows = delimiter == Spaces
                ? AlignedSample.Read(whole, skipped)
                : DelimitedText.Sample(whole, skipped, delimiter, comments);
            _splits.Add(delimiter, rows);
        }

        return rows;
    }

    /// <summary>The rows that are not noise, from a row number on.</summary>
    public List<SampleRow> Content(char delimiter, int from = 0) =>
        Rows(delimiter).FindAll(row => !row.IsNoise && row.Number >= from);

    /// <summary>A label may hold almost any character, but "ann|10|19" and "ann:10:19" are rows.</summary>
    public bool IsList(SampleRow row)
    {
        string line = WithoutComment(row);
        RangeKind? kind = looks.KindOf(line);
        if (kind is not LabelKind)
            return kind is not null;
        bool hasWordsInColumns = IsPadded(line) && Array.Exists(WordsOf(line), word => looks.KindOf(word) is null);
        return !hasWordsInColumns && !line.Contains('|') && Characters.Count(line.AsSpan(), ':') < 2;
    }

    /// <summary>Whether a line below the first list has more in it than a list would.</summary>
    public bool HasRowAmongLists() => Content(None).SkipWhile(row => !IsList(row) && !Looks.StartsWithDigit(row.Line))
        .Any(row => !IsList(row) || LabelLines.HasUnlikePhrases(WithoutComment(row), looks));

    public string WithoutComment(SampleRow row) => comments.Strip(row.Line.AsSpan()).ToString();

    /// <summary>
    /// Whether a line is one member, such as "2026-01-05 10:00". In a number, a comma or space could as well part
    /// cells.
    /// </summary>
    public bool IsOneValue(string line) => looks.KindOf(line) is not (null or IntegerKind) && looks.IsMember(line);

    /// <summary>Whether most rows have the same number of cells, and more than one.</summary>
    public bool IsConsistent(char delimiter)
    {
        List<SampleRow> lines = Content(None);
        if (delimiter is ':' or Spaces && lines.Count(line => IsOneItem(line.CellAt(0), delimiter)) * 2 >= lines.Count)
            return false;
        List<SampleRow> rows = Content(delimiter), wide = rows.FindAll(row => row.Fields > 1);
        int cut = rows.Count(row => row.Fields > 1 || (delimiter == Spaces && row.Line[0] == ' '));
        bool isOnlyInTitle = cut == 1 && rows[^1].Fields == 1;
        if (wide.Count == 0 || cut * 2 < rows.Count || isOnlyInTitle)
            return false;

        // Some writers keep the blank cells at the end of a row, and some drop them.
        return delimiter == Spaces || MostAgreeOn(row => row.Fields) || MostAgreeOn(row => row.Cells.Length);

        bool MostAgreeOn(Func<SampleRow, int> width) => wide.GroupBy(width).Any(same => same.Count() * 2 >= wide.Count);
    }

    /// <summary>How much text a delimiter leaves as cells that are values: in the given columns, or else in any.</summary>
    public int CountValueText(char delimiter, List<int> columns) => Content(delimiter)
        .SelectMany(
            row => columns.Count > 0 && delimiter != Spaces ? columns.Select(row.CellAt) : row.Cells.Take(SampleRow.MostRows))
        .Where(cell => !EndsInSeparator(cell) && looks.KindOf(cell) is { } kind
            && (kind is not LabelKind || IsOneLabelList(cell)) && !IsPadded(cell))
        .Sum(cell => cell.Length);

    /// <summary>Whether most lines have a delimiter as a word of its own.</summary>
    public bool StandsAlone(char delimiter) =>
        Content(Spaces).Count(row => row.Cells.Contains($"{delimiter}")) * 2 > Content(Spaces).Count;

    /// <summary>
    /// Whether all commas have a space after them, and are those of lists and names in cells that spaces part.
    /// </summary>
    public bool HasCommasInCells()
    {
        List<SampleRow> rows = Content(',');
        int padded = rows.Count(row => row.Cells.Any(IsPadded));
        bool areSpaced = rows.TrueForAll(row => !row.Line.TrimEnd(',').Replace(", ", "").Replace(",\t", "").Contains(','));
        bool areUneven = rows.Where(row => row.Fields > 1 || row.Line[0] == ' ' || looks.IsPlainValue(row.Line))
            .Select(row => row.Fields).Distinct().Count() > 1;
        List<SampleRow> cut = rows.FindAll(row => row.Fields > 1);
        bool areOfLists = cut.TrueForAll(StartsListAfterName) || cut.TrueForAll(EndsListBeforeText);
        bool hasOtherHeader = cut.Count > 0 && rows.Exists(row => row.Number == cut[0].Number - 1
            && WordsOf(row.Line) is [_, _, ..] names && names.All(name => char.IsUpper(name[0])));
        return areSpaced && (padded * 2 >= rows.Count || (areOfLists && (areUneven || hasOtherHeader))
            || (areUneven && rows.Exists(row => IsPadded(WithoutComment(row)))));

        bool EndsListBeforeText(SampleRow row) => WordsOf(row.CellAt(row.Fields - 1)) is [var item, var text, ..]
            && looks.KindOf(item) is { } kind && !Looks.StartsWithDigit(text) && !looks.IsOf(text, kind)
            && row.Cells.Take(row.Fields - 1).All(cell => looks.IsOf(cell, kind));

        bool StartsListAfterName(SampleRow row) => WordsOf(row.CellAt(0)) is [var name, .., var item] && !looks.IsPlainValue(name)
            && looks.KindOf(item) is { } kind && looks.IsOf(row.CellAt(1), kind);
    }

    /// <summary>
    /// Whether spaces stand in for some tabs: a column has other text between the tabs, but numbers only among the
    /// words.
    /// </summary>
    public bool MixesTabsWithSpaces(int column) =>
        Content('\t').Exists(row => row.CellAt(column) is [_, ..] cell && !Looks.StartsWithDigit(cell))
        && Content(Spaces).TrueForAll(row => Looks.StartsWithDigit(row.CellAt(column)));

    /// <summary>
    /// Tabs that only line columns up come in varying numbers: between as many cells as there are names, or so that the cells
    /// stand in fewer places on the screen than between the tabs.
    /// </summary>
    public bool IsPaddedWithTabs()
    {
        if (!text.Contains("\t\t"))
            return false;
        List<SampleRow> rows = Content('\t').FindAll(row => row.Line.Contains('\t'));
        if (rows.Count == 0 || rows.Exists(row => row.Line.Contains('\n')))
            return false;
        int filled = rows.SelectMany(row => Enumerable.Range(0, row.Cells.Length).Where(column => row.Cells[column].Length > 0)).Distinct().Count();
        List<AlignedLine> lines = rows.ConvertAll(row => new AlignedLine(WithoutComment(row)));
        List<int> places = [.. lines.SelectMany(line => line.Phrases).Select(phrase => phrase.Start).Distinct().OrderBy(at => at)];
        bool haveEqualCells = rows.Select(row => row.Cells.Count(cell => cell.Length > 0)).Distinct().Count() == 1;
        bool startsWithNames = !rows[0].Cells.Any(Looks.StartsWithDigit);

        // A writer of cells keeps all the blank ones at the end of a row, or none.
        int most = rows.Max(row => row.Fields);
        bool endInPadding = rows.Exists(row => row.Fields > row.Cells.Length && row.Fields < most);
        return places.Count < filled || (places.Count == filled && endInPadding && rows.Where(IsSeenElsewhere).Any())
            || (startsWithNames && haveEqualCells && rows.Exists(row => row.Cells.Length != rows[0].Cells.Length));

        bool IsSeenElsewhere(SampleRow row, int index) =>
            lines[index].Phrases.Exists(phrase => row.CellAt(places.IndexOf(phrase.Start)).Length == 0);
    }

    /// <summary>
    /// Whether lines of list text could as well be rows with a start and an end, or with a range and something else.
    /// </summary>
    public bool ReadsAsTable(char delimiter, int from)
    {
        List<string[]> cut = [.. Content(delimiter, from)
            .Select(WithoutComment)
            .Select(line => delimiter == Spaces ? WordsOf(line) : line.Split(delimiter))];
        List<string[]> rows = [.. cut.Select(SampleRow.Tidy)];
        int widest = rows.Count == 0 ? 0 : rows.Max(cells => cells.Length);
        bool isRegular = rows.Count > 1
            && (rows.TrueForAll(cells => cells.Length == widest) || cut.TrueForAll(cells => cells.Length == cut[0].Length));
        return widest > 1 && (isRegular || widest <= 3)
            && rows.SelectMany(cells => cells).All(cell => cell.Length == 0
                || (isRegular ? looks.KindOf(cell) is not null && !EndsInSeparator(cell) : looks.IsMember(cell)));
    }

    /// <summary>Labels with spaces between them are surely one cell only if they have one stem.</summary>
    private static bool IsOneLabelList(string cell) => cell.IndexOfAny(['|', ';']) < 0
        && WordsOf(cell.Replace(", ", ",")).Select(LabelLines.StemOf).Distinct().Count() == 1;

    private static bool EndsInSeparator(string cell) => cell is [.., ',' or ';'];

    /// <summary>Values such as 10:00, "31 Jan 2026" and "1 - 5" hold colons and spaces that part no columns.</summary>
    private bool IsOneItem(string line, char delimiter)
    {
        if (delimiter == ':' || IsOneValue(line))
            return delimiter != ':' || looks.IsPlainValue(line);
        if (looks.KindOf(line) is not { } kind || (kind is LabelKind && IsPadded(line)))
            return false;
        string[] words = WordsOf(line);
        return words.Length == 1 || Array.Exists(words, word => looks.KindOf(word) is null || EndsInSeparator(word));
    }
}
