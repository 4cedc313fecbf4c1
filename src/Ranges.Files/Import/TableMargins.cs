using System.Text.RegularExpressions;

namespace Ranges.Files.Import;

/// <summary>
/// Judges the lines round a table and between its rows, in any format. None that holds a value where the ranges stand
/// is skipped without an error or a warning.
/// </summary>
internal sealed class TableMargins(TableHead head, LineLedger ledger, ImportJob job)
{
    private const string Things = @"(rows?|records?|entry|entries|items?|results?|lines?|objects?|matches)(\(s\))?";

    /// <summary>The footers of tools that have a number in them which is no value: counts, pages and dates.</summary>
    private const string Summary = $@"(?ix) ^\W* (
        \d[\d,]* \ (\w+\ )? {Things} \ (selected|found|displayed|returned|affected|listed|shown|in\ set|in\ total) \b
        | (total|count|number\ of|{Things}) \b [^\d]* [:=] | total \b [^\d]* \d+ \ \p{{L}} | page\ \d+\ of\ \d | (copyright|©|as\ of) \W+ (c\)\ )? \d
        | (\w+\ )? (generated|exported|printed|created|updated) (: | \ (on|at|by|from)\b | \ \d+[-/.]\d) )";

    private const string BareCount = $@"(?i)^\W*\d[\d,]* {Things}\W*$";

    /// <summary>A line with none of these is spared the patterns.</summary>
    private static readonly string[] s_summaryHints = [":", "=", "ed", " of ", " in ", "otal", "found", "shown", "right", "©"];

    private readonly Looks _looks = new(job.Reader);
    private (RangeColumns? Columns, RangeKind? Kind)? _ranges;
    private long _lastGap;
    private bool _hasWarnedOfComment;

    public RangeColumns? Ranges => Found.Columns;

    private RangeKind? Kind => Found.Kind;

    /// <summary>Worked out only for files that have more than a header and rows.</summary>
    private (RangeColumns? Columns, RangeKind? Kind) Found => _ranges ??= FindRanges();

    /// <summary>Whether a line reads like the count, page or date that a tool prints below a table.</summary>
    public static bool IsSummary(string line) =>
        Array.Exists(s_summaryHints, line.Contains) && Regex.IsMatch(line.Substring(0, Math.Min(line.Length, 200)), Summary);

    /// <summary>Accounts for the lines down to the first row of data, and says what the table is.</summary>
    /// <param name="layout">Such as "aligned columns".</param>
    public void Open(string layout)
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
        if (head.Implied?.Text is { } chosen && ImpliedColumns.RivalOf(chosen.Index, head.Body, _looks) is { } rival)
        {
            job.Monitor?.Warn($"{job.Name} has no header, and the numbers in column {chosen.Index + 1} were read, "
                + $"though the names in column {rival + 1} could as well be the ranges. Say which with -Property and its number.");
        }

        if (!head.IsHeader)
            return;
        ledger.Skip(LineSort.Header);
        if (!ColumnFinder.Recognizes(head.First.Cells, job.Reader.Choice) && ValueIn(head.First.Line) is { } value)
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
        bool isSetApart = ledger.IsHolding || _lastGap == number - 1;
        bool followsRows = ledger.HasRowsBefore(number);
        bool endsLikeText = followsRows && !MayBeName(line) && (isUnlikeRow || isSetApart || line is [.., '.']);
        bool standsOut = endsLikeText || (isUnlikeRow && isSetApart);
        if (!standsOut && !Array.Exists(s_summaryHints, line.Contains))
            return false;
        bool isSummary = IsSummary(line) || (standsOut && isSetApart && Regex.IsMatch(line, BareCount));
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

        bool isSure = ColumnFinder.Recognizes(head.First.Cells, job.Reader.Choice) && !Looks.StartsWithDigit(row.Line);
        bool mayBeRow = !head.IsHeader || (!isSure && _looks.HoldsRange(row.Line, Kind));
        if (mayBeRow && ValueIn(row.Line) is { } value)
            WarnOfValue(row, value, "a title");
    }

    private void WarnOfValue(SampleRow row, string value, string role) => job.Monitor?.Warn(
        $"{job.PlaceOf(row.Number)}: {Quote.Of(row.Line.Trim())} was taken for {role}, so {Quote.Of(value)} in it was not read. "
        + "If it is a row, use -NoHeader or -Parser. If not, put # before it.");
}
