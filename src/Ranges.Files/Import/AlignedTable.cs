namespace Ranges.Files.Import;

/// <summary>Settles how a table whose columns are parted by spaces is cut, once it is known where the table starts.</summary>
internal static class AlignedTable
{
    /// <param name="head">Found among rows that were cut into words.</param>
    /// <param name="finder">Names the columns of a table with no header.</param>
    /// <param name="comments">How the file marks them.</param>
    /// <param name="job">The reading that it is for.</param>
    public static TextLayout Settle(TableHead head, HeadFinder finder, Comments comments, ImportJob job)
    {
        var looks = new Looks(job.Reader);
        List<AlignedLine> lines =
            [.. head.Body.Select(row => AlignedSample.LineOf(row.Line)).Where(line => line.Words.Count > 0)];
        if (!head.IsHeader && lines.Count == 0)
            return new TextLayout(null);
        int numbered = Math.Min(finder.Numbered.DefaultIfEmpty().Max() + 1, FileLimits.Columns);
        AlignedShape shape = head.IsHeader
            ? AlignedShape.Under(head, lines, isByNumber: finder.Numbered.Count > 0, looks)
            : AlignedShape.Of(lines, numbered, looks);
        if (!head.IsHeader)
        {
            var blind = new AlignedSplitter(shape, null, lines, looks);
            List<SampleRow> rows = Recut(head, line => shape.StartsWithName ? AfterName(line, looks) : blind.Split(line)?.Cells);
            head = finder.WithoutHeader(rows, head.First.Number, TextSample.Spaces, shape.Width);
        }

        var splitter = new AlignedSplitter(shape, head.FindRanges(job.Reader.Choice), lines, looks);
        List<SampleRow> sample = Recut(head, line => splitter.Split(line)?.Cells);
        TableHead settled = head.With([.. sample.Select(row => IsTitle(row) ? AsTitle(row) : row)], comments);

        // Columns were guessed from a first cut, and the guess must hold for the last.
        if (head.Implied is { } implied && head.FindRanges(implied) is { } ranges && KindIn(head, ranges) != KindIn(settled, ranges))
            settled = settled.WithoutImplied();
        return new TextLayout(settled, TextSample.Spaces, splitter);

        RangeKind? KindIn(TableHead table, RangeColumns columns) =>
            table.Body.Select(row => looks.KindOf(row.CellAt(columns.Start))).FirstOrDefault(kind => kind is not null);

        bool IsTitle(SampleRow row) => !row.IsNoise && row.Number < head.First.Number;

        // A sentence has no columns, unless the rows are sentences too.
        SampleRow AsTitle(SampleRow row)
        {
            var line = new AlignedLine(row.Line);
            bool isSentence = line.Phrases.Count == 1 && line.Text.Any(char.IsLetter)
                && (shape.IsPadded || line.Words.Count != shape.Width);
            return row with { Cells = isSentence && line.Words.Count > 1 ? [line.Text.Trim()] : splitter.Split(line)?.Cells ?? row.Cells };
        }
    }

    private static List<SampleRow> Recut(TableHead head, Func<AlignedLine, string[]?> cut) =>
    [
        .. head.Sample.Select(row => row.IsNoise || row.Number < head.FirstData
            ? row
            : row with { Cells = SampleRow.Tidy(cut(AlignedSample.LineOf(row.Line)) ?? row.Cells) }),
    ];

    private static string[] AfterName(AlignedLine line, Looks looks)
    {
        string[] words = line.Cut(line.Words);
        int length = AlignedShape.NameLength(line, looks);
        return length < 0 ? [line.Text.Trim()] : [string.Join(" ", words.Take(length)), .. words.Skip(length)];
    }
}
