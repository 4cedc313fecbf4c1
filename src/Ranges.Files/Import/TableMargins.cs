namespace Ranges.Files.Import;

/// <summary>
/// Judges the lines round a table and between its rows, in any format. None that holds a value where the ranges stand
/// is skipped without an error or a warning.
/// </summary>
internal sealed class TableMargins(TableHead head, LineLedger ledger, ImportJob job)
{
    private readonly Looks _looks = new(job.Reader);
    private (RangeColumns? Columns, RangeKind? Kind)? _ranges;
    private long _lastGap;
    private bool _hasWarnedOfComment;

    public RangeColumns? Ranges => Found.Columns;

    /// <summary>Whether the header names the columns that are read, and so is surely no row with "from" and "to" in a note.</summary>
    private bool NamesRanges => ColumnFinder.Recognizes(head.First.Cells, job.Reader.Choice)
        && ((job.Reader.Choice.Text ?? job.Reader.Choice.Start)?.Number is not { } number
            || ColumnFinder.RangeColumnIn(head.First.Cells, ColumnChoice.None) == number - 1
            || !head.First.Cells.Any(name => name == "to" || name.Contains(" to ")));

    private RangeKind? Kind => Found.Kind;

    /// <summary>Worked out only for files that have more than a header and rows.</summary>
    private (RangeColumns? Columns, RangeKind? Kind) Found => _ranges ??= FindRanges();

    /// <summary>Accounts for the lines down to the first row of data, and says what the table is.</summary>
    /// <param name="layout">Such as "aligned columns".</param>
    /// <param name="delimiter">What parts the cells; null in a workbook.</param>
    public void Open(string layout, char? delimiter = null)
    {
        job.Tell($"read as {layout}, with {(head.IsHeader ? $"the header in row {head.First.Number}" : "no header")}.");
        int counted = 0;
        foreach (SampleRow row in head.Sample)
        {
            if (row.Number >= head.First.Number)
                break;
            counted++;
            if (!row.IsNoise)
                CheckTitle(row);
            else if (!head.IsHeader && Lines.IsComment(row.Line.AsSpan()))
                CheckComment(row.Line, row.Cells, row.Number);
            ledger.Skip(row.IsNoise ? Lines.SortOf(row.Line.AsSpan()) ?? LineSort.Blank : LineSort.Title);
        }

        ledger.Skip(LineSort.Blank, head.First.Number - 1 - counted);
        if (!head.IsHeader)
        {
            if (Ranges is { IsPair: false } ranges && RivalReadings.Find(head, ranges.Start, delimiter, job, _looks) is { } rival)
                job.Monitor?.Warn($"{job.Name} has no header, and {rival}");
            return;
        }

        ledger.Skip(LineSort.Header);
        if (!NamesRanges && (ValueIn(head.First.Line) ?? RangeAboveLabels(head.First.Line)) is { } value)
            WarnOfValue(head.First, value, "the header");
    }

    /// <summary>Accounts for a line below the header that is no row.</summary>
    public void Skip(LineSort sort, long number, long count = 1)
    {
        ledger.Skip(sort, count);
        _lastGap = sort is LineSort.Blank or LineSort.Rule ? number : _lastGap;
    }

    /// <summary>
    /// Warns of a comment whose # may be part of a first cell that is not the range, such as a channel or a ticket.
    /// </summary>
    public void CheckComment(string line, string[] cells, long number)
    {
        if (_hasWarnedOfComment || cells.Length < 2 || Ranges is not { First: > 0 } ranges || cells.Length > head.Names.Count)
            return;
        _hasWarnedOfComment = ranges.Start < cells.Length && _looks.IsOf(cells[ranges.Start].Trim(), Kind);
        if (_hasWarnedOfComment)
        {
            job.Monitor?.Warn($"{job.PlaceOf(number)}: {Quote.Of(line)} was skipped as a comment, as were any later lines like it. "
                + "To keep one, put its first cell in quotes.");
        }
    }

    /// <summary>Whether a line that is no summary can be read at once, with no further look at it.</summary>
    /// <param name="startsWithDigit">Whether the cell where its range starts does.</param>
    /// <param name="isLikeText">Whether it is one stretch of text where the rows have several, or ends in a full stop.</param>
    /// <param name="number">Its row number.</param>
    public bool IsSurelyRow(bool startsWithDigit, bool isLikeText, long number) =>
        !ledger.IsHolding && (!head.IsHeader || (_lastGap != number - 1 && (startsWithDigit || !isLikeText)));

    /// <summary>Reads a row, unless it may be a footer; that waits until the next row or the end shows what it is.</summary>
    /// <param name="line">Its text, or nothing if its cells show that it is a row.</param>
    /// <param name="cells">What it would have as a row, if it can be cut.</param>
    /// <param name="isUnlikeRow">Whether it is one stretch of text where the rows have several.</param>
    /// <param name="number">Its row number.</param>
    /// <param name="read">Reads it as a row.</param>
    public void Take(string line, string[]? cells, bool isUnlikeRow, long number, Action read)
    {
        if (MayBeFooter(line, cells, isUnlikeRow, number))
        {
            ledger.Hold(read);
            return;
        }

        ledger.Release();
        read();
    }

    private (RangeColumns?, RangeKind?) FindRanges()
    {
        RangeColumns? columns = head.FindRanges(job.Reader.Choice);
        return (columns, head.Body.Select(row => _looks.KindOf(row.CellAt(columns?.Start ?? 0))).FirstOrDefault(kind => kind is not null));
    }

    private bool MayBeFooter(string line, string[]? cells, bool isUnlikeRow, long number)
    {
        if (!head.IsHeader || line.Length == 0 || (cells is not null && Ranges?.AreBlankIn(cells) == true))
            return false;

        // Below lines that are read whole, one that starts with a delimiter shows that they may be rows.
        if (head.Names.Count == 1 && line[0] is ',' or ';')
            return false;
        bool isSetApart = ledger.IsHolding || _lastGap == number - 1;
        bool followsRows = ledger.HasRowsBefore(number);
        bool endsLikeText = followsRows && !MayBeName(line) && (isUnlikeRow || isSetApart || line is [.., '.']);
        bool standsOut = endsLikeText || (isUnlikeRow && isSetApart);
        bool isSummary = Summaries.IsSummary(line) || (standsOut && isSetApart && Summaries.IsBareCount(line));
        if (isSummary || !standsOut)
            return isSummary && !_looks.HoldsRange(line, Kind);
        string[] words = Looks.WordsIn(line);
        bool hasDamagedValue = cells?.ElementAtOrDefault(Ranges?.Start ?? 0) is { } start && Looks.StartsWithDigit(start.Trim());
        bool fillsColumns = !isUnlikeRow && cells?.Length == head.Names.Count && words.Length == cells.Length;

        // One word is a damaged value, unless it is a shell's prompt or goes on from a footer.
        bool isText = line.Any(char.IsLetter)
            && (words.Length > 1 || line.TrimEnd() is [.., '#' or '>'] || (ledger.IsHolding && Kind is not LabelKind));
        return isText && !hasDamagedValue && !fillsColumns && ValueIn(line) is null;
    }

    /// <summary>Any word is a label, so among labels only a long sentence is surely no row.</summary>
    private bool MayBeName(string line) => Kind is LabelKind && Characters.Count(line.AsSpan(), ' ') < 4;

    /// <summary>Names below a line with a range, an address or a value set apart are rather the rows without any.</summary>
    private string? RangeAboveLabels(string line)
    {
        var aligned = new AlignedLine(line);
        bool isLikeRow = Kind is LabelKind && (_looks.HoldsRange(line) || Array.Exists(Looks.WordsIn(line), word => _looks.KindOf(word) is AddressKind)
            || (head.Names.Count == 1 && aligned.Cut(aligned.Phrases).Skip(1).Any(_looks.IsPlainValue))
            || (head.Names.Count == 1 && line.Split(',', ';', '|').Skip(1).Any(cell => _looks.KindOf(cell.Trim()) is IntegerKind)));
        return isLikeRow ? Array.FindLast(Looks.WordsIn(line), _looks.IsPlainValue) : null;
    }

    private string? ValueIn(string line) =>
        !line.Any(Characters.IsDigit) ? null : Array.Find(Looks.WordsIn(line), word => _looks.IsOf(word, Kind));

    /// <summary>
    /// A title may hold a year. But the less sure it is that the table has a header, the more a line above may be a
    /// row.
    /// </summary>
    private void CheckTitle(SampleRow row)
    {
        string cell = row.CellAt(Ranges?.Start ?? 0);
        if (_looks.IsOf(cell, Kind))
        {
            throw job.Invalid(
                $"{Quote.Of(cell)} stands where the ranges do, but above the table that starts in row {head.First.Number}.",
                "Move the row into the table, put # before it if it is a title, or pick the lines out with -Parser.",
                row.Number);
        }

        if (!head.IsHeader && row.Number == head.First.Number - 1 && Looks.WordsIn(row.Line) is { Length: > 2 } words
            && !Array.Exists(words, word => char.IsLower(word[0])) && ColumnFinder.Recognizes(words, ColumnChoice.None))
        {
            job.Monitor?.Warn($"{job.PlaceOf(row.Number)}: {Quote.Of(row.Line.Trim())} was taken for a title, since the rows below do not "
                + "have one cell for each of its words. If it is the header, line the rows up, or cut them with -Parser.");
        }

        bool isSure = NamesRanges && !Looks.StartsWithDigit(row.Line);
        bool mayBeRow = !head.IsHeader || (!isSure && _looks.HoldsRange(row.Line, Kind));
        if (mayBeRow && (ValueIn(row.Line) ?? Array.Find(row.Cells, IsCellOfRow)) is { } value)
            WarnOfValue(row, value, "a title");

        // Of any kind, since the kind of the rows below may be that of another column.
        bool IsCellOfRow(string text) => head.Implied is not null && row.Cells.Length > 1 && _looks.IsPlainValue(text)
            && (_looks.KindOf(text)!.IsTemporal ? row.Cells.Count(cell => _looks.IsOf(cell, _looks.KindOf(text))) > 1 : row.Cells.Length > 2);
    }

    private void WarnOfValue(SampleRow row, string value, string role) => job.Monitor?.Warn(
        $"{job.PlaceOf(row.Number)}: {Quote.Of(row.Line.Trim())} was taken for {role}, so {Quote.Of(value)} in it was not read. "
        + "If it is a row, use -NoHeader or -Parser. If not, put # before it.");
}
