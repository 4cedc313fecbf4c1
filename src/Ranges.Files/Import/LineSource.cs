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
        Comments comments = kind is null ? Comments.In(text.Sample, isStrict: false, job) : Comments.Plain;
        var row = new ListRow(job, kind, comments);
        var ledger = new LineLedger(job);
        job.Tell("read as list text.");
        while (text.TryReadLine(row.Line, ++row.Number))
        {
            bool mayBeNoise = row.Line.Length == 0 || Lines.MayBeNoise(row.Line.Array[0]) || row.Line.Array[0] == comments.Sign;
            if (mayBeNoise && SortOf(row.Line.Span, comments, isExport: kind is not null) is { } sort)
                ledger.Skip(sort);
            else
                job.Read(row);
        }

        ledger.Close(row.Number - 1);
    }

    public static void ReadTable(DecodingReader text, TableHead head, AlignedSplitter splitter, ImportJob job) =>
        new AlignedSource(head, splitter, job).Read(text);

    /// <summary>
    /// Below a line that names the kind, #a01 is a member that was exported, and a comment has a space after its #.
    /// </summary>
    private static LineSort? SortOf(ReadOnlySpan<char> line, Comments comments, bool isExport) =>
        isExport && line is ['#', > ' ' and not '#', ..] ? null : comments.Fill(line) ? LineSort.Comment : Lines.SortOf(line);

    /// <summary>
    /// A line of list text, reused for each. Exported text also gives each line the kind that its first line names.
    /// </summary>
    private sealed class ListRow(ImportJob job, string? kind, Comments comments) : TableRow(LayoutFor(job, kind, comments))
    {
        public TextBuffer Line { get; } = new(256);

        public override object Source => Keep().Source!;

        public override Row Keep() => new CellRow(Layout, Layout.Resplit!(Line.ToString()), Line.ToString(), Number);

        public override bool TryGetLine(out ReadOnlySpan<char> line)
        {
            line = Line.Span;
            return true;
        }

        public override ReadOnlySpan<char> Pack(TextBuffer into) => RowLayout.PackLine(Number, Line.Span, into);

        [MethodImpl(Runtime.Hot)]
        protected override bool TryGetStored(Column column, out Cell cell)
        {
            cell = new Cell(column.Index == 0 ? comments.Strip(Line.Span) : kind.AsSpan());
            return true;
        }

        private static RowLayout LayoutFor(ImportJob job, string? kind, Comments comments)
        {
            string[] names = kind is null ? ["Range"] : ["Range", "Kind"];
            return new RowLayout(job, names)
            {
                Implied = new ColumnChoice { Text = Column.At(names, 0), Kind = kind is null ? null : Column.At(names, 1) },
                Resplit = line => [comments.Strip(line.AsSpan()).Trim().ToString(), kind],
            };
        }
    }
}
