using System.Runtime.CompilerServices;
using Ranges.Files.Import.Blocks;

namespace Ranges.Files.Import;

/// <summary>
/// Reads list text, and is itself the one row that it hands on. Exported text also gives each line the kind that its first
/// line names.
/// </summary>
internal sealed class ListSource : TableRow, IBlockSource
{
    private readonly TextBuffer _line = new(256);
    private readonly string? _kind;
    private readonly Comments _comments;
    private readonly LineLedger _ledger;

    private ListSource(ImportJob job, string? kind, Comments comments)
        : base(LayoutFor(job, kind, comments)) => (_kind, _comments, _ledger) = (kind, comments, new LineLedger(job));

    public override object Source => Keep().Source!;

    public PlainCells? PlainCells => Reader.PlainCellsOf(this) is { First: 0, Last: < 0 } cells && (cells.KindCell < 0 || _kind == cells.Kind.Name)
        ? cells with { KindCell = -1, AllowsQuotes = false }
        : null;

    public bool TakesPlainRows => Reader.IsSteady;

    private RangeReader Reader => (RangeReader)Layout.Job.Reader;

    public static void Read(DecodingReader text, ImportJob job)
    {
        string? kind = text.Sample.StartsWith(Lines.KindMark, StringComparison.Ordinal)
            ? text.Sample.Split('\n')[0].Substring(Lines.KindMark.Length).Trim()
            : null;
        Comments comments = kind is null ? Comments.In(text.Sample, isStrict: false, job) : Comments.Plain;
        var source = new ListSource(job, kind, comments);
        job.Tell("read as list text.");
        if (BlockFeed.Suits(text, comments, job))
            new BlockFeed(text, source, new UsualRows(comments), job).ReadAll();
        else
            source.ReadRows(new JoinedText([], text), 0);
        source._ledger.Close(source.Number);
    }

    public int Read(ReadOnlySpan<Run> runs, char[] text, ReadOnlySpan<int> starts)
    {
        Layout.Job.Pulse();
        int taken = Reader.Read(new PlainRows(runs, text, starts, Number + 1, Layout));
        Number += taken;
        return taken;
    }

    [MethodImpl(Runtime.Hot)]
    public void ReadRows(JoinedText text, int bufferSize)
    {
        while (text.TryReadLine(_line, Number + 1))
        {
            Number++;
            bool mayBeNoise = _line.Length == 0 || Lines.MayBeNoise(_line.Array[0]) || _line.Array[0] == _comments.Sign;
            if (mayBeNoise && SortOf(_line.Span) is { } sort)
                _ledger.Skip(sort);
            else
                Layout.Job.Read(this);
        }
    }

    public override Row Keep() => new CellRow(Layout, Layout.Resplit!(_line.ToString()), _line.ToString(), Number);

    public override bool TryGetLine(out ReadOnlySpan<char> line)
    {
        line = _line.Span;
        return true;
    }

    public override ReadOnlySpan<char> Pack(TextBuffer into) => RowLayout.PackLine(Number, _line.Span, into);

    [MethodImpl(Runtime.Hot)]
    protected override bool TryGetStored(Column column, out Cell cell)
    {
        cell = new Cell(column.Index == 0 ? _comments.Strip(_line.Span) : _kind.AsSpan());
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

    /// <summary>
    /// Below a line that names the kind, #a01 is a member that was exported, and a comment has a space after its #.
    /// </summary>
    private LineSort? SortOf(ReadOnlySpan<char> line) =>
        _kind is not null && line is ['#', > ' ' and not '#', ..] ? null : _comments.Fill(line) ? LineSort.Comment : Lines.SortOf(line);
}
