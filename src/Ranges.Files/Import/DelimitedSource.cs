using System.Runtime.CompilerServices;
using Ranges.Files.Compatibility;
using Sylvan.Data.Csv;

namespace Ranges.Files.Import;

/// <summary>Reads a table with a delimiter. It is itself the one row that it hands on, over the CSV reader's buffer.</summary>
internal sealed class DelimitedSource : TableRow
{
    private readonly CsvDataReader _csv;
    private readonly TableHead _head;
    private readonly char _delimiter;
    private readonly LineLedger _ledger;
    private readonly TableMargins _margins;
    private bool _hasQuote;

    private DelimitedSource(CsvDataReader csv, TableHead head, char delimiter, ImportJob job)
        : base(new RowLayout(job, head.Names) { Implied = head.Implied, Delimiter = delimiter })
    {
        (_csv, _head, _delimiter, Number) = (csv, head, delimiter, head.First.Number - 1);
        _ledger = new LineLedger(job);
        _margins = new TableMargins(head, _ledger, job);
    }

    public override object Source => Keep().Source!;

    private ReadOnlySpan<char> Line
    {
        [MethodImpl(Runtime.Inline)]
        get => DelimitedText.WithoutLineEnd(FileRuntime.Record(_csv));
    }

    public static void Read(DecodingReader text, TableHead head, char delimiter, ImportJob job)
    {
        text.Skip(head.First.Offset);
        DelimitedSource? source = null;
        try
        {
            using CsvDataReader csv = DelimitedText.Open(text, delimiter, CsvStyle.Standard, 1 << 16);
            source = new DelimitedSource(csv, head, delimiter, job);
            source._margins.Open(TextLayout.Describe(delimiter));
            source.ReadRows();
            source._ledger.Close(source.Number);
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

    public override Row Keep() => RowOf(DelimitedText.Fields(_csv), Line.ToString());

    [MethodImpl(Runtime.Hot)]
    public override ReadOnlySpan<char> Pack(TextBuffer into) =>
        _hasQuote ? RowOf(DelimitedText.Fields(_csv), Line.ToString()).Pack(into) : RowLayout.PackLine(Number, Line, into);

    [MethodImpl(Runtime.Hot)]
    protected override bool TryGetStored(Column column, out Cell cell)
    {
        bool found = column.Index < _csv.RowFieldCount;
        cell = found ? new Cell(SpreadsheetText.Unprotect(Characters.Trim(FileRuntime.Field(_csv, column.Index)))) : default;
        return found;
    }

    private CellRow RowOf(string[] fields, string line, bool hasComment = false) =>
        new(Layout, [.. fields.Take(Names.Count).Select(field => SpreadsheetText.Unprotect(field.AsSpan().Trim()).ToString())], line, Number)
        {
            HasComment = hasComment,
        };

    [MethodImpl(Runtime.Hot)]
    private void ReadRows()
    {
        ImportJob job = Layout.Job;
        int width = Names.Count;
        char sign = _head.Comments.Sign;
        string header = _head.IsHeader ? _head.First.Cells[0] : "";
        char headerStart = header.Length > 0 ? (char)(header[0] | 0x20) : _head.IsHeader ? (char)(_delimiter | 0x20) : '\0';
        if (_head.IsHeader && _csv.Read())
            Number++;

        // While lines are held, no row has the usual width, so that the next one releases them.
        int usualWidth = width;
        while (_csv.Read())
        {
            Number++;
            ReadOnlySpan<char> line = Line;
            if (line.IsEmpty)
            {
                _margins.Skip(LineSort.Blank, Number);
                continue;
            }

            char first = line[0] == '"' && line.Length > 1 ? line[1] : line[0];
            bool mayBeHeader = (first | 0x20) == headerStart && Characters.Is(FileRuntime.Field(_csv, 0).Trim(), header);
            bool mayBeFooter = (line[line.Length - 1] == _delimiter || width == 1) && IsOneText(line);
            _hasQuote = false;
            bool needsCutting = line.IndexOfAny('"', '#', sign) >= 0 && NeedsCutting(line);
            if (_csv.RowFieldCount != usualWidth || mayBeHeader || mayBeFooter || needsCutting || Lines.MayBeNoise(first))
            {
                TakeUnusualRow(line.ToString());
                usualWidth = _ledger.IsHolding ? -1 : width;
                continue;
            }

            if (Lines.MayBeTotal(first))
                job.WarnIfTotal(FileRuntime.Field(_csv, 0), Number);
            job.Read(this);
        }
    }

    /// <summary>Whether only the first cell is filled, and with several words.</summary>
    private bool IsOneText(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> text = line.TrimEnd(_delimiter);
        return line.Length - text.Length >= Names.Count - 1 && text is [.., not (>= '0' and <= '9')] or [> '9', ..] && text.IndexOf(' ') >= 0;
    }

    /// <summary>Whether the CSV reader's cells may not be the row's, for a comment or a space before a quote. Notes any quote.</summary>
    private bool NeedsCutting(ReadOnlySpan<char> line)
    {
        _hasQuote = line.IndexOf('"') >= 0;
        return (_hasQuote && DelimitedText.HasSpaceBeforeQuote(line, _delimiter))
            || (line.IndexOfAny('#', _head.Comments.Sign) >= 0 && _head.Comments.StartIn(line) < line.Length);
    }

    private void TakeUnusualRow(string line)
    {
        FileLimits.CheckColumns(_csv.RowFieldCount, Place);

        // A byte-order mark is left where files were joined.
        bool hasMark = line[0] == '\uFEFF';
        line = hasMark ? line.Substring(1) : line;
        string[] fields = hasMark || DelimitedText.HasSpaceBeforeQuote(line.AsSpan(), _delimiter)
            ? DelimitedText.Split(line, _delimiter)
            : DelimitedText.Fields(_csv);
        if (_head.Comments.Fill(line.AsSpan()))
            SkipComment(line, fields);
        else if (Lines.SortOf(line.AsSpan()) is { } sort)
            _margins.Skip(sort, Number);
        else if (_head.IsRepeatedBy(fields))
            _margins.Skip(LineSort.Header, Number);
        else
            TakeCells(line, fields);
    }

    private void SkipComment(string line, string[] fields)
    {
        if (line.Contains('\n'))
            throw Layout.Job.Invalid("a quote in this comment runs on into the rows below.", "Close the quote or remove it.", Number);
        if (fields.Length == Names.Count)
            _margins.CheckComment(line, fields, Number);
        _margins.Skip(LineSort.Comment, Number);
    }

    private void TakeCells(string line, string[] fields)
    {
        string[]? bare = DelimitedText.WithoutComment(line, _delimiter, Names.Count, _head.Comments, (column, _) => _margins.Ranges?.Contains(column) == true);
        fields = bare ?? fields;
        string[] cells = SampleRow.Tidy(fields);
        if (cells.Length == 0)
        {
            _margins.Skip(LineSort.Blank, Number);
            return;
        }

        CellRow row = RowOf(fields, line, hasComment: bare is not null);
        void Read()
        {
            if (cells.Length > Names.Count && (_head.IsHeader || _head.Implied is not null))
                throw TooWide(line, cells.Length, row.Number);
            Layout.Job.WarnIfTotal(cells[0].AsSpan(), row.Number);
            Layout.Job.Read(row);
        }

        bool isFull = cells.Length > 1 && fields.Length == Names.Count;
        _margins.Take(isFull ? "" : string.Join(", ", cells), fields, isUnlikeRow: cells.Length == 1, Number, Read);
    }

    private RangeException TooWide(string line, int cells, long number) => Layout.Job.Invalid(
        $"{Quote.Of(line)} has {cells} cells, but {(_head.IsHeader ? "the header names" : "the first rows have")} {Names.Count}.",
        $"Put quotes round any cell with {Quote.Of(_delimiter)} in it, or name every column in a header. For another delimiter, use -Delimiter.",
        number);
}
