using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Ranges.Files.Compatibility;
using Sylvan.Data.Csv;

namespace Ranges.Files.Import;

/// <summary>Reads a table with a delimiter. It is itself the one row that it hands on, over the CSV reader's buffer.</summary>
internal sealed class DelimitedSource : TableRow
{
    private readonly CsvDataReader _csv;
    private readonly TableHead _head;
    private readonly char _delimiter;
    private bool _hasWarned;
    private bool _hasQuote;

    private DelimitedSource(CsvDataReader csv, TableHead head, char delimiter, ImportJob job)
        : base(new RowLayout(job, head.Names) { Implied = head.Implied, Delimiter = delimiter }) =>
            (_csv, _head, _delimiter, Number) = (csv, head, delimiter, head.First.Number - 1);

    public override object Source => Keep().Source!;

    private ReadOnlySpan<char> Line
    {
        [MethodImpl(Runtime.Inline)]
        get => WithoutLineEnd(FileRuntime.Record(_csv));
    }

    public static void Read(DecodingReader text, TableHead head, char delimiter, ImportJob job)
    {
        text.Skip(head.First.Offset);
        DelimitedSource? source = null;
        try
        {
            using CsvDataReader csv = Open(text, delimiter, CsvStyle.Standard, 1 << 16);
            source = new DelimitedSource(csv, head, delimiter, job);
            source.ReadRows();
        }
        catch (CsvFormatException error)
        {
            long row = source?.Number + 1 ?? head.First.Number;
            throw error is CsvRecordTooLargeException
                ? FileLimits.LineTooLong(job.PlaceOf(row))
                : job.Invalid(
                    "a quoted cell is not closed, or has text after its closing quote.",
                    "Close the quote, and double any quote inside the cell. The file may have been cut short.",
                    row,
                    error);
        }
    }

    public static List<SampleRow> Sample(string text, int offset, char delimiter)
    {
        var rows = new List<SampleRow>();
        using CsvDataReader csv = Open(new StringReader(text.Substring(offset)), delimiter, CsvStyle.Lax, 1 << 13);
        for (int number = offset > 0 ? 2 : 1, content = 0; content < SampleRow.MostRows && csv.Read(); number++)
        {
            ReadOnlySpan<char> record = FileRuntime.Record(csv);
            string line = WithoutLineEnd(record).ToString();
            rows.Add(new SampleRow(
                SampleRow.Tidy(HasSpaceBeforeQuote(line.AsSpan(), delimiter) ? SplitSpaced(line, delimiter) : Fields(csv)),
                line,
                number,
                offset));
            offset += record.Length;
            content += rows[rows.Count - 1].IsNoise ? 0 : 1;
        }

        return rows;
    }

    public override Row Keep() => RowOf(Fields(_csv), Line.ToString());

    [MethodImpl(Runtime.Hot)]
    public override ReadOnlySpan<char> Pack(TextBuffer into) =>
        _hasQuote ? RowOf(Fields(_csv), Line.ToString()).Pack(into) : RowLayout.PackLine(Number, Line, into);

    [MethodImpl(Runtime.Hot)]
    protected override bool TryGetStored(Column column, out Cell cell)
    {
        bool found = column.Index < _csv.RowFieldCount;
        cell = found ? new Cell(SpreadsheetText.Unprotect(Characters.Trim(FileRuntime.Field(_csv, column.Index)))) : default;
        return found;
    }

    private static CsvDataReader Open(TextReader text, char delimiter, CsvStyle style, int bufferSize) => CsvDataReader.Create(text, new CsvDataReaderOptions
    {
        HasHeaders = false,
        Delimiter = delimiter,
        CsvStyle = style,
        BufferSize = bufferSize,
        MaxBufferSize = FileLimits.LineLength,

        // The library would take the label #998 for a comment, so it gets a character that is in no text.
        Comment = '\uFFFF',
    });

    [MethodImpl(Runtime.Inline)]
    private static ReadOnlySpan<char> WithoutLineEnd(ReadOnlySpan<char> record)
    {
        int length = record.Length;
        while (length > 0 && record[length - 1] is '\n' or '\r')
            length--;
        return record.Slice(0, length);
    }

    private static string[] Fields(CsvDataReader csv)
    {
        string[] fields = new string[csv.RowFieldCount];
        for (int i = 0; i < fields.Length; i++)
            fields[i] = FileRuntime.Field(csv, i).ToString();
        return fields;
    }

    private static bool HasSpaceBeforeQuote(ReadOnlySpan<char> line, char delimiter) =>
        line.IndexOf('"') >= 0
            && (line.IndexOf([delimiter, ' ', '"']) >= 0 || line.IndexOf([delimiter, ' ', ' ', '"']) >= 0
                || line.TrimStart(' ').IndexOf('"') == 0 && line[0] == ' ');

    /// <summary>CSV has no space before a quoted cell, but people type one, and Import-Csv takes it.</summary>
    private static string[] SplitSpaced(string line, char delimiter)
    {
        string mark = Regex.Escape(delimiter.ToString());
        string tight = Regex.Replace(line, $"(?<=^|{mark}) *(\"(?:[^\"]|\"\")*\")", "$1");
        using CsvDataReader csv = Open(new StringReader(tight), delimiter, CsvStyle.Lax, 1 << 10);
        return csv.Read() ? Fields(csv) : [];
    }

    private CellRow RowOf(string[] fields, string line) =>
        new(Layout, [.. fields.Take(Names.Count).Select(field => SpreadsheetText.Unprotect(field.AsSpan().Trim()).ToString())], line, Number);

    [MethodImpl(Runtime.Hot)]
    private void ReadRows()
    {
        ImportJob job = Layout.Job;
        int width = Names.Count;
        string header = _head.IsHeader ? _head.First.Cells[0] : "";
        char headerStart = header.Length > 0 ? (char)(header[0] | 0x20) : _head.IsHeader ? (char)(_delimiter | 0x20) : '\0';
        if (_head.IsHeader && _csv.Read())
            Number++;
        while (_csv.Read())
        {
            Number++;
            ReadOnlySpan<char> line = Line;
            if (line.IsEmpty)
                continue;
            char first = line[0] == '"' && line.Length > 1 ? line[1] : line[0];
            bool mayBeHeader = (first | 0x20) == headerStart && Characters.Is(FileRuntime.Field(_csv, 0).Trim(), header);
            if (Lines.MayBeTotal(first))
                job.WarnIfTotal(FileRuntime.Field(_csv, 0), Number);
            _hasQuote = line.IndexOf('"') >= 0;
            if (_csv.RowFieldCount == width && !mayBeHeader && !Lines.MayBeNoise(first) && !(_hasQuote && HasSpaceBeforeQuote(line, _delimiter)))
                job.Read(this);
            else
                ReadUnusualRow(line.ToString());
        }
    }

    /// <summary>The # may be part of a first cell that is not the range, such as a channel or a ticket.</summary>
    private bool LooksLikeRow(string comment, string[] fields)
    {
        IRowReader reader = Layout.Job.Reader;
        return fields.Length == Names.Count && fields.Length > 1 && (char.IsLetter(comment[1])
            || (ColumnFinder.RangeColumnIn(Names, reader.Choice) is > 0 and int column && reader.KindOf(fields[column]) is not null));
    }

    private void ReadUnusualRow(string line)
    {
        ImportJob job = Layout.Job;
        FileLimits.CheckColumns(_csv.RowFieldCount, Place);

        // A byte-order mark is left where files were joined.
        bool hasMark = line[0] == '\uFEFF';
        line = hasMark ? line.Substring(1) : line;
        string[] fields = hasMark || HasSpaceBeforeQuote(line.AsSpan(), _delimiter) ? SplitSpaced(line, _delimiter) : Fields(_csv);
        if (Lines.IsComment(line.AsSpan()))
        {
            if (line.Contains('\n'))
                throw job.Invalid("a quote in this comment runs on into the rows below.", "Close the quote or remove it.", Number);
            if (!_hasWarned && (_hasWarned = LooksLikeRow(line, fields)))
            {
                job.Monitor?.Warn($"{Place}: {Quote.Of(line)} was skipped as a comment, as were any later lines like it. "
                    + "To keep one, put its first cell in quotes.");
            }

            return;
        }

        string[] cells = SampleRow.Tidy(fields);
        if (cells.Length == 0 || Lines.IsNoise(line.AsSpan()) || _head.IsRepeatedBy(fields))
            return;
        if (cells.Length > Names.Count && (_head.IsHeader || _head.Implied is not null))
        {
            throw job.Invalid(
                $"{Quote.Of(line)} has {cells.Length} cells, but {(_head.IsHeader ? "the header names" : "the first rows have")} {Names.Count}.",
                $"Put quotes round any cell with {Quote.Of(_delimiter)} in it, or name every column in a header.",
                Number);
        }

        job.Read(RowOf(fields, line));
    }
}
