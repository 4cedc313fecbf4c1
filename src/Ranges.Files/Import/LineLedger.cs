namespace Ranges.Files.Import;

/// <summary>Accounts for the lines of a file that are no rows, so that rows cost nothing to count.</summary>
internal sealed class LineLedger(ImportJob job)
{
    private const int LongestFooter = 100;

    private readonly long[] _skipped = new long[(int)LineSort.Footer + 1];
    private readonly List<Action> _held = [];
    private long _total;

    /// <summary>Whether lines wait to be known as rows or as a footer.</summary>
    public bool IsHolding => _held.Count > 0;

    /// <summary>Whether a line that the table has not yet reached was a row.</summary>
    public bool HasRowsBefore(long number) => number - 1 > _total + _held.Count;

    public void Skip(LineSort sort, long count = 1)
    {
        _skipped[(int)sort] += count;
        _total += count;

        // What stands between a table and its header's return is the foot of one page and the top of the next.
        if (sort == LineSort.Header)
            DropHeld();
    }

    /// <summary>Keeps back a line that is a footer unless a row follows it.</summary>
    public void Hold(Action readAsRow)
    {
        _held.Add(readAsRow);
        if (_held.Count > LongestFooter)
            Release();
    }

    /// <summary>Reads the lines that were kept back, since a row has followed them.</summary>
    public void Release()
    {
        _held.ForEach(read => read());
        _held.Clear();
    }

    public void Close(long lines)
    {
        DropHeld();
        if (job.Monitor is { IsVerbose: true })
            job.Tell(Describe(lines - _total));
    }

    private static string Count(long count, string noun) => $"{Quote.Count(count)} {noun}{(count == 1 ? "" : "s")}";

    private string Describe(long rows)
    {
        string[] nouns = ["title line", "header", "rule", "comment", "blank line", "footer line"];
        string skipped = string.Join(
            ", ",
            nouns.Select((noun, sort) => _skipped[sort] > 0 ? Count(_skipped[sort], noun) : null).OfType<string>());
        return $"read {Count(rows, "row")}, and skipped {(_total == 0 ? "no line" : skipped)}.";
    }

    private void DropHeld()
    {
        Skip(LineSort.Footer, _held.Count);
        _held.Clear();
    }
}
