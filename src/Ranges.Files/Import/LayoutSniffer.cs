namespace Ranges.Files.Import;

/// <summary>
/// Judges from its start whether a text file is list text or a table, and of what sort. A header with known names
/// settles it. Without one, lines that all read as lists are list text, and what reads both ways is refused.
/// </summary>
internal sealed class LayoutSniffer(string sample, bool isAll, FileFormat named, ImportJob job)
{
    private const char Spaces = ' ';

    /// <summary>A delimiter that no file has, which makes each line one cell.</summary>
    private const char None = '\u001F';

    private static readonly TextLayout s_listText = new(null);

    private readonly HeadFinder _finder = new(job);
    private readonly Dictionary<char, List<SampleRow>> _splits = [];
    private List<char> _candidates = [];
    private bool _isStated;
    private int _skipped;

    private ImportOptions Options => job.Options;

    /// <summary>Whether the user has said, in one way or another, that the file is a table.</summary>
    private bool IsTable => _isStated || Options.NoHeader || Options.Format != FileFormat.Auto || job.Reader.Choice.All.Any(column => column is { IsOptional: false });

    public TextLayout Sniff()
    {
        if (Options.Format == FileFormat.Text || sample.StartsWith(Lines.KindMark, StringComparison.Ordinal))
            return s_listText;

        char? stated = Options.Format == FileFormat.Aligned ? Spaces : Options.Delimiter ?? (Options.Format == FileFormat.Tsv ? '\t' : null);
        if (Characters.StartsWith(sample.AsSpan(), "sep=") && sample.IndexOf('\n') is 5 or 6 && sample[4] is not ('\r' or '"') && !char.IsLetterOrDigit(sample[4]))
            (stated, _skipped) = (stated ?? sample[4], sample.IndexOf('\n') + 1);
        _isStated = stated is not null;
        _candidates = stated is { } only ? [only] : [.. "\t,;|:".Where(delimiter => sample.Contains(delimiter)), Spaces, None];
        if (!_isStated && _candidates[0] == '\t' && IsPaddedWithTabs())
            _candidates.RemoveAt(0);
        return FindByNames() ?? FindByContent();
    }

    /// <summary>Tabs that only line columns up come in varying numbers, between the same number of cells.</summary>
    private bool IsPaddedWithTabs() => named != FileFormat.Tsv && Content('\t') is [var first, ..] rows
        && rows.Exists(row => row.Cells.Length != first.Cells.Length && Count(row, '\t') != Count(first, '\t'))
        && rows.TrueForAll(row => row.Cells.Count(cell => cell.Length > 0) == first.Cells.Count(cell => cell.Length > 0));

    /// <summary>The layout whose header names the ranges' columns. A confirmed one is best, then one with a real delimiter, then the earliest.</summary>
    private TextLayout? FindByNames()
    {
        (SampleRow Header, char Delimiter, (bool, bool, int) Rank)? best = null;
        foreach (char delimiter in _candidates)
        {
            if (_finder.FindNamedHeader(Split(delimiter)) is not var (header, isConfirmed) || !(_isStated || IsPlausible(header, delimiter)))
                continue;
            bool isUsedBelow = delimiter is Spaces or None || Content(delimiter).Exists(row => row.Number > header.Number && row.Line.Contains(delimiter));
            (bool, bool, int) rank = (!(isConfirmed && isUsedBelow), delimiter is Spaces or None, header.Number);
            if (best is null || rank.CompareTo(best.Value.Rank) < 0)
                best = (header, delimiter, rank);
            if (rank is (false, false, 1))
                break;
        }

        foreach (char delimiter in best is null ? _candidates : [])
            best ??= _finder.FindCommentedHeader(Split(delimiter)) is { } commented && IsPlausible(commented, delimiter) ? (commented, delimiter, default) : null;
        return best is var (found, by, _) ? Table(_finder.At(found, Split(by)), by) : null;
    }

    /// <summary>Any sentence splits at its spaces, so "From here to there" and "Port range" are headers only above rows that fit them.</summary>
    private bool IsPlausible(SampleRow header, char delimiter)
    {
        if (delimiter != Spaces)
            return header.Cells.Length > 1 || delimiter == None;
        List<SampleRow> below = Content(Spaces).FindAll(row => row.Number > header.Number);
        if (header.Cells.Length == 1 || below.Count == 0)
            return header.Cells.Length > 1;
        bool isPadded = new AlignedLine(header.Line.TrimStart('#', ' ')).Phrases.Count > 1 || AlignedSample.Underline(Split(Spaces), header.Number - Split(Spaces)[0].Number) is not null;
        bool mayBeOneName = !isPadded && !IsTable && !ColumnFinder.Recognizes([.. header.Cells.Where(name => Column.Normalize(name) is not ("range" or "ranges"))], ColumnChoice.None);
        if (!isPadded && below.TrueForAll(row => IsList(row.Line)) && (mayBeOneName || below.Exists(row => row.Cells.Length != header.Cells.Length)))
            return false;
        return below.Exists(row => row.Cells.Length > 1) && (isPadded || below.Max(row => row.Cells.Length) >= header.Cells.Length - 1);
    }

    private TextLayout FindByContent()
    {
        List<SampleRow> lines = Content(None);
        if (lines.Count == 0)
            return isAll ? s_listText : throw job.Invalid("it starts with too many comments or blank lines to show its layout.", "Remove some, or use -Format Text for a list.");
        char delimiter = _isStated ? _candidates[0] : _candidates.Find(candidate => IsConsistent(candidate, lines));
        if (IsTable)
            return InferTable(delimiter);
        if (!isAll && lines.Count == 1)
            return s_listText;

        int first = lines.FindIndex(line => IsList(line.Line) && !_finder.NamesValues(line.Line, lines.Where(below => below.Number > line.Number).Select(below => below.Line)));
        if (first < 0 || lines.Take(first).Any(line => Characters.IsDigit(line.Line.TrimStart()[0])))
            return InferTable(delimiter);

        // Lists stand from here on, unless the line above has names for their items.
        List<SampleRow> body = lines.GetRange(first, lines.Count - first);
        if (first > 0 && _candidates.Find(candidate => HasNamesFor(lines[first - 1], body, candidate)) is not default(char) and char headed)
            return InferTable(headed);
        if (!body.TrueForAll(line => IsOneValue(line.Line)) && _candidates.Exists(candidate => candidate is not (None or ':') && ReadsAsTable(body[0].Number, candidate)))
        {
            throw new RangeException(
                ErrorId.AmbiguousValue,
                $"{job.PlaceOf(body[0].Number)}: {Quote.Of(body[0].Line)} reads both as a list and as a row of a table with no header.",
                first == 0 ? "Use -Format Text for a list. For a table, use -NoHeader, or give the columns: -StartProperty 1 -EndProperty 2."
                    : $"For a list, give its heading as the column: -Property {Quote.Of(lines[first - 1].Line.Trim())}. For a table, give the columns: -StartProperty 1 -EndProperty 2.");
        }

        // A bad line among lists is to get its error. Only in a file that is called a table is it taken for a row with more cells.
        bool isTable = named is FileFormat.Csv or FileFormat.Tsv && delimiter is not (None or Spaces) && !body.TrueForAll(line => IsList(line.Line));
        return isTable ? InferTable(delimiter) : first == 0 ? s_listText : InferTable(None);
    }

    private static int Count(SampleRow row, char delimiter) => Characters.Count(row.Line.AsSpan(), delimiter);

    /// <summary>Names with digits, as in "1000,1999,user1", make a row of a table, since they are not of the numbers' kind.</summary>
    private bool IsList(string line) => job.Reader.KindOf(Lines.WithoutComment(line.AsSpan()).ToString()) is not null;

    /// <summary>Whether text is one member, and not a number, in which a comma or space could group thousands as well as part cells.</summary>
    private bool IsOneValue(string text) => job.Reader.KindOf(text) is { } kind and not IntegerKind && IsMember(kind, text.Trim());

    private static bool IsMember(RangeKind kind, string text) =>
        kind.TryParse(text.AsSpan(), new ParseState(TextOptions.Default) { IsSurveying = true, IsOneValue = true }, out Run value) && (value.Start == value.End || kind.IsTemporal);

    private bool HasNamesFor(SampleRow heading, List<SampleRow> body, char delimiter)
    {
        int names = Split(delimiter).Find(row => row.Number == heading.Number)?.Cells.Length ?? 0;
        List<SampleRow> rows = Content(delimiter).FindAll(row => row.Number >= body[0].Number);
        return names > 1 && delimiter switch
        {
            ':' => false,
            Spaces => rows.TrueForAll(row => row.Cells.Length == names) && ReadsAsTable(body[0].Number, Spaces) && !body.TrueForAll(line => IsOneValue(line.Line)),
            _ => heading.Line.IndexOf(delimiter + " ", StringComparison.Ordinal) < 0 || rows.Exists(row => row.Cells.Length > 1),
        };
    }

    /// <summary>Whether most rows have the same number of cells, and more than one.</summary>
    private bool IsConsistent(char delimiter, List<SampleRow> lines)
    {
        if (delimiter == None)
            return true;
        if (delimiter is ':' or Spaces && lines.Count(line => IsOneItem(line.CellAt(0), delimiter)) * 2 >= lines.Count)
            return false;
        List<SampleRow> rows = Content(delimiter), wide = rows.FindAll(row => row.Cells.Length > 1);
        int usual = HeadFinder.UsualWidth(wide);
        bool isOnlyInTitle = wide.Count == 1 && rows[rows.Count - 1].Cells.Length == 1;
        return wide.Count > 0 && wide.Count * 2 >= rows.Count && !isOnlyInTitle && (delimiter == Spaces || wide.Count(row => row.Cells.Length == usual) * 2 >= wide.Count);
    }

    /// <summary>Values such as 10:00, "31 Jan 2026" and "1 - 5" hold colons and spaces that part no columns.</summary>
    private bool IsOneItem(string line, char delimiter) => delimiter == ':'
        ? job.Reader.KindOf(line) is not (null or LabelKind)
        : IsOneValue(line) || (job.Reader.KindOf(line) is not null && line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is var words
            && (words.Length == 1 || Array.Exists(words, word => job.Reader.KindOf(word) is null || word[word.Length - 1] is ',' or ';')));

    /// <summary>Whether lines of list text could as well be rows with a start and an end, or with a range and something else.</summary>
    private bool ReadsAsTable(int firstNumber, char delimiter)
    {
        List<string[]> rows = [];
        HashSet<int> delimiterCounts = [];
        foreach (SampleRow row in Content(delimiter).Where(row => row.Number >= firstNumber))
        {
            string line = Lines.WithoutComment(row.Line.AsSpan()).ToString();
            rows.Add(SampleRow.Tidy(delimiter == Spaces ? line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) : line.Split(delimiter)));
            delimiterCounts.Add(delimiter == Spaces ? rows[rows.Count - 1].Length : Characters.Count(line.AsSpan(), delimiter));
        }

        int widest = rows.Count == 0 ? 0 : rows.Max(cells => cells.Length);
        bool isRegular = rows.Count > 1 && (delimiterCounts.Count == 1 || rows.TrueForAll(cells => cells.Length == widest));
        IEnumerable<string> all = rows.SelectMany(cells => cells).Where(cell => cell.Length > 0);
        return widest > 1 && (isRegular || widest <= 3) && all.All(cell => job.Reader.KindOf(cell) is { } kind && (isRegular ? cell[cell.Length - 1] is not (',' or ';') : IsMember(kind, cell)));
    }

    /// <summary>Two numbers between colons are as often a start and a count, as in /etc/subuid.</summary>
    private TextLayout InferTable(char delimiter) =>
        Content(delimiter).Count == 0 ? s_listText : Table(_finder.Infer(Split(delimiter), mayImplyEnds: delimiter != ':'), delimiter);

    private TextLayout Table(TableHead head, char delimiter) => new(head, delimiter, delimiter == Spaces ? new AlignedSplitter(head, Split(Spaces)) : null);

    private List<SampleRow> Content(char delimiter) => Split(delimiter).FindAll(row => !row.IsNoise);

    private List<SampleRow> Split(char delimiter)
    {
        if (!_splits.TryGetValue(delimiter, out List<SampleRow>? rows))
        {
            // A sample that is not the whole file may end in the middle of a line.
            int whole = sample.LastIndexOf('\n') + 1;
            string text = isAll || !Lines.HasContent(sample.AsSpan(_skipped), count: 1) ? sample : sample.Substring(0, whole);
            rows = delimiter == Spaces ? AlignedSample.Read(text, _skipped) : DelimitedSource.Sample(text, _skipped, delimiter);
            _splits.Add(delimiter, rows);
        }

        return rows;
    }
}
