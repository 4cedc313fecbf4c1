using System.Runtime.CompilerServices;

namespace Ranges.Files.Import;

/// <summary>Reads the formats that have one row on each line: list text and aligned columns.</summary>
internal static class LineSource
{
    [MethodImpl(Runtime.Hot)]
    public static void ReadLists(DecodingReader text, ImportJob job)
    {
        string? kind = text.Sample.StartsWith(Lines.KindMark, StringComparison.Ordinal)
            ? text.Sample.Split('\n')[0].Substring(Lines.KindMark.Length).Trim()
            : null;
        var row = new ListRow(job, kind);
        while (text.TryReadLine(row.Line, ++row.Number))
        {
            // Below a line that names the kind, #a01 is a member that was exported, and a comment has a space after its #.
            if (row.Line.Length > 0
                && (!Lines.MayBeNoise(row.Line.Array[0]) || !Lines.IsNoise(row.Line.Span)
                    || (kind is not null && row.Line.Span is ['#', > ' ' and not '#', ..])))
            {
                job.Read(row);
            }
        }
    }

    public static void ReadTable(DecodingReader text, TableHead head, AlignedSplitter splitter, ImportJob job)
    {
        var layout = new RowLayout(job, head.Names) { Implied = head.Implied, Resplit = line => [.. splitter.Split(line)!] };
        string? header = head.IsHeader ? head.First.Line.Trim() : null;
        foreach (var (line, number) in ContentLines(text))
        {
            if (number < head.First.Number || line.Trim().TrimStart('\uFEFF') == header)
                continue;
            string[] cells = splitter.Split(line)
                ?? throw job.Invalid(
                    $"{Quote.Of(line)} does not have one cell for each column, and does not line up with the header.",
                    "Line the row up, or put two spaces between its cells and fill in each.",
                    number);
            job.WarnIfTotal(cells[0].AsSpan(), number);
            if (!head.IsRepeatedBy(cells))
                job.Read(new CellRow(layout, [.. cells], line, number));
        }
    }

    private static IEnumerable<(string Line, long Number)> ContentLines(DecodingReader text)
    {
        var line = new TextBuffer();
        for (long number = 1; text.TryReadLine(line, number); number++)
        {
            if (!Lines.IsNoise(line.Span))
                yield return (line.ToString(), number);
        }
    }

    /// <summary>A line of list text, reused for each. Exported text also gives each line the kind that its first line names.</summary>
    private sealed class ListRow(ImportJob job, string? kind) : TableRow(LayoutFor(job, kind))
    {
        public TextBuffer Line { get; } = new(256);

        public override object Source => Keep().Source!;

        public override Row Keep() => new CellRow(Layout, Layout.Resplit!(Line.ToString()), Line.ToString(), Number);

        public override ReadOnlySpan<char> Pack(TextBuffer into) => RowLayout.PackLine(Number, Line.Span, into);

        [MethodImpl(Runtime.Hot)]
        protected override bool TryGetStored(Column column, out Cell cell)
        {
            cell = new Cell(column.Index == 0 ? Lines.WithoutComment(Line.Span) : kind.AsSpan());
            return true;
        }

        private static RowLayout LayoutFor(ImportJob job, string? kind)
        {
            string[] names = kind is null ? ["Range"] : ["Range", "Kind"];
            return new RowLayout(job, names)
            {
                Implied = new ColumnChoice { Text = Column.At(names, 0), Kind = kind is null ? null : Column.At(names, 1) },
                Resplit = line => [Lines.WithoutComment(line.AsSpan()).Trim().ToString(), kind],
            };
        }
    }
}
