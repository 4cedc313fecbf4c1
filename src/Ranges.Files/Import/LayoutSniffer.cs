namespace Ranges.Files.Import;

/// <summary>Judges from its start whether a text file is a table, and of what sort, or list text.</summary>
internal sealed class LayoutSniffer(string sample, bool isAll, FileFormat named, ImportJob job)
{
    private const char Spaces = ' ';

    /// <summary>A delimiter that no file has, which makes each line one cell.</summary>
    private const char None = '\u001F';

    private readonly HeadFinder _finder = new(job);
    private readonly Dictionary<char, List<SampleRow>> _splits = [];
    private int _skipped;

    private ImportOptions Options => job.Options;

    public TextLayout Sniff()
    {
        if (Options.Format == FileFormat.Text || sample.StartsWith(Lines.KindMark, StringComparison.Ordinal))
            return new TextLayout(null);

        char? stated = Options.Format == FileFormat.Aligned ? Spaces : Options.Delimiter ?? (Options.Format == FileFormat.Tsv ? '\t' : null);
        if (Characters.StartsWith(sample.AsSpan(), "sep=") && sample.IndexOf('\n') is 5 or 6)
            (stated, _skipped) = (stated ?? sample[4], sample.IndexOf('\n') + 1);
        List<char> candidates = stated is { } only ? [only] : [.. "\t,;|: ".Where(delimiter => sample.Contains(delimiter)), None];
        return FindNamed(candidates) ?? Infer(candidates, stated is not null);
    }

    /// <summary>The layout in which the earliest row is a header that names the ranges' columns.</summary>
    private TextLayout? FindNamed(List<char> candidates)
    {
        (SampleRow Header, char Delimiter)? best = null;
        foreach (char delimiter in candidates)
        {
            // "From here to there" is a title, and "Range" a title too if a wider header follows.
            if (_finder.FindNamedHeader(Split(delimiter)) is not { } header || (best is not null && (delimiter is Spaces or None || best.Value.Header.Number <= header.Number)))
                continue;
            if (header.Cells.Length > 1 || delimiter is None || candidates.Count == 1)
                best = delimiter == Spaces && !FitsRowsBelow(header) ? best : (header, delimiter);
            if (best?.Header.Number == 1)
                break;
        }

        foreach (char delimiter in best is null ? candidates : [])
            best ??= _finder.FindCommentedHeader(Split(delimiter)) is { } commented ? (commented, delimiter) : null;
        return best is var (found, by) ? Table(_finder.At(found, Split(by)), by) : null;
    }

    private bool FitsRowsBelow(SampleRow header) => Split(Spaces).Where(row => row.Number > header.Number && !row.IsNoise).ToList() is var below
        && (below.Count == 0 || Options.Format == FileFormat.Aligned || below.Max(row => row.Cells.Length) >= header.Cells.Length - 1 && below.Exists(row => row.Cells.Length > 1));

    private TextLayout Infer(List<char> candidates, bool isStated)
    {
        List<SampleRow> lines = Split(None).FindAll(row => !row.IsNoise);
        if (lines.Count == 0)
            return new TextLayout(null);
        bool isTable = isStated || Options.NoHeader || Options.Format != FileFormat.Auto || job.Reader.Choice.All.Any(column => column is { IsOptional: false });
        bool isList = IsList(lines[0].Line) || (!isAll && lines.Count == 1);
        char delimiter = isStated ? candidates[0] : candidates.Find(candidate => IsConsistent(candidate, lines));

        if (!isTable && isList)
        {
            if (candidates.Find(candidate => candidate is not (None or ':') && ReadsAsTable(Split(candidate).FindAll(row => !row.IsNoise))) is not default(char))
            {
                throw new RangeException(
                    ErrorId.AmbiguousValue,
                    $"{job.PlaceOf(lines[0].Number)}: {Quote.Of(lines[0].Line)} reads both as a list and as a row of a table with no header.",
                    "Use -Format Text for a list. For a table, use -NoHeader, or give the columns: -StartProperty 1 -EndProperty 2.");
            }

            if (named is not (FileFormat.Csv or FileFormat.Tsv) || delimiter == None)
                return new TextLayout(null);
        }

        return !isTable && isList && delimiter != None && lines.TrueForAll(line => IsList(line.Line))
            ? new TextLayout(null)
            : Table(_finder.Infer(Split(delimiter), mayImplyEnds: delimiter != ':'), delimiter);
    }

    /// <summary>Names with digits, as in "1000,1999,user1", make a row of a table, since they are not of the numbers' kind.</summary>
    private bool IsList(string line) => job.Reader.KindOf(line) is not null;

    /// <summary>Whether most rows have the same number of cells, and more than one.</summary>
    private bool IsConsistent(char delimiter, List<SampleRow> lines)
    {
        if (delimiter == None)
            return true;
        if (delimiter is ':' or Spaces && lines.Count(line => IsOneItem(line.Line)) * 2 >= lines.Count && (delimiter == ':' || !job.Reader.Choice.NamesRange))
            return false;
        List<SampleRow> rows = Split(delimiter).FindAll(row => !row.IsNoise);
        List<SampleRow> wide = rows.FindAll(row => row.Cells.Length > 1);
        int usual = HeadFinder.UsualWidth(wide);
        return wide.Count * 2 >= rows.Count && wide.Count > 0 && rows[rows.Count - 1].Line.Contains(delimiter) | wide.Count > 1
            && (delimiter == Spaces || wide.Count(row => row.Cells.Length == usual) * 2 >= wide.Count);
    }

    /// <summary>Values such as 10:00 and "31 Jan 2026" hold colons and spaces that part no columns.</summary>
    private bool IsOneItem(string line) => job.Reader.KindOf(line) is { } kind && (kind is not IntegerKind || !line.Contains(' ') || line.Contains('-') || line.Contains("to"));

    /// <summary>Whether lines of list text could as well be rows with a start and an end, or with a range and something else.</summary>
    private bool ReadsAsTable(List<SampleRow> rows)
    {
        if (!rows.Exists(row => row.Cells.Length > 1) || rows.Exists(row => row.Cells.Any(cell => cell.Length > 0 && job.Reader.KindOf(cell) is null)))
            return false;
        bool areSingle = rows.TrueForAll(row => row.Cells.All(IsSingleValue));
        return (areSingle && rows.Max(row => row.Cells.Length) <= 3) || (rows.Count > 1 && rows.TrueForAll(row => row.Cells.Length == rows[0].Cells.Length));
    }

    private bool IsSingleValue(string cell) => cell.Length == 0
        || (job.Reader.KindOf(cell)!.TryParse(cell.AsSpan(), new ParseState(TextOptions.Default) { IsSurveying = true }, out Run value) && value.Start == value.End);

    private TextLayout Table(TableHead head, char delimiter)
    {
        FileLimits.CheckColumns(head.Names.Count, job.PlaceOf(head.First.Number));
        return new TextLayout(head, delimiter, delimiter == Spaces ? new AlignedSplitter(head, Split(Spaces)) : null);
    }

    private List<SampleRow> Split(char delimiter)
    {
        if (!_splits.TryGetValue(delimiter, out List<SampleRow>? rows))
        {
            // A sample that is not the whole file may end in the middle of a line.
            string whole = isAll || sample.LastIndexOf('\n') < _skipped ? sample : sample.Substring(0, sample.LastIndexOf('\n') + 1);
            rows = delimiter == Spaces ? AlignedSplitter.Sample(whole, _skipped) : DelimitedSource.Sample(whole, _skipped, delimiter);
            _splits.Add(delimiter, rows);
        }

        return rows;
    }
}
