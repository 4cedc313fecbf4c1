namespace Ranges.Files.Export;

/// <summary>Writes rows that each start with a range, as Start, End, Size and Kind, and go on with further cells.</summary>
internal abstract class TableWriter(AtomicFile file) : IDisposable
{
    private readonly TextBuffer _cell = new();
    private IWorkMonitor? _monitor;

    protected AtomicFile File { get; } = file;

    /// <summary>All column names, once they are known.</summary>
    protected IReadOnlyList<string> Names { get; private set; } = [];

    /// <summary>Whether the format has room for anything but the ranges.</summary>
    public virtual bool HasColumns => true;

    /// <summary>A writer for the format that is asked for, else that of the extension, else CSV.</summary>
    public static TableWriter Create(string path, FileFormat format, char? delimiter, bool noClobber, IWorkMonitor? monitor)
    {
        format = format == FileFormat.Auto ? FileFormats.FromName(path) : format;
        if (format is FileFormat.Aligned or FileFormat.Xml or FileFormat.Ldif || (format == FileFormat.Xlsx && FileFormats.IsGzipName(path))
            || path.EndsWith(".xls", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".xlsm", StringComparison.OrdinalIgnoreCase))
        {
            throw new RangeException(
                ErrorId.InvalidArgument,
                $"{Quote.Of(path)} cannot be written in that format.",
                "Use CSV, TSV, JSON, JSON Lines, xlsx or text.");
        }
        var file = new AtomicFile(path, noClobber);
        TableWriter writer = format switch
        {
            FileFormat.Xlsx => new WorkbookWriter(file),
            FileFormat.Json or FileFormat.JsonLines => new JsonWriter(file, isArray: format == FileFormat.Json),
            FileFormat.Text => new ListWriter(file),
            _ => new DelimitedWriter(file, delimiter ?? (format == FileFormat.Tsv ? '\t' : ',')),
        };
        writer._monitor = monitor;
        return writer;
    }

    /// <summary>Names the columns that follow the range's own.</summary>
    public void Begin(IEnumerable<string> further) => BeginColumns(["Start", "End", "Size", "Kind", .. further]);

    /// <summary>Names all columns, for rows that are written cell by cell.</summary>
    public virtual void BeginColumns(IReadOnlyList<string> names) => Names = names;

    public virtual void BeginRow(in Run run)
    {
        WriteEnds(run);
        Write(run.BoxedSize);
        Write(run.Series.Kind.Name);
    }

    public virtual void WriteEnds(in Run run)
    {
        WriteMember(run.Series, run.Start);
        WriteMember(run.Series, run.End);
    }

    public virtual void WriteMember(Series series, Ordinal ordinal) =>
        Write(series.Kind is IntegerKind ? series.ValueAt(ordinal) : series.TextAt(ordinal));

    public virtual void WriteText(ReadOnlySpan<char> text) => Write(text.ToString());

    /// <summary>Writes a cell as it stands in a line of the input, where it may have spaces and a protection round it.</summary>
    public void WriteCellAsRead(ReadOnlySpan<char> cell) => WriteText(SpreadsheetText.Unprotect(Characters.Trim(cell)));

    public virtual void WriteCellAsRead(ReadOnlySpan<byte> ascii)
    {
        Span<char> cell = _cell.Reserve(ascii.Length);
        Runtime.Widen(ascii, cell);
        WriteCellAsRead(cell);
    }

    public virtual void WriteFlag(bool flag) => Write(flag);

    /// <summary>Writes a cell that is null, text, a Boolean, a number or a date.</summary>
    public abstract void Write(object? value);

    public abstract void EndRow();

    /// <summary>Puts the finished file in place, unless the work has been cancelled by then.</summary>
    public void Commit()
    {
        End();
        Pulse();
        File.Commit(Pulse);
    }

    /// <summary>Throws if the work has been cancelled.</summary>
    public void Pulse() => _monitor?.Pulse("Writing the file");

    public virtual void Dispose() => File.Dispose();

    /// <summary>Writes all that the file still lacks.</summary>
    protected abstract void End();
}
