using System.Runtime.CompilerServices;

namespace Ranges.Files.Import;

/// <summary>Reads the formats that have one row on each line: list text, aligned columns, and lines for a user's parser.</summary>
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

    /// <summary>The parser gives a row with named ends, list text, or the two ends; or nothing, to skip the line.</summary>
    public static void ReadParsed(DecodingReader text, ImportJob job)
    {
        var layouts = new LayoutCache(job);
        ObjectModel model = ObjectModel.Current;
        foreach (var (line, number) in ContentLines(text))
        {
            List<object?> results;
            try
            {
                results = [.. job.Options.Parser!(line)];
            }
            catch (RangeException error)
            {
                throw new RangeException(error.Id, $"{job.PlaceOf(number)}: {error.Message}", inner: error.InnerException);
            }

            if (results is [var only] && ObjectModel.ItemsOf(model.Unwrap(only)) is { } items)
                results = [.. items.Cast<object?>()];
            if (results.Count > 1
                && results.TrueForAll(result => ObjectRow.IsPlainValue(model.Unwrap(result))
                    && model.Unwrap(result) is not (IRanged or RangeSet)))
            {
                if (results.Count > 2)
                {
                    throw job.Invalid(
                        $"-Parser gave {results.Count} values for {Quote.Of(line)}.",
                        "It must give a start and an end, one list text, or objects with named columns.",
                        number);
                }
                job.Read(new CellRow(layouts.For(["Start", "End"]), [.. results.Select(model.Unwrap)], line, number));
                continue;
            }

            foreach (object result in results.OfType<object>())
            {
                IReadOnlyList<string> names = ObjectRow.IsPlainValue(model.Unwrap(result)) ? [] : model.NamesOf(result);
                object?[] cells = names.Count == 0
                    ? [model.Unwrap(result)]
                    : [.. names.Select(name => model.TryGetProperty(result, name, out object? cell) ? model.Unwrap(cell) : null)];
                job.Read(new CellRow(layouts.For(names.Count == 0 ? ["Range"] : names), cells, line, number));
            }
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
