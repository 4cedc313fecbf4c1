using System.Runtime.CompilerServices;
using Ranges.Files.Compatibility;
using Ranges.Files.Import.Blocks;
using Ranges.Reading.Sinks;
using Sylvan.Data.Csv;

namespace Ranges.Files.Import;

/// <summary>Reads a table with a delimiter. It is itself the one row that it hands on, over the CSV reader's buffer.</summary>
internal sealed class DelimitedSource : TableRow, IBlockSource
{
    private readonly TableHead _head;
    private readonly char _delimiter;
    private readonly UsualRows _usual;
    private readonly LineLedger _ledger;
    private readonly TableMargins _margins;
    private CsvDataReader _csv = null!;
    private bool _hasQuote;

    private DelimitedSource(TableHead head, char delimiter, ImportJob job)
        : base(new RowLayout(job, head.Names) { Implied = head.Implied, Delimiter = delimiter, Header = head.IsHeader ? head.First.Line : null })
    {
        (_head, _delimiter, Number) = (head, delimiter, head.First.Number - 1);
        _usual = new UsualRows(head, delimiter);
        _ledger = new LineLedger(job);
        _margins = new TableMargins(head, _ledger, job);
    }

    public override object Source => Keep().Source!;

    public PlainCells? PlainCells => ((RangeReader)Layout.Job.Reader).PlainCellsOf(this);

    public bool TakesPlainRows => !_ledger.IsHolding && ((RangeReader)Layout.Job.Reader).IsSteady;

    private ReadOnlySpan<char> Line
    {
        [MethodImpl(Runtime.Inline)]
        get => DelimitedText.WithoutLineEnd(FileRuntime.Record(_csv));
    }

    public static void Read(DecodingReader text, TableHead head, char delimiter, ImportJob job)
    {
        text.Skip(head.First.Offset);
        var source = new DelimitedSource(head, delimiter, job);
        ((job.Reader as RangeReader)?.Sink as CopySink)?.Copy.TakesLinesOf(source.Layout);
        source._margins.Open(TextLayout.Describe(delimiter), delimiter);
        if (BlockFeed.Suits(text, head.Comments, job) && delimiter != '#')
            new BlockFeed(text, source, source._usual, job).ReadAll();
        else
            source.ReadRows(new JoinedText([], text), LineBlock.Capacity);
        source._ledger.Close(source.Number);
    }

    public void ReadRows(JoinedText text, int bufferSize)
    {
        try
        {
            using CsvDataReader csv = DelimitedText.Open(text, _delimiter, CsvStyle.Standard, Math.Max(bufferSize, 1 << 8));
            _csv = csv;
            ReadRows();
        }
        catch (CsvFormatException error)
        {
            throw error is CsvRecordTooLargeException
                ? FileLimits.LineTooLong(Layout.Job.PlaceOf(Number + 1))
                : Layout.Job.Invalid(
                    "a quoted cell is not closed, or has text after its closing quote.",
                    "Close the quote, and double any quote inside the cell. The file may have been cut short.",
                    Number + 1,
                    error);
        }
    }

    public int Read(ReadOnlySpan<Run> runs, char[] text, ReadOnlySpan<int> starts)
    {
        Layout.Job.Pulse();
        int taken = _ledger.IsHolding
            ? 0
            : ((RangeReader)Layout.Job.Reader).Read(new PlainRows(runs, text, starts, Number + 1, Layout));
        Number += taken;
        return taken;
    }

    public override bool TryGetLine(out ReadOnlySpan<char> line)
    {
        line = Line;
        return true;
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

    private void ReadRows()
    {
        if (Number < _head.FirstData - 1 && _csv.Read())
            Number++;
        while (_csv.Read())
            TakeLine();
    }

    [MethodImpl(Runtime.Hot)]
    private void TakeLine()
    {
        Number++;
        ReadOnlySpan<char> line = Line;
        if (line.IsEmpty)
        {
            _margins.Skip(LineSort.Blank, Number);
            return;
        }

        char sign = _head.Comments.Sign;
        bool hasMarks = line.IndexOfAny('"', '#', sign) >= 0;
        _hasQuote = hasMarks && line.IndexOf('"') >= 0;

        // While lines are held, the next row must release them.
        bool isUsual = _csv.RowFieldCount == _usual.Width && !_ledger.IsHolding
            && _usual.IsUsual(line, FileRuntime.Field(_csv, 0), hasMarks && line.IndexOfAny('#', sign) >= 0)
            && !(_hasQuote && DelimitedText.HasSpaceBeforeQuote(line, _delimiter));
        if (isUsual)
            Layout.Job.Read(this);
        else
            TakeUnusualRow(line.ToString());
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
        {
            throw Layout.Job.Invalid(
                "a quote in this comment runs on into the rows below.", "Close the quote or remove it.", Number);
        }

        if (fields.Length == Names.Count)
            _margins.CheckComment(line, fields, Number);
        _margins.Skip(LineSort.Comment, Number);
    }

    private void TakeCells(string line, string[] fields)
    {
        string[]? bare = DelimitedText.WithoutComment(
            line, _delimiter, Names.Count, _head.Comments, (column, _) => _margins.Ranges?.Contains(column) == true);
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
