using static Ranges.Files.Import.TextSample;

namespace Ranges.Files.Import;

/// <summary>
/// Judges from its start whether a text file is list text or a table, and of what sort. A header with known names
/// settles it. Without one, lines that all read as lists are list text, and what reads both ways is refused.
/// </summary>
internal sealed class LayoutSniffer
{
    private static readonly TextLayout s_listText = new(null);

    private readonly ImportJob _job;
    private readonly HeadFinder _finder;
    private readonly TextSample _sample;
    private readonly Looks _looks;
    private readonly Comments _comments;
    private readonly List<char> _candidates;
    private readonly bool _isAll;
    private readonly bool _isStated;
    private readonly bool _isNamedAsTable;

    private LayoutSniffer(string text, bool isAll, FileFormat named, ImportJob job)
    {
        ImportOptions options = job.Options;
        char? declared = DeclaredDelimiter(text);
        char? stated = options.Format == FileFormat.Aligned
            ? Spaces
            : options.Delimiter ?? (options.Format == FileFormat.Tsv ? '\t' : declared);
        (_job, _finder, _isAll, _isStated, _isNamedAsTable) =
            (job, new HeadFinder(job), isAll, stated is not null, named is FileFormat.Csv or FileFormat.Tsv);
        (_looks, _comments) = (new Looks(job.Reader), Comments.In(text, isStrict: _isNamedAsTable, job));
        string masked = _comments.Mask(text);
        _sample = new TextSample(masked, isAll, declared is null ? 0 : text.IndexOf('\n') + 1, _comments, _looks);
        _candidates = stated is { } only ? [only] : [.. "\t,;|:".Where(delimiter => masked.Contains(delimiter)), Spaces, None];
        if (!_isStated && _comments.Mark == ";")
            _candidates.Remove(';');
        if (!_isStated && named != FileFormat.Tsv && _candidates[0] == '\t' && _sample.IsPaddedWithTabs())
            _candidates.RemoveAt(0);
    }

    /// <summary>Whether the user has said, in one way or another, that the file is a table.</summary>
    private bool IsTable => IsLayoutGiven || _job.Reader.Choice.All.Any(column => column is { IsOptional: false });

    /// <summary>Whether the user has described the lines, and so has seen them.</summary>
    private bool IsLayoutGiven =>
        _isStated || _job.Options.NoHeader || _job.Options.Format != FileFormat.Auto
            || _job.Reader.Choice.All.Any(column => column is { Number: not null } or { Compute: not null });

    /// <param name="text">The start of the file.</param>
    /// <param name="isAll">Whether that is the whole file.</param>
    /// <param name="named">The format that its name or the user gives it.</param>
    /// <param name="job">The reading that it is for.</param>
    public static TextLayout Sniff(string text, bool isAll, FileFormat named, ImportJob job)
    {
        bool isList = job.Options.Format == FileFormat.Text || text.StartsWith(Lines.KindMark, StringComparison.Ordinal);
        TextLayout layout = isList
            ? s_listText
            : new LayoutSniffer(text, isAll, named, job).Find(mayBeMarkup: text.Contains('<'));
        if (job.Options is not { Format: FileFormat.Auto, Delimiter: null, NoHeader: false })
            WarnOfUnusedOptions(layout, isList, job);
        return layout;
    }

    /// <summary>The delimiter that a first line such as "sep=;" gives to spreadsheets.</summary>
    private static char? DeclaredDelimiter(string text)
    {
        bool hasLine = Characters.StartsWith(text.AsSpan(), "sep=") && text.IndexOf('\n') is 5 or 6;
        return hasLine && text[4] is not ('\r' or '"' or > '~') && !char.IsLetterOrDigit(text[4]) ? text[4] : null;
    }

    private static void WarnOfUnusedOptions(TextLayout layout, bool isList, ImportJob job)
    {
        ImportOptions options = job.Options;
        bool isAligned = layout.Aligned is not null;
        bool isOtherFormat = options.Format switch
        {
            FileFormat.Csv => isList || (isAligned && options.Delimiter is null),
            FileFormat.Tsv => isList || options.Delimiter is not (null or '\t'),
            _ => isList && options.Format == FileFormat.Aligned,
        };
        (string Name, bool IsUnused)[] given =
        [
            ("-Delimiter", options.Delimiter is not null && (isList || (isAligned && options.Delimiter != Spaces))),
            ("-NoHeader", options.NoHeader && isList),
            ($"-Format {options.Format}", isOtherFormat),
        ];
        foreach (var (name, _) in given.Where(option => option.IsUnused))
            job.Monitor?.Warn($"{name} has no effect on {job.Name}, which is read as {layout}.");
    }

    private TextLayout Find(bool mayBeMarkup)
    {
        if (mayBeMarkup && !IsLayoutGiven)
            ForeignText.RefuseMarkup(_sample.Content(None), _job);
        return FindByNames() ?? WarnOfCells(FindByContent());
    }

    /// <summary>Warns if lines that are to be read whole seem to be rows with labels in one of their cells.</summary>
    private TextLayout WarnOfCells(TextLayout layout)
    {
        bool isWhole = layout.Head is null || layout.Delimiter == None || (!layout.Head.IsHeader && layout.Head.Names.Count == 1);
        if (isWhole && LabelLines.FindRow(_sample.Content(None, layout.Head?.FirstData ?? 0), _sample, _looks) is { } row)
        {
            _job.Monitor?.Warn($"{_job.PlaceOf(row.Number)}: each word of {Quote.Of(row.Line.Trim())} was read as a name, "
                + "though it looks like a row of a table. For a list, use -Format Text. For a table, use -Format Aligned and -Property.");
        }

        return layout;
    }

    /// <summary>
    /// The layout whose header names the ranges' columns. A confirmed one is best, then one with a real delimiter, then
    /// the earliest.
    /// </summary>
    private TextLayout? FindByNames()
    {
        var judge = new HeaderJudge(_sample, _finder, _looks, _job.Reader.Choice, IsTable);
        (SampleRow Header, char Delimiter, (bool, bool, int) Rank)? best = null;
        foreach (char delimiter in _candidates)
        {
            bool IsPlausible(SampleRow line) => _isStated || judge.IsPlausible(line, delimiter);
            if (_finder.FindNamedHeader(_sample.Rows(delimiter), IsPlausible) is not var (header, isConfirmed))
                continue;
            bool isWeak = delimiter is Spaces or None;
            isConfirmed &= isWeak || _sample.Content(delimiter, header.Number + 1).Exists(row => row.Line.Contains(delimiter));
            (bool, bool, int) rank = (!isConfirmed, isWeak, header.Number);
            if (best is null || rank.CompareTo(best.Value.Rank) < 0)
                best = (header, delimiter, rank);
            if (rank is (false, false, 1))
                break;
        }

        foreach (char delimiter in best is null ? _candidates : [])
        {
            best ??= _finder.FindCommentedHeader(_sample.Rows(delimiter)) is { } commented && judge.IsPlausible(commented, delimiter)
                ? (commented, delimiter, default)
                : null;
        }
        return best is var (found, by, _) ? Table(_finder.At(found, _sample.Rows(by)), by) : null;
    }

    private TextLayout FindByContent()
    {
        List<SampleRow> lines = _sample.Content(None);
        if (lines.Count == 0)
        {
            return _isAll
                ? s_listText
                : throw _job.Invalid(
                    "it starts with too many comments or blank lines to show its layout.", "Remove some, or use -Format Text for a list.");
        }
        if (!IsTable && !_isAll && lines.Count == 1)
            return s_listText;
        if (!IsLayoutGiven)
            ForeignText.RefuseSettingsAndProse(lines, _job);
        return IsTable ? InferTable(ChooseDelimiter()) : TellListsFromRows(lines);
    }

    private TextLayout TellListsFromRows(List<SampleRow> lines)
    {
        // Only a heading may stand above the first list, and a line that starts with a digit or holds a range is none.
        int first = lines.FindIndex(line => _sample.IsList(line)
            && !_looks.NamesValues(line.Line, lines.Where(below => below.Number > line.Number).Select(below => below.Line)));
        if (first < 0
            || lines.Take(first).Any(line => Looks.StartsWithDigit(line.Line.TrimStart()) || _looks.HoldsRange(line.Line)))
        {
            return InferTable(ChooseDelimiter());
        }

        SampleRow? heading = first > 0 ? lines[first - 1] : null;
        List<SampleRow> lists = lines.GetRange(first, lines.Count - first);
        bool mayBeRows = !lists.TrueForAll(line => _sample.IsOneValue(line.Line));
        foreach (char delimiter in _candidates.Where(candidate => candidate is not (None or ':')))
        {
            bool readsAsTable = mayBeRows && _sample.ReadsAsTable(delimiter, lists[0].Number);
            if (heading is not null && (delimiter != Spaces || readsAsTable) && NamesCells(heading, delimiter))
            {
                bool isTitle = IsTitleWithValue(heading, delimiter);
                char cut = isTitle && ChooseDelimiter() is not None and char other ? other : delimiter;
                if (!isTitle || cut != delimiter || readsAsTable || !lists.TrueForAll(_sample.IsList))
                    return InferTable(cut);
            }

            if (readsAsTable)
                throw Ambiguous(lists[0], heading);
        }

        // A bad line among lists is to get its error, unless the file is called a table, or holds labels, as which any row would pass.
        bool areLabels = _job.Reader.KindOf(lists[0].Line) is LabelKind;
        if ((areLabels || _isNamedAsTable) && !lists.TrueForAll(_sample.IsList) && ChooseDelimiter() is not None and char chosen
            && (areLabels || chosen != Spaces))
        {
            return InferTable(chosen);
        }
        return heading is null ? s_listText : InferTable(None);
    }

    /// <summary>The comma of "Report of 1 March, 09:00" says nothing of the lines below it.</summary>
    private bool IsTitleWithValue(SampleRow heading, char delimiter) =>
        heading.Line.Contains(delimiter + " ") && heading.Line.Split(delimiter).Any(_looks.IsPlainValue);

    private RangeException Ambiguous(SampleRow line, SampleRow? heading) => new(
        ErrorId.AmbiguousValue,
        $"{_job.PlaceOf(line.Number)}: {Quote.Of(line.Line)} reads both as a list and as a row of a table with no header.",
        heading is null
            ? "Use -Format Text for a list. For a table, use -NoHeader, or give the columns: -StartProperty 1 -EndProperty 2."
            : $"For a list, give its heading as the column: -Property {Quote.Of(heading.Line.Trim())}. "
                + "For a table, give the columns: -StartProperty 1 -EndProperty 2.");

    /// <summary>
    /// Whether the line above lists has a name for each of their items. A comma with a space after it is prose, unless the rows have cells
    /// too.
    /// </summary>
    private bool NamesCells(SampleRow heading, char delimiter)
    {
        if (_sample.Rows(delimiter).Find(row => row.Number == heading.Number) is not { Cells: { Length: > 1 } names })
            return false;
        List<SampleRow> rows = _sample.Content(delimiter, heading.Number + 1);

        // Known names that come this far, such as "Port range", have been found to be no header.
        return delimiter == Spaces
            ? rows.TrueForAll(row => row.Cells.Length == names.Length) && !ColumnFinder.Recognizes(names, ColumnChoice.None)
            : !heading.Line.Contains(delimiter + " ") || rows.Exists(row => row.Cells.Length > 1);
    }

    private char ChooseDelimiter() =>
        _isStated ? _candidates[0] : DelimiterChooser.Choose(_sample, _candidates, _finder.Numbered);

    private TextLayout InferTable(char delimiter)
    {
        List<SampleRow> rows = _sample.Rows(delimiter);
        return rows.TrueForAll(row => row.IsNoise) ? s_listText : Table(_finder.Infer(rows, delimiter), delimiter);
    }

    private TextLayout Table(TableHead head, char delimiter) =>
        delimiter == Spaces
            ? AlignedTable.Settle(head, _finder, _comments, _job)
            : new(head.With(head.Sample, _comments), delimiter);
}
